/** Where a mark leads. If its citation is in doubt and has no address it is `withheld`, and `reason` names the doubt. */
export type Link =
  | { readonly state: "linked"; readonly address: string }
  | { readonly state: "withheld"; readonly reason: string }
  | { readonly state: "none" };

/** How a ref, the ledger and the listings write a link that has no address. */
export const NO_ADDRESS = "#";

/** The one reason for withholding an address that says nothing against the citation. */
export const UNLISTED = "not-listed";

export function linkOf(address: string | undefined, doubt?: string): Link {
  if (address !== undefined) return { state: "linked", address };
  return doubt === undefined ? { state: "none" } : { state: "withheld", reason: doubt };
}

export function addressOf(link: Link): string | undefined {
  return link.state === "linked" ? link.address : undefined;
}

export function hrefOf(link: Link): string {
  return addressOf(link) ?? NO_ADDRESS;
}

/** Whether it may be mistyped. It then counts as a citation of no case. */
export function isMisprint(link: Link): boolean {
  return link.state === "withheld" && link.reason !== UNLISTED;
}

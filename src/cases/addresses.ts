// Gives each citation its link: from its rule, a case list's verdict, its parallels and other hosts.

import { whyNotParallel } from "../citations/doubts/parallels.ts";
import type { MatchingOptions } from "../citations/find.ts";
import { readAlone } from "../citations/read-alone.ts";
import { addressOf, type Link, linkOf } from "../document/link.ts";
import type { CitationMark, NamedCitation, RefMark } from "../document/marks.ts";
import { FIND_CASE_LAW } from "../rules/template.ts";
import { addressElsewhere } from "../series/elsewhere.ts";
import { identify } from "../series/identify.ts";
import { NOT_LISTED } from "./doubts.ts";
import type { Verdict } from "./verdicts.ts";

/**
 * Which better links to make.
 *
 * @internal
 */
export interface LinkOptions {
  /** Give a law report the address of the neutral citation that it stands with. Default: false. */
  readonly linkParallel?: boolean;
  /** Add `#para_50` to a Find Case Law address when `at [50]` or `para 50` follows. Default: false. */
  readonly linkPinpoints?: boolean;
  /** Give a citation that has no address another host's, where the citation alone determines it. Default: false. */
  readonly linkElsewhere?: boolean;
  /** Find each mention of a case by its name alone, or by `ibid`, and link it too. Default: false. */
  readonly linkNames?: boolean;
  /** Turn on every `link…` option that is not set. A later release may add to them. Default: false. */
  readonly linkAll?: boolean;
}

export type Links = Required<Omit<LinkOptions, "linkAll">>;

/** Each kind of link, as on or off. */
export function linksOf({ linkAll = false, ...options }: LinkOptions): Links {
  const { linkParallel = linkAll, linkPinpoints = linkAll, linkElsewhere = linkAll, linkNames = linkAll } = options;
  return { linkParallel, linkPinpoints, linkElsewhere, linkNames };
}

type Addressing = Links & Pick<MatchingOptions, "rules"> & { readonly onlyListed?: boolean };

/** There is a verdict for each citation, or there are none. */
export function linkCitations(
  citations: readonly NamedCitation[],
  verdicts: readonly Verdict[],
  options: Addressing,
): CitationMark[] {
  const alone = citations.map((citation, i) => withOwnLink(citation, verdicts[i] ?? {}, options));
  const linked: CitationMark[] = [];
  for (let first = 0, end = 1; first < alone.length; first = end++) {
    while (alone[end]?.parallelGroup === alone[first].parallelGroup) end++;
    const group = alone.slice(first, end);
    for (const citation of group) linked.push(withFinalLink(citation, group, options));
  }
  return linked;
}

/** The link that it has by itself, or as the case that it is listed as. */
function withOwnLink(citation: NamedCitation, verdict: Verdict, { rules }: Addressing): CitationMark {
  const { listedAs, likely, doubt = citation.impossibility } = verdict;
  const listed = listedAs && listedAs !== citation.canonical ? readAlone(listedAs, rules)?.identity : undefined;
  const link = citation.impossibility || verdict.isWithheld
    ? linkOf(undefined, doubt)
    : linkOf(verdict.address ?? listed?.ruleAddress ?? citation.ruleAddress);
  return { link, doubt, likely, listedAs, ...citation };
}

function withFinalLink(citation: CitationMark, group: readonly CitationMark[], options: Addressing): CitationMark {
  if (citation.link.state === "withheld") return citation;
  const parallels = options.linkParallel && !citation.isNeutral ? parallelsToFollow(citation, group, options) : [];
  let address = bestAddress(citation, parallels, options);
  let { doubt } = citation;
  if (options.onlyListed && citation.listedAs === undefined && address !== undefined) {
    const listed = parallels.find(({ listedAs }) => listedAs !== undefined);
    address = listed && bestAddress(listed, [], options);
    if (!listed) doubt = NOT_LISTED.name;
  }
  const isSettled = address === addressOf(citation.link) && doubt === undefined;
  return isSettled ? citation : { ...citation, link: linkOf(address, doubt), doubt };
}

/** A report's neutral citations; or if it stands with none, a report beside it whose listed case it could be of. */
function parallelsToFollow(
  report: CitationMark,
  group: readonly CitationMark[],
  { rules }: Addressing,
): CitationMark[] {
  const neutral = group.filter(({ isNeutral }) => isNeutral);
  if (neutral.length > 0) return neutral.filter(({ link }) => link.state !== "withheld");
  const [first, ...others] = group.filter(({ listedAs }) => listedAs !== undefined);
  if (!first || report.doubt || others.some(({ listedAs }) => listedAs !== first.listedAs)) return [];
  const listed = readAlone(first.listedAs!, rules);
  return listed && !whyNotParallel(listed.identity, report) ? [first] : [];
}

/** Its own address comes first, then a parallel's, and only then another host's. */
function bestAddress(citation: CitationMark, parallels: readonly CitationMark[], links: Links): string | undefined {
  const ruled = [citation, ...parallels].find(({ link }) => link.state === "linked");
  if (ruled || !links.linkElsewhere) return ruled && addressOf(ruled.link);
  // A court's own text is free to read, where a publisher's may not be.
  return [...[...parallels, citation].map((each) => each.listedAs ?? each.canonical), citation.canonical]
    .map((canonical) => identify(canonical)).map((facts) => facts && addressElsewhere(facts)).find(Boolean);
}

/** The mark, with its link led on to the paragraph that it points to, where the host numbers paragraphs. */
export function linkedToParagraph(mark: RefMark): RefMark {
  const address = addressOf(mark.link);
  return mark.pinpoint?.kind === "paragraph" && address && hasParagraphs(address)
    ? { ...mark, link: linkOf(`${address}#para_${mark.pinpoint.number}`) }
    : mark;
}

export function hasParagraphs(address: string): boolean {
  return address.startsWith(FIND_CASE_LAW) && !address.includes("#");
}

const PARAGRAPH_ANCHOR = /#para_\d+$/;

/** The address of the whole judgment. */
export function caseAddressOf(link: Link): string | undefined {
  return addressOf(link)?.replace(PARAGRAPH_ANCHOR, "");
}

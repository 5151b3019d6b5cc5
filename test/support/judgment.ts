export const AKN = "http://docs.oasis-open.org/legaldocml/ns/akn/3.0";
export const UK = "https://caselaw.nationalarchives.gov.uk/akn";

/** A small judgment round a body. */
export function judgment(body, { root = ` xmlns:uk="${UK}"`, meta = "<meta/>" } = {}) {
  return `<akomaNtoso xmlns="${AKN}"${root}><judgment>${meta}<judgmentBody>${body}</judgmentBody></judgment></akomaNtoso>`;
}

/** A judgment's body, with each ref that we wrote shown as « and ». */
export function bodyOf(xml) {
  return xml.replace(/^[^]*<judgmentBody>|<\/judgmentBody>[^]*$/g, "").replace(
    /<ref uk:type="case" href="[^"]*" uk:isNeutral="\w+" uk:canonical="[^"]*"(?: uk:year="\d+")? uk:origin="TNA"(?: xml:space="preserve")?>([^]*?)<\/ref>/g,
    "«$1»",
  );
}

// What a judgment says of itself.

import type { About } from "../../document/document.ts";
import { foldSpaces } from "../../spaces.ts";
import type { XmlDocument, XmlElement } from "../../xml/document.ts";
import { named } from "./vocabulary.ts";

/** The judgment's own citation, name, date and court, from the first <meta>: an attachment has its own. */
export function readAbout(document: XmlDocument): About {
  const [meta] = document.root.descendants(named("meta"), 1);
  const [work] = meta?.descendants(named("FRBRWork"), 1) ?? [];
  const tidy = (text = ""): string | undefined => foldSpaces(text).trim() || undefined;
  const citation = tidy(meta?.descendants(({ local }) => local === "cite", 1)[0]?.leadingText());
  return {
    citation,
    year: judgmentYear(work, citation),
    name: tidy(meta?.descendants(named("FRBRname"), 1)[0]?.attribute("value")),
    date: REAL_DATE.exec(work?.descendants(named("FRBRdate"), 1)[0]?.attribute("date") ?? "")?.[1],
    court: tidy(meta?.descendants(({ local }) => local === "court", 1)[0]?.leadingText()),
  };
}

const MOST_PARTIES = 200;

export function readParties(document: XmlDocument): string[] {
  return document.root.descendants(named("party"), MOST_PARTIES).map((party) =>
    foldSpaces([party, ...party.descendants(() => true)].map((element) => element.leadingText()).join(" "))
  );
}

/** The parser's stand-in for an unknown date is in the year 1000. */
const REAL_YEAR = /^\s*(1[2-9]\d\d|2\d{3})-/;
const REAL_DATE = /^\s*((?:1[2-9]\d\d|2\d{3})-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01]))/;

/**
 * The year of the judgment, if <meta> dates it. Dates there are read from a front page and can be wrong, so the latest
 * of the work's dates and of its own citation is taken.
 */
function judgmentYear(work: XmlElement | undefined, citation = ""): number | undefined {
  const years = (work?.descendants(named("FRBRdate")) ?? [])
    .flatMap((date) => REAL_YEAR.exec(date.attribute("date") ?? "")?.[1] ?? []);
  return years.length > 0 ? Math.max(...years.map(Number), Number(/^\[(\d{4})\]/.exec(citation)?.[1] ?? 0)) : undefined;
}

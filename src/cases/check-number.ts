// Holds a neutral citation and its name against a case list.

import type { Doubt } from "../citations/doubts/doubt.ts";
import type { CaseName } from "../document/marks.ts";
import { Agreement, bestAgreement, compareNames, haveOtherOrdinals, startAlike } from "./compare/compare.ts";
import { isProsecution } from "./compare/kinds.ts";
import { partiesOf } from "./compare/parties.ts";
import { namesLike } from "./compare/shortlist.ts";
import { areOneDivision, type CourtNumber, isOneSlip, shareNumbers } from "./court-numbers.ts";
import {
  MISPRINTED_NUMBER,
  NAME_DIFFERS,
  NAME_OF_ANOTHER_CASE,
  NEAR_LISTED,
  OTHER_DIVISION,
  STRANGERS_NUMBER,
} from "./doubts.ts";
import type { KnownCases, ListedCase } from "./known-cases.ts";
import { mayGoBy, picksOut } from "./other-names.ts";

export interface Question {
  readonly canonical: string;
  /** Undefined for a citation that is not a year and a number, such as a European case's. */
  readonly cited: CourtNumber | undefined;
  readonly name: Pick<CaseName, "text" | "form">;
  /** The listed cases of the reports that stand beside it. */
  readonly reported: readonly ListedCase[];
  /** The citation that it borrowed its name from. */
  readonly nameSource?: string;
}

export interface Finding {
  readonly doubt?: Doubt;
  readonly likely?: ListedCase;
}

export function checkNumber(question: Question, known: KnownCases): Finding {
  const { canonical, cited, name, reported } = question;
  const exact = known.citedAs(canonical, name.text);
  // The High Court gives a number once, so a listing in any division says whose it is.
  const holders = exact.length > 0 || !cited
    ? exact
    : known.numbered(cited).filter(({ courtNumber }) => shareNumbers(cited, courtNumber!));
  if (holders.length === 0) {
    const likely = cited && name.form !== "borrowed" ? slipFrom(question, known, Agreement.Same) : undefined;
    return likely ? { doubt: NEAR_LISTED, likely } : {};
  }
  const agreement = Math.max(...holders.map(({ names }) => bestAgreement(name.text, names)));
  if (agreement >= Agreement.OneParty) {
    const likely = exact.length === 0 ? mostAlike(holders, name.text, Agreement.OneParty) : undefined;
    if (!likely) return {};
    // Reports and listings give "(Pat)" for "(Ch)" as freely as judges do, so neither can be called the mistake.
    return areOneDivision(cited!, likely.courtNumber!) ? { likely } : { doubt: OTHER_DIVISION, likely };
  }
  if (reported.some(({ citation }) => holders.some((holder) => holder.citation === citation))) return {};

  // Where the listed name may be this one, only a rare name elsewhere outweighs it.
  const differs = agreement < Agreement.Unclear;
  const slip = slipFrom(question, known, differs ? Agreement.OneParty : Agreement.Same);
  if (slip) return { doubt: MISPRINTED_NUMBER, likely: slip };
  if (!differs || name.form === "borrowed") return {};
  const other = mostAlike(reported, name.text, Agreement.OneParty) ??
    (agreement === Agreement.Different ? namesakeOf(question, known) : undefined);
  if (other) return { doubt: NAME_OF_ANOTHER_CASE, likely: other };
  const isStrangers = agreement === Agreement.Different && cited?.court.level === "first" &&
    namesBothSides(name.text) &&
    holders.every(({ names, isHearsay }) => !isHearsay && namesLike(name.text, names).every(namesBothSides));
  if (isStrangers) return { doubt: STRANGERS_NUMBER };
  return exact.some((listed) => mayGoBy(listed, name.text)) ? {} : { doubt: NAME_DIFFERS };
}

/** The listed case of the name that is one slip away. */
export function slipFrom(
  { cited, name, nameSource }: Question,
  known: KnownCases,
  least: Agreement,
): ListedCase | undefined {
  if (!cited) return undefined;
  const slips = known.near(cited, name.text)
    .filter(({ citation, courtNumber }) => citation !== nameSource && isOneSlip(cited, courtNumber!));
  return mostAlike(slips, name.text, least, picksOut);
}

/**
 * Another case of the name in the same court and year. In another court or year it may be another stage of this one.
 * A surname alone will not do: "R v Ansty" may be a joined appeal, and many defendants have a namesake that year. */
function namesakeOf({ cited, name }: Question, known: KnownCases): ListedCase | undefined {
  if (!cited || name.form !== "full" || isProsecution(name.text)) return undefined;
  const ofYear = known.namesakes(cited, name.text)
    .filter(({ courtNumber }) => courtNumber!.year === cited.year && shareNumbers(cited, courtNumber!));
  return mostAlike(ofYear, name.text, Agreement.Same, (a, b) => startAlike(a, b) && picksOut(a, b));
}

/** Of equals, the first by citation, so that the order of a list's rows does not matter. */
function mostAlike(
  cases: readonly ListedCase[],
  name: string,
  least: Agreement,
  fits = (_name: string, _other: string): boolean => true,
): ListedCase | undefined {
  const counts = (other: string): boolean =>
    compareNames(name, other) >= least && !haveOtherOrdinals(name, other) && fits(name, other);
  const scored = cases.map((listed) => ({
    listed,
    agreement: bestAgreement(name, namesLike(name, listed.names).filter(counts)),
  }));
  return scored.filter(({ agreement }) => agreement >= least)
    .sort((a, b) => b.agreement - a.agreement || (a.listed.citation < b.listed.citation ? -1 : 1))[0]?.listed;
}

/** Two parties, of whom neither is anonymous: an anonymous one may be listed under any name. */
function namesBothSides(name: string): boolean {
  const { sides } = partiesOf(name);
  return sides.length >= 2 && sides.some(({ telling }) => telling.length > 0) &&
    sides.every(({ telling, common }) => telling.length + common.length > 0);
}

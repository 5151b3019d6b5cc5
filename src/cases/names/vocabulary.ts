// The words by which a case's name is told from the sentence around it. All are keys: in lower case, without stops.

import { MONTHS, wordSet } from "../../prose/vocabulary.ts";
import type { Word } from "../../prose/words.ts";

/** Small words that stand inside a party's name, and never at either end of it. */
export const CONNECTORS = wordSet`
  of and for the & + on upon under with de du des del della der den di da do dos das van von zu zur und et y e i la le
  les el al bin ben voor en für fur pour t/a aka formerly nee née`;

/** Small words that may end a party's name. */
export const SUFFIXES = wordSet`
  others other another anor anr ors ano plc ltd limited llp inc co sa spa sarl srl bv nv ag ev gmbh ab oy al deceased
  decd intervening group council litigation application applications patent settlement trust trusts`;

/** What introduces the applicant in an old judicial review: "ex p", "ex parte". */
export const EX_PARTE = wordSet`ex p parte exp`;

/** Words after which a case is named. With a capital they only start the sentence. */
export const SIGNALS = wordSet`
  in see cf also eg ie per and but or of from by to on as at like unlike compare contrast citing cited applying
  following approving considering including namely viz thus then both generally further similarly however although
  though since while whilst whereas when where if after before until finally first second third firstly secondly
  thirdly lastly next moreover indeed again recently subsequently accordingly therefore so neither nor either case
  cases decision decisions judgment authority appeal supra`;

/** Of `SIGNALS`, those that may also start a party's name: "First Quay Ltd", "Next Retail", "Case Farms". */
export const ALSO_NAMES = wordSet`first second third next so case authority further`;

/** No name has these outside its brackets, so italics that hold one are a sentence. */
export const PROSE = wordSet`
  is was are were be been that which who said held see it as per at not has have had this these those cf also would
  should where when from if but citing applied approved considered eg para paras paragraph paragraphs page pp`;

/** What a judge or a court is called. A name that has no "v" holds none of these. */
export const JUDICIAL = wordSet`
  j lj ljj jj mr cj jsc psc lc vc v-c qc kc lord lords lady baroness sir hhj judge justice master court courts appeal
  division chamber tribunal house council board bench ca hl sc pc dc cjeu ecj ecthr echr eat citation neutral number
  ncn judgment judgments decision opinion advocate reference act rules regulations article section rule schedule part
  chapter directive convention order note report reports para paragraph ibid id supra op cit chancellor president
  recorder i he she they we it my his`;

export function isVersus({ key, text }: Word): boolean {
  return (key === "v" && text[0] === "v") || key === "vs" || key === "versus";
}

/** What may follow a report, to say whose decision it is. */
export const COURT_LABELS = wordSet`ca hl sc pc dc`;
export const MONTH_KEYS = wordSet`${MONTHS.join(" ")}`;
export const QUOTES = wordSet`“ ” ‘ ’ " '`;
export const DASHES = wordSet`- – — ‑ /`;

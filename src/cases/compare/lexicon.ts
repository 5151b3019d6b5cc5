// How much a word of a name tells. All are in lower case, without accents, stops or apostrophes.

import { TITLES, wordSet } from "../../prose/vocabulary.ts";

/** Grammar, company forms and procedure. These are passed over. */
export const NOISE = wordSet`
  the of and for on in re at to by upon with under his her its their de du la le les des der den van von el al y et
  others other another anor anr ano ors ltd limited plc llp llc lp inc incorporated co cos corp corpn company sa spa
  sarl srl sl bv nv ag gmbh kg ab as oy pty pte cie bhd sdn jsc pjsc ojsc no nos rev matter application applications
  firm ta aka formerly trading known liquidation administration deceased decd appellant appellants respondent
  respondents claimant defendant fc intervening intervener friend litigation case cases an is ${TITLES.lay}
  Sir`;

/** Offices, kinds of body and kinds of business. Thousands of cases share each. */
export const COMMON = wordSet`
  secretary state home department dept office minister ministers ministry government governor crown majesty majestys
  hm attorney general advocate lord chancellor director public prosecution prosecutions prosecutor service services
  serious fraud commissioner commissioners comrs commrs commission revenue customs excise inland taxes inspector
  treasury chief constable constabulary police metropolis metropolitan council borough county city district town
  parish royal london local authority board agency committee tribunal court courts magistrates justices judge judicial
  regional circuit appeal appeals upper tier first special immigration asylum adjudicator entry clearance officer
  parole prison hmp coroner ombudsman official solicitor solicitors receiver justice defence health healthcare work
  pensions pension transport environment food rural affairs communities foreign commonwealth education skills trade
  industry business innovation energy social security regions nhs trust trusts trustee trustees foundation hospital
  hospitals primary care medical nursing midwifery dental clinical commissioning university college school society
  association union institute club national international european europe uk united kingdom british england wales
  scotland northern ireland great britain republic group holdings holding corporation bank banking insurance assurance
  finance financial capital investment investments management property properties estate estates developments
  development construction building engineering shipping marine maritime homes housing systems solutions technology
  technologies industries products enterprises partners partnership associates global media news newspapers
  communications commercial fund securities law legal regulation conduct owners ship mv vessel north south east west
  new central st child children minor minors adult mother father patent patents mark marks reference references ref
  act scheme persons unknown proceedings order orders review test claimants contact adoption residence abduction
  provision treatment independent information airways airlines air football rugby pharmaceuticals pharmaceutical
  trading contractors electronics telecommunications hotels hotel stores motor motors resources petroleum chemicals
  consulting consultants assets asset mortgage credit retail leisure foods lines navigation overseas american`;

/**
 * Surnames, places and litigants that very many cases share. One of these is enough to show that a name fits its
 * number, but not to pick another case out of a list.
 */
export const FREQUENT = wordSet`
  smith jones williams brown taylor khan ali king davies davis green wilson johnson ahmed evans singh thomas james
  hall wood morgan clarke clark john walker hill lewis george patel edwards morris white wright thompson hussain lloyd
  martin robinson allen miller baker roberts campbell turner moore harris cooper watson jackson collins phillips
  hughes lee young mitchell bennett harrison gray michael shah scott mohammed cook david price kelly westminster
  birmingham manchester leeds liverpool yorkshire thames southwark lambeth sussex kent hackney newham essex newcastle
  croydon islington camden bristol surrey hampshire midlands barclays lloyds hsbc poland india pakistan nigeria
  afghanistan iran iraq jamaica sri lanka zimbabwe somalia lithuania china turkey america states france germany spain
  italy romania oil gas water power house life land park times sun`;

/** Short forms that initials do not explain, or that are too common to leave to them. */
export const ABBREVIATIONS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    sshd: "secretary state home department",
    ssd: "secretary state defence",
    ssj: "secretary state justice",
    sswp: "secretary state work pensions",
    ssclg: "secretary state communities local government",
    sse: "secretary state environment",
    sos: "secretary state",
    sec: "secretary",
    mod: "ministry defence",
    moj: "ministry justice",
    hmrc: "revenue customs",
    rcc: "revenue customs",
    cce: "customs excise",
    irc: "inland revenue",
    cir: "inland revenue",
    dpp: "director public prosecutions",
    cps: "crown prosecution service",
    sfo: "serious fraud office",
    gmc: "general medical council",
    nmc: "nursing midwifery council",
    sra: "solicitors regulation authority",
    fsa: "financial services authority",
    fca: "financial conduct authority",
    iat: "immigration appeal tribunal",
    eco: "entry clearance officer",
    mpc: "metropolitan police commissioner",
    lbc: "london borough council",
    mbc: "metropolitan borough council",
    cbc: "county borough council",
    pct: "primary care trust",
    ccg: "clinical commissioning group",
    usa: "united states america",
    natwest: "national westminster",
    intl: "international",
    govt: "government",
    att: "attorney",
    gen: "general",
    generals: "general",
    assn: "association",
    bros: "brothers",
  }).map(([short, long]) => [short, long.split(" ")]),
);

/** After a place's name, these are its council's. Alone, they are someone's initials. */
export const COUNCILS = wordSet`cc bc dc lb`;

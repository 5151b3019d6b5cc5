// Words that several doubts about pinpoints look for. Each is the source of an expression.

import { anyOf } from "../../../prose/vocabulary.ts";

const anyWord = (words: string): string => `\\b${anyOf`${words}`}\\b`;

/** A thing with numbered paragraphs that is not a judgment. */
export const DOCUMENT = anyWord(`
  letters? notices? statements? affidavits? pleadings? particulars defence reply counterclaim claim_form skeletons?
  submissions grounds guidance guidelines? guide policy framework circular code manual handbook protocol
  practice_direction schedules? sch annexe? appendix rules regulations order contract agreement lease deed reports?
  determination award memorandum minutes notes e-?mail bundle exhibit white_book AGO advocate_general
`);

/** A verb whose object is another authority. */
export const CITING = anyWord(`
  cit(?:e[sd]?|ing) quot(?:e[sd]?|ing) refer(?:s|red|ring)?_to reference_to rel(?:y|ie[sd]|ying)_(?:up)?on reliance_(?:up)?on
  appl(?:y|ie[sd]|ying) follow(?:s|ed|ing) approv(?:e[sd]|ing) adopt(?:s|ed|ing) endors(?:e[sd]|ing)
  distinguish(?:e[sd]|ing) mention(?:s|ed|ing)
`);

/** Words that bring in a case as the ground of someone else's reasoning. */
export const IN_VIEW_OF = anyWord(`
  consider(?:ed|ing) review(?:ed|ing) discussing analysing explaining interpreting rejecting doubting having after despite notwithstanding unlike given
  light_of view_of basis_of regard_to line_with accordance_with contrary_to bound_by consistently_with
`);

/** A verb whose object is the speaker's own words, as in "summarised the principles". */
export const SAYING = anyWord(`
  said says say stated states held holds observed observes explained explains noted notes remarked commented added
  concluded concludes summari[sz]e[sd] summed_up sets?_out spel(?:t|led)_out pointed_out laid_down puts? expressed
  described identified formulated restated reiterated repeated emphasi[sz]ed stressed confirmed made makes gave gives
  provided offered defined listed distilled articulated outlined addressed dealt_with reviewed analysed discussed
  recogni[sz]ed acknowledged accepted decided ruled warned cautioned suggested indicated opined wrote clarified
  took_the_view reached_the_view had_this_to_say had_the_following_to_say
`);

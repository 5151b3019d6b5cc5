// The lead is the words between a citation and a place. They must tie the one to the other.

import { readCourtLabel } from "../court-labels.ts";
import { readSpeaker, type Speaker } from "./speaker.ts";

export interface Lead {
  /** All its words but the speaker's name and what is said of the bench. */
  readonly words: string;
  readonly speaker: Speaker | undefined;
  /** Whether "where", "in which" or "per" puts the speaker within the case. */
  readonly isTied: boolean;
  /** What the speaker does, up to the place: "summarised the principles". */
  readonly predicate: string;
}

const PLAIN_GAP = /^,? ?$/;
const NO_WORDS: Lead = { words: "", speaker: undefined, isTied: false, predicate: "" };
const DIRECT = /^ ?,? ?(?:\(?per (?<judge>(?:[A-Z][\w'’.-]* |of ){0,5}[A-Z][\w'’.-]*)\)?,? ?)?\(?(?:see )?$/;

/** Reads a lead that leaves the place as good as part of the citation: punctuation, a court's label, "per Coyle LJ". */
export function readDirectLead(text: string): Lead | undefined {
  if (PLAIN_GAP.test(text)) return NO_WORDS;
  const label = readCourtLabel(text);
  const courts = label?.courts.named && label.courts;
  const match = DIRECT.exec(courts ? text.slice(label.length) : text);
  if (!match) return undefined;
  const speaker: Speaker | undefined = courts && { role: "court", words: text.slice(0, label.length), courts };
  return { words: "", speaker, isTied: match.groups!.judge !== undefined, predicate: "" };
}

const A_JUDGMENT = "(?:the|a|his|her|its) (?:[a-z]+ ){0,2}?(?:judgment|opinion|advice|speech|decision)";
/** Who sat and who agreed, which may name other judges. */
const BENCH_PHRASE = [
  `(?:in ${A_JUDGMENT} )?with wh(?:om|ose|ich) [^()]{0,120}?(?:agreed?|concurred)(?: on this point)?`,
  "as s?he (?:then was|was then)",
  `(?:in |when )?(?:giving|delivering|who gave|who delivered) ${A_JUDGMENT}(?: of the \\w+(?: of)?(?: [A-Z]\\w+)?)?`,
  "(?:speaking |writing )?for the (?:[Cc]ourt|majority|Board)",
  "sitting (?:as|in|with)(?: (?:an?|the|of|in|deputy|judge|[A-Z]\\w*)\\b){1,10}",
  `in (?:the course of )?${A_JUDGMENT}(?=,| [a-z]+[ds]\\b)`,
  "(?<=, )(?:the )?(?:Lord (?:President|Justice[- ](?:Clerk|General))|President|Chancellor)(?=,)",
  "(?:dissenting|concurring|obiter)\\b",
].join("|");
const OF_THE_BENCH = new RegExp(`,? (?:\\((?:${BENCH_PHRASE})\\)|${BENCH_PHRASE}),?`, "g");
/** The name by which the case will be called, which is no other case's. */
const SHORT_NAME = /^ \((?:the )?[“"‘][^“”"]{1,60}[”"’]\)/;
/** "it was said by Coyle LJ" is read as "Coyle LJ said". */
const PASSIVE = /\b(?:it|as) was ([a-z]+(?: out)?) by (.+?)(,? \(?)$/;
/** A short name, a bundle's page or a remark, in brackets that close. */
const ASIDE = / ?(?:\((?:[^()]|\([^()]*\))*\)|\[[^[\]]*\]|\{[^{}]*\})/g;
/** ", a case about easements," */
const DESCRIPTION = /^, (?:an?|another) [^,;:]{1,90},/;
const POINTER =
  /^ ?[,:–—-]? ?\(?(?:(?:see|especially|esp\.|particularly|in particular|notably|for example|however),? ){0,3}/;
const TIE = /^(?:where|in which(?: case)?|when|per|by|(?:in )?the (?:\w+ )?(?:judgment|speech|opinion) of),? (?:as )?/;
const JUDGE_IN_BRACKETS = /^ ?\(([^()]+)\),? ?$/;
const OWN_WORDS = /^['’]s (?:\w+ )?(?:judgment|speech|opinion)\b/;

/**
 * Reads a lead that gives the place to a speaker in the same sentence, or has only asides and words that point.
 * In "where at [21] Coyle LJ said", the speaker is in what `follows` the place.
 */
export function readSentenceLead(text: string, follows: string): Lead | undefined {
  const label = readCourtLabel(text);
  const isLabelled = label?.courts.named && /^[ ,(]/.test(text.slice(label.length)) && !/^,? [A-Z][a-z]/.test(text);
  const words = text.slice(isLabelled ? label.length : 0).replace(SHORT_NAME, "").replace(OF_THE_BENCH, "")
    .replace(PASSIVE, "$2 $1$3");
  const bracketed = readSpeaker(JUDGE_IN_BRACKETS.exec(words)?.[1] ?? "");
  if (bracketed) return { words: words.replace(bracketed.words, ""), speaker: bracketed, isTied: true, predicate: "" };

  const clause = words.replace(ASIDE, "").replace(DESCRIPTION, ",").replace(POINTER, "");
  const [tie = ""] = TIE.exec(clause) ?? [];
  const rest = clause.slice(tie.length);
  const isTied = tie !== "";
  if (/^\(?$/.test(rest)) {
    const speaker = isTied ? readSpeaker(follows.replace(/^\)?,? /, "")) : undefined;
    return isTied && !speaker ? undefined : { words, speaker, isTied, predicate: "" };
  }
  // A silk is a judge only if said to be sitting, and those words are gone by now.
  const read = readSpeaker(rest.replace(/^as /, ""));
  const speaker = read && (readSpeaker(text.slice(Math.max(0, text.indexOf(read.words)))) ?? read);
  if (!read || !speaker) return undefined;
  const predicate = rest.slice(rest.indexOf(read.words) + read.words.length).replace(OWN_WORDS, "");
  return { words: words.replace(read.words, ""), speaker, isTied, predicate: predicate.replace(/[,(]/g, "").trim() };
}

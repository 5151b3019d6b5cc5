// What a line's words and looks say of its place in the judgment.

import { endsIn } from "../../../prose/sentences.ts";
import { anyOf, TITLES } from "../../../prose/vocabulary.ts";
import { isBlank } from "../../../spaces.ts";
import type { XmlElement } from "../../../xml/document.ts";
import { isNote, isRaised } from "../vocabulary.ts";
import { type Line, type Lines, Role } from "./lines.ts";

/** A margin is deeper than another if by more inches than this. Less is the noise of conversion from PDF. */
const INDENT = 0.3;
const LONGEST_HEADING = 200;
const LONGEST_NAME = 120;

export function isDeeper(margin: number | undefined, than: number): boolean {
  return margin !== undefined && margin > than + INDENT;
}

const JUDGES_TITLE = new RegExp(
  `^${anyOf`${TITLES.knight} ${TITLES.peer} ${TITLES.judge}`} |\\b(?:justice|judge) | L?C?J:?$`,
  "i",
);
const WORD_OF_A_SENTENCE = /(?:^| )(?!(?:the|and|of|de|van)\b)\p{Ll}|: \S|\.$/u;

/** "Lady Justice Coyle:" or "LORD OAKE (with whom Lord Tarn agrees):", over an opinion. */
export function namesJudge(lines: Lines, line: Line): boolean {
  if (line.number || line.end - line.start > LONGEST_NAME) return false;
  const name = lines.words(line).replace(/ ?\(.*/, "");
  return JUDGES_TITLE.test(name) && !WORD_OF_A_SENTENCE.test(name);
}

/** "…as follows:", before a list or a quotation. */
export function introduces(lines: Lines, line: Line): boolean {
  return /(?::|: ?[-–—]|[–—])$/.test(lines.ending(line)) && !namesJudge(lines, line);
}

export function opensQuotation(lines: Lines, line: Line): boolean {
  return /^["“‘']/.test(lines.opening(line));
}

/** It ends in a quotation mark, perhaps with "(emphasis added)" after. */
export function closesQuotation(lines: Lines, line: Line): boolean {
  return /["”’'][ .,;]*(?:[([][^()[\]]*[)\]][ .]*)?$/.test(lines.ending(line));
}

/** The rest of a sentence that a page or a quotation broke off. */
export function startsMidSentence(lines: Lines, line: Line): boolean {
  return /^[\p{Ll}…,;.]/u.test(lines.opening(line));
}

/** A closing quotation mark may hide the stop. */
function endsWithMark(lines: Lines, line: Line, marks = ".;:,!…"): boolean {
  const words = lines.ending(line);
  return endsIn(marks, words) || words.endsWith('"') || words.endsWith("”");
}

const ANNEX = /^(?:\S+ )?(?:annex(?:es|ure)?|appendix|appendices|schedule|addendum|postscript)\b/i;

/** "APPENDIX 2", "Annex: the issues". */
export function headsAnnex(lines: Lines, line: Line): boolean {
  return line.end - line.start <= LONGEST_HEADING && ANNEX.test(lines.words(line)) && !opensQuotation(lines, line) &&
    !endsWithMark(lines, line);
}

const HEADING_CLASS = /\sclass\s*=\s*["'][\w -]{0,40}(?:head|title)/i;
const EMPHASIS = /^<(?:\w+:)?[biu][\s>]|font-weight\s*:\s*bold|font-style\s*:\s*italic|underline/;

/** A heading by its element, or a short line that its style, its capitals or its emphasis sets off. */
export function looksLikeHeading(lines: Lines, line: Line): boolean {
  if (line.role === Role.Heading) return true;
  if (line.role === Role.Insert || line.end - line.start > LONGEST_HEADING) return false;
  if (opensQuotation(lines, line) || /^[\p{Ll}…]/u.test(lines.words(line).replace(/^\w{1,4}[.)] /, ""))) return false;
  if (HEADING_CLASS.test(lines.tag(line)) || namesJudge(lines, line)) return true;
  if (endsWithMark(lines, line)) return false;
  const words = lines.words(line);
  return /^\P{Ll}*\p{Lu}{4}\P{Ll}*$/u.test(words) && !/\d{3}/.test(words) || isEmphasised(lines, line);
}

/** A short line with no closing stop. Before a numbered paragraph it is a heading, however plain. */
export function couldBeHeading(lines: Lines, line: Line): boolean {
  return line.role !== Role.Insert && line.end - line.start <= LONGEST_HEADING && !endsWithMark(lines, line) &&
    !opensQuotation(lines, line) && !startsMidSentence(lines, line);
}

/** Whether the line both starts and ends in bold, italics or underlining. */
function isEmphasised(lines: Lines, line: Line): boolean {
  return [line.wordsStart, lastOffset(lines, line)]
    .every((offset) => isMarkedUp(lines, line, offset, ({ startTag }) => EMPHASIS.test(startTag)));
}

/** Whether a line ends with all said, so that the next is not the rest of it. A note's mark hides the full stop. */
export function isFinished(lines: Lines, line: Line): boolean {
  return line.role === Role.Insert || endsWithMark(lines, line, ".?!") ||
    isInNote(lines, lastOffset(lines, line)) || isInSuperscript(lines, line, lastOffset(lines, line));
}

/** Conversion from PDF leaves a footnote at the foot of its page, as a line that starts with a raised number. */
export function isLooseFootnote(lines: Lines, line: Line): boolean {
  return line.start === line.wordsStart && /^\d{1,3}$/.test(lines.opening(line)) &&
    isInSuperscript(lines, line, line.start);
}

export function isInNote({ document }: Lines, offset: number): boolean {
  return document.placeBefore(offset).element.closest(isNote) !== undefined;
}

function isInSuperscript(lines: Lines, line: Line, offset: number): boolean {
  return isMarkedUp(lines, line, offset, isRaised);
}

/** It starts from the text, not from the line's children, so that a ref makes no difference. */
function isMarkedUp({ document }: Lines, line: Line, offset: number, test: (element: XmlElement) => boolean): boolean {
  let element: XmlElement | undefined = document.placeBefore(offset).element;
  for (; element && element.row >= line.row; element = element.parent) {
    if (test(element)) return true;
  }
  return false;
}

function lastOffset({ document }: Lines, line: Line): number {
  let last = line.end - 1;
  while (last > line.wordsStart && isBlank(document.scanned.units[last])) last--;
  return last;
}

import type { Effect } from "../../citations/doubts/doubt.ts";
import {
  explain,
  type ExplainedArticle,
  type ExplainedDoubt,
  type ExplainedMatch,
  type LossReason,
  type Miss,
} from "../../citations/explain.ts";
import { InputError } from "../../input-error.ts";
import { annotate } from "../../library/annotate.ts";
import { AKN } from "../../formats/akn/versions.ts";
import { formatFault } from "../../rules/check/faults.ts";
import type { RuleSet } from "../../rules/rule-set.ts";
import { tokenSpecs } from "../../rules/token-specs.ts";
import { manifestCsv } from "../../sources/export.ts";
import { loadRulesAndRepairs } from "../../sources/load-rules.ts";
import type { Doc } from "../../tokens/doc.ts";
import { FLAGS } from "../../tokens/word-attributes.ts";
import { printErr, printOut } from "../print.ts";
import { chosenSources } from "../rule-sources.ts";
import { oneLine } from "../text.ts";
import { alignColumns } from "../table.ts";

const INDENT = "  ";

const EFFECTS: Record<Effect, string> = {
  reported: "reported",
  unmarked: "is left unmarked",
  "no-address": "gets no address",
  "no-parallel": "are not parallel",
  "no-pinpoint": "is no pinpoint",
};

const LOSS_REASONS: Record<LossReason, string> = {
  longer: "whose match is longer",
  earlier: "whose match starts earlier",
  exact: "which matches exactly",
  nearer: "which is a nearer miss",
  canonical: "which is canonical",
  id: "whose id sorts first",
};

export async function runExplain(written: string, sources: string[] | undefined): Promise<void> {
  const text = oneLine(written.replace(/\p{Noncharacter_Code_Point}/gu, " "));
  if (text === "") throw new InputError('There is no text to explain. Give a citation, such as "[2019] UKSC 41".');
  const { rules, repairs } = await loadRulesAndRepairs(chosenSources(sources));
  for (const repair of repairs) printErr(formatFault(repair));

  const { doc, matches, doubts, articles, misses } = explain(text, rules);
  const sections = [
    section("Tokens", tokenLines(doc)),
    section("Rules that match", matches.length > 0 ? matchLines(matches) : ["none"]),
    ...doubts.length > 0 ? [section("Doubts", doubts.flatMap(doubtLines))] : [],
    ...matches.some(({ outcome }) => outcome === "wins") ? [section("Refs", refs(text, rules))] : [],
    ...articles.map(articleSection),
    ...misses.flatMap(missSections),
  ];
  printOut(sections.join("\n\n"));
}

function section(title: string, lines: readonly string[]): string {
  return [title, ...lines.map((line) => INDENT + line)].join("\n");
}

function tokenLines(doc: Doc): string[] {
  const rows = Array.from(doc, ({ text, lower, norm, shape, length, index }) => {
    const flags = Object.entries(FLAGS).filter(([, flag]) => doc.lexemes[index].has(flag)).map(([name]) => name);
    return [text, lower, norm, shape, String(length), flags.join(" ")];
  });
  return alignColumns([["ORTH", "LOWER", "NORM", "SHAPE", "LENGTH", "true flags"], ...rows], INDENT.length);
}

function matchLines(matches: readonly ExplainedMatch[]): string[] {
  return alignColumns(
    matches.map(({ rule, text, nearMiss, outcome, loss }) => [
      rule,
      text,
      nearMiss ? "near miss" : "exact",
      loss
        ? `loses to ${loss.to}, ${LOSS_REASONS[loss.reason]}`
        : outcome === "wins" || outcome === "loses"
        ? outcome
        : `left unmarked: ${outcome}`,
    ]),
    INDENT.length,
  );
}

function doubtLines({ doubt: { name, effect, reason }, text }: ExplainedDoubt): string[] {
  return [`${name}: "${text}" ${EFFECTS[effect]}`, INDENT + reason];
}

/** The refs, just as they are written into a judgment that has this text. */
function refs(text: string, rules: RuleSet): string[] {
  const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  const judgment =
    `<akomaNtoso xmlns="${AKN}"><judgment><judgmentBody><p>${escaped}</p></judgmentBody></judgment></akomaNtoso>`;
  return annotate(judgment, { rules }).xml.match(/<ref .*?<\/ref>/g) ?? [];
}

function articleSection({ text, journal: { name, kind } }: ExplainedArticle): string {
  return section(`${text} is in a journal: ${name}`, [
    kind === "mixed"
      ? "It carries articles as well as cases, and this is taken for an article."
      : "It carries articles, not cases.",
    "An article is neither marked nor reported as unknown.",
  ]);
}

function missSections({ doc, closest, likely, draft }: Miss): string[] {
  if (likely.length > 0) {
    const lines = likely.map(({ canonical, name }, i) =>
      oneLine(`${i === 0 ? "It is likely a misprint of" : "or of"} ${canonical} (${name})`)
    );
    const advice = 'If it is a series of its own, copy a row from "rules export builtin", and edit that.';
    return [section(`No rule matches ${doc.text}`, [...lines, advice])];
  }
  const nearest = section(
    `No rule matches ${doc.text}`,
    closest ? closestLines(closest, doc) : ["No rule comes close."],
  );
  if (draft === undefined) return [nearest, "For a row to start from, give one citation alone, with its numbers."];
  return [nearest, `A row to start from\n${manifestCsv([draft]).replaceAll("\r", "").trimEnd()}`];
}

function closestLines({ rule, attempt }: NonNullable<Miss["closest"]>, doc: Doc): string[] {
  const wanted = tokenSpecs(rule.row.pattern)[attempt.specIndex];
  const found = doc.at(attempt.tokenIndex);
  return [
    oneLine(`The closest is ${rule.id}, for citations like ${rule.row.match_example}`),
    wanted === undefined
      ? `Its pattern matches, but the numbers are not those that ${rule.row.citation_type} needs`
      : `It fails at ${found ? `the token "${found.text}"` : "the end of the text"}, ` +
        `where token ${attempt.specIndex + 1} of its pattern is ${JSON.stringify(wanted)}`,
  ];
}

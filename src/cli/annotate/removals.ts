// Noticing that a run strips refs from an archive, and working out which slip did it.

import type { RefEffects } from "../../batch/jobs/job.ts";
import type { Summary } from "../../batch/summary.ts";
import { findInText, type MatchingOptions } from "../../citations/find.ts";
import { RuleSet } from "../../rules/rule-set.ts";
import type { Request } from "./flags.ts";
import type { RunRules } from "./load-run.ts";

/** How many of the removed refs are kept to try other rules on. */
const SAMPLE_SIZE = 5000;
/** The share of refs that is large where the rules or options are to blame. */
const SHARE_BY_A_SLIP = 0.05;
/** The share that is large whatever the cause, in a run that removes `MANY`. Editing a judgment removes a few. */
const SHARE_BY_ANY_CAUSE = 0.2;
const MANY = 10;
const IDS_NAMED = 10;

interface Cause {
  /** How many refs of the sample it explains. */
  readonly count: number;
  readonly advice: string;
}

export class Removals {
  readonly #sample: string[] = [];
  readonly #shortenedSample: string[] = [];
  #shortenedCount = 0;
  /** Of the removed refs that were citations, and not mentions. */
  #count = 0;

  add({ removed, shortened }: RefEffects): void {
    this.#count += removed.length;
    this.#sample.push(...removed.slice(0, SAMPLE_SIZE - this.#sample.length));
    this.#shortenedCount += shortened.length;
    this.#shortenedSample.push(...shortened.slice(0, SAMPLE_SIZE - this.#shortenedSample.length));
  }

  warnings(summary: Summary, run: Request & RunRules): string[] {
    return [this.#ofRemoved(summary, run), this.#ofShortened(run)].filter((warning) => warning !== undefined);
  }

  /** Once the rule for "[2019] 1 WLR 5" is replaced, the one for "1 WLR 5" keeps the ref, without its year. */
  #ofShortened(run: Request & RunRules): string | undefined {
    if (this.#shortenedCount < MANY) return undefined;
    const { count, advice } = replacedRules(this.#shortenedSample, run);
    if (count < MANY) return undefined;
    return `this run ${run.mode === "check" ? "would cut" : "cut"} ${this.#shortenedCount} refs down to a part of ` +
      `their citation. Likely cause: ${advice}`;
  }

  /** Undefined unless the run removed a large share of its files' refs, or a replaced rule lost many. */
  #ofRemoved({ refs, citations, mentions, unwrapped }: Summary, run: Request & RunRules): string | undefined {
    if (refs.removed === 0) return undefined;
    const before = Math.max(refs.removed, citations + mentions - unwrapped - refs.added + refs.removed);
    const share = refs.removed / before;
    const lost = this.#sample.filter((text) => ruleFinding(text, { ...run.options, rules: run.rules }) === undefined);
    const replacement = replacedRules(lost, run);
    const causes = [
      replacement,
      builtinLeftOut(lost, run),
      strictness(lost, run),
      namesLeftOut(refs.removed - this.#count, run),
    ]
      .filter(({ count }) => count > 0);
    const isLarge = this.#count / before * lost.length / this.#sample.length >= SHARE_BY_A_SLIP ||
      replacement.count >= MANY || share >= SHARE_BY_ANY_CAUSE && refs.removed >= MANY;
    if (!isLarge) return undefined;
    const likely = causes.sort((a, b) => b.count - a.count).map(({ advice }) => advice).join(" Also, ") ||
      (2 * lost.length >= Math.max(1, this.#sample.length)
        ? "no rule of this run finds them. Check that --rules or CITEMARK_RULES names every source that wrote them."
        : "the judgments' text has changed. Check the input.");
    return `this run ${run.mode === "check" ? "would remove" : "removed"} ${refs.removed} of the ${before} refs that ` +
      `its files had (${Math.max(1, Math.round(100 * share))}%). Likely cause: ${likely}`;
  }
}

function ruleFinding(text: string, options: MatchingOptions): string | undefined {
  return findInText(text, options)[0]?.rule;
}

function replacedRules(lost: readonly string[], { replaced }: RunRules): Cause {
  const rules = new RuleSet(replaced);
  const ids = replaced.length > 0 ? lost.flatMap((text) => ruleFinding(text, { rules }) ?? []) : [];
  const ranked = [...Map.groupBy(ids, (id) => id)].sort(([, a], [, b]) => b.length - a.length).map(([id]) => id);
  const more = ranked.length > IDS_NAMED ? ` and ${ranked.length - IDS_NAMED} more` : "";
  return {
    count: ids.length,
    advice: "a later source has replaced the rules that found them, by using the same id: " +
      `${ranked.slice(0, IDS_NAMED).join(", ")}${more}. To add a rule, give it an id of its own.`,
  };
}

function builtinLeftOut(lost: readonly string[], { hasBuiltin, options }: Request & RunRules): Cause {
  return {
    count: hasBuiltin ? 0 : lost.filter((text) => ruleFinding(text, options)).length,
    advice: "builtin was left out, as it is once any source of rules is named. To keep it, put --rules builtin first.",
  };
}

function strictness(lost: readonly string[], { rules, options }: Request & RunRules): Cause {
  return {
    count: options.strict ? lost.filter((text) => ruleFinding(text, { rules })).length : 0,
    advice: "--strict leaves out the near misses.",
  };
}

function namesLeftOut(mentionsRemoved: number, { options }: Request): Cause {
  return {
    count: options.linkNames ? 0 : mentionsRemoved,
    advice: "--link-names was left out, and the refs of mentions go without it.",
  };
}

// Running whole processes, in turn and several times, and taking the medians of what they cost.

import config from "../deno.json" with { type: "json" };

export const PYTHON = Deno.env.get("PYTHON") ?? "python3";

export function benchFile(name: string): string {
  return `${import.meta.dirname}/${name}`;
}

export interface Cost {
  /** Seconds by the clock, and seconds of user and system time over all threads. */
  readonly wall: number;
  readonly cpu: number;
  readonly peakBytes: number;
  /** What each run printed. */
  readonly outputs: string[];
}

export interface Contender {
  readonly command: readonly string[];
  /** A folder to remove before each run, outside the measurement. */
  readonly fresh?: string;
}

/** Runs each contender once a round, so that a slow spell of the machine falls on them alike. */
export function race<Name extends string>(contenders: Record<Name, Contender>, rounds: number): Record<Name, Cost> {
  const entries = Object.entries<Contender>(contenders);
  const results = Array.from({ length: rounds }, () => entries.map(([, contender]) => runOnce(contender)));
  return Object.fromEntries(entries.map(([name], i) => {
    const runs = results.map((round) => round[i]);
    const [wall, cpu, peakBytes] = (["wall", "cpu", "peakBytes"] as const).map((key) =>
      median(runs.map((run) => run[key]))
    );
    return [name, { wall, cpu, peakBytes, outputs: runs.map((run) => run.stdout) }];
  })) as Record<Name, Cost>;
}

function runOnce({ command, fresh }: Contender): { wall: number; cpu: number; peakBytes: number; stdout: string } {
  if (fresh) {
    Deno.mkdirSync(fresh, { recursive: true });
    Deno.removeSync(fresh, { recursive: true });
  }
  const args = [benchFile("measure.py"), ...command];
  const { success, stdout } = new Deno.Command(PYTHON, { args, stderr: "inherit" }).outputSync();
  if (success) return JSON.parse(new TextDecoder().decode(stdout));
  throw new Error(`a measured command failed. The benchmark needs "pip install -r test/requirements.txt".`);
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** One of citemark's commands, started as its task starts it. */
export function subcommand(name: "annotate" | "cases" | "citations" | "report", ...args: string[]): string[] {
  const denoFlags = config.tasks[name].split(" ").filter((word) => word.startsWith("--"));
  return [Deno.execPath(), "run", ...denoFlags, benchFile("../cli.ts"), name, ...args];
}

/** Annotates into a fresh folder. */
export function citemark(input: string, out: string, ...flags: string[]): Contender {
  return { command: subcommand("annotate", input, "--out", out, "--json", ...flags), fresh: out };
}

export function xmllintOn(folder: string): Contender {
  return { command: ["find", folder, "-name", "*.xml", "-exec", "xmllint", "--noout", "--stream", "{}", "+"] };
}

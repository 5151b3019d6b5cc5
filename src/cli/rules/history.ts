import { openStore } from "../../sources/publish.ts";
import { printErr, printOut } from "../print.ts";
import { userSource } from "../rule-sources.ts";
import { alignColumns } from "../table.ts";

export async function runHistory(target: string): Promise<void> {
  const store = await openStore(userSource(target));
  const versions = await store.history();
  if (versions.length === 0) return printErr(`Nothing has been published to ${store.name}.`);
  const rows = versions.map(({ name, isCurrent, ruleCount, note }) => [
    name,
    String(ruleCount ?? "unreadable"),
    isCurrent ? "current" : "earlier",
    note,
  ]);
  alignColumns([["version", "rules", "state", "note"], ...rows]).forEach((line) => printOut(line));
}

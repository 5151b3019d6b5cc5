import { InputError } from "../../input-error.ts";
import { writeSite } from "../../report/site/write-site.ts";
import { printErr, printOut, warnIfPartial } from "../print.ts";
import { ProgressBar } from "../progress-bar.ts";
import { visibleLine } from "../text.ts";
import { userPath } from "../user-path.ts";

export interface ReportFlags {
  readonly out?: string;
  readonly quiet?: boolean;
}

/** In a log, progress is a line this often. */
const LOG_EVERY_MS = 5000;

export function runReport(out: string, { out: folder, quiet }: ReportFlags): void {
  if (folder === "" || folder === "-") throw new InputError('--out takes a folder. For the current one, write ".".');
  const bar = quiet ? undefined : ProgressBar.ifOnTerminal();
  let loggedAt = performance.now();
  const log = (done: number, total: number, what: string): void => {
    if (quiet || performance.now() - loggedAt < LOG_EVERY_MS) return;
    printErr(`${done}/${total} ${what}`);
    loggedAt = performance.now();
  };
  try {
    const { overview, judgments, cases, queued, files, unfinished } = writeSite(userPath(out), {
      folder: folder && userPath(folder),
      warn(message) {
        bar?.erase();
        printErr(visibleLine(`warning: ${message}`));
      },
      progressed: bar ? (done, total, what) => bar.draw(done, total, what) : log,
    });
    bar?.erase();
    warnIfPartial(unfinished);
    if (!quiet) {
      printErr(`Judgments: ${judgments}. Cases cited: ${cases}. To review: ${queued}.`);
      printErr(
        `Files: ${files.written} written, ${files.unchanged} unchanged, ${files.removed} removed. Open this in a browser:`,
      );
    }
    printOut(overview);
  } finally {
    bar?.erase();
  }
}

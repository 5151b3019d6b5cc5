import assert from "node:assert/strict";
import { manifestCsv } from "../../src/sources/export.ts";
import { scratchFolder, seriesRow } from "../support/manifests.ts";

const CLI = new URL("../../cli.ts", import.meta.url).href;
const SOUND = [seriesRow("Moot"), seriesRow("Mock")];
const FAULTY = [seriesRow("Moot", { is_neutral: "maybe" }), seriesRow("Mock", { canonical_example: "[2020] Mok 7" })];

/** Runs `citemark rules` in a folder, whose path is left out of what it prints. */
function rules({ path }, ...args) {
  const { code, stdout, stderr } = new Deno.Command(Deno.execPath(), {
    args: ["run", "--allow-read", "--allow-write", "--allow-env", CLI, "rules", ...args],
    cwd: path,
    env: { CITEMARK_RULES: "" },
  }).outputSync();
  const text = (bytes) => new TextDecoder().decode(bytes).replaceAll(`${path}/`, "");
  return { code, stdout: text(stdout), stderr: text(stderr) };
}

Deno.test("rules check lists each fault, and exits 1 for errors, 0 for warnings and 2 if it cannot start", () => {
  using folder = scratchFolder();
  folder.write("faulty.csv", manifestCsv(FAULTY));
  folder.write("doubtful.csv", manifestCsv(FAULTY.slice(1)));
  assert.deepEqual(rules(folder, "check", "faulty.csv"), {
    code: 1,
    stdout: `faulty.csv: row 2, id "moot", column is_neutral: error bad-flag
  "maybe" is not a boolean.
  fix: Write TRUE or FALSE.
faulty.csv: row 3, id "mock", column canonical_example: warning example-differs
  The rule makes "[2020] Mock 7" of its match_example, not "[2020] Mok 7".
  fix: Mend canonical_example. Or, if it is right, mend canonical_form or citation_type.
`,
    stderr: "Checked faulty.csv: 2 rules, 1 error, 1 warning.\n",
  });
  assert.equal(rules(folder, "check", "doubtful.csv").code, 0);
  assert.deepEqual(rules(folder, "check", "none.csv"), {
    code: 2,
    stdout: "",
    stderr: "error: Cannot read rules from none.csv: no such file or directory. Check the path.\n",
  });
});

Deno.test("rules publish, history and restore take a folder forward and back", () => {
  using folder = scratchFolder();
  folder.write("rules/2022-06-30_Citation_Manifest.csv", manifestCsv(SOUND));
  folder.write("faulty.csv", manifestCsv(FAULTY));
  folder.write("new.csv", manifestCsv([seriesRow("Moot", { family: "M" }), seriesRow("Mimic")]));

  const refused = rules(folder, "publish", "faulty.csv", "--to", "rules");
  assert.deepEqual([refused.code, refused.stdout], [1, ""]);
  assert.match(refused.stderr, /bad-flag.*Nothing was published/s);
  assert.equal(
    rules(folder, "publish", "new.csv", "--to", "rules").stdout,
    "added    mimic\nchanged  moot (family)\nremoved  mock\n",
  );
  assert.match(
    rules(folder, "history", "rules").stdout,
    /^version.*\n2022-06-30 +2 +earlier .*\n\S+ +2 +current .*\n$/,
  );
  assert.equal(rules(folder, "restore", "1999-01-01", "--to", "rules").code, 2);
  assert.equal(rules(folder, "restore", "2022-06-30", "--to", "rules").code, 0);
  assert.equal(rules(folder, "export", "rules").stdout, manifestCsv(SOUND));
});

Deno.test("rules export writes a pattern a line, and of faulty rules only the CSV", () => {
  using folder = scratchFolder();
  folder.write(
    "m.csv",
    manifestCsv([seriesRow("Moot", { pattern: SOUND[0].pattern.replace(",", ",\n  ") }), SOUND[1]]),
  );
  folder.write("faulty.csv", manifestCsv(FAULTY));
  assert.equal(
    rules(folder, "export", "m.csv", "--format", "jsonl").stdout,
    `${SOUND[0].pattern.replace(",", ", ")}\n${SOUND[1].pattern}\n`,
  );
  for (const [format, written] of [["csv", manifestCsv(FAULTY)], ["jsonl", ""]]) {
    const { code, stdout } = rules(folder, "export", "faulty.csv", "--format", format);
    assert.deepEqual([code, stdout], [1, written]);
  }
});

Deno.test("rules explain offers a row, and with that row shows the ref", () => {
  using folder = scratchFolder();
  const { stdout } = rules(folder, "explain", "[2021] M&Q LR 12");
  assert.match(stdout, /\n {2}2021 +2021 +2021 +dddd +4 +IS_ASCII IS_DIGIT LIKE_NUM\n/);
  assert.match(stdout, /The closest is .*\n {2}It fails at the token "M&Q"/);
  folder.write("extra.csv", stdout.split("A row to start from\n")[1]);
  assert.match(
    rules(folder, "explain", "[2021] M&Q LR 12", "--rules", "builtin", "--rules", "extra.csv").stdout,
    /m_q_lr +\[2021\] M&Q LR 12 +exact +wins\n\nRefs\n {2}<ref .*uk:canonical="\[2021\] M&amp;Q LR 12"/,
  );
});

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as fc from "fast-check";
import { COLUMNS } from "../../src/rules/manifest.ts";
import { decodeManifest } from "../../src/sources/decode.ts";
import { manifestCsv } from "../../src/sources/export.ts";
import { parseManifestCsv } from "../../src/sources/parse-csv.ts";
import { seriesRow } from "../support/manifests.ts";

const ROWS = [
  seriesRow("Moot", { description: "Mooter’s Reports; café edition, £5" }),
  seriesRow("Mock", { description: "Two\nlines", is_neutral: "TRUE", uri_template: "https://example.org/year/d1" }),
];
const TABLE = [[...COLUMNS], ...ROWS.map((row) => COLUMNS.map((column) => row[column]))];

function csv(table = TABLE, delimiter = ",") {
  const cell = (text) => /[",;\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  return table.map((cells) => cells.map(cell).join(delimiter) + "\n").join("");
}
const withHeader = (rename) => csv([TABLE[0].map(rename), ...TABLE.slice(1)]);
const withFlags = (yes, no) => csv().replaceAll("TRUE", yes).replaceAll("FALSE", no);
const utf16 = (text) => Buffer.from(text, "utf16le");
const read = (data) => parseManifestCsv(decodeManifest(Buffer.from(data), "m.csv"), "m.csv");

const SAVED_FORMS = {
  "nothing unusual": csv(),
  "a byte-order mark": "\uFEFF" + csv(),
  "UTF-16": utf16("\uFEFF" + csv()),
  "UTF-16, big-endian": utf16("\uFEFF" + csv()).swap16(),
  "UTF-16 and no mark": utf16(csv()),
  "UTF-16, big-endian, and no mark": utf16(csv()).swap16(),
  "Windows-1252": Buffer.from(csv().replace("’", "\x92"), "latin1"),
  "CRLF": csv().replaceAll("\n", "\r\n"),
  "CR": csv().replaceAll("\n", "\r"),
  "mixed line ends": csv().replace("\n", "\r\n"),
  "no last line end": csv().trimEnd(),
  "semicolons": csv(TABLE, ";"),
  "tabs": csv(TABLE, "\t"),
  "a space after each comma": csv(TABLE, ", "),
  "a sep= line": "sep=~\n" + csv(TABLE, "~"),
  "a title": 'The 12" manifest; id and pattern,,,\n\n' + csv(),
  "empty rows": csv([TABLE[0], [], TABLE[1], COLUMNS.map(() => ""), [" "], TABLE[2], []]),
  "the header twice": csv([TABLE[0], TABLE[1], TABLE[0], TABLE[2]]),
  "columns reordered": csv(TABLE.map((cells) => cells.toReversed())),
  "columns added": csv(TABLE.map((cells, i) => [i ? `${i}` : "", ...cells, "notes", ""])),
  "camelCase headers": withHeader((name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase())),
  "headers in capitals, with spaces": withHeader((name) => ` ${name.toUpperCase().replace("_", " ")} `),
  "True and False": withFlags("True", "False"),
  "1 and 0": withFlags("1", "0"),
  "yes and no": withFlags("yes", "no"),
};

for (const [form, data] of Object.entries(SAVED_FORMS)) {
  Deno.test(`a manifest saved with ${form} gives the same rows`, () => {
    const manifest = read(data);
    assert.deepEqual(manifest.rows, ROWS);
    assert.deepEqual(manifest.readingFaults, []);
  });
}

Deno.test("a tab-separated manifest need not quote its JSON", () => {
  assert.deepEqual(read(TABLE.slice(0, 2).map((cells) => cells.join("\t")).join("\n")).rows, [ROWS[0]]);
});

Deno.test("rows are numbered as a spreadsheet shows them", () => {
  assert.deepEqual(read("Title\n\n" + csv([TABLE[0], TABLE[2], [], ["", ""], TABLE[1]])).rowNumbers, [4, 7]);
});

Deno.test("a row with more cells than the header is an error in that row", () => {
  const [fault] = read(csv() + TABLE[1].join(",")).readingFaults;
  assert.deepEqual([fault.severity, fault.code, fault.row], ["error", "extra-cells", 4]);
});

const REFUSALS = {
  "an .xlsx": ["PK\x03\x04\x14\0", /workbook.*save it as "CSV UTF-8"/],
  "an .xls": [[0xd0, 0xcf, 0x11, 0xe0, 0xa1], /workbook/],
  "an empty file": ["", /m.csv is empty/],
  "the patterns' JSONL": [ROWS[0].pattern, /is JSON, not a manifest/],
  "some other table": ["name,age\nA,1\n", /no header row/],
  "a missing column": [csv().replace("uri_template", "url"), /\(row 1\) has no column uri_template/],
  "a column given twice": [csv().replace("family", "ID"), /column id twice/],
  "a file cut short in a cell": [csv().slice(0, -9), /row 3: a quoted cell is never closed/],
  "UTF-16 cut in a character": [utf16("\uFEFF" + csv()).subarray(0, 41), /UTF-16 that is damaged/],
  "UTF-8 mixed with Windows-1252": [Buffer.concat([Buffer.from(csv()), Buffer.from([0x92])]), /see line 2/],
};

for (const [kind, [data, message]] of Object.entries(REFUSALS)) {
  Deno.test(`${kind} is refused with its cause`, () => {
    assert.throws(() => read(data), { name: "InputError", message });
  });
}

Deno.test("an exported cell is never a formula, and is read back as it was", () => {
  const rows = [seriesRow("Moot", { description: "=1+1", family: "@home" })];
  assert.match(manifestCsv(rows), /,'@home,'=1\+1,/);
  assert.deepEqual(read(manifestCsv(rows)).rows, rows);
});

Deno.test("any description survives export and reading", () => {
  const text = fc.string({ unit: fc.constantFrom(...'a ,;\t\n"=-’“\\é') });
  fc.assert(
    fc.property(text, (description) => {
      const rows = [seriesRow("Moot", { description })];
      assert.deepEqual(read(manifestCsv(rows)).rows, rows);
    }),
    { seed: 5, numRuns: 300 },
  );
});

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { annotate } from "../../src/library/annotate.ts";
import { judgment } from "../support/judgment.ts";

const declared = (label, text) => `<?xml version='1.0' encoding='${label}'?>\r\n${judgment(`<p>${text}</p>`)}\r\n`;
const utf16 = (text) => Buffer.from(text, "utf16le");
const latin1 = (text) => Buffer.from(text, "latin1");
const windows = (text) => latin1(text.replaceAll("’", "\x92").replaceAll("€", "\x80"));

for (
  const [name, label, encode, text] of [
    ["UTF-8 with a byte-order mark", "UTF-8", (xml) => Buffer.from(`\ufeff${xml}`), "é𝑥’"],
    ["UTF-16LE", "UTF-16", (xml) => utf16(`\ufeff${xml}`), "é𝑥’"],
    ["UTF-16BE", "UTF-16", (xml) => utf16(`\ufeff${xml}`).swap16(), "é𝑥’"],
    ["UTF-16 with no mark", "UTF-16LE", utf16, "é𝑥’"],
    ["UTF-16 that an editor left declared as UTF-8", "UTF-8", (xml) => utf16(`\ufeff${xml}`), "é"],
    ["ISO-8859-1", "iso-8859-1", latin1, "é\x81\x92ÿ"],
    ["Windows-1252", "windows-1252", windows, "é€ [2003] 1 Lloyd’s Rep 2"],
  ]
) {
  Deno.test(`${name} is read, and written back as it came`, () => {
    const xml = declared(label, `${text} [2019]\u00a0UKSC 4 ${text}`);
    const result = annotate(encode(xml));
    assert.ok(result.changed);
    assert.deepEqual(Buffer.from(result.xml), encode(annotate(xml).xml));
  });
}

Deno.test("a character that the encoding lacks is written as a reference", () => {
  const { xml } = annotate(latin1(declared("ISO-8859-1", "[2019] UKSC 4")), { origin: "Łódź" });
  assert.ok(Buffer.from(xml).includes('uk:origin="&#321;&#243;d&#378;"'));
});

for (
  const [name, input, message] of [
    ["Latin-1 declared as UTF-8", latin1(declared("UTF-8", "café")), /0xE9 is not valid UTF-8/],
    ["an overlong sequence", latin1(declared("UTF-8", "\xe0\x80\xaf")), /not valid UTF-8/],
    ["a byte that Windows-1252 lacks", latin1(declared("windows-1252", "\x81")), /0x81 is not valid windows-1252/],
    ["a lone surrogate in UTF-16", utf16(declared("UTF-16", "\ud800")), /surrogate/],
    ["a lone surrogate in a string", declared("UTF-8", "\ud800"), /surrogate/],
    ["half a UTF-16 character", utf16(declared("UTF-16", "a")).subarray(0, -1), /truncated/],
    ["UTF-8 declared as UTF-16", latin1(declared("UTF-16", "a")), /declares UTF-16 but is not/],
    ["an encoding that we do not read", latin1(declared("Shift_JIS", "a")), /Shift_JIS/],
  ]
) {
  Deno.test(`${name} is an error, never replaced`, () => assert.throws(() => annotate(input), message));
}

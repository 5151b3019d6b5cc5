import assert from "node:assert/strict";
import { annotate } from "../../../src/library/annotate.ts";
import { sameButForStampDate } from "../../../src/formats/akn/stamp.ts";
import { VERSION } from "../../../src/version.ts";
import { judgment, UK } from "../../support/judgment.ts";

const OLD_DATE = '\n <FRBRdate date="2001-01-01T00:00:00" name="tna-enriched"/>';
const engine = (version, more = "") => `<uk:tna-enrichment-engine${more}>${version}</uk:tna-enrichment-engine>`;
const withMeta = (date, proprietary, body = "<p>No cases.</p>") =>
  judgment(body, {
    meta:
      `<meta><FRBRManifestation>\n <FRBRdate name="transform"/>${date}\n <FRBRauthor/></FRBRManifestation>${proprietary}</meta>`,
  });
const redated = (xml) => xml.replace(/date="\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d"/, 'date="2001-01-01T00:00:00"');

Deno.test("stamps go after the first date and last in proprietary", () => {
  const { xml } = annotate(withMeta("", "<proprietary>\n <uk:year/>\n</proprietary>"), { stamp: true });
  assert.equal(redated(xml), withMeta(OLD_DATE, `<proprietary>\n <uk:year/>\n ${engine(VERSION)}\n</proprietary>`));
});

Deno.test("a new date alone is no change, but a new version or ref renews both stamps", () => {
  const proprietary = (version) => `<proprietary>${engine(version)}</proprietary>`;
  const stamped = withMeta(OLD_DATE, proprietary("1.2.0"));
  assert.equal(annotate(stamped, { stampVersion: "1.2.0" }).xml, stamped);
  const { xml } = annotate(stamped, { stampVersion: "1.3.0" });
  assert.ok(!xml.includes(OLD_DATE));
  assert.equal(redated(xml), withMeta(OLD_DATE, proprietary("1.3.0")));
  assert.ok(!annotate(stamped.replace("No cases", "[2019] UKSC 4"), { stampVersion: "1.2.0" }).xml.includes(OLD_DATE));
});

Deno.test("the version is stamped in its own namespace, even in an empty element", () => {
  const { xml } = annotate(withMeta("", '<proprietary xmlns:uk="urn:x"/>'), { stampVersion: "1.2.3" });
  assert.ok(xml.includes(`<proprietary xmlns:uk="urn:x">${engine("1.2.3", ` xmlns:uk="${UK}"`)}</proprietary>`));
});

Deno.test("a judgment with no place for stamps is annotated, with warnings", () => {
  const { citations, warnings } = annotate(judgment("<p>[2019] UKSC 4</p>"), { stamp: true });
  assert.deepEqual([citations.length, warnings.length], [1, 2]);
});

Deno.test("a version that the schema would refuse is an error", () => {
  for (const stampVersion of ["1.2", "1.2.0-beta"]) {
    assert.throws(() => annotate(judgment(""), { stampVersion }), RangeError);
  }
});

Deno.test("sameButForStampDate() overlooks the date and nothing else", () => {
  const [xml, later, other] = ["", "2001", "No"].map((from) =>
    new TextEncoder().encode(withMeta(OLD_DATE, "").replace(from, "2002".slice(0, from.length)))
  );
  assert.deepEqual([sameButForStampDate(xml, later), sameButForStampDate(xml, other)], [true, false]);
});

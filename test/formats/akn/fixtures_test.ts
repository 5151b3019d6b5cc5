import assert from "node:assert/strict";
import { annotate } from "../../../src/library/annotate.ts";

const folder = new URL("../../../fixtures/judgments/", import.meta.url);

for (
  const name of [...Deno.readDirSync(folder)].map((entry) => entry.name).filter((each) => each.endsWith(".xml")).sort()
) {
  Deno.test(`the fixture ${name} is annotated as recorded`, async (t) => {
    const { xml, unknowns } = annotate(Deno.readFileSync(new URL(name, folder)));
    const text = new TextDecoder(name.includes("-pat-") ? "windows-1252" : "utf-8").decode(xml);
    await t.assertSnapshot(text.replaceAll("\r\n", "␍\n"));
    await t.assertSnapshot(unknowns.map((unknown) => unknown.text));
    assert.deepEqual(annotate(xml).xml, xml);
  });
}

import assert from "node:assert/strict";
import { diffRefs } from "../../../src/formats/akn/ref-changes.ts";
import { readRefs } from "../../../src/formats/akn/refs.ts";
import { annotate } from "../../../src/library/annotate.ts";
import { judgment } from "../../support/judgment.ts";

const refsOf = (text, options) => readRefs(annotate(new TextEncoder().encode(judgment(`<p>${text}</p>`)), options).xml);

Deno.test("diffRefs() tells added, changed and removed refs from those that only moved", () => {
  const before = refsOf("[2019] UKSC 4, [2020] AC 3. Also [2001] QB 1.");
  const after = refsOf("See [1990] Ch 2 and then [2019] UKSC 4, [2020] AC 3.", { linkParallel: true });
  assert.deepEqual(diffRefs(before, after).map((change) => `${change.kind} ${(change.after ?? change.before).text}`), [
    "added [1990] Ch 2",
    "removed [2001] QB 1",
    "changed [2020] AC 3",
  ]);
});

// compare-paths.ts FILE…: shows that the index changes nothing but the time. What is written depends only on what
// is found, so equal findings mean equal bytes.

import { isDeepStrictEqual } from "node:util";
import { findCitationsIn } from "../../../src/citations/find.ts";
import { plainSearch } from "../../../src/citations/search.ts";
import { documentOf } from "../../../src/formats/akn/document.ts";
import { readJudgment } from "../../../src/formats/akn/read.ts";

let citations = 0;
let differing = 0;
for (const path of Deno.args) {
  const document = documentOf(readJudgment(Deno.readFileSync(path)));
  const found = findCitationsIn(document, {});
  citations += found.citations.length;
  if (isDeepStrictEqual(found, findCitationsIn(document, {}, plainSearch))) continue;
  console.log(`${path}: the two paths differ`);
  differing++;
}
console.log(`${citations} citations compared; ${differing} files differ`);
Deno.exitCode = differing > 0 || citations === 0 ? 1 : 0;

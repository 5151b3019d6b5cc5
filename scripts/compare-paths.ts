// compare-paths.ts DIR…: shows that the index changes nothing but the time. What is written depends only on what
// is found, so equal findings mean equal bytes.

import { isDeepStrictEqual } from "node:util";
import { findInPassages } from "../src/citations/find.ts";
import { plainSearch } from "../src/citations/search.ts";
import { readJudgment } from "../src/judgment/read.ts";

let citations = 0;
let differing = 0;
for (const folder of Deno.args) {
  for (const { name } of [...Deno.readDirSync(folder)].filter((entry) => entry.name.endsWith(".xml"))) {
    const { units } = readJudgment(Deno.readFileSync(`${folder}/${name}`)).scanned;
    const found = findInPassages(units, {});
    citations += found.citations.length;
    if (isDeepStrictEqual(found, findInPassages(units, {}, plainSearch))) continue;
    console.log(`${folder}/${name}: the two paths differ`);
    differing++;
  }
}
console.log(`${citations} citations compared; ${differing} files differ`);
Deno.exitCode = differing > 0 || citations === 0 ? 1 : 0;

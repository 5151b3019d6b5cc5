import assert from "node:assert/strict";
import { findCitations } from "../../src/library/find-citations.ts";

/** A test for each `[written, canonical]`. Without a canonical form, the citation must stay as it is written. */
function testForms(title: string, cases: readonly [string, string?][], strict = false): void {
  for (const [written, canonical = written] of cases) {
    Deno.test(`${title}: ${written}`, () => {
      const { citations } = findCitations(`See Ansty v Brill ${written}.`, { strict });
      assert.deepEqual(citations.map((each) => [each.text, each.canonical]), [[written, canonical]]);
    });
  }
}

testForms("from 1876 to 1890, a modern abbreviation means the second series", [
  ["(1887) 35 Ch 400", "(1887) 35 ChD 400"],
  ["[1887] 35 Ch 400", "(1887) 35 ChD 400"],
  ["(1890) 44 Ch. 400", "(1890) 44 ChD 400"],
  ["(1884) 14 QB 270", "(1884) 14 QBD 270"],
  ["[1884] 14 Q.B. 270", "(1884) 14 QBD 270"],
  ["(1880) 5 AC 20", "(1880) 5 App Cas 20"],
  ["(1876) 1 P 150", "(1876) 1 PD 150"],
  ["(1877) 2 Ex 150", "(1877) 2 ExD 150"],
]);

testForms("from 1865 to 1875, it means the first", [
  ["(1870) 5 Ch 100", "(1870) LR 5 Ch App 100"],
  ["[1870] 5 Ch. 100", "(1870) LR 5 Ch App 100"],
  ["(1870) 5 QB 100", "(1870) LR 5 QB 100"],
  ["(1870) 2 P 100", "(1870) LR 2 PD 100"],
  ["(1870) 5 Exch 100", "(1870) LR 5 Exch 100"],
]);

testForms("before that, a nominate series", [
  ["[1845] 7 QB 100", "(1845) 7 QB 100"],
  ["[1845] 7 Q.B. 100", "(1845) 7 QB 100"],
  ["(1850) 5 Ex 100", "(1850) 5 Exch 100"],
]);

testForms("where two series meet, the volume decides", [
  ["(1875) 10 Ch 100", "(1875) LR 10 Ch App 100"],
  ["(1875) 1 Ch. 100", "(1875) 1 ChD 100"],
  ["(1875) 10 QB 100", "(1875) LR 10 QB 100"],
  ["(1875) 1 Q.B. 100", "(1875) 1 QBD 100"],
  ["(1890) 25 QB 100", "(1890) 25 QBD 100"],
  ["(1890) 1 QB 100", "[1890] 1 QB 100"],
]);

testForms("from 1891, the modern series", [
  ["(1891) 1 Ch. 100", "[1891] 1 Ch 100"],
  ["(1987) 1 A.C. 100", "[1987] 1 AC 100"],
  ["(1965) 2 Q.B. 100", "[1965] 2 QB 100"],
  ["(1955) 1 P. 100", "[1955] 1 P 100"],
  ["[1903] 2 Ch D 100", "[1903] 2 Ch 100"],
  ["[1965] 2 QBD 100", "[1965] 2 QB 100"],
]);

testForms("volumes that run on from year to year take round brackets", [
  ["(1981) 2 FLR 100"],
  ["[1981] 2 F.L.R. 100", "(1981) 2 FLR 100"],
  ["(1909) 2 Cr App R 100"],
  ["(1909) 2 Cr. App. Rep. 100", "(1909) 2 Cr App R 100"],
  ["[1980] 2 Cr App R (S) 100", "(1980) 2 Cr App R (S) 100"],
  ["(1951) 2 P&CR 100"],
  ["[1976] 2 BLR 100", "(1976) 2 BLR 100"],
  ["[1982] 2 HLR 100", "(1982) 2 HLR 100"],
  ["[1885] 2 RPC 100", "(1885) 2 RPC 100"],
  ["[1986] 2 BCC 100", "(1986) 2 BCC 100"],
  ["[1904] 2 LGR 100", "(1904) 2 LGR 100"],
  ["[1886] 2 TLR 100", "(1886) 2 TLR 100"],
  ["[1975] 235 EG 100", "(1975) 235 EG 100"],
  ["(1884) 2 NZLR 100"],
  ["[1985] 2 NSWLR 100", "(1985) 2 NSWLR 100"],
]);

testForms("volumes that start again each year take square ones", [
  ["(1986) 2 FLR 100", "[1986] 2 FLR 100"],
  ["(1996) 2 Cr App R 100", "[1996] 2 Cr App R 100"],
  ["(2005) 2 Cr App R (S) 100", "[2005] 2 Cr App R (S) 100"],
  ["(2005) 2 P&CR 100", "[2005] 2 P&CR 100"],
  ["(1951) 2 TLR 100", "[1951] 2 TLR 100"],
  ["[1995] 12 EG 100"],
  ["[1995] 2 VR 100"],
]);

testForms("Lloyd's reports, by their initials and by their age", [
  ["[1989] 1 Ll.R. 300", "[1989] 1 Lloyd's Rep 300"],
  ["[1989] 1 Ll. Rep. 300", "[1989] 1 Lloyd's Rep 300"],
  ["[1989] 1 LLR 300", "[1989] 1 Lloyd's Rep 300"],
  ["[1989] 1 Ll L Rep 300", "[1989] 1 Lloyd's Rep 300"],
  ["[2005] 1 Ll.R. 300", "[2005] 1 Lloyd's Rep 300"],
  ["(1951) 1 Lloyds Rep. 300", "[1951] 1 Lloyd's Rep 300"],
  ["(1930) 37 LLR 300", "(1930) 37 Ll L Rep 300"],
  ["(1947) 80 Lloyd's Rep 300", "(1947) 80 Ll L Rep 300"],
  ["[1920] 2 Lloyd's Law Reports 300", "(1920) 2 Ll L Rep 300"],
  ["[2005] LLR 300"],
  ["[2005] L.L.R. 300", "[2005] LLR 300"],
]);

testForms("an odd year or volume is still found", [
  ["(1987) 35 ChD 400"],
  ["(1784) 14 Q.B.D. 270", "(1784) 14 QBD 270"],
  ["(1970) LR 5 QB 100"],
  ["[2004] 12 AC 100"],
  ["(2004) 12 Q.B. 100", "[2004] 12 QB 100"],
  ["(2005) 12 FLR 100"],
]);

testForms("what is well spelt is found when strict too", [
  ["[1887] 35 Ch 400", "(1887) 35 ChD 400"],
  ["[1981] 2 FLR 100", "(1981) 2 FLR 100"],
  ["(1951) 2 TLR 100", "[1951] 2 TLR 100"],
  ["[1989] 1 LLR 300", "[1989] 1 Lloyd's Rep 300"],
], true);

testForms("usual misspellings", [
  ["[1998] 1 WRL 100", "[1998] 1 WLR 100"],
  ["[2002] IAT 100", "[2002] UKIAT 100"],
  ["[1935] 2 KBD 100", "[1935] 2 KB 100"],
]);

testForms("journals that print cases", [
  ["(1995) 25 Fam Law 100"],
  ["[1995] JPEL 100", "[1995] JPL 100"],
  ["(1985) 129 S.J. 100", "(1985) 129 Sol Jo 100"],
  ["(1985) 82 LSG 100", "(1985) 82 LS Gaz 100"],
]);

// What is listed here has been released, and must keep working. Add to it; never take away.

import assert from "node:assert/strict";
import config from "../deno.json" with { type: "json" };
import * as library from "../mod.ts";
import { buildProgram } from "../src/cli/program.ts";
import { VERSION } from "../src/version.ts";
import { judgment } from "./support/judgment.ts";

Deno.test("the library's exports are as released", () => {
  assert.deepEqual(
    Object.keys(library),
    (
      "DependencyMatcher Doc EntityRuler InputError Matcher NotAkomaNtosoError PatternError PhraseMatcher RulesError SpanRuler Tokenizer " +
      "XmlError annotate compileCases compileRules filterSpans findCitations loadCases loadRules tokenize"
    ).split(" "),
  );
});

Deno.test("the classes' members are as released", () => {
  const doc = library.tokenize("a");
  const instances = {
    Doc: doc,
    Token: doc.at(0),
    Span: doc.span(0, 1),
    ...Object.fromEntries(
      ["Tokenizer", "Matcher", "PhraseMatcher", "DependencyMatcher", "EntityRuler", "SpanRuler"].map((
        name,
      ) => [name, new library[name]()]),
    ),
  };
  const ruler = "apply size patterns labels ids add addJsonl toJsonl removeById removeByLabel clear match";
  const released = {
    Doc: "text length ents spans at span charSpan annotate",
    Token:
      "text start end index doc whitespace lower norm shape prefix suffix length isAlpha isAscii isDigit isLower " +
      "isUpper isTitle isPunct isSpace isStop isBracket isQuote isLeftPunct isRightPunct isCurrency likeNum likeUrl " +
      "likeEmail pos tag lemma dep head morph isSentStart entType entId entKbId entIob extension",
    Span: "start end label id kbId doc length startChar endChar text",
    Tokenizer: "tokenize addSpecialCase",
    Matcher: "size add has get remove match matchSpans matchAligned",
    PhraseMatcher: "size add has remove match matchSpans",
    DependencyMatcher: "size add has get remove match",
    EntityRuler: ruler,
    SpanRuler: ruler,
  };
  for (const [name, members] of Object.entries(released)) {
    assert.deepEqual(members.split(" ").filter((member) => !(member in instances[name])), [], name);
  }
});

Deno.test("what annotate() returns is as released", () => {
  const { xml: _, ...result } = library.annotate(judgment("<p>(2019) UKSC 4 at [5]; [2020] XYZ 6</p>"));
  assert.deepEqual(result, {
    changed: true,
    warnings: [],
    mentions: [],
    citations: [{
      start: 0,
      end: 13,
      text: "(2019) UKSC 4",
      canonical: "[2019] UKSC 4",
      href: "https://caselaw.nationalarchives.gov.uk/uksc/2019/4",
      isNeutral: true,
      year: 2019,
      rule: "uksc",
      nearMiss: true,
      pinpoint: { kind: "paragraph", number: 5 },
      parallelGroup: 0,
      paragraph: undefined,
      wrapped: "yes",
    }],
    unknowns: [{ start: 22, end: 34, text: "[2020] XYZ 6", series: "XYZ", reason: "no-rule", paragraph: undefined }],
  });
});

Deno.test("the commands and their flags are as released", () => {
  const usages = (command, path) =>
    command.commands.flatMap((each) =>
      each.commands.length > 0
        ? usages(each, [each.name()])
        : [[...path, each.name(), ...each.options.map(({ long }) => long)].join(" ")]
    );
  assert.deepEqual(usages(buildProgram(), []), [
    "annotate --out --in-place --check --rules --strict --origin --stamp --stamp-version --cases --only-listed --link-parallel " +
    "--link-pinpoints --link-elsewhere --link-names --link-all --prune --max-prune --force --jobs --schedule --json --quiet " +
    "--all-warnings",
    "rules check",
    "rules publish --to --dry-run --expect --yes",
    "rules history",
    "rules restore --to --dry-run --expect --yes",
    "rules export --format",
    "rules explain --rules",
    "citations --of --unknown --each --doubts --mentions --counts --format",
    "cases",
    "report --out --quiet",
  ]);
});

Deno.test("the version is the package's", () => assert.equal(VERSION, config.version));

Deno.test({ name: "annotating needs no permission", permissions: "none" }, () => {
  assert.ok(library.annotate(judgment("<p>[2019] UKSC 4</p>")).changed);
});

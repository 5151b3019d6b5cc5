import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { JUDGMENT_LIST } from "../src/report/assets.ts";
import { judgmentListScript } from "../src/report/overview-page.ts";
import { judgment } from "../test/support/archive.ts";
import { openBrowser } from "./chromium.ts";
import { fixtureReport } from "./fixture-report.ts";

const MARKUP = '</script><img src="x" onerror="alert(1)">';
const escaped = MARKUP.replaceAll("<", "&lt;").replaceAll('"', "&quot;");

const OTHERS = {
  "in/cut.xml": "<akomaNtoso",
  "in/kinds.xml": judgment(
    `${escaped} See [2019] UKSC 91. See [2018] 1 WLR 12. See [2017] A.C. 3. See [2020] 2 Sham LR 7.`,
    "[2021] UKSC 999",
    `Kinds ${escaped}`,
  ),
};

const styleOf = (page: Page, selector: string, property: string, pseudo = "") =>
  page.locator(selector).first().evaluate(
    (element, [name, part]) => getComputedStyle(element, part).getPropertyValue(name),
    [property, pseudo],
  );

/** WCAG's ratio between two opaque colours. */
function contrast(...colours: string[]): number {
  const [darker, lighter] = colours.map((colour) => {
    const [r, g, b] = colour.match(/\d+/g)!.map((value) => +value / 255).map((c) =>
      c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4
    );
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  }).sort((a, b) => a - b);
  return lighter / darker;
}

Deno.test("the review pages, opened from disk", async (t) => {
  using report = await fixtureReport(OTHERS);
  await using browser = await openBrowser();
  const { page, complaints } = browser;
  const listed = () => page.locator("#judgments tbody a").allTextContents();
  const details = () => page.locator("[role=tooltip]:visible").allInnerTexts();
  const kinds = ["linked", "unlinked", "corrected", "unknown"].map((kind) => `.legend .${kind}`);

  await t.step("the overview has totals, a chart, the most cited, the unknown and the failed", async () => {
    await page.goto(report.url);
    assert.match(await page.locator(".totals").innerText(), /^Judgments\s+9\s+Citations\s+\d+.*Failed files\s+1$/s);
    const widths = await page.locator(".chart").first().locator("rect").evaluateAll((bars) =>
      bars.map((bar) => bar.getBoundingClientRect().width)
    );
    assert.ok(widths[0] > widths.at(-1)! && widths.at(-1)! > 0);
    assert.match(
      await page.locator("#cited tbody tr").first().innerText(),
      /Tollgate Mills.*\[2019\] UKSC 91\s+\[2020\] AC 1573\s+3/,
    );
    assert.match(await page.locator("#unknown").innerText(), /Sham LR\s+\[2020\] 2 Sham LR 7\s+1/);
    assert.match(await page.locator("#failed").innerText(), /cut\.xml\s+line 1, column 12/);
  });

  await t.step("a judgment is found and opened by keyboard, and its text stays text", async () => {
    await page.getByRole("searchbox").focus();
    await page.keyboard.type("u.k.s.c. 999");
    assert.deepEqual(await listed(), [`Kinds ${MARKUP}`]);
    await page.keyboard.press("Tab");
    await Promise.all([page.waitForURL(/judgments\//), page.keyboard.press("Enter")]);
    assert.ok((await page.locator("article").innerText()).includes(`${MARKUP} See [2019] UKSC 91. See`));
    assert.equal(await page.locator("img").count(), 0);
  });

  await t.step("each citation shows its details on focus and on hover, and Escape hides them", async () => {
    assert.deepEqual(await details(), []);
    await page.getByRole("link", { name: "Cited by" }).focus();
    for (
      const expected of [
        /linked\s+Canonical \[2019\] UKSC 91\s+Address https:\S+uksc\/2019\/91\s+Rule uksc/,
        /unlinked\s+Canonical \[2018\] 1 WLR 12\s+Address none/,
        /unlinked, corrected\s+Canonical \[2017\] AC 3/,
        /unknown.*Series Sham LR/s,
      ]
    ) {
      await page.keyboard.press("Tab");
      assert.match((await details()).join(), expected);
    }
    await page.keyboard.press("Escape");
    assert.deepEqual(await details(), []);
    await page.locator("article .linked").hover();
    assert.match((await details())[0], /Rule uksc/);
  });

  await t.step("the kinds differ by more than colour, and are legible in light and dark", async () => {
    assert.equal(new Set(await Promise.all(kinds.map((kind) => styleOf(page, kind, "text-decoration-style")))).size, 4);
    assert.equal(new Set(await Promise.all(kinds.map((kind) => styleOf(page, kind, "content", "::after")))).size, 4);
    const backgrounds = [];
    for (const colorScheme of ["light", "dark"] as const) {
      await page.emulateMedia({ colorScheme });
      backgrounds.push(await styleOf(page, "body", "background-color"));
      for (const [text, ground] of [...kinds.map((kind) => [kind, kind]), ["nav a", "body"], [".facts", "body"]]) {
        const ratio = contrast(await styleOf(page, text, "color"), await styleOf(page, ground, "background-color"));
        assert.ok(ratio >= 4.5, `${text} in ${colorScheme}: ${ratio}`);
      }
    }
    assert.ok(contrast(...backgrounds) > 10);
  });

  await t.step("a judgment's page leads to the judgments that cite it, and both pages fit a phone", async () => {
    const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    await page.setViewportSize({ width: 360, height: 640 });
    await page.goto(report.url);
    assert.equal(await overflow(), 0);
    await page.locator("#cited").getByRole("link", { name: "Tollgate Mills" }).click();
    await page.locator("#cited-by").getByRole("link", { name: "Marram Dunes" }).click();
    assert.match(await page.title(), /^Marram Dunes/);
    assert.equal(await overflow(), 0);
  });

  await t.step("of 100,000 judgments, all are searched but only a page is in the document", async () => {
    const judgments = Array.from({ length: 100_000 }, (_, i) => (
      { file: `${i}.xml`, name: `Société ${i} v Birch`, citation: `[2020] EWHC ${i} (Ch)`, citations: i, unknowns: 0 }
    ));
    report.write(`out/.citemark/report/${JUDGMENT_LIST}`, judgmentListScript({ judgments, pageOf: (file) => file }));
    await page.goto(report.url);
    await page.getByRole("button", { name: "Next" }).press("Enter");
    assert.equal(await page.getByRole("status").innerText(), "Showing 51 to 100 of 100,000.");
    assert.equal((await listed()).length, 50);
    await page.getByRole("searchbox").fill("societe 99999");
    assert.deepEqual(await listed(), ["Société 99999 v Birch"]);
    await page.getByRole("searchbox").fill("[2020] EWHC 77");
    assert.equal((await listed())[0], "Société 77 v Birch");
  });

  await t.step("nothing was fetched, refused or thrown", () => assert.deepEqual(complaints, []));
});

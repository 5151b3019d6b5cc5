// What a judgment's styles may do to its page. No value from a style is ever copied: each only sets one of these.

import { remembered } from "../../caches.ts";
import { inchesOf, named } from "../../formats/akn/vocabulary.ts";
import type { XmlDocument, XmlElement } from "../../xml/document.ts";
import { byStartTag } from "../../xml/tag-cache.ts";

export interface Look {
  readonly isItalic?: boolean;
  readonly isBold?: boolean;
  readonly isUnderlined?: boolean;
  readonly isStruck?: boolean;
  readonly isCapitals?: boolean;
  readonly isSmallCapitals?: boolean;
  readonly isWingdings?: boolean;
  readonly ink?: Ink;
  readonly level?: "sup" | "sub" | "base";
  readonly align?: "center" | "right" | "left";
  /** In inches. */
  readonly margin?: number;
  readonly width?: number;
}

const BY_ELEMENT: Readonly<Record<string, Look>> = {
  i: { isItalic: true },
  b: { isBold: true },
  u: { isUnderlined: true },
  del: { isStruck: true },
  ins: { isUnderlined: true },
  sup: { level: "sup" },
  sub: { level: "sub" },
};
const PROPERTIES = new Map<string, (value: string) => Look>([
  ["font-style", (value) => ({ isItalic: value !== "normal" })],
  ["font-weight", (value) => ({ isBold: /bold|[6-9]00/.test(value) })],
  ["text-decoration", decoration],
  ["text-decoration-line", decoration],
  ["text-transform", (value) => ({ isCapitals: value === "uppercase" })],
  ["font-variant", (value) => ({ isSmallCapitals: value === "small-caps" })],
  ["font-family", (value) => ({ isWingdings: value.includes("wingdings") })],
  ["color", (value) => ({ ink: inkOf(value) })],
  ["vertical-align", (value) => ({ level: value === "super" ? "sup" : value === "sub" ? "sub" : "base" })],
  ["text-align", (value) => ({ align: value === "center" || value === "right" ? value : "left" })],
  ["margin-left", (value) => ({ margin: inchesOf(value) })],
  ["width", (value) => ({ width: inchesOf(value) })],
]);

/** Word says "none" of what is not underlined. Nothing within struck text brings it back. */
function decoration(value: string): Look {
  return {
    ...(value === "none" || value.includes("underline")) && { isUnderlined: value !== "none" },
    ...value.includes("line-through") && { isStruck: true },
  };
}

/** Judgments share most of their styles. */
const lookOfStyle = remembered((style: string): Look => {
  const looks = style.toLowerCase().replaceAll("!important", "").split(";").map((declaration) => {
    const [property, value = ""] = declaration.split(":").map((part) => part.trim());
    return value === "inherit" ? undefined : PROPERTIES.get(property)?.(value);
  });
  return Object.assign({}, ...looks);
}, 10_000);

/** What an element's name, classes and style say, without what it inherits. */
export type LookOf = (element: XmlElement) => Look;

export function looksIn(document: XmlDocument): LookOf {
  // The classes are defined by the style sheet in `<meta>`.
  const byClass = new Map<string, Look>();
  for (const sheet of document.root.descendants(({ local }) => local === "style")) {
    for (const rule of sheet.leadingText().split("}")) {
      const [selector, style] = rule.split("{");
      const name = /\.([\w-]{1,80})$/.exec(selector.trimEnd().slice(-100))?.[1];
      if (name && style && !byClass.has(name)) byClass.set(name, lookOfStyle(style));
    }
  }
  const lookAt = byStartTag(document, (element): Look => {
    const classes = element.attribute("class")?.split(/\s+/).map((name) => byClass.get(name)) ?? [];
    const named = Object.hasOwn(BY_ELEMENT, element.kind.local) ? BY_ELEMENT[element.kind.local] : undefined;
    return Object.assign({}, ...classes, named, lookOfStyle(element.attribute("style") ?? ""));
  });
  return ({ row }) => lookAt(row);
}

/** Judges show amendments in colour. Each is taken to the nearest of a few, which are legible in light and in dark. */
type Ink = "red" | "orange" | "green" | "blue" | "purple";

/** Each ink, and the hue in degrees at which it ends. */
const HUES: readonly [Ink, number][] = [["red", 15], ["orange", 65], ["green", 170], ["blue", 255], ["purple", 335]];
/** Of 255. A colour whose channels differ by less is a black, a grey or a white. */
const LEAST_CHROMA = 70;

/** Undefined for the page's own colour. */
function inkOf(colour: string): Ink | undefined {
  const digits = /^#?([\da-f]{6})$/.exec(colour.replace(/^#(\w)(\w)(\w)$/, "$1$1$2$2$3$3"))?.[1];
  if (!digits) return HUES.find(([ink]) => ink === colour)?.[0];
  const [red, green, blue] = [0, 2, 4].map((at) => parseInt(digits.slice(at, at + 2), 16));
  if (Math.max(red, green, blue) - Math.min(red, green, blue) < LEAST_CHROMA) return undefined;
  const hue = (Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180 / Math.PI + 360) % 360;
  return HUES.find(([_, end]) => hue < end)?.[0] ?? "red";
}

const STEP_INCHES = 0.45;
const MOST_STEPS = 3;

/** The older format sets sub-paragraphs and quotations side by side with paragraphs, and only their margins differ. */
export class Indents {
  /** The margin of the judge's own paragraphs: the one that most of the text has. */
  readonly #usual: number;

  constructor(document: XmlDocument, private readonly lookOf: LookOf) {
    const lengths = new Map<number, number>();
    for (const line of document.root.descendants(named("p"))) {
      const margin = Math.round(10 * (lookOf(line).margin ?? 0)) / 10;
      lengths.set(margin, (lengths.get(margin) ?? 0) + line.textEnd - line.textStart);
    }
    this.#usual = [...lengths].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0;
  }

  /** How many steps a line is set in from the usual. */
  stepsOf(line: XmlElement | undefined): number {
    const { margin = 0, align = "left" } = line ? this.lookOf(line) : {};
    return align === "left" ? Math.max(0, Math.min(MOST_STEPS, Math.round((margin - this.#usual) / STEP_INCHES))) : 0;
  }
}

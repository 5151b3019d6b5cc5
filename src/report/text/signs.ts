// deno-fmt-ignore-file -- the formatter would put white space into the markup.

// Word keeps the signs of Symbol and Wingdings as private characters, which a browser draws as empty boxes.

import { type Content, html } from "../html.ts";

const PRIVATE_START = 0xf000;
const PRIVATE = /([\uf020-\uf0ff])/;

/** Each run of signs, by the code of its first. */
function font(runs: Readonly<Record<number, string>>): ReadonlyMap<number, string> {
  return new Map(Object.entries(runs).flatMap(([first, signs]) => [...signs].map((sign, i) => [Number(first) + i, sign] as const)));
}

const SYMBOL = font({
  0x20: "\u00a0!∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼",
  0xa2: "′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…",
  0xd2: "®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓",
});
const WINGDINGS = font({ 0x6c: "●❍■□", 0x76: "❖", 0xa7: "▪◻", 0xd8: "➢", 0xdf: "←→", 0xfb: "✗✓☒☑" });

/** The style sheet draws each sign, so that the page's text stays the judgment's. */
export function withSigns(text: string, isWingdings = false): Content {
  const signs = isWingdings ? /([\xa7\xa8\xd8\xfc\uf020-\uf0ff])/ : PRIVATE;
  if (!signs.test(text)) return text;
  return text.split(signs).map((part, i) => {
    const sign = i % 2 === 1 && (isWingdings ? WINGDINGS : SYMBOL).get(part.charCodeAt(0) % PRIVATE_START);
    return sign ? html`<span data-sign="${sign}"><span hidden>${part}</span></span>` : part;
  });
}

// The doubts that a case list raises.

import type { Doubt } from "../citations/doubts/doubt.ts";
import { UNLISTED } from "../document/link.ts";

/** The list against which the examples below are read. */
export const EXAMPLE_CASES = [
  { citation: "[2010] EWCA Civ 52", name: "Ansty v Brill" },
  { citation: "[2010] EWCA Civ 523", name: "Colley v Drayton", also_cited_as: "[2011] 1 WLR 70" },
  { citation: "[2010] EWCA Civ 988", name: "Eckford v Farrant" },
  { citation: "[2012] EWHC 640 (Ch)", name: "Garside v Hallam" },
];

export const MISPRINTED_NUMBER: Doubt = {
  name: "misprinted-number",
  effect: "no-address",
  reason: "Its name is not the listed case's, and a listed case of that name is one slip away.",
  examples: [
    "Colley v Drayton [2010] EWCA Civ 52",
    "Ansty v Brill [2010] EWCA Civ 523",
  ],
  counterexamples: ["Anstey Ltd v Brill [2010] EWCA Civ 52", "Brill v A [2010] EWCA Civ 52"],
};

export const NAME_OF_ANOTHER_CASE: Doubt = {
  name: "name-of-another-case",
  effect: "no-address",
  reason: "Its name is not the listed case's, but that of another case of the same court and year, or of its report.",
  examples: ["Eckford v Farrant [2010] EWCA Civ 52", "Colley [2010] EWCA Civ 988, [2011] 1 WLR 70"],
  counterexamples: ["Garside v Hallam [2010] EWCA Civ 52"],
};

export const STRANGERS_NUMBER: Doubt = {
  name: "strangers-number",
  effect: "no-address",
  reason: "Neither party is the listed case's, in a court of first instance, where cases are seldom heard together.",
  examples: ["Ingram v Jessop [2012] EWHC 640 (Ch)", "Ingram v Jessop [2012] EWHC 640 (Comm)"],
  counterexamples: ["Ingram v Jessop [2010] EWCA Civ 52", "The Ingram Star [2012] EWHC 640 (Ch)"],
};

export const REPEATS_MISPRINT: Doubt = {
  name: "repeats-misprint",
  effect: "no-address",
  reason: "It has no name, and wherever this judgment gives it one, its address is withheld.",
  examples: ["Ingram v Jessop [2012] EWHC 640 (Ch) is in point. I was taken to [2012] EWHC 640 (Ch) at [4]."],
  counterexamples: ["I was taken to [2010] EWCA Civ 52 at [4]."],
};

export const NOT_LISTED: Doubt = {
  name: UNLISTED,
  effect: "no-address",
  reason: "The case list is said to be complete, and does not have it.",
  examples: ["Ingram v Jessop [2019] UKSC 4"],
  counterexamples: ["[2010] EWCA Civ 52"],
};

export const NAME_DIFFERS: Doubt = {
  name: "name-differs",
  effect: "reported",
  reason: "Its name is not the listed case's, but cases that were heard together go by several names.",
  examples: ["Ingram v Jessop [2010] EWCA Civ 52", "Ingram v Jessop [2011] 1 WLR 70"],
  counterexamples: ["Brill v Ansty [2010] EWCA Civ 52", "[2010] EWCA Civ 52"],
};

export const OTHER_DIVISION: Doubt = {
  name: "listed-in-other-division",
  effect: "reported",
  reason: "The list has the case under this number in another division, so its address may lead nowhere.",
  examples: ["Garside v Hallam [2012] EWHC 640 (QB)"],
  counterexamples: ["Garside v Hallam [2012] EWHC 640"],
};

export const NEAR_LISTED: Doubt = {
  name: "near-listed-case",
  effect: "reported",
  reason: "It is not listed, but a listed case of its name is one slip away.",
  examples: ["Colley v Drayton [2010] EWCA Civ 532", "Garside v Hallam [2021] EWHC 640 (Ch)"],
  counterexamples: ["Ingram v Jessop [2010] EWCA Civ 532", "Colley v Drayton [2010] EWCA Civ 777"],
};

export const CASE_DOUBTS: readonly Doubt[] = [
  MISPRINTED_NUMBER,
  NAME_OF_ANOTHER_CASE,
  STRANGERS_NUMBER,
  REPEATS_MISPRINT,
  NOT_LISTED,
  NAME_DIFFERS,
  OTHER_DIVISION,
  NEAR_LISTED,
];

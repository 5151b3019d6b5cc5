// Reasons that a number after a citation is no place in the case. A wrong paragraph is worse than none.

import type { WouldBePinpoint } from "../pinpoints/would-be.ts";
import type { Check } from "./check.ts";
import { OTHER_DOCUMENTS } from "./pinpoints/documents.ts";
import { UNSOUND_NUMBERS } from "./pinpoints/numbers.ts";
import { OTHER_SPEAKERS } from "./pinpoints/speakers.ts";

export const NOT_A_PINPOINT: readonly Check<WouldBePinpoint>[] = [
  ...UNSOUND_NUMBERS,
  ...OTHER_DOCUMENTS,
  ...OTHER_SPEAKERS,
];

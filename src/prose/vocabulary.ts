// Words of English that every kind of reference has to know, and the means to list words and build expressions.

/** A list is a template with a space or a new line between each two words. "_" is a space within one. */
function listed(text: TemplateStringsArray, lists: string[]): string[] {
  return String.raw(text, ...lists).trim().split(/\s+/).map((word) => word.replaceAll("_", " "));
}

/** The words of a list, in lower case. */
export function wordSet(text: TemplateStringsArray, ...lists: string[]): ReadonlySet<string> {
  return new Set(listed(text, lists).map((word) => word.toLowerCase()));
}

/** The phrases of a list, each as its words. */
export function phrases(text: TemplateStringsArray): string[][] {
  return listed(text, []).map((phrase) => phrase.split(" "));
}

/** The source of an expression for any word of a list. */
export function anyOf(text: TemplateStringsArray, ...lists: string[]): string {
  return `(?:${listed(text, lists).join("|")})`;
}

const sourceOf = (part: string | RegExp): string => typeof part === "string" ? part : `(?:${part.source})`;

/** An expression made of named parts. A backslash need not be doubled. */
export function pattern(text: TemplateStringsArray, ...parts: (string | RegExp)[]): RegExp {
  return new RegExp(String.raw(text, ...parts.map(sourceOf)));
}

export function either(...parts: (string | RegExp)[]): RegExp {
  return new RegExp(parts.map(sourceOf).join("|"));
}

export const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);
/** In full or cut short. */
export const MONTH = anyOf`${MONTHS.join(" ")} Sept ${MONTHS.map((month) => month.slice(0, 3)).join(" ")}`;

/** However it is spelt after its first three letters. */
export const ROUGH_MONTH = `${anyOf`${MONTHS.map((month) => month.slice(0, 3)).join(" ")}`}\\w*`;

/** What stands before a person's name. */
export const TITLES = {
  lay: "Mr Mrs Ms Miss Dr Prof Professor",
  knight: "Sir Dame",
  peer: "Lord Lady Baroness",
  judge: "HHJ DJ Judge Justice Master Recorder",
  rank: "Messrs Captain Sergeant Inspector General Constable Officer Councillor Nurse Rev DC DS PC",
} as const;

/** The words of countries' names. A state is party to many cases, and is mostly named as a place. */
export const STATES = wordSet`
  afghanistan albania algeria america angola argentina armenia australia austria azerbaijan bangladesh belarus belgium
  bosnia brazil bulgaria canada china colombia congo croatia cyprus czech denmark egypt eritrea estonia ethiopia
  finland france georgia germany ghana greece hellenic hungary iceland india iran iraq israel italy italian jamaica
  japan jordan kazakhstan kenya kosovo kuwait latvia lebanon libya liechtenstein lithuania luxembourg macedonia
  malaysia malta mauritius moldova montenegro morocco netherlands nigeria norway pakistan poland portugal romania
  russia russian federation rwanda serbia singapore slovakia slovenia somalia africa spain sri lanka sudan sweden
  switzerland syria tanzania turkey uganda ukraine states federal french zambia zimbabwe zealand parliament ohim euipo
  queen king`;

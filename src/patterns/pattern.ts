// The types of spaCy's pattern language. `compilePattern` checks the same things in patterns that come as JSON.

/**
 * Attributes or predicates that may be written in upper or lower case.
 *
 * @internal
 */
export type EitherCase<T> = T & { readonly [Key in keyof T as Lowercase<Key & string>]?: T[Key] };

/**
 * Tests against a list of values. A value that is not itself a list counts as a list of one.
 *
 * @internal
 */
export interface SetPredicates<Value> {
  /** The value is one of these. */
  readonly IN?: readonly Value[];
  /** The value is none of these. */
  readonly NOT_IN?: readonly Value[];
  /** All of the value's members are among these. */
  readonly IS_SUBSET?: readonly Value[];
  /** The value's members include all of these. */
  readonly IS_SUPERSET?: readonly Value[];
  /** The value's members include one of these. */
  readonly INTERSECTS?: readonly Value[];
}

/**
 * Tests of text. REGEX searches it with a Python expression. FUZZY1 to FUZZY9 allow that many edits, and FUZZY
 * allows 30% of the target's length, and at least two.
 *
 * @internal
 */
export type TextPredicates = {
  readonly [Name in "REGEX" | `FUZZY${"" | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`]?:
    | string
    | EitherCase<Pick<SetPredicates<string>, "IN" | "NOT_IN">>;
};

/**
 * Tests of a number.
 *
 * @internal
 */
export type Comparisons = { readonly [Name in "==" | "!=" | ">=" | "<=" | ">" | "<"]?: number };

/**
 * The attributes whose values are text.
 *
 * @internal
 */
export type TextAttribute =
  | ("ORTH" | "TEXT" | "LOWER" | "NORM" | "SHAPE" | "PREFIX" | "SUFFIX")
  | ("POS" | "TAG" | "LEMMA" | "DEP" | "MORPH")
  | ("ENT_TYPE" | "ENT_ID" | "ENT_KB_ID");

/**
 * The attributes that are true or false.
 *
 * @internal
 */
export type FlagAttribute =
  | `IS_${"ALPHA" | "ASCII" | "DIGIT" | "LOWER" | "UPPER" | "TITLE" | "PUNCT" | "SPACE" | "STOP" | "CURRENCY"}`
  | `IS_${"BRACKET" | "QUOTE" | "LEFT_PUNCT" | "RIGHT_PUNCT"}`
  | `LIKE_${"NUM" | "URL" | "EMAIL"}`
  | ("SPACY" | "IS_SENT_START" | "SENT_START");

/** What one token must be like. `{}` is any token. */
export type TokenPattern = EitherCase<
  & { readonly [Name in TextAttribute]?: string | EitherCase<SetPredicates<string> & TextPredicates> }
  & { readonly [Name in FlagAttribute]?: boolean }
  & {
    /** The number of code points. */
    readonly LENGTH?: number | EitherCase<SetPredicates<number> & Comparisons>;
    /** Whether the token begins an entity, is inside one, or is outside. */
    readonly ENT_IOB?: "B" | "I" | "O" | "" | 0 | 1 | 2 | 3 | EitherCase<SetPredicates<"B" | "I" | "O" | "">>;
    /** Tests of the document's extensions, by name. */
    readonly _?: {
      readonly [name: string]:
        | (string | number | boolean)
        | EitherCase<SetPredicates<string | number | boolean> & TextPredicates & Comparisons>;
    };
    /** How many such tokens there are; `!` is one token that is not like this. */
    readonly OP?: "!" | "?" | "+" | "*" | `{${number}}` | `{${number},${number | ""}}` | `{,${number}}`;
  }
>;

/** What a run of tokens must be like. */
export type Pattern = readonly TokenPattern[];

/** What an element does to the text around it. */
export enum Flow {
  /** Its text is a passage apart from what comes before and after. */
  Block,
  /** Its text runs on with its neighbours'. */
  Inline,
  /** A mark in a line, such as a superscript: a block, unless it is blank. */
  Mark,
  /** It counts as a space. */
  Space,
  /** Nothing in it is read. */
  Unread,
}

/** How a vocabulary's elements are to be read. */
export interface TextModel {
  flowOf(namespace: string, local: string): Flow;
  /** Whether this value of a `style` attribute makes an inline element a mark. */
  isMarkStyle(utf8: Uint8Array, valueStart: number, valueEnd: number): boolean;
}

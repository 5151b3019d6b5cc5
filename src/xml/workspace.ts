import { ELEMENT, PIECE, Table } from "./table.ts";

/** The memory that a scan fills. A document is good only until its workspace is used for another. */
export class Workspace {
  /** No byte gives more than one unit of text. */
  readonly units: Uint16Array;
  readonly pieces: Table;
  readonly elements: Table;

  /** For documents of up to this many bytes. */
  constructor(bytes: number) {
    this.units = new Uint16Array(bytes);
    this.pieces = new Table(PIECE.width, bytes / 200);
    this.elements = new Table(ELEMENT.width, bytes / 100);
  }
}

import { placeIn } from "../places/place-in.js";
import { BaseSource, type SourceOptions } from "./base-source.js";

export type { GuardedEdit, PlaceLabel, SourceLabel, SourceOptions } from "./base-source.js";

/**
 * A named, immutable text that converts between offsets, lines and columns. Its indexes are built
 * on first use. Every method clamps what is out of range, and rounds down inside a character.
 */
export class Source extends BaseSource {
  constructor(name: string, text: string, options?: SourceOptions) {
    super(name, text, options, placeIn);
  }
}

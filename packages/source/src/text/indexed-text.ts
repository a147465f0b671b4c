import type { PartialPosition, PartialRange, Position, Span, Unit } from "@x/span";

/** What the code beneath `Source` needs of one. `Source` documents each member. */
export interface IndexedText {
  readonly text: string;
  readonly firstLine: number;
  hasLine(line: number): boolean;
  lineAt(offset: number): number;
  lineSpan(line: number): Span;
  positionAt(offset: number, unit?: Unit): Position;
  offsetAt(position: PartialPosition, unit?: Unit): number;
  spanOf(range: PartialRange): Span;
  toByteOffset(offset: number): number;
  fromByteOffset(byte: number): number;
  toCodePointOffset(offset: number): number;
  fromCodePointOffset(count: number): number;
}

import type { Located } from "@x/diag/internal";
import type { RenderContext } from "../content/context.js";
import { gutterFor, gutterRow, type Gutter } from "../frame/gutter.js";
import type { Sink } from "../look/sink.js";
import type { Role } from "../look/theme.js";
import { spaces } from "../text/spaces.js";
import { putHanging, putPlace } from "./phrases.js";

/** A part of a diagnostic, which can be drawn once the widest line number of all parts is known. */
export interface Section {
  readonly lastLine: number;
  draw(page: Page): void;
}

/** The rows of one diagnostic in the `rich` style, which share a gutter. */
export class Page {
  readonly sink: Sink;
  readonly context: RenderContext;
  readonly gutter: Gutter;
  #lastBlankRow = -1;

  constructor(sink: Sink, lastLine: number, context: RenderContext) {
    this.sink = sink;
    this.context = context;
    this.gutter = gutterFor(lastLine, context.look);
  }

  /** A row with only the gutter, unless the last one was that too. */
  blank(): void {
    if (this.#lastBlankRow === this.sink.rowCount) return;
    gutterRow(this.sink, this.gutter, false);
    this.#lastBlankRow = this.sink.rowCount;
  }

  /** `= note: text` */
  bullet(title: string, text: string): void {
    const { sink, gutter } = this;
    sink.row();
    sink.put(spaces(gutter.digits + 1));
    sink.put("=", "gutter");
    sink.put(" ");
    sink.put(title, "message");
    sink.put(":");
    putHanging(sink, gutter.digits + title.length + 5, text, this.context.look.width);
  }

  /** `note: text`, above a frame. */
  heading(kind: Role, text: string): void {
    const { sink } = this;
    sink.row();
    sink.put(kind, kind);
    sink.put(":");
    putHanging(sink, kind.length + 2, text, this.context.look.width);
  }

  /** `--> file:line:column` */
  place(glyph: "pointer" | "otherFile", place: Located): void {
    const { sink, context } = this;
    sink.row();
    sink.put(spaces(this.gutter.digits));
    sink.put(context.look.glyphs[glyph], "gutter");
    sink.put(" ");
    putPlace(sink, place, context);
  }
}

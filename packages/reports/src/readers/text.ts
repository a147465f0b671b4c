import type { Tool } from "../places/conventions.js";
import { hasGutter, isCaretRow } from "../places/frame.js";
import type { Context, Emit } from "../report/context.js";
import { readBlocks, type Block } from "./block.js";
import * as c from "./c-family.js";
import { Directories } from "./directories.js";
import { parseHeader, type Header } from "./header.js";
import { isSummary, isVerdict } from "./summaries.js";
import { PrettyTsc } from "./tsc.js";

/** A diagnostic is closed after this many lines, so that an endless one cannot fill memory. */
const MAX_LINES = 10_000;

const RUSTC_PLACE = /^ {1,12}--> (.{1,4096}):(\d{1,9}):(\d{1,9})$/;
const RUSTC_NOTE = /^ {1,12}= (note|help): /;
const RUSTC_SUGGESTION = /^ {0,12}\d{1,9} [+~-](?: |$)/;
const CARGO_PROGRESS = /^(?= {1,9}[A-Z][a-z]+(?:ing|ed) ).{12} /;
const STYLISH_ROW = /^ {2,12}(\d{1,9}):(\d{1,9}) {2,12}(error|warning) {2,4}/;

/** Reads plain text a line at a time. A diagnostic waits until a line comes that is not its own. */
export class TextReader {
  readonly #context: Context;
  readonly #directories: Directories;
  readonly #emit: Emit;
  readonly #hasErrors: () => boolean;
  /** The waiting diagnostic, then its notes. */
  #blocks: Block[] = [];
  /** Steps of a template instantiation, which come before their error. */
  #steps: Block[] = [];
  /** The block whose header came last. */
  #open: Block | undefined;
  /** Includes, which may lead to a note or to the next diagnostic. */
  #includes: string[] = [];
  /** A line that is source code if a caret row follows. */
  #undecided: string | undefined;
  /** Whether gcc has wrapped the open block's quote, after which it prints a blank line. */
  #isWrapped = false;
  #prettyTsc: PrettyTsc | undefined;
  #lineCount = 0;
  #compiler: Tool | undefined;
  #lastLog = "";
  #inSummary = false;

  constructor(context: Context, emit: Emit, hasErrors: () => boolean) {
    this.#directories = new Directories(context);
    this.#context = this.#directories.context;
    this.#emit = emit;
    this.#hasErrors = hasErrors;
  }

  /** Takes a line if it belongs to the waiting diagnostic. */
  join(line: string): boolean {
    const block = this.#prettyTsc ? this.#blocks.at(-1) : this.#open;
    if (!block || ++this.#lineCount > MAX_LINES) return false;
    if (this.#undecided !== undefined) return this.#settle(block, this.#undecided, line);
    if (this.#isWrapped && line === "") {
      this.#isWrapped = false;
      return true;
    }
    if (this.#prettyTsc?.join(this.#blocks, line)) return true;
    if (this.#joinRustc(block, line)) return true;

    const fixIt = c.parseFixIt(line);
    if (fixIt) block.fixIts.push(fixIt);
    else if (c.beginsEvents(line) && this.#blocks.length > 0) this.#addNote("note", line.trim());
    else if (hasGutter(line) || isCaretRow(line) || this.#continues(line)) block.rows.push(line);
    else return false;
    if (line.includes("<U+FEFF>")) this.#compiler = "clang";
    return true;
  }

  /** Reads a line that `join` did not take. */
  push(line: string): void {
    if (this.#undecided !== undefined || this.#lineCount > MAX_LINES) this.flush();
    if (this.#skipsSummary(line)) return;
    const header = this.#parseHeader(line);
    const block = this.#blocks.at(-1);

    if (header) this.#begin(header, line);
    else if (block && c.isIncludeTrace(line)) this.#includes.push(line);
    else if (awaitsCaretRow(this.#open) && line.trim() !== "") this.#undecided = line;
    else {
      // rustc's blank lines part its diagnostics, and ours have their own.
      const isSeparator = block !== undefined && line === "";
      this.flush();
      if (!isSeparator) this.#log(line);
    }
    this.#compiler = c.compilerOf(line) ?? this.#compiler;
  }

  /** Gives up waiting for more of a diagnostic. */
  flush(): void {
    this.#close();
    for (const step of this.#steps.splice(0)) {
      this.#read({ ...step, header: { ...step.header, level: "note" } }, []);
    }
  }

  /** Takes the undecided line into a block, if the line after it shows it to be source code. */
  #settle({ rows }: Block, undecided: string, line: string): boolean {
    if (rows.length === 0 ? !isCaretRow(line) : !hasGutter(line)) return false;
    // Below a numbered row, it is the rest of that row.
    const start = rows.pop();
    this.#isWrapped = start !== undefined;
    rows.push(start === undefined ? undecided : `${start} ${undecided}`, line);
    this.#undecided = undefined;
    return true;
  }

  #close(): void {
    const [main, ...notes] = this.#blocks;
    if (main) this.#read(main, notes);
    for (const line of this.#includes) this.#log(line);
    if (this.#undecided !== undefined) this.#log(this.#undecided);
    this.#blocks = [];
    this.#includes = [];
    this.#open = this.#undecided = this.#prettyTsc = undefined;
    this.#isWrapped = false;
    this.#lineCount = 0;
  }

  #begin(header: Header, line: string): void {
    const block: Block = { header, rows: [], fixIts: [] };
    // ShellCheck's `note` is a finding of its own, and has a code to show it.
    const isNote = (header.level === "note" || header.level === "help") && !header.code;
    if (isNote && this.#blocks.length > 0) {
      this.#includes = [];
      this.#blocks.push((this.#open = block));
      return;
    }
    this.#close();
    if (header.level === undefined && c.isInstantiationStep(header.message)) {
      if (this.#steps.length === MAX_LINES) this.flush();
      this.#steps.push((this.#open = block));
      return;
    }
    this.#blocks = [(this.#open = block), ...this.#steps.splice(0)];
    if (header.tool === "tsc" && PrettyTsc.begins(line)) this.#prettyTsc = new PrettyTsc();
  }

  #read(main: Block, notes: readonly Block[]): void {
    readBlocks(main, notes, { context: this.#context, tool: this.#toolOf(main), emit: this.#emit });
  }

  #toolOf({ header }: Block): Tool | undefined {
    const { from } = this.#context;
    if (from === "tsc" || from === "gcc" || from === "clang" || from === "rustc") return from;
    if (header.tool) return header.tool;
    if (header.file?.endsWith(".rs")) return "rustc";
    return header.file !== undefined && c.isCFamily(header.file) ? this.#compiler : undefined;
  }

  #parseHeader(line: string): Header | undefined {
    const { lookup, nameOf } = this.#context;
    return this.#parseStylish(line) ?? parseHeader(line, (file) => !!lookup(nameOf(file)));
  }

  /** ESLint's default format has the file on a line of its own, above its findings. */
  #parseStylish(row: string): Header | undefined {
    const [prefix, line, column, level] = STYLISH_ROW.exec(row) ?? [];
    if (prefix === undefined || this.#lastLog === "") return undefined;
    const rest = row.slice(prefix.length).trim();
    const gap = rest.lastIndexOf("  ");
    const place = { file: this.#lastLog, line: Number(line), column: Number(column) };
    const message = gap < 0 ? rest : rest.slice(0, gap).trimEnd();
    return {
      ...place,
      level,
      message,
      code: gap < 0 ? undefined : rest.slice(gap + 2),
      tool: "eslint",
    };
  }

  #joinRustc(block: Block, line: string): boolean {
    const [, file, row, column] = RUSTC_PLACE.exec(line) ?? [];
    if (file !== undefined && block.header.file === undefined) {
      block.header = { ...block.header, file, line: Number(row), column: Number(column) };
      return true;
    }
    const [prefix, level] = RUSTC_NOTE.exec(line) ?? [];
    if (prefix !== undefined && this.#blocks.length > 0) {
      this.#addNote(level, line.slice(prefix.length));
      return true;
    }
    if (block.header.level !== "help" || !RUSTC_SUGGESTION.test(line)) return false;
    block.rows.push(line);
    return true;
  }

  #addNote(level: string | undefined, message: string): void {
    this.#blocks.push((this.#open = { header: { level, message }, rows: [], fixIts: [] }));
  }

  #continues(line: string): boolean {
    if (!/^[ \t]/.test(line) || line.trim() === "") return false;
    return !c.isIncludeTrace(line) && !CARGO_PROGRESS.test(line) && !this.#parseHeader(line);
  }

  #skipsSummary(line: string): boolean {
    // tsc's table of files, and the blank lines around a summary, go with it.
    if (this.#inSummary && /^(?:| {0,8}\d{1,9} {2}\S.*:\d{1,9})$/.test(line)) return true;
    this.#inSummary = isSummary(line) || isVerdict(line);
    if (!this.#inSummary) return false;
    this.#compiler = c.compilerOf(line) ?? this.#compiler;
    this.flush();
    // A summary of errors that were never seen must not pass for a clean run.
    return (this.#inSummary = !line.startsWith("error") || this.#hasErrors());
  }

  #log(text: string): void {
    this.#lastLog = text.trim();
    this.#directories.follow(text);
    this.#emit({ kind: "log", text });
  }
}

/** Whether a block has a place, and as yet no frame but perhaps its first row. */
function awaitsCaretRow(block: Block | undefined): boolean {
  return block?.header.line !== undefined && block.rows.length <= 1 && block.rows.every(hasGutter);
}

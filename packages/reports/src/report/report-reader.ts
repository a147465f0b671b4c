import { isError } from "@x/diag";
import { ReportError } from "@x/render-json";
import { TextReader } from "../readers/text.js";
import type { Context, Emit } from "./context.js";
import { Documents } from "./documents.js";
import { JsonScanner, type Fault } from "./json-scanner.js";

/** The longest line, and the longest JSON value, in characters. */
const MAX_LENGTH = 2 ** 28;

/** Colours, links and cursor movements. JSON has them too, after `jq --color-output`. */
const ESCAPES = /\x1B(?:\[[0-?]{0,64}[ -/]{0,8}[@-~]|\][^\x07\x1B]{0,4096}(?:\x07|\x1B\\)|\(B|c)/g;

/** How JSON starts, unlike `[12:00] Building` or `{ an: object }`. */
const JSON_START =
  /^[ \t]{0,64}(?:(?:\[[ \t]{0,64})?\{[ \t]{0,64}(?:["}]|$)|\[[ \t]{0,64}(?:"|\]?$))/;
/** Keys that show broken JSON in the midst of a log to be a report. */
const REPORT_KEYS =
  /"(?:filePath|runs|\$message_type|column-origin|locations)"|"reason": ?"(?:compiler|build)-|x\.diagnostics\/|sarif/;
const JSON_FORMATS = ["eslint", "sarif", "json"];

interface OpenDocument {
  readonly scanner: JsonScanner;
  readonly firstLine: number;
  readonly lines: string[];
  length: number;
}

/**
 * Reads a report as its text arrives. Tools mix JSON with plain text, so each line either belongs
 * to a JSON value or goes to the text reader.
 */
export class ReportReader {
  readonly #context: Context;
  readonly #emit: Emit;
  readonly #text: TextReader;
  readonly #documents: Documents;
  #document: OpenDocument | undefined;
  /** JSON that breaks off and was taken for a log. If nothing follows, it was a report. */
  #brokenOff: OpenDocument | undefined;
  #partialLine = "";
  #endedInCr = false;
  #line = 0;
  #seen = { text: false, report: false, error: false };

  constructor(context: Context, emit: Emit) {
    this.#context = context;
    this.#emit = (entry) => {
      if (entry.kind === "diagnostic") {
        this.#seen.error ||= isError(entry.diagnostic);
        // ESLint's default format is plain text, and will do for `--from eslint`.
        this.#seen.report ||= context.from === "eslint" && entry.diagnostic.tool === "eslint";
      }
      emit(entry);
    };
    this.#text = new TextReader(context, this.#emit, () => this.#seen.error);
    this.#documents = new Documents(context, this.#emit);
  }

  /** Takes more of the text, cut anywhere. */
  push(chunk: string): void {
    if (chunk === "") return;
    let start = this.#endedInCr && chunk.startsWith("\n") ? 1 : 0;
    this.#endedInCr = chunk.endsWith("\r");
    const lineBreak = /\r\n?|\n/g;
    lineBreak.lastIndex = start;
    while (lineBreak.test(chunk)) {
      const end = lineBreak.lastIndex;
      const breakLength = end - 2 >= start && chunk.startsWith("\r\n", end - 2) ? 2 : 1;
      this.#readLine(this.#takeLine(chunk.slice(start, end - breakLength)));
      start = end;
    }
    this.#partialLine = this.#takeLine(chunk.slice(start));
  }

  /** Stops waiting for the notes of the last diagnostic. */
  flush(): void {
    this.#text.flush();
  }

  /** Takes the end of the text, and checks that the report was whole. */
  end(): void {
    if (this.#partialLine !== "") this.#readLine(this.#takeLine(""));
    this.flush();
    const line = Math.max(this.#line, 1);
    const unfinished = this.#document ?? this.#brokenOff;
    if (unfinished) {
      const reason = `the JSON that starts on line ${unfinished.firstLine} is cut off`;
      throw new ReportError(reason, { line });
    }
    const { from } = this.#context;
    const { text, report, error } = this.#seen;
    // JSON Lines with no findings are empty. The other formats always write something.
    if (JSON_FORMATS.includes(from) && !report && (text || from !== "json")) {
      throw new ReportError(text ? `found no ${from} report in the text` : "the report is empty");
    }
    if (error) return;
    if (this.#documents.build === "running") {
      throw new ReportError("cargo's messages are cut off before `build-finished`", { line });
    }
    if (this.#documents.build === "failed") {
      const message = "the build failed; cargo gives the reason on its standard error";
      this.#emit({ kind: "diagnostic", diagnostic: { severity: "error", message, tool: "cargo" } });
    }
  }

  #takeLine(rest: string): string {
    if (this.#partialLine.length + rest.length > MAX_LENGTH) {
      throw new ReportError(`the line is longer than ${MAX_LENGTH} characters`, {
        line: this.#line + 1,
      });
    }
    const line = this.#partialLine + rest;
    this.#partialLine = "";
    return line;
  }

  #readLine(text: string): void {
    this.#line++;
    const plain = text.includes("\x1B") ? text.replace(ESCAPES, "") : text;
    // Reports that were joined with `cat` have byte order marks in the middle too.
    const line = plain.startsWith("\uFEFF") ? plain.slice(1) : plain;
    if (this.#brokenOff && line.trim() !== "") this.#brokenOff = undefined;
    if (this.#document) this.#scan(this.#document, line);
    else if (this.#text.join(line)) return;
    else if (this.#startsJson(line)) this.#scan(this.#open(), line);
    else this.#readText(line);
  }

  #startsJson(line: string): boolean {
    const { from } = this.#context;
    if (from === "text" || from === "tsc") return false;
    return (
      JSON_START.test(line) ||
      (JSON_FORMATS.includes(from) && !this.#seen.text && /^[[{]/.test(line))
    );
  }

  #open(): OpenDocument {
    this.flush();
    return (this.#document = {
      scanner: new JsonScanner(),
      firstLine: this.#line,
      lines: [],
      length: 0,
    });
  }

  #readText(line: string): void {
    if (line.trim() !== "") this.#seen.text = true;
    // Blank lines around JSON are no part of any log.
    else if (!this.#seen.text) return;
    this.#text.push(line);
  }

  #scan(first: OpenDocument, line: string): void {
    // Values may follow each other on one line.
    for (let document = first, start = 0; ; document = this.#open()) {
      const scan = document.scanner.scan(line, start);
      const part = line.slice(start, scan.state === "closed" ? scan.index : undefined);
      document.lines.push(part);
      if ((document.length += part.length + 1) > MAX_LENGTH) {
        throw new ReportError(`the JSON is longer than ${MAX_LENGTH} characters`, {
          line: this.#line,
        });
      }
      if (scan.state === "open") return;
      this.#document = undefined;
      if (scan.state === "invalid") {
        this.#reject(document, scan, line);
        return;
      }
      this.#readDocument(document);
      start = scan.index;
      const rest = line.slice(start);
      if (this.#startsJson(rest)) continue;
      if (rest.trim() !== "") this.#readText(rest);
      return;
    }
  }

  #readDocument({ lines, firstLine }: OpenDocument): void {
    const text = lines.splice(0).join("\n");
    let isReport: boolean;
    try {
      isReport = this.#documents.read(text);
    } catch (error) {
      throw error instanceof ReportError ? onLine(error, firstLine) : error;
    }
    if (isReport) this.#seen.report = true;
    else if (this.#seen.text || this.#seen.report) this.#replay(text.split("\n"));
    else {
      const reason =
        "this JSON is not from ESLint, rustc, cargo or gcc, and is neither SARIF nor ours";
      throw new ReportError(reason, { line: firstLine });
    }
  }

  /** Broken JSON is a bad report, unless it is only something that a log printed. */
  #reject(document: OpenDocument, { index, problem }: Fault, line: string): void {
    const { lines } = document;
    const head = lines
      .slice(0, 64)
      .map((line) => line.slice(0, 4096))
      .join("");
    // An object that a log prints has bare keys, but indents them.
    const isJson = /^[\s[{]*"/.test(head) || (index === 0 && lines.length > 1 && !this.#seen.text);
    const isExpected =
      JSON_FORMATS.includes(this.#context.from) || this.#seen.report || !this.#seen.text;
    if (isJson && (isExpected || REPORT_KEYS.test(head))) {
      const reason = `not valid JSON at column ${index + 1}: ${problem}`;
      throw new ReportError(reason, { line: this.#line });
    }
    const isClosed = index < line.length && /[\]}]$/.test(line.trimEnd());
    if (isJson && index > 0 && !isClosed) this.#brokenOff = document;
    this.#replay(lines);
  }

  #replay(lines: readonly string[]): void {
    for (const line of lines) if (!this.#text.join(line)) this.#readText(line);
  }
}

/** The same error, at the line of the whole report where its JSON value starts. */
function onLine(error: ReportError, line: number): ReportError {
  const { path } = error;
  const place = new ReportError("", { path, line: error.line }).message;
  return new ReportError(error.message.slice(place.length), { path, line });
}

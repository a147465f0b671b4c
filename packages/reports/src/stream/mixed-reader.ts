import { ReportError } from "@x/render-json";
import type { Line, LineReader } from "../core/context.js";
import { JSON_DIALECTS, TEXT_DIALECTS } from "../dialects/dialects.js";
import { toolNamed } from "../text/tools.js";
import { Documents } from "./documents.js";
import { JsonScanner, type Fault } from "./json-scanner.js";
import { MAX_LENGTH } from "./line-splitter.js";
import type { RunState } from "./run-state.js";
import { TextReader } from "./text-reader.js";

/** How JSON starts, unlike `[12:00] Building` or `{ an: object }`. */
const JSON_START =
  /^[ \t]{0,64}(?:(?:\[[ \t]{0,64})?\{[ \t]{0,64}(?:["}]|$)|\[[ \t]{0,64}(?:"|\]?$))/;
/** Keys that show broken JSON in the midst of a log to be a report. */
const REPORT_KEYS =
  /"(?:filePath|runs|\$message_type|column-origin|locations|check_name)"|"reason": ?"(?:compiler|build)-|x\.diagnostics\/|sarif/;
/** gcc leaves the control characters in its strings as they are. */
const RAW_CONTROLS = /^\[\{"(?:kind|column-origin|children|locations)": /;

interface OpenDocument {
  readonly scanner: JsonScanner;
  readonly firstLine: number;
  readonly lines: Line[];
  length: number;
}

/** Whether `--from` names a format of which there must be a document. */
export function needsDocument(from: string): boolean {
  const json = JSON_DIALECTS.find(({ name }) => name === from);
  if (json) return json.tolerates !== "text";
  return TEXT_DIALECTS.some(({ name, isDocument }) => name === from && isDocument);
}

/** Tools mix JSON with plain text, so each line either belongs to a JSON value or is read as text. */
export class MixedReader implements LineReader {
  hasText = false;
  readonly #run: RunState;
  readonly #from: string;
  readonly #needsDocument: boolean;
  readonly #text: TextReader;
  readonly #documents: Documents;
  #document: OpenDocument | undefined;
  /** JSON that breaks off and was taken for a log. If nothing follows, it was a report. */
  #brokenOff: OpenDocument | undefined;
  /** JSON of no known kind with nothing before it. If more follows, it was only a log. */
  #foreign: OpenDocument | undefined;
  #hasJsonReport = false;
  #lastLine = 1;

  /** With `isAside`, this is a tool's second stream, of which no document is expected. */
  constructor(run: RunState, isAside: boolean) {
    this.#run = run;
    this.#from = run.context.from;
    this.#needsDocument = !isAside && needsDocument(this.#from);
    this.#text = new TextReader(run);
    this.#documents = new Documents(run);
  }

  /** Whether it has read a report of the kind that `--from` names. ESLint's plain text will do. */
  get hasDocument(): boolean {
    return this.#hasJsonReport || this.#text.met.has(this.#from);
  }

  get isInDocument(): boolean {
    return this.#document !== undefined || this.#text.isInDocument;
  }

  /** Whether every line so far has been passed on. */
  get isIdle(): boolean {
    return !this.#document && this.#text.isIdle;
  }

  read(line: Line): void {
    const { text } = line;
    this.#lastLine = line.number;
    if ((this.#brokenOff ?? this.#foreign) && text.trim() !== "") {
      this.#brokenOff = undefined;
      // A log of nothing but JSON values is still no report that we know.
      if (!this.#document && !this.#startsJson(text)) this.#foreign = undefined;
    }
    const continuesFinding =
      this.#text.isInDocument || (this.#text.isWaiting && /^[ \t]/.test(text));
    if (this.#document) this.#scan(this.#document, line);
    else if (!continuesFinding && this.#startsJson(text)) this.#scan(this.#open(text), line);
    else this.#readText(line);
  }

  flush(): void {
    this.#text.flush("pause");
  }

  end(): void {
    this.#text.flush("end");
    const line = this.#lastLine;
    const unfinished = this.#document ?? this.#brokenOff;
    if (unfinished) {
      const reason = `the JSON that starts on line ${unfinished.firstLine} is cut off`;
      this.#fail(new ReportError(reason, { line }), this.#document?.lines ?? []);
    } else if (this.#foreign && !this.#hasJsonReport) {
      const kinds =
        "from ESLint, Ruff, ShellCheck, rustc, cargo or gcc, and is neither SARIF nor ours, GitLab's or rdjson";
      const error = new ReportError(`this JSON is not ${kinds}`, { line: this.#foreign.firstLine });
      this.#fail(error, [], true);
    }
    try {
      this.#documents.end(line);
    } catch (error) {
      if (!(error instanceof ReportError)) throw error;
      this.#fail(error, []);
    }
  }

  #startsJson(text: string): boolean {
    if (this.#from === "text" || !/^[ \t]{0,64}[[{]/.test(text)) return false;
    if (toolNamed(this.#from)?.writesNoJson || this.#text.context.pattern?.test(text)) return false;
    const isExpected = this.#needsDocument && !this.hasText && /^[[{]/.test(text);
    return isExpected || JSON_START.test(text);
  }

  #open(start: string): OpenDocument {
    const scanner = new JsonScanner(RAW_CONTROLS.test(start));
    this.#document = { scanner, firstLine: this.#lastLine, lines: [], length: 0 };
    return this.#document;
  }

  #readText(line: Line): void {
    this.hasText ||= line.text.trim() !== "";
    // Blank lines around JSON are no part of any log.
    if (this.hasText) this.#text.push(line);
  }

  /** Feeds a line to the open document, and to any that follow it on the same line. */
  #scan(first: OpenDocument, line: Line): void {
    const { text } = line;
    let document = first;
    for (let start = 0; ;) {
      const scan = document.scanner.scan(text, start);
      const part = partOf(line, start, scan.state === "closed" ? scan.index : text.length);
      document.lines.push(part);
      document.length += part.text.length + 1;
      const isTooLong = document.length > MAX_LENGTH;
      if (scan.state === "open" && !isTooLong) return;
      this.#document = undefined;
      if (scan.state === "invalid") {
        this.#reject(document, scan, text);
        return;
      }
      if (scan.state === "open" || isTooLong) {
        const reason = `the JSON is longer than ${MAX_LENGTH} characters`;
        this.#fail(new ReportError(reason, { line: line.number }), document.lines);
        return;
      }
      this.#readDocument(document);
      start = scan.index;
      const rest = partOf(line, start, text.length);
      if (!this.#startsJson(rest.text)) {
        if (rest.text.trim() !== "") this.#readText(rest);
        return;
      }
      document = this.#open(rest.text);
    }
  }

  #readDocument(document: OpenDocument): void {
    const { lines, firstLine, scanner } = document;
    const json = lines.map(({ text }) => text).join("\n");
    let isReport: boolean;
    try {
      isReport = this.#documents.read(scanner.allowsControls ? escapeControls(json) : json, () => {
        this.flush();
      });
    } catch (error) {
      if (!(error instanceof ReportError)) throw error;
      this.#fail(onLine(error, firstLine), lines);
      return;
    }
    if (isReport) {
      this.#hasJsonReport = true;
      return;
    }
    if (!this.hasText && !this.#hasJsonReport) this.#foreign = document;
    for (const line of lines) this.#readText(line);
  }

  /** Broken JSON is a bad report, unless it is only something that a log printed. */
  #reject(document: OpenDocument, { index, problem }: Fault, last: string): void {
    const { lines } = document;
    const firstLines = lines.slice(0, 64).map(({ text }) => text.slice(0, 4096));
    const head = firstLines.join("");
    // An object that a log prints has bare keys, but indents them.
    const hasQuotedKey = /^[\s[{]*"/.test(head);
    const breaksAtMargin = index === 0 && lines.length > 1 && !this.hasText;
    const isJson = hasQuotedKey || breaksAtMargin;
    const isReport = this.#needsDocument || this.#hasJsonReport || REPORT_KEYS.test(head);
    if (isJson && (isReport || !this.hasText)) {
      const reason = `not valid JSON at column ${index + 1}: ${problem}`;
      const isCutOff = index === last.length || breaksAtMargin;
      this.#fail(new ReportError(reason, { line: this.#lastLine }), lines, !isReport && !isCutOff);
      return;
    }
    const isClosed = index < last.length && /[\]}]$/.test(last.trimEnd());
    if (isJson && index > 0 && !isClosed) this.#brokenOff = document;
    for (const line of lines) this.#readText(line);
  }

  /** Says that the report is bad, and passes on the lines that were to be read as JSON. */
  #fail(error: ReportError, lines: readonly Line[], isForeign = false): void {
    this.flush();
    this.#run.emit({ kind: "fault", error, isForeign });
    this.hasText ||= lines.length > 0;
    for (const line of lines) this.#run.emit({ kind: "log", text: line.text, line });
  }
}

function partOf(line: Line, start: number, end: number): Line {
  if (start === 0 && end === line.text.length) return line;
  const text = line.text.slice(start, end);
  return { ...line, text, printed: text, early: undefined };
}

function escapeControls(json: string): string {
  return json.replace(/[\0-\x08\x0b-\x1f]/g, (control) => JSON.stringify(control).slice(1, -1));
}

/** The same error, at the line of the whole report where its JSON value starts. */
function onLine(error: ReportError, line: number): ReportError {
  const { path } = error;
  const place = new ReportError("", { path, line: error.line }).message;
  return new ReportError(error.message.slice(place.length), { path, line });
}

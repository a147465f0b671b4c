import { ReportError } from "@x/render-json";
import { stripEscapes } from "@x/source/internal";
import { JSON_DIALECTS, TEXT_DIALECTS } from "../dialects/dialects.js";
import { withoutBom } from "../places/lines.js";
import { toolNamed } from "../text/tools.js";
import { Documents } from "./documents.js";
import { JsonScanner, type Fault } from "./json-scanner.js";
import { LineSplitter, MAX_LENGTH } from "./line-splitter.js";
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
  readonly lines: string[];
  length: number;
}

/**
 * Reads a report as its text arrives. Tools mix JSON with plain text, so each line either belongs
 * to a JSON value or goes to the text reader.
 */
export class ReportReader {
  readonly #from: string;
  /** Whether `--from` names a format of which there must be a document. */
  readonly #needsDocument: boolean;
  readonly #lines = new LineSplitter((line) => {
    this.#readLine(line);
  });
  readonly #text: TextReader;
  readonly #documents: Documents;
  #document: OpenDocument | undefined;
  /** JSON that breaks off and was taken for a log. If nothing follows, it was a report. */
  #brokenOff: OpenDocument | undefined;
  #hasText = false;
  #hasJsonReport = false;

  /** With `isAside`, this is a tool's second stream, of which no document is expected. */
  constructor(run: RunState, isAside = false) {
    const from = (this.#from = run.context.from);
    const json = JSON_DIALECTS.find(({ name }) => name === from);
    const isXml = TEXT_DIALECTS.some(({ name, isDocument }) => name === from && isDocument);
    this.#needsDocument = !isAside && (json ? json.tolerates !== "text" : isXml);
    this.#text = new TextReader(run);
    this.#documents = new Documents(run);
  }

  /** Takes more of the text, cut anywhere. */
  push(chunk: string): void {
    this.#lines.push(chunk);
  }

  /** Stops waiting for the notes of the last finding. */
  flush(): void {
    this.#text.flush("pause");
  }

  /** Takes the end of the text, and checks that the report was whole. */
  end(): void {
    this.#lines.end();
    this.#text.flush("end");
    const line = Math.max(this.#lines.count, 1);
    const unfinished = this.#document ?? this.#brokenOff;
    if (unfinished) {
      throw new ReportError(`the JSON that starts on line ${unfinished.firstLine} is cut off`, {
        line,
      });
    }
    // ESLint's default format is plain text, and will do for `--from eslint`.
    if (this.#needsDocument && !this.#hasJsonReport && !this.#text.met.has(this.#from)) {
      if (this.#hasText) throw new ReportError(`found no ${this.#from} report in the text`);
      const mayBeEmpty = JSON_DIALECTS.some(
        ({ name, tolerates }) => name === this.#from && tolerates,
      );
      if (!mayBeEmpty) throw new ReportError("the report is empty");
    }
    this.#documents.end(line);
  }

  #readLine(text: string): void {
    // JSON has escapes too, after `jq --color-output`, and reports that were joined with `cat` have
    // byte order marks in the middle.
    const line = withoutBom(stripEscapes(text));
    if (this.#brokenOff && line.trim() !== "") this.#brokenOff = undefined;
    const continuesFinding = this.#text.isWaiting && /^[ \t]/.test(line);
    if (this.#document) this.#scan(this.#document, line);
    else if (!continuesFinding && this.#startsJson(line)) this.#scan(this.#open(line), line);
    else this.#readText(line);
  }

  #startsJson(line: string): boolean {
    if (this.#from === "text" || !/^[ \t]{0,64}[[{]/.test(line)) return false;
    if (toolNamed(this.#from)?.writesNoJson || this.#text.context.pattern?.test(line)) return false;
    const isExpected = this.#needsDocument && !this.#hasText && /^[[{]/.test(line);
    return isExpected || JSON_START.test(line);
  }

  #open(start: string): OpenDocument {
    const scanner = new JsonScanner(RAW_CONTROLS.test(start));
    this.#document = { scanner, firstLine: this.#lines.count, lines: [], length: 0 };
    return this.#document;
  }

  #readText(line: string): void {
    this.#hasText ||= line.trim() !== "";
    // Blank lines around JSON are no part of any log.
    if (this.#hasText) this.#text.push(line);
  }

  /** Feeds a line to the open document, and to any that follow it on the same line. */
  #scan(first: OpenDocument, line: string): void {
    let document = first;
    for (let start = 0; ;) {
      const scan = document.scanner.scan(line, start);
      this.#append(document, line.slice(start, scan.state === "closed" ? scan.index : undefined));
      if (scan.state === "open") return;
      this.#document = undefined;
      if (scan.state === "invalid") {
        this.#reject(document, scan, line);
        return;
      }
      this.#readDocument(document);
      start = scan.index;
      const rest = line.slice(start);
      if (!this.#startsJson(rest)) {
        if (rest.trim() !== "") this.#readText(rest);
        return;
      }
      document = this.#open(rest);
    }
  }

  #append(document: OpenDocument, part: string): void {
    document.lines.push(document.scanner.allowsControls ? escapeControls(part) : part);
    document.length += part.length + 1;
    if (document.length <= MAX_LENGTH) return;
    throw new ReportError(`the JSON is longer than ${MAX_LENGTH} characters`, {
      line: this.#lines.count,
    });
  }

  #readDocument({ lines, firstLine }: OpenDocument): void {
    const text = lines.splice(0).join("\n");
    let isReport: boolean;
    try {
      isReport = this.#documents.read(text, () => {
        this.flush();
      });
    } catch (error) {
      throw error instanceof ReportError ? onLine(error, firstLine) : error;
    }
    if (isReport) {
      this.#hasJsonReport = true;
    } else if (this.#hasText || this.#hasJsonReport) {
      for (const line of text.split("\n")) this.#readText(line);
    } else {
      const kinds =
        "from ESLint, rustc, cargo or gcc, and is neither SARIF nor ours, GitLab's or rdjson";
      throw new ReportError(`this JSON is not ${kinds}`, { line: firstLine });
    }
  }

  /** Broken JSON is a bad report, unless it is only something that a log printed. */
  #reject(document: OpenDocument, { index, problem }: Fault, line: string): void {
    const { lines } = document;
    const firstLines = lines.slice(0, 64).map((each) => each.slice(0, 4096));
    const head = firstLines.join("");
    // An object that a log prints has bare keys, but indents them.
    const hasQuotedKey = /^[\s[{]*"/.test(head);
    const breaksAtMargin = index === 0 && lines.length > 1 && !this.#hasText;
    const isJson = hasQuotedKey || breaksAtMargin;
    const isExpected = this.#needsDocument || this.#hasJsonReport || !this.#hasText;
    if (isJson && (isExpected || REPORT_KEYS.test(head))) {
      this.flush();
      throw new ReportError(`not valid JSON at column ${index + 1}: ${problem}`, {
        line: this.#lines.count,
      });
    }
    const isClosed = index < line.length && /[\]}]$/.test(line.trimEnd());
    if (isJson && index > 0 && !isClosed) this.#brokenOff = document;
    for (const each of lines) this.#readText(each);
  }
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

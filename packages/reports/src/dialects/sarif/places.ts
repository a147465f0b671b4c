import type { FileEdit, Fix, Label } from "@x/diag";
import { fromFileUri, Source } from "@x/source";
import { strayBytes } from "@x/source/internal";
import type { Span } from "@x/span";
import { offsetAmongStrays } from "../../places/code-pages.js";
import { GCC, type Convention } from "../../places/conventions.js";
import { withExcerpt } from "../../places/excerpt.js";
import { agreedConvention, USUAL_CONVENTIONS } from "../../places/unknown-unit.js";
import { bomLength, toolLine, withoutBom } from "../../places/lines.js";
import { labelOfRange, editOfRange, offsetOf, spanLabel } from "../../places/tool-range.js";
import { compact } from "../../core/compact.js";
import { targetOf, type Context, type Emit, type Target } from "../../core/context.js";
import { conventionOf, isClang, statedUnit } from "./habits.js";
import type { Sarif } from "./schema.js";

type Region = Sarif<"region">;

/** Bases may chain. A longer chain than this is a loop. */
const MAX_BASES = 16;

/** Turns the locations and fixes of one run into ours. */
export class Places {
  readonly #run: Sarif<"run">;
  readonly #context: Context;
  readonly #emit: Emit;
  readonly #convention: Convention;
  readonly #isUnitKnown: boolean;
  /** The texts that the report holds, of files that are missing or have changed. */
  readonly #quoted = new Map<string, Source>();

  constructor(run: Sarif<"run">, context: Context, emit: Emit) {
    this.#run = run;
    this.#context = context;
    this.#emit = emit;
    const unit = statedUnit(run, context);
    this.#isUnitKnown = unit !== undefined;
    this.#convention = conventionOf(run, unit ?? "utf-16");
    for (const { location, contents } of run.artifacts) {
      const text = contents?.text;
      const target = text === undefined || !location ? undefined : this.#find(location);
      if (!target || text === undefined) continue;
      const own = target.source?.text;
      const matches = own !== undefined && withoutBom(own) === withoutBom(text);
      emit({ kind: "evidence", file: target.file, matches, proves: "file", text });
      if (!matches) this.#quoted.set(target.file, new Source(target.file, text));
    }
  }

  /** The label for a location, if it names a file. */
  label({ physicalLocation, properties }: Sarif<"location">): Label | undefined {
    const { artifactLocation, region, contextRegion } = physicalLocation ?? {};
    // GitHub wants four numbers for every result, so our writer notes which of them are real.
    const precision = properties?.precision;
    const target =
      precision === "none" ? undefined : artifactLocation && this.#find(artifactLocation);
    if (!target) return undefined;
    const { file } = target;
    if (!region || precision === "file") return { file };
    if (contextRegion) this.#checkSnippet(target, contextRegion);
    this.#checkSnippet(target, region);

    const quoted = this.#quoted.get(file);
    if (!quoted) return this.#labelIn(target, region, precision);
    const label = withExcerpt(this.#labelIn({ file, source: quoted }, region, precision), quoted);
    // Offsets in the text that the tool saw mean nothing in one that has changed.
    return target.source ? compact({ ...label, span: undefined }) : label;
  }

  #labelIn(target: Target, region: Region, precision: string | undefined): Label {
    const { file, source } = target;
    const { startLine: line, startColumn, endLine, endColumn } = region;
    if (line === undefined) {
      const span = this.#spanOfOffsets(region, source);
      return span && source ? spanLabel(file, source, span) : compact({ file, span });
    }
    if (precision === "line" || (startColumn === undefined && endColumn === undefined)) {
      const end = endLine === undefined || endLine === line ? undefined : { line: endLine };
      return labelOfRange(target, { start: { line }, end }, this.#convention);
    }
    const start = { line, column: startColumn ?? 1 };
    const end = compact({ line: endLine ?? line, column: endColumn });
    // clang gives its caret as an empty region.
    const isCaret = isClang(this.#run) && end.line === line && endColumn === start.column;
    const convention = this.#conventionAt(region, source);
    if (!convention)
      return labelOfRange(target, { start: { line }, end: { line: end.line } }, this.#convention);
    return labelOfRange(target, { start, end: isCaret ? undefined : end }, convention);
  }

  /**
   * The run's way of counting, unless only another leads to the text that a region quotes. There is
   * none where the run does not tell, and the units differ.
   */
  #conventionAt(region: Region, source: Source | undefined): Convention | undefined {
    const { snippet, startLine: line, startColumn: column, endLine = line, endColumn } = region;
    const own = this.#convention;
    if (!source || line === undefined || endLine === undefined) return own;
    const fits = (convention: Convention): boolean => {
      const start = offsetOf(source, { line, column }, convention);
      const end = offsetOf(source, { line: endLine, column: endColumn ?? Infinity }, convention);
      return source.text.slice(start, end) === snippet?.text;
    };
    const usual = USUAL_CONVENTIONS.map(({ unit }) => ({ ...own, unit }));
    const quoted = snippet?.text
      ? [own, ...usual, { ...own, unit: GCC.unit }].find(fits)
      : undefined;
    if (quoted || this.#isUnitKnown || !source.hasLine(line)) return quoted ?? own;
    const range = {
      start: { line, column: column ?? 1 },
      end: { line: endLine, column: endColumn },
    };
    return agreedConvention(source, range, usual);
  }

  /** A fix, unless it has a part that cannot be put as a text edit. */
  fix({ artifactChanges, properties }: Sarif<"fix">, message: string): Fix | undefined {
    const edits: FileEdit[] = [];
    for (const { artifactLocation, replacements } of artifactChanges) {
      const target = this.#find(artifactLocation);
      for (const { deletedRegion, insertedContent } of replacements) {
        const text = insertedContent?.text ?? fromBase64(insertedContent?.binary ?? "");
        const edit = target && text !== undefined && this.#edit(target, deletedRegion, text);
        if (!edit) return undefined;
        edits.push(compact({ ...edit, oldText: deletedRegion.snippet?.text }));
      }
    }
    // SARIF has no word for how safe a fix is, so only our own property makes one safe.
    const stated = properties?.applicability;
    const applicability = stated === "safe" || stated === "display" ? stated : "unsafe";
    return { message, applicability, edits };
  }

  #edit(target: Target, region: Region, text: string): FileEdit | undefined {
    const { file, source } = target;
    const { startLine: line, startColumn: column = 1, endColumn } = region;
    if (line === undefined) {
      const span = this.#spanOfOffsets(region, source);
      return span && { file, span, text };
    }
    const start = { line, column };
    const endLine = region.endLine ?? line;
    const end = endColumn === undefined ? start : { line: endLine, column: endColumn };
    const convention = this.#conventionAt(region, source);
    if (!convention) return undefined;
    const edit = editOfRange(target, { start, end }, text, convention);
    if (endColumn !== undefined) return edit;
    const last = source && toolLine(source, endLine, this.#convention.breaks);
    return last && edit.span && { file, span: { start: edit.span.start, end: last.end }, text };
  }

  /** An offset past the end or inside a character gives nothing, rather than another place. */
  #spanOfOffsets(region: Region, source: Source | undefined): Span | undefined {
    const { charOffset, charLength = 0, byteOffset, byteLength = 0 } = region;
    const bom = bomLength(source?.text ?? "");
    const isChars = charOffset >= 0;
    const first = isChars ? charOffset + bom : byteOffset;
    const last = first + (isChars ? charLength : byteLength);
    if (first < 0) return undefined;
    if (isChars ? this.#convention.unit !== "utf-32" : source?.encoding === "windows-1252") {
      return { start: first, end: last };
    }
    if (!source || (!isChars && source.encoding !== "utf-8")) return undefined;
    if (!isChars && strayBytes.has(source)) {
      const whole = { start: 0, end: source.text.length };
      return {
        start: offsetAmongStrays(source, whole, first),
        end: offsetAmongStrays(source, whole, last),
      };
    }
    const [start, end] = [first, last].map((count) => {
      const offset = isChars ? source.fromCodePointOffset(count) : source.fromByteOffset(count);
      const back = isChars ? source.toCodePointOffset(offset) : source.toByteOffset(offset);
      return back === count ? offset : undefined;
    });
    return start === undefined || end === undefined ? undefined : { start, end };
  }

  /** Tools quote the region or its whole lines, so a snippet need only be within those lines. */
  #checkSnippet({ file, source }: Target, { snippet, startLine: line, endLine }: Region): void {
    const text = snippet?.text;
    if (text === undefined || line === undefined) return;
    const first = source && toolLine(source, line, this.#convention.breaks);
    const last = source && toolLine(source, endLine ?? line, this.#convention.breaks);
    const lines = first && source.text.slice(first.start, last?.end);
    const matches = lines !== undefined && toLf(lines).includes(toLf(text).trim());
    this.#emit({ kind: "evidence", file, matches, proves: "nothing", line, text });
  }

  #find(location: Sarif<"artifactLocation">): Target | undefined {
    // clang's indexes can be wrong, so a `uri` comes first.
    let link =
      location.uri === undefined ? this.#run.artifacts[location.index]?.location : location;
    const relative = link?.uri;
    if (relative === undefined) return undefined;
    let uri = relative;
    for (let depth = 0; depth < MAX_BASES && !/^[a-z][\w+.-]*:/i.test(uri); depth++) {
      link = this.#run.originalUriBaseIds?.[link?.uriBaseId ?? ""];
      if (link?.uri === undefined) break;
      uri = link.uri.replace(/[^/]$/, "$&/") + uri;
    }
    // A report from another machine has bases that mean nothing here.
    const [based, plain] = [uri, relative].map((name) =>
      targetOf(fromFileUri(name) ?? name, this.#context),
    );
    return !based?.source && plain?.source ? plain : based;
  }
}

function toLf(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

function fromBase64(base64: string): string | undefined {
  if (base64 === "") return "";
  try {
    const bytes = Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    // It is not base64, or not text.
    return undefined;
  }
}

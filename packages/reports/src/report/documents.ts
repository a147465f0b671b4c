import { ReportError } from "@x/render-json";
import { readCargo } from "../readers/cargo.js";
import { readEslint } from "../readers/eslint.js";
import { readGcc } from "../readers/gcc.js";
import { readNative } from "../readers/native.js";
import { readRustc } from "../readers/rustc.js";
import { readSarif } from "../readers/sarif/sarif.js";
import type { Context, Emit } from "./context.js";
import { isRecord } from "./validate.js";

type JsonFormat = "eslint" | "gcc" | "rustc" | "sarif" | "json";

const CARGO_REASONS = /^(?:compiler-|build-|timing-info|future-incompat)/;

/** Reads the JSON values of one report, each with the reader that its shape calls for. */
export class Documents {
  /** How far cargo's messages have come, if there were any. */
  build: "running" | "failed" | "succeeded" | undefined;
  readonly #context: Context;
  readonly #emit: Emit;
  /** Cargo repeats a message for each target that has it. Only its own text leaves repeats out. */
  readonly #rendered = new Set<string>();

  constructor(context: Context, emit: Emit) {
    this.#context = context;
    this.#emit = emit;
  }

  /** Reads valid JSON. Tells whether it was a report. */
  read(text: string): boolean {
    // A whole report of ours is parsed by its own package, and need not be held twice.
    const isOurs = /^\{\s*"schema":\s*"x\.diagnostics\/v1",\s*"(?:files|diagnostics)":/.test(text);
    const value: unknown = isOurs
      ? { schema: "x.diagnostics/v1", diagnostics: [] }
      : JSON.parse(text);
    const [context, emit] = [this.#context, this.#emit];
    const format = this.#choose(formatOf(value));
    const record = isRecord(value) ? value : {};

    if (format === "json") readNative(text, "message" in record, context, emit);
    else if (format === "sarif") readSarif(value, context, emit);
    else if (format === "gcc") readGcc(toArray(value), context, emit);
    else if (format === "rustc") this.#readRust(value, record);
    else if (format === "eslint") {
      const results = toArray(record.results ?? value);
      readEslint({ results, metadata: record.metadata }, context, emit);
    }
    return format !== undefined;
  }

  #choose(found: JsonFormat | "empty" | undefined): JsonFormat | undefined {
    const { from } = this.#context;
    if (from === "auto" || from === "text" || from === "tsc")
      return found === "empty" ? "gcc" : found;
    const wanted = from === "clang" || (from === "gcc" && found === "sarif") ? "sarif" : from;
    if (found === undefined || found === "empty" || found === wanted) return wanted;
    throw new ReportError(`this is not ${from} output; it looks like ${found}`);
  }

  #readRust(value: unknown, line: Readonly<Record<string, unknown>>): void {
    const { reason, $message_type: type = "diagnostic" } = line;
    if (reason === "compiler-message") {
      if (!this.#isRepeat(line.message)) readCargo(line, this.#context, this.#emit);
    } else if (reason === "build-finished") {
      this.build = line.success === false ? "failed" : "succeeded";
      this.#rendered.clear();
    } else if (reason === "compiler-artifact" || reason === "build-script-executed")
      this.build = "running";
    else if (reason === undefined && type === "diagnostic")
      readRustc(value, this.#context, this.#emit);
  }

  #isRepeat(message: unknown): boolean {
    const rendered = isRecord(message) && message.rendered;
    if (typeof rendered !== "string") return false;
    const { size } = this.#rendered;
    return this.#rendered.add(rendered).size === size;
  }
}

function formatOf(value: unknown): JsonFormat | "empty" | undefined {
  if (Array.isArray(value)) {
    const first: unknown = value[0];
    if (!isRecord(first)) return value.length === 0 ? "empty" : undefined;
    if ("filePath" in first) return "eslint";
    return "kind" in first && "message" in first ? "gcc" : undefined;
  }
  if (!isRecord(value)) return undefined;
  if (typeof value.schema === "string" && value.schema.startsWith("x.diagnostics/")) return "json";
  if ("runs" in value || (typeof value.$schema === "string" && value.$schema.includes("sarif")))
    return "sarif";
  if (typeof value.reason === "string" && CARGO_REASONS.test(value.reason)) return "rustc";
  if ("$message_type" in value || ("spans" in value && "level" in value && "message" in value))
    return "rustc";
  return "results" in value && "metadata" in value ? "eslint" : undefined;
}

function toArray(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  throw new ReportError("expected an array, found an object");
}

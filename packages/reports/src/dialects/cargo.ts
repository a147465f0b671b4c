import { ReportError } from "@x/render-json";
import type { Context, Emit } from "../core/context.js";
import { isRecord } from "../core/validate.js";
import type { JsonDialect, JsonReader } from "./dialect.js";
import { isWholeName, readRustc } from "./rustc-json.js";

const REASONS = /^(?:compiler-|build-|timing-info|future-incompat)/;
const MAX_FOLDERS = 32;

export const cargo: JsonDialect = {
  name: "rustc",
  shape: "The JSON of rustc and cargo",
  writers: "`cargo check --message-format json`",
  tolerates: "text",
  recognises(value) {
    if (!isRecord(value)) return false;
    if (typeof value.reason === "string" && REASONS.test(value.reason)) return true;
    return "$message_type" in value || ("spans" in value && "level" in value && "message" in value);
  },
  open: (context, emit) => new CargoReader(context, emit),
};

class CargoReader implements JsonReader {
  readonly #context: Context;
  readonly #emit: Emit;
  #build: "running" | "failed" | "succeeded" | undefined;
  /** Cargo repeats a message for each target that has it. Only its own text leaves repeats out. */
  readonly #rendered = new Set<string>();

  constructor(context: Context, emit: Emit) {
    this.#context = context;
    this.#emit = emit;
  }

  read(value: unknown): void {
    const line = isRecord(value) ? value : {};
    const { reason, $message_type: type = "diagnostic" } = line;
    if (reason === "compiler-message" && !this.#isRepeat(line.message)) {
      const manifest = typeof line.manifest_path === "string" ? line.manifest_path : "";
      const nameOf = (file: string): string => findInWorkspace(file, manifest, this.#context);
      readRustc(line.message, { ...this.#context, nameOf }, this.#emit, "message");
    } else if (reason === "build-finished") {
      this.#build = line.success === false ? "failed" : "succeeded";
      this.#rendered.clear();
    } else if (reason === "compiler-artifact" || reason === "build-script-executed") {
      this.#build = "running";
    } else if (reason === undefined && type === "diagnostic") {
      readRustc(value, this.#context, this.#emit);
    }
  }

  end(hasErrors: boolean, line: number): void {
    if (hasErrors) return;
    if (this.#build === "running") {
      throw new ReportError("cargo's messages are cut off before `build-finished`", { line });
    }
    if (this.#build !== "failed") return;
    const message = "the build failed; cargo gives the reason on its standard error";
    const diagnostic = { severity: "error", message, tool: "cargo" } as const;
    this.#emit({ kind: "diagnostic", diagnostic, isBreakdown: true });
  }

  #isRepeat(message: unknown): boolean {
    const rendered = isRecord(message) && message.rendered;
    if (typeof rendered !== "string") return false;
    const { size } = this.#rendered;
    return this.#rendered.add(rendered).size === size;
  }
}

/** Cargo names files from the workspace's root, which it does not give, but is above the manifest. */
function findInWorkspace(file: string, manifest: string, { nameOf, lookup }: Context): string {
  if (isWholeName(file)) return nameOf(file);
  const folders = manifest.slice(0, 4096).split(/[\\/]/).slice(0, -1);
  const highest = Math.max(folders.length - MAX_FOLDERS, 1);
  for (let depth = folders.length; depth >= highest; depth--) {
    // The workspace's root is the package's folder, or one from which the name leads back into it.
    const toPackage = folders.slice(depth).map((folder) => `${folder}/`);
    if (!file.replaceAll("\\", "/").startsWith(toPackage.join(""))) continue;
    const name = nameOf([...folders.slice(0, depth), file].join("/"));
    if (lookup(name)) return name;
  }
  return nameOf(file);
}

import type { Diagnostic } from "@x/diag";
import { rewritePlaces } from "@x/diag/internal";
import { hashText, parseJson, parseJsonLines } from "@x/render-json";
import type { Source } from "@x/source";
import type { Location } from "@x/span";
import { targetOf, type Context } from "../core/context.js";
import { isRecord } from "../core/validate.js";
import type { JsonDialect } from "./dialect.js";

const hashes = /* @__PURE__ */ new WeakMap<Source, string>();

export const native: JsonDialect = {
  name: "json",
  shape: "Our own JSON and JSON Lines",
  writers: "`xdiag --to json`, @x/render-json",
  tolerates: "nothing",
  // A whole report is parsed by its own package, and need not be held twice.
  opening: /^\{\s*"schema":\s*"x\.diagnostics\/v1",\s*"(?:files|diagnostics)":/,
  recognises: (value) =>
    isRecord(value) &&
    typeof value.schema === "string" &&
    value.schema.startsWith("x.diagnostics/"),
  open: (context, emit) => ({
    read(value, text) {
      const isLine = isRecord(value) && "message" in value;
      const report = isLine ? parseJsonLines(text.replaceAll("\n", " ")) : parseJson(text);
      for (const { file: name, hash } of report.files) {
        const { file, source } = targetOf(name, context);
        if (source && !hashes.has(source)) hashes.set(source, hashText(source.text));
        const matches = source !== undefined && hashes.get(source) === hash;
        emit({ kind: "evidence", file, matches, proves: "file" });
      }
      for (const diagnostic of report.diagnostics) {
        emit({ kind: "diagnostic", diagnostic: renameFiles(diagnostic, context.nameOf) });
      }
    },
  }),
};

function renameFiles(diagnostic: Diagnostic, nameOf: Context["nameOf"]): Diagnostic {
  const rename = <T extends Location>(place: T): T => {
    const file = nameOf(place.file);
    return file === place.file ? place : { ...place, file };
  };
  return rewritePlaces(diagnostic, { label: rename, edit: rename, call: rename });
}

import { Catalogue, Collector } from "@x/diag";
import type * as model from "@x/diag";
import type { Location, PartialRange } from "@x/span";
import type * as sarif from "sarif";
import type * as lsp from "vscode-languageserver-types";
import type schema from "../schema/diagnostics.schema.json";
import { formatSarif, toLspCodeActions, toLspDiagnostics } from "../src/index.js";
import type { Log } from "../src/sarif/types.js";

// What the LSP writers give can be sent as it is, and what a client sends can be passed in.
declare const request: { textDocument: lsp.TextDocumentIdentifier; range: lsp.Range };
toLspDiagnostics([]) satisfies { uri: lsp.DocumentUri; diagnostics: lsp.Diagnostic[] }[];
toLspCodeActions([], [], { at: request }) satisfies lsp.CodeAction[];

// `formatSarif` builds its text from values of this type.
declare const log: Log;
log satisfies sarif.Log;

// Assignment lets a misspelt optional field pass, so look for fields that the standard lacks.
type Strays<Ours, Theirs> = Ours extends readonly (infer Item)[]
  ? Strays<Item, Extract<Theirs, readonly unknown[]>[number]>
  : Ours extends object
    ? {
        [Key in Exclude<keyof Ours, "properties" | "data">]: Key extends keyof NonNullable<Theirs>
          ? Strays<Ours[Key], NonNullable<Theirs>[Key]>
          : Key;
      }[Exclude<keyof Ours, "properties" | "data">]
    : never;
declare const strays:
  Strays<Log, sarif.Log> | Strays<ReturnType<typeof toLspCodeActions>, lsp.CodeAction[]>;
strays satisfies never;
type Misspelt = Strays<{ runs: { results: { rule_id: string }[] }[] }, sarif.Log>;
"rule_id" satisfies Misspelt;

formatSarif(new Collector(), [], { catalogue: new Catalogue({ E1: { title: "Title" } }) });

// A field that the model gains and the schema lacks would silently not be written.
type Definitions = typeof schema.definitions;
type Unwritten<Type, Part extends { properties: object }> = Exclude<
  keyof Type,
  keyof Part["properties"]
>;
declare const unwritten:
  | Unwritten<model.Diagnostic, Definitions["diagnostic"]>
  | Unwritten<model.Label, Definitions["label"]>
  | Unwritten<model.Excerpt, Definitions["excerpt"]>
  | Unwritten<model.Note, Definitions["note"]>
  | Unwritten<model.Fix, Definitions["fix"]>
  | Unwritten<model.FileEdit, Definitions["edit"]>
  | Unwritten<model.Variable, Definitions["variable"]>
  | Unwritten<model.StackFrame, Definitions["frame"]>
  | Unwritten<Location, Definitions["location"]>
  | Unwritten<PartialRange, Definitions["range"]>;
unwritten satisfies never;

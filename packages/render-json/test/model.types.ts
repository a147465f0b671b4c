import { Catalogue, Collector } from "@x/diag";
import type * as model from "@x/diag";
import type { Location, PartialRange } from "@x/span";
import type * as lsp from "vscode-languageserver-types";
import type schema from "../schema/diagnostics.schema.json";
import { formatSarif, toLspCodeActions, toLspDiagnostics } from "../src/index.js";

// What the LSP writers give can be sent as it is, and what a client sends can be passed in.
declare const request: { textDocument: lsp.TextDocumentIdentifier; range: lsp.Range };
toLspDiagnostics([]) satisfies { uri: lsp.DocumentUri; diagnostics: lsp.Diagnostic[] }[];
toLspCodeActions([], [], { at: request }) satisfies lsp.CodeAction[];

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

import type { Diagnostic } from "@x/diag";
import { treeOf } from "@x/source/internal";
import type { PathMap } from "@x/source/json";

// In Shift JIS, say, half of a character can pass for a backslash.
const GUESSED = {
  kind: "note",
  message: "the file was read as Windows-1252; if that is wrong, save it as UTF-8",
} as const;

/** What can be said of a file without a schema: its syntax errors, or else its parser's warnings. */
export function checkSyntax(map: PathMap): { diagnostics: Diagnostic[]; warnings: Diagnostic[] } {
  const { files } = treeOf(map);
  const diagnostics = map.errors.map((error): Diagnostic => {
    const isGuessed = files.get(error.labels[0].file)?.source.encoding === "windows-1252";
    return { ...error, code: "syntax", ...(isGuessed && { notes: [GUESSED] }) };
  });
  // A map from an older copy of @x/source has no warnings.
  const { warnings = [] } = map as Partial<PathMap>;
  return { diagnostics, warnings: diagnostics.length > 0 ? [] : [...warnings] };
}

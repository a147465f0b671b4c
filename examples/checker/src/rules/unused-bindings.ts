import type { Diagnostic } from "@x/diag";
import { simple } from "acorn-walk";
import type { Analysis } from "../analyze.js";
import { codes } from "../codes.js";

/** `let` and `const` bindings that nothing reads. */
export function* findUnusedBindings({ source, program, scopes }: Analysis): Generator<Diagnostic> {
  const needed = new Set<object | null | undefined>();
  simple(program, {
    ExportNamedDeclaration: ({ declaration }) => needed.add(declaration),
    // In `const { secret, ...rest } = user`, `secret` is there to stay out of `rest`.
    ObjectPattern({ properties }) {
      if (properties.at(-1)?.type !== "RestElement") return;
      for (const property of properties)
        if (property.type === "Property") needed.add(property.value);
    },
  });

  for (const { name, defs, references } of scopes.flatMap((scope) => scope.variables)) {
    const [definition] = defs;
    if (definition?.type !== "Variable" || !["let", "const"].includes(definition.parent.kind))
      continue;
    if (name.startsWith("_") || needed.has(definition.parent) || needed.has(definition.name))
      continue;
    if (references.some((reference) => reference.isRead())) continue;
    yield codes.create("W0001", source.label(definition.name), {
      args: { name },
      tags: ["unnecessary"],
    });
  }
}

import * as v from "valibot";
import { count, isRecord, once, validate } from "../core/validate.js";
import { blockOf, toFinding } from "../text/block.js";
import { toolOf } from "../text/identify.js";
import { BIOME } from "../text/tools.js";
import type { JsonDialect } from "./dialect.js";

const schema = once(() => {
  const position = v.object({ line: count(), column: v.nullish(count()) });
  return v.array(
    v.object({
      description: v.string(),
      check_name: v.nullish(v.string()),
      severity: v.nullish(v.string()),
      location: v.object({
        path: v.string(),
        lines: v.nullish(v.object({ begin: count(), end: v.nullish(count()) })),
        positions: v.nullish(v.object({ begin: position, end: v.nullish(position) })),
      }),
    }),
  );
});

const LEVELS = new Map([
  ["blocker", "fatal"],
  ["critical", "error"],
  ["major", "error"],
  ["minor", "warning"],
  ["info", "info"],
]);

export const gitlab: JsonDialect = {
  name: "gitlab",
  shape: "GitLab Code Quality",
  writers: "Biome, Ruff, golangci-lint, Code Climate",
  recognises(value) {
    const first: unknown = Array.isArray(value) ? value[0] : undefined;
    return isRecord(first) && "description" in first && "location" in first;
  },
  open: (context, emit) => ({
    read(value) {
      for (const { description, check_name, severity, location } of validate(schema(), value)) {
        const { path: file, lines, positions } = location;
        const code = check_name ?? undefined;
        const endLine = positions?.end?.line ?? lines?.end ?? undefined;
        const header = {
          file,
          code,
          message: description.startsWith(`${code ?? ""}: `)
            ? description.slice(description.indexOf(": ") + 2)
            : description,
          line: positions?.begin.line ?? lines?.begin,
          column: positions?.begin.column ?? undefined,
          end:
            endLine === undefined
              ? undefined
              : { line: endLine, column: positions?.end?.column ?? undefined },
        };
        const tool = toolOf(header, context);
        // Biome's errors are `critical`, and its warnings one step below.
        const level =
          tool === BIOME && severity === "major" ? "warning" : LEVELS.get(severity ?? "");
        emit(toFinding(blockOf({ ...header, level }), [], { context, emit, tool }));
      }
    },
  }),
};

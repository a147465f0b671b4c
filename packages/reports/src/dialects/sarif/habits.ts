// What is known of the tool that wrote a run, beyond what the run declares.
import type { ColumnUnit, Context } from "../../core/context.js";
import type { Convention } from "../../places/conventions.js";
import { toolOfProgram } from "../../text/identify.js";
import { toolNamed } from "../../text/tools.js";
import type { Sarif } from "./schema.js";

type Run = Sarif<"run">;

const nameOf = (run: Run): string => run.tool.driver.name?.toLowerCase().slice(0, 100) ?? "";

/** Whether clang wrote this run. It departs from the specification in several ways. */
export function isClang(run: Run): boolean {
  return run.tool.driver.name === "clang" && run.newlineSequences === undefined;
}

/** Whether gcc wrote this run. It names itself after the language. */
export function isGcc(run: Run): boolean {
  return nameOf(run).startsWith("gnu ");
}

/** These count code points, a byte order mark among them, and end a line at a lone CR. */
function isLoose(run: Run): boolean {
  return isClang(run) || (!run.newlineSequences && ["biome", "ruff"].includes(nameOf(run)));
}

/** What a run's columns count, if the run, its tool or the user tells. The format has no default. */
export function statedUnit(run: Run, context: Context): ColumnUnit | undefined {
  // gcc counts cells, whatever it declares.
  if (isGcc(run)) return "cells";
  if (run.columnKind) return run.columnKind === "utf16CodeUnits" ? "utf-16" : "utf-32";
  if (isLoose(run)) return "utf-32";
  if (nameOf(run) === "eslint") return "utf-16";
  return context.columns ?? toolNamed(toolOfProgram(nameOf(run)))?.counts?.unit;
}

/** How a run counts, given its unit. */
export function conventionOf(run: Run, unit: ColumnUnit): Convention {
  const { newlineSequences } = run;
  if (isGcc(run)) return { unit, breaks: "cr" };
  if (newlineSequences ? newlineSequences.includes("\u2028") : nameOf(run) === "eslint") {
    return { unit, breaks: "unicode" };
  }
  const breaks = isLoose(run) || newlineSequences?.includes("\r") ? "cr" : "lf";
  return { unit, breaks, countsBom: isLoose(run) };
}

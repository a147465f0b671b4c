import { ReportError } from "@x/render-json";
import { blockOf } from "../text/block.js";
import { numbersOf } from "../text/header.js";
import { takeWhile } from "../text/scene.js";
import type { TextDialect } from "./dialect.js";

const GROUPS = ["file", "line", "column", "endLine", "endColumn", "severity", "code", "message"];

/**
 * A user's pattern as a regular expression that keeps no state.
 *
 * @throws ReportError if it is not valid, or names a group that means nothing.
 */
export function compilePattern(pattern: string | RegExp): RegExp {
  let compiled: RegExp;
  try {
    compiled = new RegExp(
      pattern,
      typeof pattern === "string" ? "" : pattern.flags.replace(/[gy]/g, ""),
    );
  } catch (error) {
    throw new ReportError(
      `the pattern is not valid: ${(error as Error).message.replace(/^.*: /, "")}`,
    );
  }
  // An alternative that always matches lists the groups.
  const names = Object.keys(
    new RegExp(`|${compiled.source}`, compiled.flags).exec("")?.groups ?? {},
  );
  const unknown = names.find((name) => !GROUPS.includes(name));
  const choices = `it may have ${GROUPS.join(", ")}`;
  if (unknown !== undefined)
    throw new ReportError(`the pattern has a group "${unknown}"; ${choices}`);
  if (!names.includes("file") && !names.includes("message")) {
    throw new ReportError(
      `the pattern needs a group such as (?<message>.+) or (?<file>.+); ${choices}`,
    );
  }
  return compiled;
}

/** The dialect of a user's pattern. Indented lines that do not match it continue the message. */
export function patternDialect(pattern: RegExp): TextDialect {
  return {
    name: "pattern",
    shape: pattern.source,
    writers: "",
    begins: /\S/,
    *read(first, scene) {
      const groups = pattern.exec(first)?.groups as Partial<Record<string, string>> | undefined;
      if (!groups) return false;
      const rows = yield* takeWhile(scene, (line) => /^[ \t]+\S/.test(line) && !pattern.test(line));
      const { file, severity: level, code, message = first } = groups;
      const header = {
        file: file || undefined,
        code: code || undefined,
        level,
        message: message.trim(),
      };
      scene.report(blockOf({ ...header, ...numbersOf(groups), isVerbatim: true }, rows));
      return true;
    },
  };
}

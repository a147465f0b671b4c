// Compiles a release's tests, examples and consumer programs.
import { join, relative } from "node:path";
import ts from "typescript";
import type { Failure } from "./failure.js";

const PROGRAMS = ["packages/*/test", "examples/*/src", "examples/*/test", "checks/consumers"];

/** The compiler's complaints, by their place. `against` says whose types the packages have. */
export function compileRelease(
  folder: string,
  against: "its sources" | "the builds",
): Map<string, Failure> {
  const config = {
    extends: "./config/tsconfig.base.json",
    compilerOptions: against === "the builds" ? { customConditions: [] } : {},
    include: PROGRAMS.map((path) => `${path}/**/*.ts`),
    exclude: ["**/fixtures"],
  };
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  if (fileNames.length === 0) throw new Error(`found nothing to compile in ${folder}`);
  const typeRoots = [join(folder, "node_modules/@types")];
  const program = ts.createProgram(fileNames, { ...options, typeRoots });

  const complaints = new Map<string, Failure>();
  for (const path of fileNames) {
    const file = program.getSourceFile(path);
    for (const { start = 0, messageText } of file ? program.getSemanticDiagnostics(file) : []) {
      const line = (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1;
      const name = `${relative(folder, path)} > types > line ${line}`;
      complaints.set(name, { name, message: ts.flattenDiagnosticMessageText(messageText, "\n") });
    }
  }
  return complaints;
}

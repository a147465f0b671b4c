import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { delimiter, dirname, join } from "node:path";
import ts from "typescript";
import type { Example } from "./markdown.js";
import { root } from "./repo.js";
import { write } from "./scratch.js";

/** A user's settings: without our export condition, the packages resolve to their builds. */
const options: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  lib: ["lib.es2023.d.ts"],
  module: ts.ModuleKind.NodeNext,
  types: ["node"],
  typeRoots: [join(root, "node_modules/@types")],
  skipLibCheck: true,
};

/** Parsing the libraries' declarations again for each example would take most of the time. */
function createCachingHost(): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  const parsed = new Map<string, ts.SourceFile | undefined>();
  return {
    ...host,
    getSourceFile(name, version) {
      if (!parsed.has(name)) parsed.set(name, host.getSourceFile(name, version));
      return parsed.get(name);
    },
  };
}

const host = createCachingHost();

/**
 * Writes an example and its files below an empty folder, and returns where. It can import what this
 * package depends on, and what the package that holds its page does.
 */
export function layOut(example: Example, page: string, scratch: string): string {
  const folder = join(scratch, "example");
  const cli = join(root, "packages/cli/dist/bin.js");
  write(join(scratch, "package.json"), '{ "type": "module" }');
  write(join(scratch, "bin/xdiag"), `#!/bin/sh\nexec node "${cli}" "$@"\n`, 0o755);
  write(join(folder, `example.${example.language}`), example.code);
  for (const [name, text] of example.files) write(join(folder, name), text);

  const shared = join(root, "checks/node_modules");
  fs.symlinkSync(shared, join(scratch, "node_modules"), "junction");
  const beside = join(root, dirname(page), "node_modules");
  fs.symlinkSync(fs.existsSync(beside) ? beside : shared, join(folder, "node_modules"), "junction");
  return folder;
}

/** Compiles a laid-out TypeScript example, and returns the compiler's complaints. */
export function compile(folder: string): string {
  const program = ts.createProgram([join(folder, "example.ts")], options, host);
  const own = program.getSourceFiles().filter((file) => !file.isDeclarationFile);
  const problems = own.flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...program.emit(file).diagnostics,
  ]);
  return ts.formatDiagnostics(problems, { ...host, getCurrentDirectory: () => folder });
}

/** Runs a laid-out, compiled example. `output` holds both streams in the order written. */
export function execute(example: Example, folder: string): { output: string; succeeded: boolean } {
  const log = join(folder, "../output.txt");
  const stream = fs.openSync(log, "w");
  const path = [join(folder, "../bin"), join(root, "node_modules/.bin"), process.env.PATH];
  const [command, script] =
    example.language === "ts" ? [process.execPath, "example.js"] : ["sh", "example.sh"];
  const { status } = spawnSync(command, [script], {
    cwd: folder,
    // Nothing else is passed on: colour and CI variables would change the output.
    env: { PATH: path.join(delimiter) },
    stdio: ["ignore", stream, stream],
    timeout: 100_000,
  });
  fs.closeSync(stream);
  return { output: fs.readFileSync(log, "utf8"), succeeded: status === 0 };
}

// Runs `xdiag run` in this process on a recorded tool, so that a test can afford thousands of runs.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import { Output } from "@x/check/internal-node";
import { parseOptions } from "../src/command/options/options.js";
import { run } from "../src/command/run/run.js";

const FIXTURES = fileURLToPath(new URL("../../reports/test/fixtures", import.meta.url));

/** What a real tool printed, and the folder that it ran in. */
export interface Recording {
  readonly name: string;
  readonly root: string;
  readonly text: string;
  readonly command?: readonly string[];
}

/** Every recording of the readers. */
export const RECORDINGS: Recording[] = readdirSync(FIXTURES, { recursive: true, encoding: "utf8" })
  .filter((path) => /(?:^|[\\/])outputs$/.test(path))
  .sort()
  .flatMap((outputs) =>
    readdirSync(join(FIXTURES, outputs)).map((file) => {
      const project = join(FIXTURES, outputs, "../project");
      const root = /^outputs\/go(?:-vet)?\./.test(`${outputs}/${file}`)
        ? join(project, "go")
        : project;
      const text = readFileSync(join(FIXTURES, outputs, file), "utf8");
      const name = join(outputs, "..", file).replaceAll("\\", "/");
      return { name, root, text: text.replaceAll("/project", project.replaceAll("\\", "/")) };
    }),
  );

/** How a replayed tool behaves. */
export interface Script {
  readonly root: string;
  readonly text: string;
  /** Its standard error, which has no order against `text`. */
  readonly errors?: string;
  readonly code: number;
  readonly command?: readonly string[] | undefined;
}

/** What `xdiag run FLAGS` makes of a tool. */
export async function replay(script: Script, flags: readonly string[] = []) {
  const { root, text, errors = "", code, command = ["tool"] } = script;
  const seen = { stdout: "", stderr: "" };
  const stream = new Writable({
    write(chunk: Buffer, _, done) {
      seen.stdout += chunk.toString();
      done();
    },
  });
  const inputOf = (name: string, content: string, isAside: boolean) => {
    const chunks = content === "" ? [] : [Buffer.from(content)];
    const next = () => Promise.resolve(chunks.shift());
    return { name, isAside, savedAt: undefined, next, close: () => undefined };
  };
  const tool = {
    inputs: [inputOf("the standard error", errors, true), inputOf("the output", text, false)],
    ended: Promise.resolve({ code }),
    abandon: () => undefined,
  };

  const options = parseOptions(["run", "--no-color", "--root", root, ...flags, "--", ...command]);
  const write = process.stderr.write.bind(process.stderr);
  process.stderr.write = (chunk) => Boolean((seen.stderr += String(chunk)));
  try {
    const output = new Output(stream as NodeJS.WriteStream);
    const status = await run(options, output, () => Promise.resolve(tool));
    return { status, ...seen };
  } finally {
    process.stderr.write = write;
  }
}

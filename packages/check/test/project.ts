import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { BIN } from "./build-calc.js";

/** A folder of files that lasts for one test. */
export function project(files: Record<string, string | Uint8Array> = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "check-")));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  const write = (name: string, content: string | Uint8Array): void => {
    fs.mkdirSync(dirname(join(root, name)), { recursive: true });
    fs.writeFileSync(join(root, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  const run = (args: string[] = [], { input = "", cwd = "." } = {}) => {
    const options = {
      cwd: join(root, cwd),
      input,
      env: { PATH: process.env.PATH },
      encoding: "utf8" as const,
    };
    const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], options);
    return { status, stdout, stderr };
  };
  return {
    root,
    write,
    run,
    read: (name: string) => fs.readFileSync(join(root, name), "utf8"),
    link: (name: string, target: string) => fs.symlinkSync(target, join(root, name)),
    /** The `file:line:column` of each finding. */
    places: (args: string[] = [], cwd = ".") =>
      run(["--to=short", ...args], { cwd }).stdout.match(/^.*?:\d+:\d+/gm) ?? [],
    git(...args: string[]): string {
      const settings = [
        "user.name=t",
        "user.email=t@example.com",
        "commit.gpgsign=false",
        "core.excludesFile=",
      ];
      const all = [...settings.flatMap((each) => ["-c", each]), ...args];
      const { status, stdout, stderr } = spawnSync("git", all, { cwd: root, encoding: "utf8" });
      if (status !== 0) throw new Error(stderr);
      return stdout;
    },
  };
}

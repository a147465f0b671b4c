// What the scripts that record real tools share.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * Runs commands in a copy of a fixture folder's `project`, and saves what each prints in its
 * `outputs`. Names on the command line choose among them. The tools must be on the PATH.
 */
export function record(folder: string, commands: Readonly<Record<string, string>>): void {
  const wanted = process.argv.slice(2);
  const fixtures = fileURLToPath(new URL(`../test/fixtures/${folder}`, import.meta.url));
  const project = realpathSync(mkdtempSync(join(tmpdir(), "record-")));
  cpSync(join(fixtures, "project"), project, { recursive: true });
  mkdirSync(join(fixtures, "outputs"), { recursive: true });
  const { PATH, NODE_PATH, RUSTUP_HOME } = process.env;
  const GOPATH = join(project, "cache");
  const env = { PATH, NODE_PATH, RUSTUP_HOME, GOPATH, HOME: project, LANG: "C.UTF-8" };

  for (const [name, command] of Object.entries(commands)) {
    if (wanted.length > 0 && !wanted.includes(name)) continue;
    const options = { cwd: project, env, encoding: "utf8" } as const;
    const run = spawnSync("sh", ["-c", `(${command}) 2>&1`], options);
    if (run.status === 127) throw new Error(`${name}: ${run.stdout}`);
    const output = run.stdout
      .replaceAll(project, "/project")
      .replace(/(?:\.\.)?\/(?!\/)[^\s("]*\/(node_modules|lib\/python)/g, "/tools/$1")
      .replace(/ hostname="[^"]*"/g, ' hostname="host"');
    writeFileSync(join(fixtures, "outputs", `${name}.txt`), output);
  }
  rmSync(project, { recursive: true });
}

// Every recording of the readers' tests, with the project that it was made in.
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const FIXTURES = here("../../reports/test/fixtures");
export const BASELINES: string = here("fixtures/baselines");

/** The recordings that were made in one project. */
export interface RecordedSet {
  readonly name: string;
  readonly folder: string;
  readonly recordings: readonly string[];
}

export const RECORDED_SETS: readonly RecordedSet[] = [".", ...fs.readdirSync(FIXTURES)]
  .filter((name) => fs.existsSync(join(FIXTURES, name, "outputs")))
  .map((name) => ({
    name: name === "." ? "tools" : name,
    folder: join(FIXTURES, name),
    recordings: fs.readdirSync(join(FIXTURES, name, "outputs")),
  }));

/** A scratch copy of a set's project, for the caller to remove. */
export function copyProject({ folder }: RecordedSet): string {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "recorded-")));
  fs.cpSync(join(folder, "project"), root, { recursive: true });
  return root;
}

/** A recording, as if it had been made in a copy. */
export function recordingIn(root: string, { folder }: RecordedSet, name: string): string {
  return fs.readFileSync(join(folder, "outputs", name), "utf8").replaceAll("/project", root);
}

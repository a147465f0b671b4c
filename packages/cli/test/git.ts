import { execFileSync } from "node:child_process";
import { folder } from "./helpers.js";

const SETTINGS = ["user.name=t", "user.email=t@example.com", "protocol.file.allow=always"];

/** A scratch folder whose files are the first commit of `main`. */
export function repository(files: Parameters<typeof folder>[0]) {
  const project = folder(files);
  const git = (...args: string[]) =>
    execFileSync("git", [...SETTINGS.flatMap((setting) => ["-c", setting]), ...args], {
      cwd: project.root,
      stdio: "pipe",
    });
  /** Makes a repository of a folder, with all that it holds. */
  const init = (inner: string) => {
    git("-C", inner, "init", "--initial-branch=main");
    git("-C", inner, "add", ".");
    git("-C", inner, "commit", "-m", "first");
  };
  init(".");
  return { ...project, git, init };
}

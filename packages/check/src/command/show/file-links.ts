import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { FileLink } from "@x/render-ansi";
import { toFileUri } from "@x/source";

/** For `--links`. A name that is no file here, such as `<stdin>`, gets no link. */
export function fileLinks(root: string): FileLink {
  return (file) => {
    const path = resolve(root, file);
    // On Windows, merely looking at a share's path would contact its host.
    return !path.startsWith("\\\\") && existsSync(path) ? toFileUri(path) : undefined;
  };
}

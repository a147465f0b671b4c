import { fstatSync } from "node:fs";
import type { FixedFile } from "@x/diag";
import { renderDiff } from "@x/render-ansi";
import { detectOptions } from "@x/render-ansi/node";
import { editSource, encodeSource } from "@x/source";
import { unifiedDiff } from "@x/span";
import type { SharedOptions } from "../options/shared-options.js";
import type { Output } from "../io/output.js";

/** Prints the changes: made safe for a terminal, and otherwise byte for byte as `patch` needs them. */
export async function writePatch(
  files: readonly FixedFile[],
  options: SharedOptions,
  output: Output,
): Promise<void> {
  const color = options.color ?? detectOptions(output.stream).color;
  for (const file of files) {
    if (color || output.stream.isTTY) {
      const { source, text } = file;
      await output.write(
        `${renderDiff(diff(source.name, source.text, text), { color }).replace(/\n$/, "")}\n`,
      );
    } else {
      await output.write(Buffer.from(withoutCommands(diffBytes(file), output), "latin1"));
    }
  }
  await output.flush();
}

function diff(name: string, before: string, after: string): string {
  return unifiedDiff(before, after, { from: `a/${name}`, to: `b/${name}` });
}

/** A diff of the files' bytes, one a character, so that it applies whatever their encoding. */
function diffBytes({ source, edits }: FixedFile): string {
  const spell = (bytes: Uint8Array): string => Buffer.from(bytes).toString("latin1");
  return diff(
    spell(Buffer.from(source.name)),
    spell(encodeSource(source)),
    spell(encodeSource(editSource(source, edits))),
  );
}

/**
 * A patch cannot be altered, so under GitHub Actions the runner is told to obey nothing in it.
 * `patch` and `git apply` skip the two extra lines.
 */
function withoutCommands(patch: string, { stream }: Output): string {
  const { fd = 1 } = stream as { fd?: number };
  const mayBeLogged = process.env.GITHUB_ACTIONS === "true" && !fstatSync(fd).isFile();
  if (!mayBeLogged || !/::|##\[/.test(patch)) return patch;
  const token = crypto.randomUUID();
  return `::stop-commands::${token}\n${patch}::${token}::\n`;
}

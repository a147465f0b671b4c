import * as fs from "node:fs";
import { dirname, join } from "node:path";
import type { OpenFile } from "../workspace.js";

/** The coarsest file systems keep times to two seconds. */
const CLOCK_STEP = 2000;

/** A file's new bytes, written beside it and not yet in its place. */
export class Replacement {
  readonly #path: string;
  readonly #temporary: string;

  /** `after` is when the report was saved. The file ends up newer, so that a second run stops. */
  constructor({ path, stats }: OpenFile, bytes: Uint8Array, after: bigint | undefined) {
    this.#path = path;
    this.#temporary = join(dirname(path), `.xdiag-${crypto.randomUUID()}`);
    const descriptor = fs.openSync(this.#temporary, "wx", 0o600);
    try {
      fs.writeFileSync(descriptor, bytes);
      keepOwner(descriptor, stats);
      fs.fchmodSync(descriptor, Number(stats.mode) & 0o7777);
      if (after !== undefined && fs.fstatSync(descriptor, { bigint: true }).mtimeNs <= after) {
        fs.futimesSync(descriptor, new Date(), new Date(Number(after / 1_000_000n) + CLOCK_STEP));
      }
      fs.fsyncSync(descriptor);
    } catch (error) {
      this.discard();
      throw error;
    } finally {
      fs.closeSync(descriptor);
    }
  }

  /** Puts the new file in the old one's place, in one step. */
  commit(): void {
    fs.renameSync(this.#temporary, this.#path);
  }

  /** Removes the new file, unless it has been committed. */
  discard(): void {
    fs.rmSync(this.#temporary, { force: true });
  }
}

function keepOwner(descriptor: number, { uid, gid }: fs.BigIntStats): void {
  // Only root may give a file away, but its group can often be kept.
  for (const owner of [Number(uid), -1]) {
    try {
      fs.fchownSync(descriptor, owner, Number(gid));
      return;
    } catch (error) {
      if (!["EPERM", "EINVAL", "ENOTSUP"].includes((error as NodeJS.ErrnoException).code ?? ""))
        throw error;
    }
  }
}

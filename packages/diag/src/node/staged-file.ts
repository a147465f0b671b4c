import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { editSource, encodeSource } from "@x/source";
import type { SourceEdits } from "../fixes/resolve-fix.js";

const SAVED = "it was saved after it was read";

/** A file's new bytes, ready to take its place in one step, and to give it back. */
export class StagedFile {
  readonly name: string;
  /** With symbolic links resolved, so that a link stays one. */
  readonly #path: string;
  readonly #stats: fs.Stats;
  readonly #before: Uint8Array;
  readonly #after: Uint8Array;
  readonly #newPath: string;
  readonly #oldPath: string;
  #isCommitted = false;

  /** Checks that the file can be replaced, and writes nothing. */
  constructor({ source, edits }: SourceEdits, path: string) {
    this.name = source.name;
    this.#path = fs.realpathSync.native(path);
    this.#stats = fs.statSync(this.#path);
    if (!this.#stats.isFile()) throw new Error("it is not a regular file");
    // A rename would get round the file's own permissions, and root may write to anything.
    if (!(this.#stats.mode & 0o222) || !mayWrite(this.#path)) throw new Error("it is read-only");
    if (!mayWrite(dirname(this.#path))) throw new Error("its folder is read-only");
    this.#before = encodeSource(source);
    this.#after = encodeSource(editSource(source, edits));
    if (!holds(this.#path, this.#before)) throw new Error(SAVED);
    this.#newPath = join(dirname(this.#path), `.xdiag-${crypto.randomUUID()}`);
    this.#oldPath = `${this.#newPath}-old`;
  }

  /** Writes the new file beside the old one. */
  stage(): void {
    this.#write(this.#newPath, this.#after);
  }

  /** Puts the new file in place, unless the old one has been saved meanwhile. */
  commit(): void {
    try {
      // A second name keeps the old file itself, and so also a save that lands in it from now on.
      fs.linkSync(this.#path, this.#oldPath);
    } catch {
      this.#write(this.#oldPath, this.#before);
    }
    const isUnreplaced = fs.lstatSync(this.#path).ino === this.#stats.ino;
    if (!isUnreplaced || !holds(this.#path, this.#before)) throw new Error(SAVED);
    fs.renameSync(this.#newPath, this.#path);
    this.#isCommitted = true;
    if (!holds(this.#oldPath, this.#before)) throw new Error(SAVED);
  }

  /** Puts the old file back. A save on top of the new one is never undone. */
  rollBack(): void {
    if (!this.#isCommitted) return;
    if (!holds(this.#path, this.#after)) throw new Error("it was saved after it was fixed");
    try {
      fs.renameSync(this.#oldPath, this.#path);
    } catch {
      // What made the fix fail may be the renaming itself.
      fs.writeFileSync(this.#path, fs.readFileSync(this.#oldPath));
    }
    this.#isCommitted = false;
  }

  /** Removes what is left beside the file. It gives the paths that could not be removed. */
  cleanUp(): string[] {
    return [this.#newPath, this.#oldPath].filter((path) => {
      try {
        fs.rmSync(path, { force: true, maxRetries: 2 });
        return false;
      } catch {
        return fs.existsSync(path);
      }
    });
  }

  #write(path: string, bytes: Uint8Array): void {
    const descriptor = fs.openSync(path, "wx", 0o600);
    try {
      fs.writeFileSync(descriptor, bytes);
      keepOwner(descriptor, this.#stats);
      fs.fchmodSync(descriptor, this.#stats.mode & 0o7777);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  }
}

function holds(path: string, bytes: Uint8Array): boolean {
  return fs.readFileSync(path).equals(bytes);
}

function mayWrite(path: string): boolean {
  try {
    fs.accessSync(path, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Only root may give a file away, and a fix must not change whose a file is. */
function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Some file systems refuse every change, but give all files one owner. The result decides.
  }
  const now = fs.fstatSync(descriptor);
  if (now.uid !== uid) throw new Error("its owner cannot be kept");
  if (now.gid !== gid) throw new Error("its group cannot be kept");
}

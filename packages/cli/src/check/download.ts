import { createHash, randomUUID } from "node:crypto";
import { mkdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { reasonOf } from "@x/source/internal-node";
import { Failure } from "./failure.js";

export interface Limits {
  readonly seconds: number;
  readonly mebibytes: number;
}

export interface Download {
  /** Where it came from, after any redirects. */
  readonly url: string;
  readonly bytes: Buffer;
}

const LIMITS: Limits = { seconds: 20, mebibytes: 16 };
const FRESH_MILLISECONDS = 24 * 60 * 60 * 1000;

/** The limits hold for the whole answer, after it is unpacked. */
export async function download(url: string, { seconds, mebibytes } = LIMITS): Promise<Download> {
  const signal = AbortSignal.timeout(seconds * 1000);
  try {
    const response = await fetch(url, { signal });
    if (!response.ok) {
      await response.body?.cancel();
      throw new Error(`the server answered ${response.status}`);
    }
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      if (size > mebibytes * 2 ** 20) throw new Error(`it is larger than ${mebibytes} MiB`);
      chunks.push(chunk);
    }
    return { url: response.url, bytes: Buffer.concat(chunks) };
  } catch (error) {
    // Every failure of the network is "fetch failed", with the real one as its cause.
    const cause = error instanceof Error ? (error.cause ?? error) : error;
    const reason = signal.aborted ? `it took longer than ${seconds} seconds` : reasonOf(cause);
    throw Failure.of(`cannot download ${url}: ${reason}`);
  }
}

function cachePath(url: string): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const caches = [XDG_CACHE_HOME, LOCALAPPDATA].find(Boolean) ?? join(homedir(), ".cache");
  return join(caches, "xdiag", "schemas", createHash("sha256").update(url).digest("hex"));
}

/** What was downloaded within the last day. A file of the cache has its URL on the first line. */
export async function readCache(url: string): Promise<Download | undefined> {
  const path = cachePath(url);
  try {
    const age = Math.abs(Date.now() - (await stat(path)).mtimeMs);
    if (age > FRESH_MILLISECONDS) return undefined;
    const entry = await readFile(path);
    const lineEnd = entry.indexOf("\n");
    const origin = entry.toString("utf8", 0, Math.max(lineEnd, 0));
    return /^https?:/.test(origin)
      ? { url: origin, bytes: entry.subarray(lineEnd + 1) }
      : undefined;
  } catch {
    return undefined;
  }
}

/** A cache that cannot be written costs only time, so that is no failure. */
export async function writeCache(url: string, downloaded: Download): Promise<void> {
  const path = cachePath(url);
  const draft = `${path}.${randomUUID()}`;
  try {
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    await writeFile(draft, [`${downloaded.url}\n`, downloaded.bytes]);
    await rename(draft, path);
  } catch {
    await rm(draft, { force: true }).catch(() => undefined);
  }
}

import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import type { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { loadSpawn } from "@x/check/internal-node";
import { programOf } from "@x/reports/internal";
import { streamInput, type Input } from "../io/input.js";

/** How a tool ended. */
export interface Ending {
  readonly code: number | null;
  readonly signal: NodeJS.Signals | null;
  /** Why it could not be started. */
  readonly error?: NodeJS.ErrnoException;
}

export interface ToolProcess {
  readonly inputs: readonly Input[];
  readonly ended: Promise<Ending>;
}

const FORWARDED = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
/** These name a folder on one stream, and their tools name files in it on the other. */
const NEEDS_ORDER = /^(?:\w*make|ninja|meson)$/;
/** How long a daemon that the tool left behind may keep its streams open, in milliseconds. */
const LINGER = 1000;

/** Starts a tool without a shell, and passes on the signals that we get until it has ended. */
export async function startTool(command: readonly string[]): Promise<ToolProcess> {
  const [program = "", ...args] = command;
  const spawn = await loadSpawn();
  const isOrdered = NEEDS_ORDER.test(programOf(command)) && process.platform !== "win32";
  const shared = isOrdered ? await socketPair().catch(() => undefined) : undefined;
  const end = shared?.writer ?? "pipe";
  const child = spawn(program, args, { stdio: ["inherit", end, end] });
  shared?.writer.destroy();

  const ended = endingOf(child);
  const inputOf = (name: string, stream: Readable | null): Input[] =>
    stream ? [untilLingering(streamInput(`the ${name} of ${program}`, stream), ended)] : [];
  const errors = inputOf("standard error", child.stderr).map((input) => ({
    ...input,
    isAside: true,
  }));
  return { inputs: [...inputOf("output", shared?.reader ?? child.stdout), ...errors], ended };
}

async function endingOf(child: ChildProcess): Promise<Ending> {
  const forward = (signal: NodeJS.Signals): void => void child.kill(signal);
  for (const signal of FORWARDED) process.on(signal, forward);
  try {
    const [code, signal] = (await once(child, "exit")) as [Ending["code"], Ending["signal"]];
    return { code, signal };
  } catch (error) {
    return { code: null, signal: null, error: error as NodeJS.ErrnoException };
  } finally {
    for (const signal of FORWARDED) process.off(signal, forward);
  }
}

/** An input that also ends once the tool has ended and nothing more arrives. */
function untilLingering(input: Input, ended: Promise<unknown>): Input {
  let hasEnded = false;
  let onEnded: (() => void) | undefined;
  void ended.then(() => {
    hasEnded = true;
    onEnded?.();
  });
  const next = (): Promise<Buffer | undefined> => {
    let timer: NodeJS.Timeout | undefined;
    const chunk = new Promise<Buffer | undefined>((resolve, reject) => {
      // On a busy machine the timer may be due with input waiting, so the input gets one more turn.
      onEnded = () => (timer = setTimeout(() => setImmediate(resolve, undefined), LINGER));
      if (hasEnded) onEnded();
      input.next().then(resolve, reject);
    });
    return chunk.finally(() => {
      onEnded = undefined;
      clearTimeout(timer);
    });
  };
  return { ...input, next };
}

/** One channel for both of a tool's streams keeps their order. Node has no call that makes one. */
async function socketPair(): Promise<{ reader: Socket; writer: Socket }> {
  const { connect, createServer } = await import("node:net");
  const folder = mkdtempSync(join(tmpdir(), "xdiag-"));
  const server = createServer({ pauseOnConnect: true });
  try {
    const path = join(folder, "output");
    await once(server.listen(path), "listening");
    const writer = connect(path);
    const [accepted] = await Promise.all([once(server, "connection"), once(writer, "connect")]);
    return { reader: accepted[0] as Socket, writer };
  } finally {
    server.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

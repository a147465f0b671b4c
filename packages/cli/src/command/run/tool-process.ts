import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { closeSync } from "node:fs";
import type { Readable } from "node:stream";
import { exitCodeOfSignal, loadSpawn } from "@x/check/internal-node";
import { programOf } from "@x/reports/internal";
import { streamInput, type Input } from "../io/input.js";
import type { Ending } from "../verdict/verdict.js";
import { children } from "./children.js";
import { makePipes } from "./pipes.js";
import { SignalRelay } from "./signals.js";

/** A tool that has been started. */
export interface ToolProcess {
  readonly inputs: readonly Input[];
  /** An error says why it could not be started. */
  readonly ended: Promise<Ending | NodeJS.ErrnoException>;
  /** Nobody reads our output any more, so the tool is to end as it would have in a pipe. */
  abandon(): void;
}

/** These name a folder on one stream, and their tools name files in it on the other. */
const NEEDS_ORDER = /^(?:\w*make|ninja|meson)$/;
/** How long a daemon that the tool left behind may keep its streams open, in milliseconds. */
const LINGER = 1000;
/** When an abandoned tool loses its pipes, is asked to end, and is killed, in milliseconds. */
const GRACE = { pipes: 500, term: 1000, kill: 5000 };

/** Starts a tool without a shell, and passes on the signals that we get until it has ended. */
export async function startTool(
  command: readonly string[],
  env: NodeJS.ProcessEnv,
): Promise<ToolProcess> {
  const [program = "", ...args] = command;
  // Only Windows needs help to start a program, for its `.cmd` shims.
  const spawn = process.platform === "win32" ? await loadSpawn() : children().spawn;
  // One pipe for both streams keeps their order.
  const pipes = makePipes(NEEDS_ORDER.test(programOf(command)) ? 1 : 2);
  const [out, err = out] = pipes ?? [];
  const child = spawn(program, args, {
    stdio: ["inherit", out?.writer ?? "pipe", err?.writer ?? "pipe"],
    env,
  });
  for (const { writer } of pipes ?? []) closeSync(writer);

  let wasAbandoned = false;
  const ended = endingOf(child, () => wasAbandoned);
  const [output, errors] = pipes?.map(({ reader }) => reader) ?? [child.stdout, child.stderr];
  const inputOf = (name: string, stream: Readable | null | undefined, isAside: boolean): Input[] =>
    stream
      ? [untilLingering({ ...streamInput(`the ${name} of ${program}`, stream), isAside }, ended)]
      : [];
  const inputs = [...inputOf("output", output, false), ...inputOf("standard error", errors, true)];

  const closeInputs = (): void => {
    wasAbandoned = true;
    for (const input of inputs) input.close();
  };
  let timers: NodeJS.Timeout[] | undefined;
  // A tool that is nearly done may finish, and then its own ending counts.
  const abandon = (): void => {
    timers ??= [
      setTimeout(closeInputs, GRACE.pipes).unref(),
      setTimeout(() => child.kill("SIGTERM"), GRACE.term).unref(),
      setTimeout(() => child.kill("SIGKILL"), GRACE.kill).unref(),
    ];
  };
  return { inputs, ended, abandon };
}

async function endingOf(child: ChildProcess, wasAbandoned: () => boolean): ToolProcess["ended"] {
  const relay = new SignalRelay(child);
  try {
    const [code, signal] = (await once(child, "exit")) as [number | null, NodeJS.Signals | null];
    const interruption = relay.received ?? (wasAbandoned() ? "SIGPIPE" : undefined);
    return signal ? { code: exitCodeOfSignal(signal), signal } : { code: code ?? 1, interruption };
  } catch (error) {
    return error as NodeJS.ErrnoException;
  } finally {
    relay.close();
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

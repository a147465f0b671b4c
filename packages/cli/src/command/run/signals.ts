import type { ChildProcess } from "node:child_process";
import { tmpdir } from "node:os";
import { children, SYSTEM_ENV } from "./children.js";

const FORWARDED = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
/** A launcher such as npx passes on a signal that the whole group has had, within this many ms. */
const REPEAT = 300;

/**
 * Passes our signals on to a tool, except those that it has had too. Ctrl-C goes to the whole
 * process group, and Node cannot tell that from a signal to us alone. So an idle `cat` stands in the
 * group as a witness: if it still echoes after a signal, the group did not get that signal.
 */
export class SignalRelay {
  /** The first signal that we were sent. */
  received: NodeJS.Signals | undefined;
  readonly #tool: ChildProcess;
  #witness: Witness | undefined;
  #lastToGroup: { readonly signal: NodeJS.Signals; readonly at: number } | undefined;
  #isClosed = false;

  constructor(tool: ChildProcess) {
    this.#tool = tool;
    for (const signal of FORWARDED) process.on(signal, this.#onSignal);
    this.#witness = startWitness();
  }

  close(): void {
    this.#isClosed = true;
    for (const signal of FORWARDED) process.off(signal, this.#onSignal);
    this.#witness?.dismiss();
  }

  readonly #onSignal = (signal: NodeJS.Signals): void => {
    this.received ??= signal;
    // On Windows, only the console sends signals, and it sends them to all its programs.
    if (process.platform !== "win32") void this.#relay(signal);
  };

  async #relay(signal: NodeJS.Signals): Promise<void> {
    const witness = this.#witness;
    const fatal = await witness?.ask();
    if (this.#isClosed) return;
    if (fatal === signal) this.#lastToGroup = { signal, at: Date.now() };
    if (fatal && this.#witness === witness) this.#witness = startWitness();
    const last = this.#lastToGroup;
    if (last?.signal !== signal || Date.now() - last.at > REPEAT) this.#tool.kill(signal);
  }
}

interface Witness {
  /** The signal that has ended it, if one has. */
  ask(): Promise<NodeJS.Signals | null>;
  dismiss(): void;
}

function startWitness(): Witness | undefined {
  if (process.platform === "win32") return undefined;
  // It must not hold on to the project's folder, nor leave a core file there after SIGQUIT.
  const cat = children().spawn("cat", {
    stdio: ["pipe", "pipe", "ignore"],
    cwd: tmpdir(),
    env: SYSTEM_ENV,
  });
  const ended = new Promise<NodeJS.Signals | null>((resolve) => {
    cat.once("exit", (_, signal) => {
      resolve(signal);
    });
    cat.once("error", () => {
      resolve(null);
    });
  });
  cat.stdin.on("error", () => undefined);
  return {
    ask() {
      const echoed = new Promise<null>((resolve) => {
        cat.stdout.once("data", () => {
          resolve(null);
        });
      });
      cat.stdin.write("\n");
      return Promise.race([ended, echoed]);
    },
    dismiss() {
      cat.stdin.destroy();
      cat.stdout.destroy();
      cat.unref();
    },
  };
}

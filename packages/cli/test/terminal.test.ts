// `xdiag run` stands between a tool and its user, and must not be felt there.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { describe, expect, it, onTestFinished } from "vitest";
import { BIN, folder } from "./helpers.js";

const node = (script: string) => ["--", process.execPath, "-e", script];

it("shows a prompt before it is answered, and reads a finding after it", async () => {
  const script = `process.stdout.write("Go on? ");
    process.stdin.once("data", () => { console.log("a.js:1:1: error: bad"); process.stdin.destroy(); })`;
  const { child, until, exit, seen } = folder().start(["run", "--to", "short", ...node(script)]);
  await until("Go on? ");
  child.stdin.write("y\n");
  expect([await exit, seen.stdout]).toEqual([1, "Go on? \na.js:1:1: error: bad\n"]);
});

it("keeps a tool's colours, and no other escape", () => {
  const script = String.raw`console.log("\x1b[32mok\x1b[0m\x1b[2J " + process.env.FORCE_COLOR)`;
  expect(folder().xdiag(["run", "--color", ...node(script)]).stdout).toBe("\x1b[32mok\x1b[0m 1\n");
  expect(folder().xdiag(["run", ...node(script)]).stdout).toBe("ok undefined\n");
});

it("ends a watcher when its own reader goes away", async () => {
  const script = `process.stdout.on("error", () => {}); setInterval(() => console.log("tick"), 20)`;
  const { child, until, exit, seen } = folder().start(["run", ...node(script)]);
  await until("tick");
  child.stdout.destroy();
  expect([await exit, seen.stderr]).toEqual([143, ""]);
});

describe.skipIf(process.platform === "win32")("on Unix", () => {
  it("lets a script write to /dev/stdout and /dev/stderr", () => {
    const { stdout, status } = folder().xdiag([
      "run",
      "--",
      "sh",
      "-c",
      "echo a >/dev/stdout && echo b >/dev/stderr",
    ]);
    expect([status, stdout.split("\n").sort()]).toEqual([0, ["", "a", "b"]]);
  });

  it.each([
    ["its group", -1],
    ["xdiag alone", 1],
  ])("gives the tool once a signal to %s, and then does not pass", async (_, sign) => {
    const script = `let count = 0; const idle = setInterval(() => {}, 1000);
      process.on("SIGINT", () => { count++; setTimeout(() => { console.log("a.js:1:1: error: got " + count); process.exit(1); }, 1000); });
      console.log("now ready")`;
    const args = [BIN, "run", "--to", "short", "--fail-on", "never", ...node(script)];
    const child = spawn(process.execPath, args, { cwd: folder().root, detached: true });
    onTestFinished(() => void child.kill());
    let stdout = "";
    child.stdout.on("data", (chunk) => (stdout += String(chunk)));
    await once(child.stdout, "data");
    process.kill(sign * Number(child.pid), "SIGINT");
    const [code] = await once(child, "close");
    expect([code, stdout]).toEqual([1, expect.stringContaining("error: got 1\n")]);
  });

  it("exits with 2 if a file takes only part of the output", () => {
    const { root } = folder({ "log.txt": "a.js:1:1: warning: odd\n".repeat(100) });
    const script = `ulimit -f 1; trap '' XFSZ; "$0" "$1" --to sarif log.txt > out.sarif`;
    const { status, stderr } = spawnSync("sh", ["-c", script, process.execPath, BIN], {
      cwd: root,
    });
    expect([status, String(stderr)]).toEqual([
      2,
      expect.stringContaining("cannot write the output"),
    ]);
  });
});

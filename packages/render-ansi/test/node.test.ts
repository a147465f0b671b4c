import { Writable } from "node:stream";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { render } from "../src/index.js";
import { detectOptions, print } from "../src/node.js";
import { error } from "./support/marked.js";

function sink(properties, failure) {
  const chunks = [];
  const write = (chunk, _, done) => {
    chunks.push(String(chunk));
    setImmediate(done, failure);
  };
  return Object.assign(new Writable({ write }), properties, { chunks });
}

beforeEach(() => {
  for (const name of ["FORCE_COLOR", "NO_COLOR", "NODE_DISABLE_COLORS", "CI"])
    vi.stubEnv(name, undefined);
  vi.stubEnv("TERM", "xterm-256color");
});
afterEach(() => vi.unstubAllEnvs());

describe("detectOptions", () => {
  it.each([
    [true, {}, true],
    [false, {}, false],
    [true, { NO_COLOR: "1" }, false],
    [true, { NO_COLOR: "" }, true],
    [true, { TERM: "dumb" }, false],
    [true, { FORCE_COLOR: "0" }, false],
    [false, { FORCE_COLOR: "1" }, true],
    [false, { FORCE_COLOR: "", NO_COLOR: "1" }, false],
    [true, { FORCE_COLOR: "", NO_COLOR: "1" }, false],
    [false, { FORCE_COLOR: "" }, false],
    [true, { FORCE_COLOR: "" }, true],
  ])("with isTTY %s and %o gives colour: %s", (isTTY, environment, color) => {
    for (const [name, value] of Object.entries(environment)) vi.stubEnv(name, value);
    expect(detectOptions({ isTTY }).color).toBe(color);
  });

  it("takes a terminal's width", () => {
    expect(detectOptions({ isTTY: true, columns: 72 }).width).toBe(72);
    expect(detectOptions({ isTTY: true, columns: 0 }).width).toBe(140);
  });
});

describe("print", () => {
  const many = Array.from({ length: 5000 }, (_, index) => error([], { message: `m${index}` }));

  it("writes what render gives, in pieces", async () => {
    const stream = sink();
    await print(many, [], { stream });
    expect(stream.chunks.length).toBeGreaterThan(2);
    expect(stream.chunks.join("")).toBe(`${render(many)}\n`);
  });

  it("follows the stream unless told otherwise", async () => {
    const stream = sink({ isTTY: true });
    await print(error(), [], { stream });
    await print(error(), [], { stream, color: false });
    expect(stream.chunks).toEqual([`${render(error(), [], { color: true })}\n`, "error: bad\n"]);
  });

  it("counts what it left out", async () => {
    const stream = sink();
    await print([error([], { severity: "warning" }), error()], [], { stream, max: 1 });
    expect(stream.chunks).toEqual(["error: bad\n\n1 error, 1 warning (1 not shown)\n"]);
  });

  it("ends quietly at a closed pipe, and reports other failures", async () => {
    const failing = (code) => sink({}, Object.assign(new Error(code), { code }));
    const closed = failing("EPIPE");
    await print(many, [], { stream: closed });
    expect(closed.chunks).toHaveLength(1);
    await expect(print(many, [], { stream: failing("ENOSPC") })).rejects.toThrow("ENOSPC");
  });
});

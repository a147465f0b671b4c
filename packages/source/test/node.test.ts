import { spawn } from "node:child_process";
import { linkSync, mkdtempSync, rmSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { devNull, tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { isSameFile, readSource, readSourceSync } from "../src/node.js";

const folder = mkdtempSync(join(tmpdir(), "source-"));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

describe.each([
  ["readSource", readSource],
  ["readSourceSync", async (...args) => readSourceSync(...args)],
])("%s", (_, read) => {
  test("decodes a file given by path or by URL", async () => {
    const path = save("a #1.txt", Buffer.from("\ufeffé", "utf16le"));
    const expected = { name: path, text: "\ufeffé", encoding: "utf-16le" };
    expect(await read(path, { maxBytes: 4 })).toMatchObject(expected);
    expect(await read(pathToFileURL(path))).toMatchObject(expected);
    expect(await read(save("empty", ""), { name: "b" })).toMatchObject({ name: "b", text: "" });
  });

  test.each([
    [join(folder, "missing"), "not-found", "no such file or directory"],
    [folder, "not-a-file", "it is a directory, not a file"],
    [devNull, "not-a-file", "it is a device, not a file"],
    [save("binary", new Uint8Array(9)), "binary", "it is binary data, not text"],
  ])("refuses bad file %#", async (path, reason, why) => {
    const message = `cannot read ${path}: ${why}`;
    await expect(read(path)).rejects.toMatchObject({ name: "SourceError", reason, message });
  });

  test("refuses a file over the limit", async () => {
    const sparse = save("huge", "");
    truncateSync(sparse, 256 * 2 ** 20 + 1);
    await expect(read(sparse)).rejects.toThrow("larger than the limit of 256 MiB");
    await expect(read(save("small", "abc"), { maxBytes: 2 })).rejects.toThrow("limit of 2 bytes");
  });
});

describe.each(["readStdin", "readStdinSync"])("%s", (name) => {
  /** Runs the reader in a process of its own, and feeds it only once it has started. */
  async function run(input: string, maxBytes: number): Promise<string> {
    const script = `
      import { ${name} as read } from ${JSON.stringify(new URL("../src/node.ts", import.meta.url))};
      process.stdin.isTTY;
      console.error("ready");
      try {
        const { name, text } = await read({ maxBytes: ${maxBytes} });
        process.stdout.write(name + text);
      } catch (error) {
        process.stdout.write(error.message);
      }`;
    const flags = ["--import=tsx", "--conditions=@x/src", "--input-type=module"];
    const child = spawn(process.execPath, [...flags, "--eval", script]);
    child.stderr.once("data", () => child.stdin.end(input));
    return text(child.stdout);
  }

  test("reads a pipe whose chunks divide characters", async () => {
    const input = "漢".repeat(100_000);
    expect(await run(input, 300_000)).toBe(`<stdin>${input}`);
  });

  test("stops at the limit", async () => {
    expect(await run("abc", 2)).toBe("cannot read <stdin>: it is larger than the limit of 2 bytes");
  });
});

test("isSameFile follows links and URIs, and is not taken in by equal text", () => {
  const path = save("same #1", "text");
  const [soft, hard, missing] = ["soft", "hard", "missing"].map((name) => join(folder, name));
  symlinkSync(path, soft);
  linkSync(path, hard);
  const names = [soft, hard, pathToFileURL(path), pathToFileURL(path).href, `${folder}/./same #1`];
  expect(names.filter((name) => !isSameFile(path, name))).toEqual([]);
  expect(isSameFile(path, save("twin", "text"))).toBe(false);
  expect([isSameFile(path, missing), isSameFile(missing, missing)]).toEqual([false, false]);
});

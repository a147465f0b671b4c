// What happens while files are written cannot be timed from outside, so these tests stand around the writer.
import { statSync, utimesSync } from "node:fs";
import { writeFixes, type WriteResult } from "@x/diag/node";
import { expect, it, vi } from "vitest";
import { fixable, folder, native } from "./helpers.js";
import { xdiagIn } from "./in-process.js";

vi.mock("@x/diag/node", async (load) => {
  const real = await load<{ writeFixes: typeof writeFixes }>();
  return { ...real, writeFixes: vi.fn(real.writeFixes) };
});

const PAST = new Date("2020-01-01");

/** Fixes `a`, with some code around the real writer. */
async function fixWith(
  around: (
    write: () => Promise<WriteResult>,
    project: ReturnType<typeof folder>,
  ) => Promise<WriteResult>,
) {
  const project = folder({ a: "b", report: native(fixable(["a", 0, 0, "+"])) });
  for (const name of ["a", "report"]) utimesSync(project.path(name), PAST, PAST);
  vi.mocked(writeFixes).mockImplementationOnce((...args) =>
    around(() => writeFixes(...args), project),
  );
  const result = await xdiagIn(project.root, ["fix", project.path("report")]);
  return { ...result, text: project.read("a"), savedAt: statSync(project.path("a")).mtimeMs };
}

it("leaves alone a file that is saved after it was read", async () => {
  const result = await fixWith((write, project) => {
    project.write("a", "mine");
    return write();
  });
  expect(result).toMatchObject({
    status: 1,
    text: "mine",
    stderr: expect.stringContaining("a: left alone: it was saved while xdiag ran"),
  });
});

it("ends as a signal asks, and names what was written", async () => {
  expect(await fixWith(async (write) => ({ ...(await write()), signal: "SIGINT" }))).toMatchObject({
    status: 130,
    stderr: "a: written\napplied 1 fix to 1 file\n",
  });
});

it("fails on a warning of the writer, and passes it on", async () => {
  const result = await fixWith(async (write) => ({ ...(await write()), warnings: ["a mishap"] }));
  expect(result).toMatchObject({ status: 1, stderr: "a mishap\napplied 1 fix to 1 file\n" });
});

it("makes a file newer than its report, where a coarse clock gives both one time", async () => {
  const { savedAt } = await fixWith(async (write, project) => {
    const result = await write();
    utimesSync(project.path("a"), PAST, PAST);
    return result;
  });
  expect(savedAt).toBeGreaterThan(PAST.getTime());
});

import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Progress } from "../src/node/batch/progress.js";

beforeEach(() => void vi.useFakeTimers().stubEnv("TERM", "xterm"));
afterEach(() => void vi.useRealTimers().unstubAllEnvs());

function start(isTTY: boolean) {
  const written: string[] = [];
  const stream = { isTTY, columns: 80, write: (text: string) => written.push(text) };
  return { written, progress: new Progress(stream as never, 3, performance.now()) };
}

test("a terminal gets a line after a second, which is erased at the end", () => {
  const { written, progress } = start(true);
  vi.advanceTimersByTime(950);
  progress.advance();
  progress.clear();
  expect(written).toEqual([]);
  vi.advanceTimersByTime(100);
  progress.stop();
  vi.advanceTimersByTime(1000);
  expect(written).toEqual(["\r\x1b[Kchecked 1 of 3 files", "\r\x1b[K"]);
});

test("a pipe gets none", () => {
  const { written, progress } = start(false);
  vi.advanceTimersByTime(5000);
  progress.advance();
  progress.stop();
  expect(written).toEqual([]);
});

import { expect, test } from "vitest";
import { stripEscapes } from "../src/internal.js";

test.each([
  ["a colour", "\x1b[1;31mred\x1b[m\x1b[K", "red"],
  ["what `tput sgr0` writes", "a\x1b(B\x1b[mb", "ab"],
  ["a link", "\x1b]8;;https://example.com\x1b\\docs\x1b]8;;\x07", "docs"],
  ["a watcher's reset", "\x1bcstarting", "starting"],
  ["no line behind a command that never ends", "\x1b]0;a\nerror\x07", "\x1b]0;a\nerror\x07"],
  ["no letter behind a stray ESC", "\x1bword", "\x1bword"],
])("it strips %s", (_, text, plain) => {
  expect(stripEscapes(text)).toBe(plain);
});

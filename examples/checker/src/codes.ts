import { Catalogue } from "@x/diag";

/** Everything that the checker reports. The type of each message's argument is checked. */
export const codes = new Catalogue({
  E0001: {
    title: "undefined name",
    phase: "resolve",
    message: ({ name }: { name: string }) => `cannot find \`${name}\` in this scope`,
    explanation:
      "The name is not declared in any enclosing scope, and is no global of JavaScript, Node or " +
      "browsers. If something else defines it, say so in a comment: `/* global name */`.",
  },
  E0002: {
    title: "wrong number of arguments",
    phase: "resolve",
    message: ({ name, takes, given }: { name: string; takes: string; given: number }) =>
      `\`${name}\` takes ${takes} but ${given} ${given === 1 ? "was" : "were"} given`,
    explanation:
      "A missing argument is `undefined` inside the function, and an extra one is dropped. Give a " +
      "parameter a default value to make it optional.",
  },
  E0003: {
    title: "syntax error",
    phase: "parse",
    message: ({ reason }: { reason: string }) => reason,
    explanation: "The text is not valid JavaScript. Nothing else is checked until it is.",
  },
  E0004: {
    title: "the code is nested too deeply to check",
    phase: "resolve",
    explanation: "Following this code would overflow the stack. Split up the longest expression.",
  },
  W0001: {
    title: "unused binding",
    severity: "warning",
    phase: "resolve",
    message: ({ name }: { name: string }) => `\`${name}\` is never used`,
    help: ({ name }: { name: string }) =>
      `remove it, or name it \`_${name}\` to keep it on purpose`,
    explanation:
      "Nothing reads this `let` or `const`, so it is left over or another name is wrong.",
  },
  W0002: {
    title: "the file is not valid UTF-8, so it was read as Windows-1252",
    severity: "warning",
    phase: "parse",
    help: "save it as UTF-8",
    explanation:
      "A file does not say which code page it is in, so its characters outside ASCII may be misread.",
  },
});

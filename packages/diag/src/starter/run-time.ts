import { count } from "./wording.js";

/** Faults of a running program. */
export const runTimeCodes = {
  RUN001: {
    title: "division by zero",
    category: "arithmetic",
    explanation:
      "The divisor of a division or a remainder was zero, for which there is no result. The " +
      "length of an empty collection is a common source.",
    help: "check the divisor first",
  },
  RUN002: {
    title: "null reference",
    category: "values",
    message: ({ name }: { name: string }): string => `\`${name}\` is null`,
    explanation:
      "The code used a value that was absent. The fault usually lies earlier, where a look-up " +
      "found nothing or a field was never set.",
    help: "check that the value is there, or give a default",
  },
  RUN003: {
    title: "index out of bounds",
    category: "values",
    message: ({ index, length }: { index: number; length: number }): string =>
      `index ${index} is out of bounds for length ${length}`,
    explanation:
      "The collection has no element at this index. Where indexes start at 0 the last is one " +
      "less than the length, so a loop that includes the length goes one too far.",
    help: ({ length }: { index: number; length: number }): string =>
      length === 0
        ? "check that the collection is not empty"
        : "check the index against the length first",
  },
  RUN004: {
    title: "failed type assertion",
    category: "types",
    message: ({ expected, actual }: { expected: string; actual: string }): string =>
      `asserted \`${expected}\`, but the value is \`${actual}\``,
    explanation:
      "An assertion tells the checker to trust a type, and is tested when it runs. This value " +
      "had another type, as data from outside the program often does.",
    help: "test the type instead of asserting it",
  },
  RUN005: {
    title: "undefined property",
    category: "values",
    message: ({ name }: { name: string }): string => `the value has no property \`${name}\``,
    explanation:
      "The object lacks this property at the time of use. The name may be misspelt, or the data " +
      "may have another shape than the code assumes.",
    help: "check the spelling, or test for the property first",
  },
  RUN006: {
    title: "stack overflow",
    category: "limits",
    explanation:
      "Calls were nested more deeply than the stack allows. Frames that repeat point to " +
      "recursion that never reaches its base case, or to very deeply nested input.",
    help: "check the base case, or use a loop",
  },
  RUN007: {
    title: "out of memory",
    category: "limits",
    explanation:
      "The program asked for more memory than it may have. The allocation that failed may be " +
      "innocent: look for a collection that only ever grows.",
    help: "work on the data in pieces, or raise the limit",
  },
  RUN008: {
    title: "timeout",
    category: "limits",
    message: ({ milliseconds }: { milliseconds: number }): string =>
      `timed out after ${count(milliseconds, "millisecond")}`,
    explanation:
      "The work was stopped at its time limit. It may be in an endless loop, waiting for " +
      "something that never answers, or just larger than the limit allows.",
    help: "find what it was waiting for, or raise the limit",
  },
  RUN009: {
    title: "unescaped SQL",
    category: "security",
    message: ({ name }: { name: string }): string => `\`${name}\` is put into SQL without escaping`,
    explanation:
      "Text joined into a query becomes part of the query. Whoever controls the text can then " +
      "read or change data that the query was never meant to touch.",
    help: "pass the value as a query parameter",
  },
  RUN010: {
    title: "unescaped HTML",
    category: "security",
    message: ({ name }: { name: string }): string =>
      `\`${name}\` is put into HTML without escaping`,
    explanation:
      "Text joined into a page is read as markup. Whoever controls the text can then run " +
      "scripts in the browser of anyone who views it.",
    help: "escape the value for the place where it goes, or insert it as text",
  },
};

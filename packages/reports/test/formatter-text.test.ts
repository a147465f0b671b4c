import { describe, expect, it } from "vitest";
import { logs, outline, PLAIN, under } from "./outline.js";

const CHANGED = ["changed a.js", "  note: a.js has changed since the report"];
const changed = (head: string, message: string) => [
  CHANGED[0],
  `${head} a.js:12 was "old": ${message}`,
  CHANGED[1],
];

describe.each(
  Object.entries({
    Prettier: [
      [
        ["[warn] Makefile", "[warn] b.js", "[warn] two words", "[warn] http://b/c"],
        [
          "warning by prettier Makefile: the file is not formatted",
          "warning by prettier b.js: the file is not formatted",
          ...logs("[warn] two words", "[warn] http://b/c"),
        ],
      ],
      [
        [
          "[error] a.js: SyntaxError: odd (12:15)",
          `[error] > 12 | ${PLAIN}`,
          under("[error]      | ", 15, "^^^^^^^^^^"),
          "[error]     at f",
          "[error] other one",
        ],
        ["error by prettier a.js:12 ‹beta(gamma›: SyntaxError: odd", "> [error] other one"],
      ],
      [
        ["[error] C:\\b.js: Error: odd [warn] b.js"],
        ["error by prettier C:\\b.js: Error: odd [warn] b.js"],
      ],
      [[`[warn] ${"b".repeat(4096)}.js`], logs(`[warn] ${"b".repeat(4096)}.js`)],
    ],
    Biome: [
      [
        [
          "a.js:12:15 lint/style/useX  FIXABLE  ━━━━",
          "",
          "  ! odd",
          "    more",
          "",
          "    11 │ one",
          `  > 12 │ ${PLAIN}`,
          under("       │ ", 15, "^^^^^^^^^^"),
          "",
          "  i Try this.",
          "",
          "  > 12 │ other",
          "done",
        ],
        [
          "warning lint/style/useX by biome a.js:12 ‹beta(gamma›: odd\nmore",
          "  note: Try this.",
          "> done",
        ],
      ],
      [
        ["a.js:12:15 parse ━━━", "  × odd", "  > 12 │ const·alpha", "       │ ^^^"],
        ["error parse by biome a.js:12 ‹beta›: odd"],
      ],
      [
        ["a.js format ━━━", "  × odd", "other ━━━", "  × Some errors were emitted."],
        ["error format by biome a.js: odd", ...logs("other ━━━", "  × Some errors were emitted.")],
      ],
      [
        ["other ━━━", "  × Some errors were emitted."],
        ["error other by biome breakdown: Some errors were emitted."],
      ],
      [[" a.js format ━━━", "  × odd"], logs(" a.js format ━━━", "  × odd")],
      [["a.js format ━━━ 50%", "  × odd"], logs("a.js format ━━━ 50%", "  × odd")],
      [["a.js format ━━━", "    × odd"], logs("a.js format ━━━", "    × odd")],
    ],
    miette: [
      [
        [
          "  ⚠ eslint(no-x): odd",
          "  │ more",
          "    ╭─[a.js:12:15]",
          ` 12 │ ${PLAIN}`,
          under("    · ", 15, "────┬─────"),
          under("    · ", 19, "╰── this one"),
          "    ╰────",
          "  help: mend it",
          "        soon",
          "  note: or not",
          "",
          "done",
        ],
        [
          "warning eslint(no-x) by oxlint a.js:12 ‹beta(gamma›: odd\nmore",
          "  note: this one",
          "  help: mend it\nsoon",
          "  note: or not",
          "> done",
        ],
      ],
      [
        [
          "Error:   x odd",
          "    ,-[a.js:11:1]",
          " 11 | one",
          ` 12 | ${PLAIN}`,
          under("    : ", 15, "^^^^"),
          "    `----",
        ],
        ["error by miette a.js:12 ‹beta›: odd"],
      ],
      [
        [
          "  x odd",
          "    ,-[a.js:12:1]",
          " 11 | one",
          "    : ^^^",
          ` 12 | ${PLAIN}`,
          under("    : ", 7, "^^^^^"),
        ],
        ["error by miette a.js:12 ‹alpha›: odd"],
      ],
      [
        ["  x odd", "    ,-[a.js:11:1]", " 11 |     one", ` 12 | ,-> ${PLAIN}`],
        ["error by miette a.js:12: odd"],
      ],
      [
        ["  x odd", "    ,-[a.js:13:14]", "so  help: me"],
        ["error by miette a.js:13 ‹delta›: odd", "> so  help: me"],
      ],
      [["  x odd", "    ,-[a.js:12:15]", " 12 | old"], changed("error by miette", "odd")],
      [["  x odd", "so  ,-[a.js:12:15]"], logs("  x odd", "so  ,-[a.js:12:15]")],
      [["  x odd", "  ,-[a.js:12:15]!"], logs("  x odd", "  ,-[a.js:12:15]!")],
      [["so  x odd", "  ,-[a.js:12:15]"], logs("so  x odd", "  ,-[a.js:12:15]")],
    ],
  }),
)("%s", (_, cases) => {
  it.each(cases)("reads %j", (lines, expected) => {
    expect(outline(lines)).toEqual(expected);
  });
});

import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { render } from "@x/render-ansi";
import { Source, toLookup } from "@x/source";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseReport } from "../src/index.js";
import { StreamReader, type Finding, type StreamName } from "../src/internal.js";
import { foldersOf } from "../src/tasks/folders.js";
import { WORKSPACE } from "./workspace.js";

const OUTPUTS = join(WORKSPACE, "../outputs");
const recorded = (name: string) =>
  readFileSync(join(OUTPUTS, `${name}.txt`), "utf8").replaceAll("/project/", "");

type Files = Record<string, string | object | undefined>;

const SHOP: Files = Object.fromEntries(
  readdirSync(WORKSPACE, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(WORKSPACE, name)).isFile())
    .map((name) => [name.replaceAll("\\", "/"), readFileSync(join(WORKSPACE, name), "utf8")]),
);

const sourcesOf = (files: Files) =>
  Object.entries(files).flatMap(([name, text]) =>
    text === undefined
      ? []
      : new Source(name, typeof text === "string" ? text : JSON.stringify(text)),
  );

/** A reader in the shop, with some files changed, and what it has found. */
function open(files: Files = {}, command?: string[]) {
  const sources = sourcesOf({ ...SHOP, ...files });
  const nameOf = (file: string) => file.replace("/project/", "");
  const context = { from: "auto", columns: undefined, lookup: toLookup(sources), nameOf, command };
  const findings: Finding[] = [];
  const reader = new StreamReader({ ...context, foldersIn: foldersOf(sources) }, (entry) => {
    if (entry.kind === "diagnostic") findings.push(entry);
  });
  return { reader, findings };
}

const fileOf = ({ diagnostic }: Finding) => diagnostic.labels?.[0]?.file;

function read(log: string, files?: Files, command?: string[]) {
  const { reader, findings } = open(files, command);
  reader.push(log);
  reader.end();
  return findings;
}

const ERROR = "src/index.ts(1,7): error TS1: m";
const [API, WEB] = ["packages/api/src/index.ts", "packages/web/src/index.ts"];
const [ROOT, SOME] = ["src/index.ts", "*/src/index.ts"];

describe("a recorded run", () => {
  const check = (name: string) => `packages/${name}/src/index.ts ${name}Missing`;
  const lint = (name: string) => `packages/${name}/src/start.js ${name}Global`;
  const CHECKS = [check("api"), check("web")];
  const ALL = [check("api"), lint("api"), check("web"), lint("web")];
  const EXPECTED: Record<string, string[]> = {
    bun: ALL,
    concurrently: [check("api"), lint("web")],
    // A label is the user's own word, and `npm run -s` prints no banner.
    "concurrently-named": [`${SOME} apiMissing`, lint("web")],
    lerna: CHECKS,
    "lerna-stream": CHECKS,
    npm: ALL,
    nx: ALL,
    "nx-github": ALL,
    "nx-stream": ALL,
    pnpm: ALL,
    "pnpm-serial": CHECKS,
    "run-p": CHECKS,
    turbo: ALL,
    "turbo-github": ALL,
    "turbo-unprefixed": [`${SOME} apiMissing`, `${SOME} webMissing`],
    yarn: [check("api")],
    "yarn-berry": [check("api")],
  };

  it.each(readdirSync(OUTPUTS).map((name) => name.replace(".txt", "")))("of %s is read", (name) => {
    const text = readFileSync(join(OUTPUTS, `${name}.txt`), "utf8");
    for (const log of [text, `\ufeff${text.replaceAll("\n", "\r\n")}`]) {
      const placed = read(log).filter(fileOf);
      const found = placed.map(
        (each) => `${fileOf(each)} ${/'(\w+)'/.exec(each.diagnostic.message)?.[1]}`,
      );
      expect(found.sort()).toEqual(EXPECTED[name]);
    }
  });

  it("is drawn on the package's file, also by parseReport", () => {
    const sources = sourcesOf(SHOP);
    const map = new Map(sources.map((source) => [source.name, source]));
    for (const given of [sources, map, (name: string) => map.get(name)]) {
      expect(render(parseReport(recorded("yarn-berry"), given), given, { color: false })).toContain(
        "const apiCount: number = apiMissing;",
      );
    }
  });
});

describe("a task's folder", () => {
  it.each([
    [`@shop/web:check: ${ERROR}`, WEB],
    [`@shop/web:check:types: ${ERROR}`, WEB],
    [`//:check: ${ERROR}`, ROOT],
    [`packages/web check: ${ERROR}`, WEB],
    [String.raw`packages\web check: src\index.ts(1,7): error TS1: m`, WEB],
    [`.../web check: ${ERROR}`, WEB],
    [`. check: ${ERROR}`, ROOT],
    [`@shop/web check: ${ERROR}`, WEB],
    [`@shop/web: ${ERROR}`, WEB],
    [`[@shop/web]: ${ERROR}`, WEB],
    [`[0] @shop/web:check: ${ERROR}`, WEB],
    [`@shop/web:check: ../api/${ERROR}`, API],
    [`@shop/web:check: packages/web/${ERROR}`, WEB],
    [`@shop/web:check: packages/api/${ERROR}`, API],
    [`@shop/web:check: /project/${ERROR}`, ROOT],
    [`@shop/web:check: src/gone.ts(1,1): error TS1: m`, "packages/web/src/gone.ts"],
    [`packages/web check$ cd ../api && tsc\npackages/web check: ${ERROR}`, API],
    [`> shop@1.0.0 check\n> tsc\n${ERROR}`, ROOT],
    [`> shop@1.0.0 check\n> cd packages/web && tsc\n${ERROR}`, WEB],
    [`> shop@1.0.0 check\n> (cd packages/web && true); tsc\n${ERROR}`, ROOT],
    [`> shop@1.0.0 check\n> concurrently "tsc -w" "eslint ."\n[types] ${ERROR}`, ROOT],
    [`> @shop/web@ check /elsewhere/web\n> tsc\n${ERROR}`, WEB],
    [`> @ check /project/packages/web\n> tsc\n${ERROR}`, WEB],
    [`::group::@shop/web:check\ncache miss, executing 1\n${ERROR}`, WEB],
    [`> nx run @shop/web:check  [local cache]\n${ERROR}`, WEB],
    [`yarn run v1.22.22\n$ yarn --cwd packages/web tsc\n${ERROR}`, WEB],
    [`[0] ${ERROR}`, SOME],
    [`[web] ${ERROR}`, SOME],
    [`@shop/renamed:check: ${ERROR}`, SOME],
    [`> shop@1.0.0 check\n> pnpm -r exec tsc\n${ERROR}`, SOME],
    [`yarn workspace v1.22.22\nyarn run v1.22.22\n$ tsc\n${ERROR}`, SOME],
    // Nothing says when the package's script ends and the root's own tsc begins.
    [`> shop@1.0.0 a\n> npm run b -w @shop/web && tsc\n> @shop/web@1.0.0 b\n> tsc\n${ERROR}`, SOME],
    [`> shop@1.0.0 a\n> npm run b -ws && echo ok\n> @shop/web@1.0.0 b\n> tsc\n${ERROR}`, WEB],
    [
      `> shop@1.0.0 a\n> run-p b c\n> @shop/web@1.0.0 b\n> tsc\n> @shop/api@1.0.0 c\n> tsc\n${ERROR}`,
      SOME,
    ],
  ])("in %j gives %s", (log, file) => {
    const findings = read(log);
    expect(findings.map(fileOf)).toEqual([file]);
    expect(findings[0].isAmbiguous ?? false).toBe(file === SOME);
  });

  it.each([
    ["tsc -p packages/web", ROOT],
    ["npm run -s check", ROOT],
    ["npm run -s check -- -w", ROOT],
    ["pnpm -w exec tsc -r", ROOT],
    ["npm run -s check -w @shop/web", WEB],
    ["npm run -s check --workspace=packages/web", WEB],
    ["npm --prefix packages/web run -s check", WEB],
    ["pnpm --filter @shop/web exec tsc", WEB],
    ["yarn workspace @shop/web tsc", WEB],
    ["npm run -s check --workspaces", SOME],
    ["pnpm --filter @shop/web... exec tsc", SOME],
    ["yarn workspaces foreach -A run check", SOME],
    ["npx turbo run check", SOME],
    ["pnpm turbo run check", SOME],
    ["sh|-c|cd packages/web && tsc", WEB],
    ["sh|-c|cd $HERE && tsc", ROOT],
  ])("under `%s`, with no word of it in the log, gives %s", (line, file) => {
    expect(read(ERROR, {}, line.split(line.includes("|") ? "|" : " ")).map(fileOf)).toEqual([file]);
  });

  const MOVED = {
    "package.json": { name: "shop" },
    "code/a/b/site/package.json": { name: "store" },
    "code/a/b/site/src/index.ts": "",
    "code/a/b/copy/package.json": { name: "store" },
    "code/a/b/copy/src/index.ts": "",
  };
  it.each([
    ["package.json", { workspaces: ["./code/**/s*e/"] }],
    [
      "package.json",
      `\ufeff${JSON.stringify({ workspaces: { packages: ["code/a/{b,c}/site"] } })}`,
    ],
    ["lerna.json", { packages: ["code/*/*/*", "!**/copy"] }],
    [
      "pnpm-workspace.yaml",
      "# c\r\npackages:\r\n- 'code/**' # all\r\n- \"!code/a/b/copy\"\r\nother:\r\n- code/a/b/copy",
    ],
    ["pnpm-workspace.yaml", "packages: [code/a/b/site, x]"],
  ])("is found by %s: %j", (manifest, text) => {
    const found = read(`store:check: ${ERROR}`, { ...MOVED, [manifest]: text });
    expect(found.map(fileOf)).toEqual(["code/a/b/site/src/index.ts"]);
  });

  it("is found by nx's project.json, whose tools may name files from the top", () => {
    const files = { "libs/ui/project.json": { name: "ui" }, "libs/ui/src/index.ts": "" };
    const found = read(`> nx run ui:check\n${ERROR}\nlibs/ui/${ERROR}`, files);
    expect(found.map(fileOf)).toEqual(["libs/ui/src/index.ts", "libs/ui/src/index.ts"]);
  });

  it("is found by its script, where npm names no package that lacks a version", () => {
    const manifest = (check: string) => ({ scripts: { check } });
    const files = {
      "packages/web/package.json": manifest("vue-tsc"),
      "packages/api/package.json": manifest("tsc"),
    };
    const log = `> check\n> tsc\n${ERROR}\n> check\n> vue-tsc\n${ERROR}`;
    expect(read(log, files).map(fileOf)).toEqual([API, WEB]);
    const alike = { ...files, "packages/web/package.json": manifest("tsc") };
    expect(read(`> check\n> tsc\n${ERROR}`, alike).map(fileOf)).toEqual([SOME]);
    expect(
      read(`> check\n> tsc\n${ERROR}`, alike, ["npm", "run", "check", "-w", "packages/web"]).map(
        fileOf,
      ),
    ).toEqual([WEB]);
  });

  it("is not the root, where the root is another package of the workspace", () => {
    const inWeb = sourcesOf({
      "package.json": { name: "@shop/web" },
      "src/index.ts": "const a = 1;",
    });
    const found = parseReport(`@shop/api:check: ${ERROR}\n@shop/web:check: ${ERROR}`, inWeb);
    expect(found.map(({ labels }) => labels[0].file).sort()).toEqual([SOME, ROOT]);
  });

  it("is the only one that has the file, and never the root for a file that is gone", () => {
    expect(read(`[0] ${ERROR}`, { [ROOT]: undefined, [API]: undefined }).map(fileOf)).toEqual([
      WEB,
    ]);
    expect(read(`@shop/web:check: ${ERROR}`, { [WEB]: undefined }).map(fileOf)).toEqual([SOME]);
  });

  describe("on the other stream", () => {
    const steps: [string, StreamName][] = [
      ["> @shop/api@1.0.0 check\n> tsc\n", "stdout"],
      [`${ERROR}\n`, "stderr"],
      ["> @shop/web@1.0.0 check\n> tsc\n", "stdout"],
      [`${ERROR}\n`, "stderr"],
    ];

    it("is that of the last banner", async () => {
      const { reader, findings } = open();
      for (const step of steps) await Promise.resolve(reader.push(...step));
      reader.end();
      expect(findings.map(fileOf)).toEqual([API, WEB]);
    });

    it("is in doubt if several banners came at once", () => {
      const { reader, findings } = open();
      for (const index of [0, 2, 1, 3]) reader.push(...steps[index]);
      reader.end();
      expect(findings.map(fileOf)).toEqual([SOME, SOME]);
    });
  });
});

it("gives no frame to a name that could mean several files, and says which", () => {
  const sources = sourcesOf(SHOP);
  expect(render(parseReport(`[0] ${ERROR}`, sources), sources, { color: false }))
    .toMatchInlineSnapshot(`
    "error[TS1]: m
     --> */src/index.ts:1:7
      |
      = note: from [0]
      = note: the log does not say in which folder src/index.ts is; it could be src/index.ts or packages/api/src/index.ts or
              packages/web/src/index.ts"
  `);
});

it("cannot tell the directories of a parallel make apart", () => {
  const enter = (folder: string) => `make[1]: Entering directory '/project/packages${folder}'\n`;
  expect(read(enter("") + enter("/web") + ERROR).map(fileOf)).toEqual([WEB]);
  expect(read(enter("/api") + enter("/web") + ERROR)).toMatchObject([{ isAmbiguous: true }]);
});

it.each([
  "[ERROR] src/index.ts:1:7: m",
  "[warn] src/index.ts:1:7: m",
  "error: src/index.ts:1:7: m",
  "src/index.ts:1:7: error: web:check: m",
])("takes no prefix off %j", (line) => {
  expect(read(line)).toMatchObject([{ diagnostic: { labels: [{ file: ROOT }] } }]);
  expect(read(line)[0].task).toBeUndefined();
});

it("leaves a prefix to a pattern that was written with it", () => {
  const pattern = /^\[(?<code>\d)\] (?<file>\S+) (?<message>.*)/;
  expect(parseReport("[1] a.ts m", [], { pattern })).toMatchObject([{ code: "1", message: "m" }]);
});

it("reads tasks alike however their lines are mixed, and whatever their prefix", () => {
  const outputs = (name: string) => [
    `src/index.ts(1,7): error TS1: ${name}\n  more of ${name}\n    and more`,
    `/project/packages/${name}/src/start.js\n  1:1  error  ${name}  a-rule\n  2:1  warning  m  b-rule`,
    JSON.stringify(
      [{ filePath: "src/start.js", messages: [{ severity: 2, message: name, line: 2 }] }],
      null,
      1,
    ),
  ];
  const prefixes = [
    (name: string) => `@shop/${name}:check: `,
    (name: string) => `packages/${name} check: `,
    (name: string) => `[@shop/${name}]: `,
    (name: string) => `@shop/${name} check: `,
  ];
  const summary = (findings: Finding[]) =>
    findings.map((each) => `${fileOf(each)} ${each.diagnostic.message}`).sort();
  fc.assert(
    fc.property(
      fc.nat(3),
      fc.nat(2),
      fc.nat(2),
      fc.array(fc.nat(1), { size: "medium" }),
      (style, a, b, turns) => {
        const own = [outputs("api")[a], outputs("web")[b]];
        const queues = ["api", "web"].map((name, index) =>
          own[index].split("\n").map((line) => prefixes[style](name) + line),
        );
        const mixed = [...turns.flatMap((turn) => queues[turn].shift() ?? []), ...queues.flat()];
        const serial = `> @shop/api@1 check\n> x\n${own[0]}\n> @shop/web@1 check\n> x\n${own[1]}`;
        const expected = summary(read(serial));
        expect(expected.every((each) => each.startsWith("packages/"))).toBe(true);
        expect(summary(read(mixed.join("\n")))).toEqual(expected);
      },
    ),
    { seed: 22, numRuns: 200 },
  );
});

it("never throws on scraps of runners' lines, and never draws one package's finding in another", () => {
  const lines = readdirSync(OUTPUTS).flatMap((name) =>
    recorded(name.replace(".txt", "")).split("\n"),
  );
  const scrap = fc
    .tuple(fc.constantFrom(...lines), fc.nat(60))
    .map(([line, end]) => line.slice(0, end + 10));
  fc.assert(
    fc.property(fc.array(scrap, { maxLength: 30 }), (scraps) => {
      const found = read([...scraps, `@shop/web:other: ${ERROR}`].join("\n"));
      expect(found.filter(({ task }) => task === "@shop/web:other").map(fileOf)).toEqual([WEB]);
    }),
    { seed: 22, numRuns: 200 },
  );
});

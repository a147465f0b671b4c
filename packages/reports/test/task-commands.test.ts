import { describe, expect, it } from "vitest";
import { prefixOf } from "../src/tasks/prefixes.js";
import { routeOf } from "../src/tasks/route.js";
import { ALL, listed, open } from "./shop.js";

describe("a command", () => {
  it.each([
    ...[
      "tsc -w web",
      "echo a",
      "cd $DIR && tsc",
      "cd ~ && tsc",
      "cd && tsc",
      "npm run a -- -w web",
      "pnpm exec tsc -r",
      "pnpm -w web",
      "npm workspace web",
      "turbofan",
      "my-nx",
      "npmx -r",
      "my-npm -r",
      "npm --recursively",
      "npm a-r",
      "npm -Cx a",
      "npm a-C a",
      "npm -Fx web",
      "npm a-F web",
      "ssh -c 'cd a; tsc'",
      "shx 'cd a; tsc'",
      "rm a; cd a",
    ].map((line) => [line, "."]),
    ...[
      "npm -ws",
      "npm --ws",
      "npm --workspaces",
      "npm --workspaces=true",
      "pnpm --filter ./p/*",
      "AB=12 npx --yes /bin/turbo@1.2.3 run",
      "pnpm nx.cmd",
      "node_modules/.bin/lerna.mjs",
      "env moon.js",
      "npm exec -r",
    ].map((line) => [line, ALL]),
    ...[
      "npm -w web",
      "npm --workspace=p/web",
      "yarn workspace web",
      "pnpm -F './p/web'",
      'cd "p"/web&&tsc',
      "pnpm -C p/web",
      "bash -c 'cd p/web; tsc'",
      "sh -c 'cd p/web; tsc'",
      "echo 12; 12; cd p/web; tsc",
    ].map((line) => [line, "p/web"]),
    ["(cd a-b && tsc) && tsc", ". a-b"],
    ["cd a; (cd b; tsc); tsc", "a a/b"],
    ["conc 'cd a; tsc' tsc", ". a"],
    ["echoes; cd a; perm; cd ../b; rm", ". a"],
  ])("%j leads to %j", (line, expected) => {
    expect(listed(routeOf(line, [""], open().workspace).folders)).toBe(expected);
  });

  it.each([
    ["run-p a b", true, true],
    ["npm-run-all -p a", true, true],
    ["npm-run-all2 --parallel a", true, true],
    ["npm-run-all a-p -px", false, true],
    ["run-p -cln a", false, true],
    ["run-p -l a", false, true],
    ["run-p a-l -l2", true, true],
    ["concurrently --raw a", true, true],
    ["yarn conc a-r -rx", false, true],
    ["turbo --log-prefix none", true, false],
    ["turbo --log-prefix=none", true, false],
    ["concat -p; my-run-p", false, false],
  ])("%j mixes tasks: %s, and labels lines: %s", (line, mixesTasks, addsLabels) => {
    expect(routeOf(line, [""], open().workspace)).toMatchObject({ mixesTasks, addsLabels });
  });

  it.each([
    ["tsc; npm test; cd a; tsc", "a"],
    ["tsc; tsc", ""],
    ["nx a; run-p b; npm test", ""],
  ])("%j goes on after a script in %j", (line, expected) => {
    expect(listed(routeOf(line, [""], open().workspace).afterScripts)).toBe(expected);
  });
});

describe("a prefix", () => {
  const prefix = (line: string, hasLabels = false) =>
    prefixOf(line, { workspace: open().workspace, hasLabels, isKnown: (name) => name === "known" });

  it.each([
    ["@a/b:check: so", "@a/b:check", { package: "@a/b" }],
    ["//:check: so", "//:check", { package: "//" }],
    ["web:style: so", "web:style", { package: "web" }],
    ["@a/b check: so", "@a/b check", { package: "@a/b" }],
    ["p/web check: so", "p/web check", { folder: "p/web" }],
    ["web check: so", "web check", { folder: "web" }],
    [".../x check: so", ".../x check", { folder: ".../x" }],
    ["known: so", "known", { package: "known" }],
    ["[@a/b]: so", "@a/b", { package: "@a/b" }],
    ["[web]: so", "web", { package: "web" }],
    ["[12  ] so", "12", {}],
  ])("proves itself in %j", (line, name, owner) => {
    expect(prefix(line)).toEqual({ name, owner, rest: "so", isCommand: false });
  });

  it.each([
    "app:check: cache hit, so",
    "[app]: Process started",
    "app: > ab@1.0 check",
    "q/xy check$ tsc",
    ". check$ tsc",
    "app check: ab.ts(1,2)",
    "q.r/x check: a.c:1",
    "@a/b: a.ts:1",
    "unlisted: /a/b.ts",
    "app:check: C:\\a\\b.ts",
    "[logs] a.ts:1",
    "[blog] a.ts:1",
    "app:errors: a.ts:1",
    "app:on-error: a.ts:1",
    "web:check:",
  ])("is borne out in %j", (line) => {
    expect(prefix(line)).toBeDefined();
  });

  it.each([
    "web: so",
    "app: a.ts:1",
    "app:check: so",
    "app check: so",
    "app check$ tsc",
    "q/x check: so",
    "q/a.c check$ tsc",
    "a.c check: a.ts:1",
    "a.c:main: a.ts:1",
    "[vite:css] a.ts:1",
    "[debug] a.ts:1",
    "[info] a.ts:1",
    "web:warn: so",
    "web Warning: so",
    "[app]: so",
    "[app] so",
    "[app1] so",
    "[1]",
    "app:check: no cache hit, so",
    "app: Process started late",
    "app:check: see a.ts:1",
    "app:check: see /a/b.ts",
    "app:check: /a/b.ts so",
  ])("is not in %j", (line) => {
    expect(prefix(line)).toBeUndefined();
  });

  it("may be any label, once labels are expected", () => {
    expect(prefix("[web]", true)).toEqual({ name: "web", owner: {}, rest: "", isCommand: false });
    expect(prefix("[a.b] [web] so", true)).toBeUndefined();
  });
});

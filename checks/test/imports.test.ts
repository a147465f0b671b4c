import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { listPackages, root } from "../src/repo.js";

type Graph = Map<string, Set<string>>;

function relativeImports(folder: string): [from: string, to: string][] {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return files
    .filter((file) => /\.[jt]s$/.test(file) && !file.includes("node_modules"))
    .map((file) => join(folder, file))
    .flatMap((file) =>
      ts
        .preProcessFile(readFileSync(file, "utf8"))
        .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
        .map(({ fileName }): [string, string] => [file, join(dirname(file), fileName)]),
    );
}

/** Which of the folders side by side import which. A file beside them counts as a folder. */
function graphOf(imports: [string, string][], base: string): Graph {
  const graph: Graph = new Map();
  for (const pair of imports) {
    const [from = [], to = []] = pair.map((path) => relative(base, path).split(sep));
    const shared = from.findIndex((part, index) => part !== to[index]);
    const areBothFiles = shared === from.length - 1 && shared === to.length - 1;
    if (areBothFiles) continue;
    const nameOf = (parts: string[]) =>
      parts
        .slice(0, shared + 1)
        .join("/")
        .replace(/\.js$/, ".ts");
    graph.set(nameOf(from), (graph.get(nameOf(from)) ?? new Set()).add(nameOf(to)));
  }
  return graph;
}

function findCycle(graph: Graph, path: string[] = []): string[] | undefined {
  const last = path.at(-1);
  for (const next of last === undefined ? graph.keys() : (graph.get(last) ?? [])) {
    if (path.includes(next)) return [...path.slice(path.indexOf(next)), next];
    const cycle = findCycle(graph, [...path, next]);
    if (cycle) return cycle;
  }
  return undefined;
}

test.each(listPackages())("imports between the folders of $id go one way", ({ folder }) => {
  const sources = join(folder, "src");
  expect(findCycle(graphOf(relativeImports(sources), sources))).toBeUndefined();
});

test("the scripts use nothing from the checks", () => {
  const targets = relativeImports(join(root, "scripts")).map(([, to]) => relative(root, to));
  expect(targets.filter((target) => target.startsWith("checks"))).toEqual([]);
});

test("the check finds two folders that import each other", () => {
  const imports: [string, string][] = [
    ["/src/a/one.ts", "/src/b/two.js"],
    ["/src/b/three.ts", "/src/a/four.js"],
  ];
  expect(findCycle(graphOf(imports, "/src"))).toEqual(["a", "b", "a"]);
});

import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import {
  baseName,
  displayName,
  fromFileUri,
  Source,
  SourceSet,
  toFileUri,
  toLookup,
  toPrintable,
} from "../src/index.js";

describe("file URIs", () => {
  test.each([
    ["/w/a b#1%?.ts", "file:///w/a%20b%231%25%3F.ts"],
    ["/w/a\\漢", "file:///w/a%5C%E6%BC%A2"],
    ["D:\\w\\a b.ts", "file:///D:/w/a%20b.ts"],
    ["\\\\host\\share\\a.ts", "file://host/share/a.ts"],
    ["src/ab:c d.ts", "src/ab%3Ac%20d.ts"],
  ])("%s is %s", (path, uri) => {
    expect([toFileUri(path), fromFileUri(uri)]).toEqual([uri, path]);
  });

  test.each([
    ["file:///d%3A/w/a.ts", "D:\\w\\a.ts"],
    ["file://d:/w/a.ts", "D:\\w\\a.ts"],
    ["FILE://localhost/w/a.ts?query#part", "/w/a.ts"],
    ["file:/w/100%.ts", "/w/100%.ts"],
    ["file:///w/a%20b%.ts", "/w/a b%.ts"],
    ["file:///w/%E9%20%C3%A9%C0%80", "/w/%E9 é%C0%80"],
    ["file:////host/share/a.ts", "\\\\host\\share\\a.ts"],
    ["untitled:Untitled-1", undefined],
  ])("reads %s", (uri, path) => {
    expect(fromFileUri(uri)).toBe(path);
  });

  test("resolves against a root, and reads Windows' other spellings", () => {
    expect(toFileUri("../b.ts", { root: "/w/src" })).toBe("file:///w/b.ts");
    expect(toFileUri("src\\b.ts", { root: "file:///c%3A/w" })).toBe("file:///C:/w/src/b.ts");
    expect(toFileUri("\\\\?\\c:\\w")).toBe("file:///C:/w");
    expect(toFileUri("\\\\?\\UNC\\host\\share")).toBe("file://host/share");
  });

  test("we and Node both read back what we write", () => {
    const name = fc.string({ unit: fc.constantFrom(..."ab #%?+@é😀20"), minLength: 1 });
    fc.assert(
      fc.property(fc.array(name, { minLength: 1 }), fc.boolean(), (names, windows) => {
        const path = windows ? `C:\\${names.join("\\")}` : `/${names.join("/")}`;
        expect(fromFileUri(toFileUri(path))).toBe(path);
        expect(fileURLToPath(toFileUri(path), { windows })).toBe(path);
      }),
    );
  });
});

test.each([
  ["/w/src/a.ts", "/w/", "src/a.ts"],
  ["./src/../a.ts", "/w", "a.ts"],
  ["/work/a.ts", "/w", "/work/a.ts"],
  ["../a.ts", "/w/src", "/w/a.ts"],
  ["/w/a.ts", "/", "w/a.ts"],
  ["/w", "/w", "."],
  ["src/a.ts", ".", "src/a.ts"],
  ["file:///d%3A/W/Src/a.ts", "D:\\w", "Src/a.ts"],
  ["e:/w/a.ts", "D:\\w", "E:\\w\\a.ts"],
  ["https://example.com/a.js", "/w", "https://example.com/a.js"],
])("%s under %s is shown as %s", (name, root, shown) => {
  expect(displayName(name, root)).toBe(shown);
});

test("baseName", () => {
  const names = ["a b", "/w/a b/", "C:\\w\\a b", "file:///w/a%20b"];
  expect(names.map(baseName)).toEqual(["a b", "a b", "a b", "a b"]);
});

describe("SourceSet", () => {
  test.each([
    ["/w", ["src/a.ts", "./src//a.ts", "/w/x/../src/a.ts", "file:///w/src/a.ts"], "/w/src/a.ts"],
    ["d:/w", ["a.ts", "\\w\\A.TS", "file:///D:/w/a.ts", "file:///d%3A/w/a.ts"], "D:\\w\\a.ts"],
  ])("loads each file under %s once", (root, spellings, path) => {
    const load = vi.fn((name: string) => new Source(name, ""));
    const set = new SourceSet({ root, load });
    expect(new Set(spellings.map((name) => set.get(name)))).toEqual(new Set(set));
    expect(load.mock.calls).toEqual([[path]]);
  });

  test("resolves names as node:path does", () => {
    const parts = fc.array(fc.constantFrom("a", "B", ".", "..", "", "c\\d"));
    fc.assert(
      fc.property(parts, (names) => {
        const set = new SourceSet({ root: "/w/x", load: (path) => new Source(path, "") });
        expect(set.get(names.join("/"))?.name).toBe(posix.resolve("/w/x", names.join("/")));
      }),
    );
  });

  test("remembers a miss until it is told to forget", () => {
    const load = vi.fn();
    const added = new Source("./b", "");
    const set = new SourceSet({ load }).add(added);
    expect([set.get("a"), set.get("a"), set.get("b")]).toEqual([undefined, undefined, added]);
    expect([set.delete("a"), set.get("a"), load.mock.calls.length]).toEqual([true, undefined, 2]);
    set.clear();
    expect([...set]).toEqual([]);
  });
});

describe("toLookup", () => {
  const source = new Source("a", "");
  test.each([
    ["a source", source],
    ["an array", [source]],
    ["an iterator", [source].values()],
    ["a map", new Map([["a", source]])],
    ["a SourceSet", new SourceSet().add(source)],
    ["a function", (file: string) => (file === "a" ? source : undefined)],
  ])("takes %s", (_, sources) => {
    const lookup = toLookup(sources);
    expect(lookup("a")).toBe(source);
    expect(lookup("__proto__")).toBeUndefined();
  });

  test("asks a loader once, and takes a throw for nothing", () => {
    const load = vi.fn(() => {
      throw new Error("gone");
    });
    const lookup = toLookup(load);
    expect([lookup("a"), lookup("a"), toLookup()("a")]).toEqual([undefined, undefined, undefined]);
    expect(load).toHaveBeenCalledOnce();
  });
});

test("toPrintable replaces only what a terminal would act on", () => {
  expect(toPrintable("\x1b[2J\n\x7f\x9b\u202e\ud83d")).toBe("␛[2J␊␡<U+009B><U+202E><U+D83D>");
  expect(toPrintable("a\t漢😀")).toBe("a\t漢😀");
});

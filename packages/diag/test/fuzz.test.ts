import { Source } from "@x/source";
import fc from "fast-check";
import { expect, test } from "vitest";
import { annotateError, applyFixes, findDiagnostics, isError } from "../src/index.js";
import { toDiagnostic, toJsonValue } from "../src/index.js";

const { proxy: revoked, revoke } = Proxy.revocable([], {});
revoke();
const anything = fc.anything({
  key: fc.constantFrom(
    ...["message", "name", "cause", "errors", "diagnostics", "severity", "labels", "notes"],
    ...["file", "span", "range", "stack", "code", "toJSON", "__proto__"],
  ),
  values: [fc.constantFrom("error", "text", undefined, null, NaN, 1, Symbol("s"), () => revoked)],
  withBigInt: true,
  withMap: true,
  withDate: true,
  withNullPrototype: true,
  withSparseArray: true,
});
const almostDiagnostic = fc.record(
  {
    severity: fc.constant("error"),
    message: fc.string(),
    labels: fc.array(fc.record({ file: fc.string(), span: anything, range: anything }), {
      maxLength: 1,
    }),
    notes: fc.array(fc.record({ kind: fc.constant("note"), message: anything, labels: anything }), {
      maxLength: 1,
    }),
    cause: anything,
  },
  { requiredKeys: ["severity", "message"] },
);

test("any thrown value becomes a JSON-safe diagnostic", () => {
  const check = (thrown: unknown) => {
    const diagnostic = toDiagnostic(thrown, { stack: true });
    expect(JSON.parse(JSON.stringify(diagnostic))).toEqual(diagnostic);
    expect(isError(diagnostic)).toBe(true);
    expect(findDiagnostics(annotateError(thrown, { context: "c" }))[0]?.context).toBe("c");
  };
  for (const thrown of [revoked, { cause: revoked, errors: revoked }]) check(thrown);
  fc.assert(fc.property(fc.oneof(anything, almostDiagnostic), check));
});

test("toJsonValue leaves JSON as it is", () => {
  fc.assert(
    fc.property(fc.json(), (text) => {
      expect(JSON.stringify(toJsonValue(JSON.parse(text)))).toBe(JSON.stringify(JSON.parse(text)));
    }),
  );
});

test("a mutated stack gives only frames that are in it", () => {
  const real = new Error("real").stack ?? "";
  const pieces = fc.constantFrom("", "(", ")", " (", ":", "@", "\n", "at ", "%", "9".repeat(30));
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(real.length), fc.nat(30), pieces)), (mutations) => {
      const stack = mutations.reduce(
        (text, [at, length, piece]) => text.slice(0, at) + piece + text.slice(at + length),
        real,
      );
      for (const { name = "", location } of toDiagnostic({ stack }, { stack: true }).stack ?? []) {
        expect(stack).toContain(name);
        expect(Number.isSafeInteger(location?.range?.start.line ?? 1)).toBe(true);
      }
    }),
  );
});

test.each([":1", " (", "@", "1"])("a stack with megabytes of %j on a line is read", (piece) => {
  const stack = `Error\n    at f (${piece.repeat(2_000_000)}x)`;
  expect(toDiagnostic({ stack }, { stack: true }).stack).toEqual([{ name: "f" }]);
});

test("an edit with any numbers is refused, or leaves whole characters", () => {
  const source = new Source("a", "\ufeffa😀\r\n漢\r😀\n");
  const number = fc.oneof(fc.integer({ min: -1, max: 12 }), fc.nat(4), fc.double());
  const position = fc.record({ line: number, column: number });
  const unit = fc.constantFrom("utf-8", "utf-16", "utf-32");
  const place = fc.oneof(
    fc.record({ span: fc.record({ start: number, end: number }) }),
    fc.record({ range: fc.record({ start: position, end: position, unit }) }),
  );
  fc.assert(
    fc.property(fc.array(place), (places) => {
      const diagnostics = places.map((each) => {
        const edits = [{ file: "a", text: "_", ...each }];
        const fixes = [{ message: "", applicability: "safe" as const, edits }];
        return { severity: "error" as const, message: "", fixes };
      });
      const { files, applied, skipped } = applyFixes(diagnostics, source);
      expect(applied.length + skipped.length).toBe(places.length);
      expect(files[0]?.text ?? "").not.toMatch(/\p{Cs}/u);
    }),
  );
});

import { expectTypeOf } from "vitest";
import { closest, didYouMean, NameIndex, suggest } from "../src/index.js";

const symbols = [{ id: "total" }];

expectTypeOf(closest("a", ["left", "right"] as const)).toEqualTypeOf<
  "left" | "right" | undefined
>();
expectTypeOf(closest("a", symbols, { key: ({ id }) => id })).toEqualTypeOf<
  { id: string } | undefined
>();
expectTypeOf(new NameIndex(symbols, { key: ({ id }) => id }).closest("a")).toEqualTypeOf<
  { id: string } | undefined
>();
expectTypeOf(new NameIndex(new Set<string>()).closest("a")).toEqualTypeOf<string | undefined>();
expectTypeOf(didYouMean("a", [], { kind: undefined, limit: undefined })).toEqualTypeOf<
  string | undefined
>();

// @ts-expect-error Objects need a key.
suggest("a", symbols);
// @ts-expect-error Objects need a key.
new NameIndex(symbols);

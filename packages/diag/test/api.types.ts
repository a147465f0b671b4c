import { Catalogue, Collector, formatCatalogue, type BarePlace } from "../src/index.js";
import { starterCatalogue } from "../src/starter.js";

const catalogue = new Catalogue({
  E1: {
    title: "undefined name",
    message: ({ name }: { name: string }) => name,
    help: ({ name }) => name.toUpperCase(),
  },
  E2: { title: "no arguments", severity: "warning" },
});
catalogue.create("E1", undefined, { args: { name: "x" }, help: undefined });
catalogue.create("E2", { file: "a" });
catalogue.create("E2", undefined, { note: "n" });
// @ts-expect-error The code is unknown.
catalogue.create("E3", undefined);
// @ts-expect-error The arguments are missing.
catalogue.create("E1", undefined);
// @ts-expect-error The argument has the wrong type.
catalogue.create("E1", undefined, { args: { name: 1 } });
// @ts-expect-error The argument is unknown.
catalogue.create("E1", undefined, { args: { name: "x", other: 1 } });
// @ts-expect-error The code takes no arguments.
catalogue.create("E2", undefined, { args: { name: "x" } });

const extended = starterCatalogue.extend({
  X1: { title: "mine", message: ({ size }: { size: number }) => String(size) },
  E0001: { title: "replaced" },
});
extended.create("X1", undefined, { args: { size: 1 } });
extended.create("E0001", undefined);
extended.create("E0000", undefined, { args: { expected: "a", actual: "b" } });
// @ts-expect-error The inherited code keeps its arguments.
extended.create("E0000", undefined, { args: { expected: "a" } });
// @ts-expect-error The base does not gain the code.
starterCatalogue.create("X1", undefined, { args: { size: 1 } });
formatCatalogue(extended);

const collector = new Collector({ catalogue: extended, dedup: undefined });
const bound = collector.forFile("a");
bound.error({ line: 3 }, "a line");
// @ts-expect-error A number could be a line or an offset.
bound.error(3, "a line");
bound.report(starterCatalogue, "E0001", { line: 3 }, { args: { name: "a" } });
// @ts-expect-error The code needs its arguments.
bound.report(starterCatalogue, "E0001", { line: 3 });
// @ts-expect-error There is no such code.
bound.report(starterCatalogue, "E9", { line: 3 });
export const anyCatalogue: Catalogue = starterCatalogue;
bound.error({ start: 0, end: 1 }, "a span");
// @ts-expect-error Without a file, a span is no place.
collector.error({ start: 0, end: 1 }, "a span");
// @ts-expect-error An LSP position counts from 0.
collector.error({ file: "a", range: { start: { line: 0, character: 0 } } }, "LSP");
export const widened: Collector = bound;
// @ts-expect-error It has no file.
export const narrowed: Collector<BarePlace> = collector;

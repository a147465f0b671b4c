import type { Label } from "@x/diag";
import { follow, traceOf, treeOf, type Trace, type TreeNode } from "@x/source/internal";
import type { PathMap } from "@x/source/json";
import { valueAt } from "../model/loose.js";
import type { Path } from "../model/problem.js";

/** The part of a parsed file that is validated. Its paths start at `base`. */
export class ConfigFile {
  readonly map: PathMap;
  readonly base: Path;
  readonly data: unknown;

  constructor(map: PathMap, base: Path = []) {
    this.map = map;
    this.base = base;
    this.data = valueAt(map.value, base);
  }

  /** Where a value was written, or else the nearest that holds it. */
  trace(path: Path): Trace & { readonly isThere: boolean } {
    const trace = traceOf(this.map, [...this.base, ...path]);
    return { ...trace, isThere: trace.depth === this.base.length + path.length };
  }

  nodeAt(path: Path): TreeNode | undefined {
    const { node, isExact } = follow(treeOf(this.map).root, [...this.base, ...path]);
    return isExact ? node : undefined;
  }

  /** Whether a place lies in this part. */
  holds({ span }: Partial<Label> = {}): boolean {
    if (this.base.length === 0 || !span) return true;
    const node = this.nodeAt([]);
    if (!node) return false;
    // An alias may bring in a value from anywhere in the file.
    const parts = [
      { start: (node.key ?? node.span).start, end: node.span.end },
      ...(treeOf(this.map).shared ?? []),
    ];
    return parts.some(({ start, end }) => start <= span.end && span.start <= end);
  }

  /** The text of a value, unless a tag made the value of something else. */
  readonly spelling = (path: Path): string | undefined => {
    const { source, span, isThere, isComputed } = this.trace(path);
    return isThere && !isComputed ? source.text.slice(span.start, span.end) : undefined;
  };
}

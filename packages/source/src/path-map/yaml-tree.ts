import type { Span } from "@x/span";
import { isAlias, isMap, isNode, isPair, isScalar, isSeq } from "yaml";
import type { Alias, Node, Pair } from "yaml";
import type { Source } from "../source/source.js";
import { withWrittenDate } from "./dates.js";
import { duplicateKey, type Fault } from "./slips.js";
import { LimitError, listOf, mappingOf, MAX_DEPTH, membersOf, type TreeNode } from "./tree.js";
import { checkRounding, type ParseWarning } from "./warnings.js";
import { meaningOf, type YamlTags } from "./yaml-tags.js";

/** How many values the aliases of one file may stand for. A few lines can stand for billions. */
const MAX_ALIASED_VALUES = 2_000_000;

/** An anchored node, with what an alias of it adds to the document. */
interface Anchor {
  readonly node: TreeNode;
  readonly size: number;
  readonly height: number;
}

/**
 * Turns the documents of one YAML file into trees, resolving aliases and merge keys. The library's
 * own `toJS` would lose the places, and takes quadratic time over aliases.
 */
export class YamlTreeBuilder {
  /** Where a tag is followed by no value. */
  readonly blanks: Set<number> = new Set();
  /** The values that an alias stands for, so that an edit in one has effects elsewhere. */
  readonly shared: Set<Span> = new Set();
  readonly #source: Source;
  readonly #shift: number;
  readonly #anchors = new Map<string, Anchor | "open">();
  readonly #tags: YamlTags;
  #problems: Fault[] = [];
  #warnings: ParseWarning[] = [];
  #size = 0;
  #aliased = 0;
  #deepest = 0;

  /** `shift` is the offset in the source of the text that was parsed. */
  constructor(source: Source, shift: number, tags: YamlTags) {
    this.#tags = tags;
    this.#source = source;
    this.#shift = shift;
  }

  /** Throws a `LimitError` where a document is too deep or its aliases stand for too much. */
  build(contents: Node): { root: TreeNode; problems: Fault[]; warnings: ParseWarning[] } {
    this.#anchors.clear();
    this.shared.clear();
    this.#problems = [];
    this.#warnings = [];
    return { root: this.#node(contents, 0, 0), problems: this.#problems, warnings: this.#warnings };
  }

  /** `fallback` is the place of a value that was left out, as in `{ a }`. */
  #node(node: unknown, depth: number, fallback: number): TreeNode {
    if (isPair(node)) return this.#mapping([node], undefined, depth, fallback);
    const file = this.#source.name;
    if (!isNode(node)) return { file, span: { start: fallback, end: fallback }, value: null };
    const span = this.#spanOf(node, fallback);
    if (isAlias(node)) return this.#alias(node, span, depth);
    if (!node.anchor) return this.#tagged(node, span, depth);

    const size = this.#size;
    const deepest = this.#deepest;
    this.#deepest = depth;
    this.#anchors.set(node.anchor, "open");
    const built = this.#tagged(node, span, depth);
    const anchor = { node: built, size: this.#size - size, height: this.#deepest - depth };
    // An anchor of the same name inside this node comes later in the text, and so wins.
    if (this.#anchors.get(node.anchor) === "open") this.#anchors.set(node.anchor, anchor);
    this.#deepest = Math.max(deepest, this.#deepest);
    return built;
  }

  #tagged(node: Node, span: Span, depth: number): TreeNode {
    const content = this.#content(node, span, depth);
    if (node.tag !== undefined && span.start === span.end) this.blanks.add(span.start);
    const resolve = node.tag === undefined ? undefined : meaningOf(node.tag, this.#tags);
    if (!resolve) return content;
    try {
      const value = resolve(content.value);
      return value === content.value
        ? content
        : { file: content.file, span, value, isComputed: true };
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      this.#report(span, `the tag \`${node.tag}\` failed: ${reason}`);
      return content;
    }
  }

  #content(node: Node, span: Span, depth: number): TreeNode {
    const file = this.#source.name;
    this.#grow(1, isScalar(node) ? depth : depth + 1, span);
    if (isMap(node))
      return this.#mapping(node.items, node.flow ? span : undefined, depth, span.start);
    if (!isSeq(node)) {
      const value = isScalar(node) ? withWrittenDate(plain(node.value), node.source ?? "") : null;
      const rounded = checkRounding(value, span, this.#source);
      if (rounded) this.#warnings.push(rounded);
      return { file, span, value };
    }
    const items = node.items.map((item) => this.#node(item, depth + 1, span.start));
    // A block ends with its last item, and not with the comments and blank lines after that.
    const end = node.flow ? span.end : (items.at(-1)?.span.end ?? span.end);
    return { file, span: { start: span.start, end }, ...listOf(items) };
  }

  #mapping(pairs: readonly Pair[], braces: Span | undefined, depth: number, at: number): TreeNode {
    const members = new Map<string, TreeNode>();
    const written = new Map<string, Span>();
    let start: number | undefined;
    let end = at;
    for (const pair of pairs) {
      const key = this.#node(pair.key, depth + 1, end);
      // A key keeps its digits, since it is named by its text.
      if (this.#warnings.at(-1)?.labels[0].span === key.span) this.#warnings.pop();
      const member = this.#node(pair.value, depth + 1, key.span.end);
      start ??= key.span.start;
      end = Math.max(key.span.end, member.span.end);
      if (isScalar(pair.key) && pair.key.type === "PLAIN" && pair.key.source === "<<") {
        this.#merge(members, member);
        continue;
      }
      const name = this.#nameOf(key);
      if (written.has(name)) this.#problems.push(duplicateKey(name, key.span, written.get(name)));
      else written.set(name, key.span);
      members.set(name, { ...member, key: key.span });
    }
    const span = braces ?? { start: start ?? at, end };
    return { file: this.#source.name, span, ...mappingOf(members) };
  }

  /** A merged member yields to the mapping's own, and to one that was merged before it. */
  #merge(members: Map<string, TreeNode>, from: TreeNode): void {
    for (const node of Array.isArray(from.value) ? (from.children?.values() ?? []) : [from]) {
      const merged = membersOf(node);
      if (!merged) this.#report(node.span, "`<<` needs a mapping, or a list of mappings");
      const use = node.written && { how: "merge" as const, file: node.file, span: node.span };
      for (const [name, member] of merged ?? []) {
        if (!members.has(name)) members.set(name, use ? { ...member, use } : member);
      }
    }
  }

  #alias({ source: name }: Alias, span: Span, depth: number): TreeNode {
    const anchor = this.#anchors.get(name);
    if (typeof anchor !== "object") {
      const fault = anchor ? "is inside the value that it names" : "has no anchor before it";
      this.#report(span, `the alias \`*${name}\` ${fault}`);
      return { file: this.#source.name, span, value: null };
    }
    this.shared.add(anchor.node.span);
    this.#aliased += anchor.size;
    if (this.#aliased > MAX_ALIASED_VALUES) {
      throw new LimitError(span, `aliases stand for more than ${MAX_ALIASED_VALUES} values`);
    }
    this.#grow(anchor.size, depth + anchor.height, span);
    return {
      ...anchor.node,
      span,
      written: anchor.node.span,
      use: { how: "alias", file: anchor.node.file, span },
    };
  }

  #grow(size: number, depth: number, span: Span): void {
    if (depth > MAX_DEPTH) throw new LimitError(span);
    this.#size += size;
    this.#deepest = Math.max(this.#deepest, depth);
  }

  /** A key as JavaScript spells it. One that is no plain value is named by its text. */
  #nameOf({ value, span }: TreeNode): string {
    if (value === null) return "";
    if (typeof value === "string") return value;
    // Beyond 2^53, different integers would be spelt alike.
    const isRounded = Number.isInteger(value) && !Number.isSafeInteger(value);
    if ((typeof value === "number" && !isRounded) || typeof value === "boolean")
      return String(value);
    return this.#source.text.slice(span.start, span.end);
  }

  #spanOf({ range }: Node, fallback: number): Span {
    if (!range) return { start: fallback, end: fallback };
    const start = range[0] + this.#shift;
    // The range of a block scalar takes in the line breaks after it.
    const text = this.#source.text.slice(start, range[1] + this.#shift);
    return { start, end: start + text.trimEnd().length };
  }

  #report(span: Span, message: string): void {
    this.#problems.push({ span, message });
  }
}

/** In Node, the library gives `!!binary` as a `Buffer`, which may be a view of a shared pool. */
function plain(value: unknown): unknown {
  return value instanceof Uint8Array ? Uint8Array.from(value) : value;
}

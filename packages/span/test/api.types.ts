import type * as babel from "@babel/types";
import type * as acorn from "acorn";
import type { AST, Rule } from "eslint";
import type ts from "typescript";
import { expectTypeOf } from "vitest";
import type * as lsp from "vscode-languageserver-types";
import type * as treeSitter from "web-tree-sitter";
import {
  Area,
  between,
  contains,
  cover,
  formatArea,
  fromLspRange,
  intersect,
  type Location,
  overlaps,
  parseArea,
  type PartialRange,
  type Position,
  type Range,
  type Span,
  type SpanLike,
  type Tokenizer,
  toLspRange,
  union,
} from "../src/index.js";

expectTypeOf<acorn.AnyNode | acorn.Token | acorn.Comment>().toExtend<SpanLike>();
expectTypeOf<babel.Node | babel.Comment>().toExtend<SpanLike>();
expectTypeOf<Rule.Node | AST.Token>().toExtend<SpanLike>();
expectTypeOf<ts.Node>().toExtend<SpanLike>();
expectTypeOf<treeSitter.Node>().toExtend<SpanLike>();
expectTypeOf<Range>().not.toExtend<SpanLike>();
expectTypeOf<Location>().not.toExtend<SpanLike>();
expectTypeOf<(text: string) => ReturnType<typeof acorn.tokenizer>>().toExtend<Tokenizer>();

declare const span: Span;
declare const range: Range;
declare const node: acorn.Identifier;
declare const lspRange: lsp.Range;

expectTypeOf(toLspRange(range)).toExtend<lsp.Range>();
expectTypeOf(fromLspRange(lspRange)).toEqualTypeOf<Range>();
expectTypeOf<lsp.Range>().not.toExtend<PartialRange>();

// A result has the kind of the arguments, and none of a node's other fields.
expectTypeOf(intersect(node, { start: 1, end: 2 })).toEqualTypeOf<Span | undefined>();
expectTypeOf(union(range, range)[0]).toEqualTypeOf<Range>();
expectTypeOf(between(1, 2)).toEqualTypeOf<Span>();
expectTypeOf(cover([node, span])).toEqualTypeOf<Span>();
expectTypeOf(cover([range].slice(1))).toEqualTypeOf<Range | undefined>();
expectTypeOf(new Area([node]).union(new Area([span]))).toEqualTypeOf<Area>();
expectTypeOf(new Area([span]).difference(new Area([node])).start).toEqualTypeOf<
  number | undefined
>();
expectTypeOf(parseArea("[]", { kind: "range" }).end).toEqualTypeOf<Position | undefined>();
formatArea(new Area([node]));

// @ts-expect-error -- a span and a range cannot be related without the text
overlaps(span, range);
// @ts-expect-error -- nor can a range and an offset
contains(range, 3);
// @ts-expect-error -- nor can their areas
new Area([span]).union(new Area([range]));

// Nodes from an untyped parser may be spans or ranges.
declare const untyped: ReturnType<typeof JSON.parse>;
export const covered: [Span, Range] = [cover([untyped, untyped]), cover([untyped, untyped])];
export const coveredMany: Span | undefined = cover([untyped].slice(1));
expectTypeOf(cover([untyped, span])).toEqualTypeOf<Span>();
expectTypeOf(cover([untyped, range])).toEqualTypeOf<Range>();

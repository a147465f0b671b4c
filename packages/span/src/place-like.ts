// The types of what parsers call a place. Each names only the fields that are read of it, and
// is as optional as its library declares it, so that the library's own types need no cast.
import type { OffsetLength } from "./converters.js";
import type { PartialPosition, PartialRange, Span } from "./types.js";

type Maybe<T> = T | null | undefined;

/** A node of Babel or ESTree. */
interface EstreeNode {
  readonly type: string;
  readonly start?: number | null | undefined;
  readonly end?: number | null | undefined;
  readonly range?: readonly [number, number] | undefined;
}

interface TypeScriptNode {
  readonly pos: number;
  readonly end: number;
  getStart(): number;
}

interface TreeSitterNode {
  readonly startIndex: number;
  readonly endIndex: number;
}

interface Htmlparser2Node {
  readonly startIndex: number | null;
  readonly endIndex: number | null;
  readonly nodeType: number;
}

interface AntlrToken {
  readonly start: number;
  readonly stop: number;
  readonly tokenIndex: number;
}

interface Ends<Point> {
  readonly start: Point;
  readonly end: Point;
}

type OffsetPoints = Ends<{ readonly offset: number }>;

interface OhmInterval {
  readonly startIdx: number;
  readonly endIdx: number;
}

interface ChevrotainLocation {
  readonly startOffset: number;
  readonly endOffset?: number | undefined;
}

interface Parse5Location {
  readonly startOffset: number;
  readonly endOffset: number;
  readonly startCol: number;
}

/** A span, or a node, a token or a location that a parser gives with offsets. */
export type SpanLike =
  | Span
  | { readonly range: readonly [number, number] }
  | EstreeNode
  | TypeScriptNode
  | TreeSitterNode
  | /* Lezer */ { readonly from: number; readonly to: number }
  | /* moo */ { readonly offset: number; readonly text: string }
  | OffsetLength
  | { readonly start: number; readonly length: number }
  | /* Babel's loc */ Ends<{ readonly index: number }>
  | /* Peggy */ OffsetPoints
  | /* Peggy */ { readonly location: OffsetPoints }
  | (ChevrotainLocation & { readonly image: string })
  | {
      readonly children: object;
      readonly location?: ChevrotainLocation | undefined;
      readonly name: string;
    }
  | Parse5Location
  | { readonly nodeName: string; readonly sourceCodeLocation?: Maybe<Parse5Location> }
  | OhmInterval
  | { readonly source: OhmInterval }
  | /* graphql */ { readonly kind: string; readonly loc?: Maybe<Span> }
  | /* Langium */ { readonly $type: string; readonly $cstNode?: Maybe<OffsetLength> }
  | /* css-tree, Vue */ { readonly type: string | number; readonly loc?: Maybe<OffsetPoints> }
  | /* yaml */ { readonly range?: Maybe<readonly [number, number, number]> };

/** Anything that can be labelled in a source: offsets in any shape, a range or a position. */
export type PlaceLike =
  | SpanLike
  | PartialRange
  | PartialPosition
  | { readonly span?: SpanLike | undefined; readonly range?: PartialRange | undefined }
  | (ChevrotainLocation & { readonly startColumn?: number | undefined })
  | Htmlparser2Node
  | AntlrToken
  | /* ANTLR's rules */ { readonly start: Maybe<AntlrToken>; readonly stop: Maybe<AntlrToken> }
  | /* ANTLR's leaves */ { readonly symbol: AntlrToken }
  | /* PostCSS's source */ { readonly input: object; readonly start?: PartialPosition | undefined };

export type {
  Edit,
  Location,
  PartialPosition,
  PartialRange,
  Position,
  Range,
  Span,
  Unit,
} from "./types.js";

export { defineChecker, type Checker, type CheckOptions } from "./checker/define-checker.js";
export type {
  CheckContext,
  CheckerDefinition,
  CommentForm,
  Embedding,
} from "./checker/definition.js";
export type { Level, Rules } from "./checker/levels.js";

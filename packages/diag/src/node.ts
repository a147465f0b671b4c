export {
  writeFixes,
  type UnwrittenFile,
  type WriteOptions,
  type WriteResult,
} from "./node/write-fixes.js";

export { readSource, readSourceSync } from "./node/read-file.js";
export { readStdin, readStdinSync } from "./node/read-stdin.js";
export type { ReadOptions } from "./node/reading.js";
export { isSameFile } from "./node/same-file.js";

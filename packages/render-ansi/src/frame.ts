export { codeFrame, type CodeFrameOptions } from "./code-frame.js";

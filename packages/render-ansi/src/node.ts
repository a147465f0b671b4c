export { detectOptions, type Terminal } from "./node/detect-options.js";
export { print, type PrintOptions } from "./node/print.js";

export { detectOptions, type Terminal } from "./node/detect-options.js";
export { print, type PrintOptions } from "./node/print.js";
export { printError, type PrintErrorOptions } from "./node/print-error.js";

// With the main entry in it, this is the one file that the build makes of both, and that siblings load.
export * from "./index.js";
export { fieldsOf, hasOnly, isNumber, isObject, type Fields } from "./fields.js";
export { HOLDERS, isHtmlparser2, readOffsets, type Offsets } from "./read-offsets.js";
export { shrinkEdit } from "./resize-edits.js";
export { HIDDEN_CONTROLS } from "./controls.js";
export { countLeading } from "./numbers.js";

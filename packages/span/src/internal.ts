export { readPlace } from "./read-place.js";
export { shrinkEdit } from "./resize-edits.js";

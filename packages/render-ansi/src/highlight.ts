export { highlight } from "./lexers/highlight.js";

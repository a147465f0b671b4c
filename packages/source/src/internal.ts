export { stripEscapes } from "./escapes.js";

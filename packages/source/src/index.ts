export { toPrintable } from "./printable.js";

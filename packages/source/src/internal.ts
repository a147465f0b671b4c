export { stripEscapes } from "./escapes.js";
export { isOffTheText, placeIn } from "./place-in.js";
export { strayBytes } from "./encoding/stray-bytes.js";

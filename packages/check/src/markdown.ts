export { fences } from "./embeddings/fences.js";

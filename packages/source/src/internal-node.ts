export { reasonOf } from "./node/reason.js";

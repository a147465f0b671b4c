export { runChecker, type RunOptions } from "./node/program/run-checker.js";

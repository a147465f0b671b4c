import { defineChecker } from "@x/check";
import { codes } from "./codes.js";
import { check } from "./index.js";

/** The whole tool, but for its rules. */
export const checker = defineChecker({
  name: "example-checker",
  version: "0.0.0",
  files: ["**/*.{js,mjs,cjs}"],
  catalogue: codes,
  lineComment: "//",
  check(source, { add, comment }) {
    check(source, comment).forEach(add);
  },
});

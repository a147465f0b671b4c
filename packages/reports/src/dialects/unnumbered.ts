import { readBody } from "../text/body.js";
import { parseUnnumbered } from "../text/header.js";
import type { TextDialect } from "./dialect.js";

/** cargo and Deno say again that the tests above have failed. */
const ECHO = /^error: (?:(?:doc)?test failed, to rerun |Test failed$)/;

export const unnumbered: TextDialect = {
  name: "unnumbered",
  shape: "`error: message` or `file: error: message`, with or without an arrow line below",
  writers: "rustc, cargo, linkers, compilers that fail themselves",
  begins: /^\S.*?:/,
  *read(first, scene) {
    const header = parseUnnumbered(first, (file) => scene.exists(file));
    if (!header || (scene.hasErrors && ECHO.test(first))) return false;
    const [main, ...notes] = yield* readBody(header, 0, scene);
    scene.report(main, notes);
    return true;
  },
};

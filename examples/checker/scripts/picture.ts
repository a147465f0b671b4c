// Draws the README's picture: what the checker says of its sample.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { highlight } from "@x/render-ansi/highlight";
import { renderSvg } from "@x/render-html";
import { readSourceSync } from "@x/source/node";
import { check } from "../src/index.js";

const source = readSourceSync(new URL("../samples/cart.js", import.meta.url), { name: "cart.js" });
const picture = renderSvg(check(source), source, { highlight, fixes: "compact" });
writeFileSync(fileURLToPath(new URL("../../../docs/frames.svg", import.meta.url)), picture);

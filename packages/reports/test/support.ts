import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Source, toLookup } from "@x/source";

const fixture = (path) => fileURLToPath(new URL(`fixtures/${path}`, import.meta.url));

export const TOOL_NAMES = readdirSync(fixture("outputs")).map((name) => name.replace(".txt", ""));

/** What a tool printed about the programs in fixtures/project, which it knew as /project. */
export const outputOf = (name) => readFileSync(fixture(`outputs/${name}.txt`), "utf8");

export const sourcesWith = (change = (text) => text) =>
  toLookup((name) => {
    const paths = ["", "go/"].map((folder) =>
      fixture(`project/${folder}${name.replace("/project/", "")}`),
    );
    const path = paths.find(existsSync);
    return path && new Source(name, change(readFileSync(path, "utf8")));
  });

/** `file:line`, the text under the carets, the severity and the code. */
export function describeFinding({ labels, severity, code }, lookup) {
  const { file, range, span } = labels?.[0] ?? {};
  const place = [file?.replace(/^(?:\/project|\.)\//, ""), range?.start.line]
    .filter(Boolean)
    .join(":");
  const text = span && `‹${lookup(file).text.slice(span.start, span.end)}›`;
  return [place, text, severity, code].filter(Boolean).join(" ");
}

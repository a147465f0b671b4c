import { blockOf } from "../text/block.js";
import { numbersOf, type Header } from "../text/header.js";
import { readXml, type Element, type XmlFormat } from "../text/xml.js";
import type { TextDialect } from "./dialect.js";

const FORMAT: XmlFormat = {
  title: "Checkstyle XML",
  root: /^<checkstyle(?:[\s>/]|$)/,
  containers: ["checkstyle", "file"],
};

function headerOf({ name, attributes, parent, text }: Element): Header | undefined {
  const file = parent?.attributes.name;
  if (name === "exception") {
    const message = `the tool failed on this file\n${text.trim()}`.trimEnd();
    return { file, level: "error", message, isBreakdown: true };
  }
  const { severity: level, source, message = "" } = attributes;
  if (name !== "error" || level === "ignore") return undefined;
  const code = source === "" ? undefined : source;
  return { file, ...numbersOf(attributes), level, code, message, rest: message };
}

export const checkstyle: TextDialect = {
  name: "checkstyle",
  shape: "Checkstyle XML",
  writers: "Checkstyle, and most linters on request",
  begins: /^\s{0,64}<(?:\?xml |checkstyle)/,
  isDocument: true,
  read: (first, scene) =>
    readXml(first, scene, FORMAT, (element) => {
      const header = headerOf(element);
      if (header) scene.report(blockOf(header));
    }),
};

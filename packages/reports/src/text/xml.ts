// What the readers of XML reports share.
import { ReportError } from "@x/render-json";
import { SaxesParser } from "saxes";
import { NEXT_LINE, isBlank, type Reading, type Scene } from "./scene.js";

/** An element, with the text that stands directly in it. */
export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  readonly parent: Element | undefined;
  text: string;
}

/** A kind of XML report. */
export interface XmlFormat {
  /** What an error calls it. */
  readonly title: string;
  /** Matches the start of its root element. */
  readonly root: RegExp;
  /** The elements that hold only other elements. Text in them is something else's output. */
  readonly containers: readonly string[];
}

/** How many lines of declarations and comments may stand above the root. */
const LONGEST_PROLOGUE = 4;
const ELEMENT = /<[A-Za-z]/;
/** XML forbids control characters, but tools copy them from what a test printed. */
const CONTROLS =
  /&#(?:27|x1b);\[[\d;]{0,40}m|&#(?:[0-8]|1[124-9]|2\d|3[01]|x0?[0-8bcef]|x1[\da-f]);|[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/gi;

/**
 * Reads a document from its first line on, and passes on each element as it closes. Tells whether
 * the document was of this format.
 *
 * @throws ReportError if it is, and is broken or cut off.
 */
export function* readXml(
  first: string,
  scene: Scene,
  format: XmlFormat,
  onElement: (element: Element) => void,
): Reading<boolean> {
  let line: string | undefined = first;
  for (let left = LONGEST_PROLOGUE; !ELEMENT.test(line); left--) {
    line = yield NEXT_LINE;
    if (line === undefined || left === 0 || !(isBlank(line) || line.includes("<"))) return false;
  }
  line = line.slice(line.search(ELEMENT));
  if (!format.root.test(line)) return false;

  const write = openParser(format, onElement);
  for (; line !== undefined; line = yield NEXT_LINE) {
    const rest = write(line);
    if (rest === undefined) continue;
    // Reports that were joined with `cat` may share a line with what follows them.
    if (!isBlank(rest)) scene.giveBackRest(rest);
    return true;
  }
  throw new ReportError(`the ${format.title} is cut off`);
}

/** A function that takes a line, and gives what is left of it once the root has closed. */
function openParser(
  { title, containers }: XmlFormat,
  onElement: (element: Element) => void,
): (line: string) => string | undefined {
  // It expands no entity that a DTD declares, and fetches nothing.
  const parser = new SaxesParser();
  let open: Element | undefined;
  let isClosed = false;
  const addText = (text: string): void => {
    if (!open) return;
    if (!containers.includes(open.name)) open.text += text;
    else if (!isBlank(text)) {
      const stray = JSON.stringify(text.trim().slice(0, 200));
      throw new ReportError(`the ${title} is broken: ${stray} stands between its elements`);
    }
  };
  parser.on("error", ({ message }) => {
    throw new ReportError(`the ${title} is broken: ${message.replace(/^\d+:\d+: /, "")}`);
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", ({ name, attributes }) => {
    open = { name, attributes, parent: open, text: "" };
  });
  parser.on("closetag", () => {
    if (open) onElement(open);
    open = open?.parent;
    isClosed = !open;
  });

  return (line) => {
    // A tag at a time, so that nothing after the root is taken for XML.
    for (let start = 0, end; start < line.length; start = end) {
      end = line.indexOf(">", start) + 1 || line.length;
      parser.write(line.slice(start, end).replace(CONTROLS, ""));
      if (isClosed) return line.slice(end);
    }
    parser.write("\n");
    return undefined;
  };
}

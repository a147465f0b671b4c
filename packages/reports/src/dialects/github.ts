import { blockOf } from "../text/block.js";
import { numbersOf } from "../text/header.js";
import { splitTags } from "../text/tags.js";
import type { TextDialect } from "./dialect.js";

const COMMAND = /^ {0,12}::(error|warning|notice)(?= |::)/i;

/** As in the runner, a colon and a comma are escaped only in a property, and only in capitals. */
const IN_MESSAGE = /%(?:25|0[AD])/g;
const IN_PROPERTY = /%(?:25|0[AD]|3A|2C)/g;

export const github: TextDialect = {
  name: "github",
  shape: "`::error file=F,line=L,col=C::message`",
  writers: "The GitHub format of most linters",
  begins: COMMAND,
  // eslint-disable-next-line require-yield -- an annotation is one line
  *read(first, scene) {
    const [prefix = "", level] = COMMAND.exec(first) ?? [];
    const messageAt = first.indexOf("::", prefix.length);
    if (messageAt < 0) return false;
    const properties = new Map<string, string>();
    for (const property of first.slice(prefix.length, messageAt).split(",")) {
      const [name = "", ...value] = property.split("=");
      properties.set(
        name.trim().toLowerCase(),
        value.join("=").replace(IN_PROPERTY, decodeURIComponent),
      );
    }
    const {
      file,
      title,
      line,
      col: column,
      endline: endLine,
      endcolumn: endColumn,
    } = Object.fromEntries(properties);
    const rest = first.slice(messageAt + 2).replace(IN_MESSAGE, decodeURIComponent);
    // GitHub hides the place in its log, so several tools repeat it in the message.
    const message = rest.replace(
      /^(?:\S{1,4096}:)?\d{1,9}:\d{1,9}:? (?:\[([a-z-]{1,60})\] (.*))?/,
      (_, rule?: string, text?: string) => (rule === undefined ? "" : `${text ?? ""} [${rule}]`),
    );
    const parts = splitTags({ level, message });
    const code = parts.code ?? (title && !title.includes(" ") ? title : undefined);
    const heading = title && parts.code === undefined && code === undefined ? `${title}: ` : "";
    const numbers = numbersOf({ line, column, endLine, endColumn });
    scene.report(
      blockOf({
        ...numbers,
        file: file || undefined,
        level,
        code,
        rest,
        message: heading + parts.message,
      }),
    );
    return true;
  },
};

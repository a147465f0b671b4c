import { blockOf, type Block } from "../text/block.js";
import { numbersOf } from "../text/header.js";
import { isIndentedOrBlank, takeWhile } from "../text/scene.js";
import { BIOME } from "../text/tools.js";
import type { TextDialect } from "./dialect.js";

const HEADING =
  /^(?:(?<file>\S.*?)(?::(?<line>\d{1,9}):(?<column>\d{1,9}))? )?(?<code>[a-z][\w/]*) (?: ?[A-Z]{4,12} +)*━+$/;
const PARAGRAPH = /^ {2}([×✖!⚠iℹ]) (.*)/;
const MARKED_ROW = /^ {2}> +(\d{1,9}) │ ?(.*)/;
const CARETS = /^ +│ ([ \t]*\^+)$/;
const CLOSING = /^Some (?:errors|warnings) were emitted/;

/** The message is the first paragraph, and the later ones are advice. Only its frame is kept. */
function paragraphsOf(lines: readonly string[]): Block[] {
  const blocks: Block[] = [];
  for (const line of lines) {
    const [, level, message] = PARAGRAPH.exec(line) ?? [];
    const rows = blocks.at(-1)?.rows ?? [];
    const [, number, quote = ""] = MARKED_ROW.exec(line) ?? [];
    const carets = CARETS.exec(line)?.[1];
    if (message !== undefined) blocks.push(blockOf({ level, message }));
    else if (!line.includes("│")) rows.push(...(line.trim() ? [line] : []));
    else if (blocks.length > 1) continue;
    // It spells out the blanks that it marks.
    else if (number !== undefined && !/[·→␍]/.test(quote)) rows.push(`${number} | ${quote}`);
    else if (carets !== undefined && /^\d/.test(rows.at(-1) ?? "")) rows.push(`  | ${carets}`);
  }
  return blocks;
}

export const biome: TextDialect = {
  name: "biome",
  shape: "`file:line:column rule ━━━` over paragraphs",
  writers: "Biome",
  begins: / ━/,
  *read(first, scene) {
    const groups = first.length < 1024 ? HEADING.exec(first)?.groups : undefined;
    if (!groups) return false;
    const [main, ...notes] = paragraphsOf(yield* takeWhile(scene, isIndentedOrBlank));
    if (!main) return false;
    if (scene.hasErrors && CLOSING.test(main.header.message)) return true;
    const { file, code } = groups;
    main.header = { ...main.header, ...numbersOf(groups), file, code, tool: BIOME };
    scene.report(main, notes);
    return true;
  },
};

import { Marked, type MarkedToken } from "marked";

/** A code block that the docs test checks. */
export interface Example {
  readonly language: "ts" | "sh";
  readonly code: string;
  /** The line of its opening fence. */
  readonly line: number;
  readonly runs: boolean;
  /** The `file=` blocks above it, by name. */
  readonly files: ReadonlyMap<string, string>;
  /** What the page says that it prints. */
  output?: string;
}

function tokensOf(markdown: string): MarkedToken[] {
  const marked = new Marked();
  const tokens: MarkedToken[] = [];
  // Without extensions, every token is one of marked's own.
  void marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token as MarkedToken));
  return tokens;
}

/** The examples of a page. Throws on a block that looks checked and would not be. */
export function findExamples(markdown: string): Example[] {
  const examples: Example[] = [];
  const files = new Map<string, string>();
  const lines = markdown.split("\n");
  let line = 0;
  let awaitingOutput: Example | undefined;

  for (const token of tokensOf(markdown)) {
    if (token.type !== "code" || !token.lang) continue;
    // marked keeps no positions, so look for the next fence with this info string.
    const fence = new RegExp(`[\`~]{3} *${token.lang.replace(/\W/g, "\\$&")}\\s*$`);
    line = lines.findIndex((text, index) => index >= line && fence.test(text)) + 1;

    const [language, flag] = token.lang.split(/\s+/);
    if (flag?.startsWith("file=")) {
      files.set(flag.slice("file=".length), `${token.text}\n`);
    } else if (flag === "output") {
      if (!awaitingOutput)
        throw new Error(`line ${line}: this output follows no example that runs`);
      awaitingOutput.output = token.text;
      awaitingOutput = undefined;
    } else if (language === "ts" || (language === "sh" && flag === "run")) {
      const runs = flag !== "no-run";
      const example: Example = { language, code: token.text, line, runs, files: new Map(files) };
      examples.push(example);
      awaitingOutput = runs ? example : undefined;
    } else if (language === "typescript") {
      throw new Error(`line ${line}: mark this block \`ts\`, so that it is checked`);
    }
  }
  return examples;
}

/** The targets of a page's links and images, other than URLs. */
export function findLocalLinks(markdown: string): string[] {
  return tokensOf(markdown)
    .flatMap((token) => (token.type === "link" || token.type === "image" ? token.href : []))
    .filter((href) => !URL.canParse(href));
}

/** The anchors that GitHub gives to a page's headings. */
export function findAnchors(markdown: string): string[] {
  return tokensOf(markdown)
    .flatMap((token) => (token.type === "heading" ? token.text.toLowerCase() : []))
    .map((heading) => heading.replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", "-"));
}

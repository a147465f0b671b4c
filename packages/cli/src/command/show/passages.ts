import type { Rest, ShownFinding } from "@x/check/internal-node";
import { render } from "@x/render-ansi";
import type { Finding, Passage } from "@x/reports/internal";
import type { Options } from "../options/options.js";
import type { Masks } from "./masks.js";
import { isAllSaid, Unsaid, type Files } from "./unsaid.js";

/** Gives each finding of plain text the rest of what its tool said of it. */
export class Passages {
  readonly #files: Files;
  readonly #masks: Masks;
  /** With `--only-diagnostics`, a style of one line a finding prints no other. */
  readonly #isWanted: boolean;
  #passage: Passage | undefined;
  /** What has been drawn of the passage's findings, and how many they are. */
  #drawn = "";
  #count = 0;

  constructor({ to, onlyDiagnostics }: Options, files: Files, masks: Masks) {
    this.#files = files;
    this.#masks = masks;
    this.#isWanted = !onlyDiagnostics || (to !== "short" && to !== "github");
  }

  /** What to write for a finding. All findings must come here, in their order. */
  show({ diagnostic: given, passage }: Finding, isHidden: boolean): ShownFinding | undefined {
    if (passage !== this.#passage) {
      this.#passage = passage;
      this.#drawn = "";
      this.#count = 0;
    }
    const isLast = ++this.#count === passage?.diagnostics.length;
    if (isHidden) {
      // Its words are not wanted under another finding either.
      if (passage && !isLast) this.#drawn += `\n${render(given, this.#files.lookup)}`;
      return undefined;
    }
    const diagnostic = this.#masks.hideIn(given);
    if (!passage || !this.#isWanted || isAllSaid(passage))
      return { kind: "diagnostic", diagnostic };

    const unsaid = new Unsaid(passage, this.#files);
    const restOf = (drawn: string, hasContext: boolean): Rest | undefined => {
      const said = diagnostic === given ? drawn : `${drawn}\n${given.message}`;
      this.#drawn = this.#drawn === "" ? said : `${this.#drawn}\n${said}`;
      const rest = isLast ? unsaid.after(this.#drawn, hasContext) : undefined;
      const hide = (text: string): string => this.#masks.hide(text);
      return rest && { words: rest.words.map(hide), lines: rest.lines.map(hide) };
    };
    return { kind: "diagnostic", diagnostic, context: unsaid.context, restOf };
  }
}

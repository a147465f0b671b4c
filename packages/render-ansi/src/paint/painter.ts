import type { Part, Sink } from "../look/sink.js";
import type { ColorOptions, Role } from "../look/theme.js";
import { defaultEscape, escapeOf, linked, RESET } from "./escapes.js";

/** Safe text in the escapes of its role. All colour comes from here. */
export function paint(text: string, role: Role | undefined, options: ColorOptions): string {
  if (!role || !text || !options.color) return text;
  const custom = options.theme?.colors?.[role];
  const escape = custom ? escapeOf(custom) : defaultEscape(role);
  return escape ? escape + text + RESET : text;
}

/** The sink for terminals and logs. */
export class Painter implements Sink {
  /** The rows so far, without a final line break. */
  text = "";
  rowCount = 0;
  readonly #options: ColorOptions;

  constructor(options: ColorOptions) {
    this.#options = options;
  }

  row(): void {
    if (this.rowCount++ > 0) this.text += "\n";
  }

  put(text: string, role?: Role): void {
    this.text += paint(text, role, this.#options);
  }

  /** Hands over the text so far, and goes on with none. */
  take(): string {
    const { text } = this;
    this.text = "";
    // Reading a character makes V8 join the pieces now, while they are still cheap to collect.
    text.charCodeAt(text.length >> 1);
    return text;
  }
}

/** A painter that also makes links, which a lone frame has no use for. */
export class LinkPainter extends Painter {
  override put(text: string, role?: Role, _?: Part, link?: string): void {
    if (!link) {
      super.put(text, role);
      return;
    }
    const before = this.take();
    super.put(text, role);
    this.text = before + linked(link, this.text);
  }
}

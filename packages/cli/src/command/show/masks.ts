import type { Diagnostic } from "@x/diag";

/** The values that a tool has asked GitHub Actions to mask. */
export class Masks {
  /** The longest first, so that one inside another leaves nothing behind. */
  #values: string[] = [];

  get isEmpty(): boolean {
    return this.#values.length === 0;
  }

  /** Takes a value as `::add-mask::` writes it, and gives the command that sets the mask. */
  add(written: string): string {
    const value = written.replace(/%(?:25|0A|0D)/g, decodeURIComponent);
    const lines = value.split(/[\r\n]/).map((line) => line.trim());
    this.#values = [...new Set([...this.#values, ...lines])]
      .filter((line) => line !== "")
      .sort((a, b) => b.length - a.length);
    return `::add-mask::${written.replace(/[\0-\x08\x0a-\x1f\x7f-\x9f]/g, "")}\n`;
  }

  /** The runner cannot find a value that we have wrapped or coloured, or written to a file. */
  hide(text: string): string {
    return this.#values.reduce((rest, value) => rest.replaceAll(value, "***"), text);
  }

  /** The same diagnostic, with the values hidden in all that the tool said of it. */
  hideIn(diagnostic: Diagnostic): Diagnostic {
    if (this.isEmpty) return diagnostic;
    const inMessage = <T extends { readonly message?: string | undefined }>(part: T): T =>
      part.message === undefined ? part : { ...part, message: this.hide(part.message) };
    const { labels, notes, fixes, cause } = diagnostic;
    return {
      ...inMessage(diagnostic),
      ...(labels && { labels: labels.map(inMessage) }),
      ...(notes && { notes: notes.map(inMessage) }),
      ...(fixes && { fixes: fixes.map(inMessage) }),
      ...(cause && { cause: this.hideIn(cause) }),
    };
  }
}

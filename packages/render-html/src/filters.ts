import type { Diagnostic } from "@x/diag";
import { SEVERITIES } from "@x/diag/internal";
import { safeText } from "@x/render-ansi/internal";
import { escape } from "./markup.js";

/** Rarer codes than these get no button. */
const MOST_CODES = 100;

interface Filter {
  /** Both the id of its button and the class of what it shows. Never a user's text. */
  readonly id: string;
  readonly name: string;
  readonly count: number;
}

/** The page's counts by severity and by code. Each is a radio button, which filters by CSS alone. */
export class Filters {
  readonly #severities: Filter[];
  readonly #codes: Map<string, Filter>;
  readonly #total: number;

  constructor(diagnostics: readonly Diagnostic[]) {
    this.#total = diagnostics.length;
    this.#severities = SEVERITIES.map((name) => {
      return {
        id: `is-${name}`,
        name,
        count: diagnostics.filter(({ severity }) => severity === name).length,
      };
    }).filter(({ count }) => count > 0);

    const counts = new Map<string, number>();
    for (const { code } of diagnostics) if (code) counts.set(code, (counts.get(code) ?? 0) + 1);
    const commonest = [...counts].sort(([, a], [, b]) => b - a).slice(0, MOST_CODES);
    this.#codes = new Map(
      commonest.map(([name, count], index) => [name, { id: `code-${index}`, name, count }]),
    );
  }

  /** The classes of an element that holds these findings, each after a space. */
  classesOf(diagnostics: readonly Diagnostic[]): string {
    const ids = diagnostics.flatMap(({ severity, code = "" }) =>
      [`is-${severity}`, this.#codes.get(code)?.id ?? []].flat(),
    );
    return [...new Set(ids)].map((id) => ` ${id}`).join("");
  }

  get css(): string {
    const [all, ...others] = this.#all();
    const hiding = others.map(
      ({ id }) => `#${id}:checked~main :is(details,.x-diagnostic):not(.${id})`,
    );
    const buttons = (state: string): string =>
      [all, ...others].map(({ id }) => `#${id}:${state}~nav [for=${id}]`).join(",");
    return `${hiding.map((selector) => `${selector}{display:none}`).join("\n")}
${buttons("checked")}{border-color:var(--x-secondary);background:var(--x-background);box-shadow:0 0 0 1px var(--x-secondary)}
${buttons("focus-visible")}{outline:2px solid var(--x-secondary);outline-offset:2px}`;
  }

  /** The buttons, which must come before `main` and beside it. */
  get html(): string {
    const [all] = this.#all();
    const inputs = this.#all().map(({ id }) => {
      return `<input class="x-spoken" type="radio" name="filter" id="${id}"${id === all.id ? " checked" : ""}>`;
    });
    const label = ({ id, name, count }: Filter): string =>
      `<label for="${id}">${escape(safeText(name))} <b>${count}</b></label>`;
    const rows = [[all, ...this.#severities], [...this.#codes.values()]];
    const groups = rows.map((filters) => `<p>${filters.map(label).join(" ")}</p>`);
    return `${inputs.join("")}\n<nav aria-label="Filter">${groups.join("\n")}</nav>`;
  }

  #all(): [Filter, ...Filter[]] {
    return [
      { id: "all", name: "all", count: this.#total },
      ...this.#severities,
      ...this.#codes.values(),
    ];
  }
}

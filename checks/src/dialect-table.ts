import { JSON_DIALECTS, TEXT_DIALECTS } from "@x/reports/internal";

/** The rows of the manual's table of what `xdiag` reads. */
export function dialectRows(): string[] {
  return [...JSON_DIALECTS, ...TEXT_DIALECTS].map(({ name, shape, writers }) => {
    const cells = [`\`${name}\``, shape, writers].map((cell) => cell.replaceAll("|", "\\|"));
    return `| ${cells.join(" | ")} |`;
  });
}

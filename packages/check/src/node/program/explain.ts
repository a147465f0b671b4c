import type { CodeInfo } from "@x/diag";
import type { AnyDefinition } from "../../checker/definition.js";
import { codesOf, unknownCode } from "../../checker/levels.js";
import { CommandError } from "../../command/io/command-error.js";

/** What `--explain` prints: the account of some codes, or with none the list of all. */
export function explain(wanted: readonly string[], definition: AnyDefinition): string {
  const codes = codesOf(definition);
  if (wanted.length === 0) return list(codes);
  const accounts = wanted.map((code) => {
    const info = codes.find((each) => each.code === code);
    if (info) return account(info);
    const { message, help } = unknownCode(code, codes);
    throw new CommandError(`${message}; ${help}`);
  });
  return accounts.join("\n");
}

function list(codes: readonly CodeInfo[]): string {
  const width = Math.max(...codes.map(({ code }) => code.length));
  return codes
    .map(({ code, severity, title }) => `${code.padEnd(width)}  ${severity.padEnd(7)}  ${title}\n`)
    .join("");
}

function account({ code, severity, title, explanation, help, url }: CodeInfo): string {
  const paragraphs = [`${severity}[${code}]: ${title}`, explanation, help && `help: ${help}`, url];
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}

import { formatCycle, quoteAll } from "./wording.js";

/** From text to a set of modules: parsing, modules, imports and loading. */
export const frontEndCodes = {
  PAR001: {
    title: "unexpected token",
    category: "syntax",
    message: ({ expected, actual }: { expected: string; actual: string }): string =>
      `expected ${expected}, found ${actual}`,
    explanation:
      "The grammar does not allow this token here. The parser points at where it could not go " +
      "on; the mistake is often just before, such as a missing separator.",
  },
  PAR002: {
    title: "unexpected end of input",
    category: "syntax",
    message: ({ expected }: { expected: string }): string =>
      `expected ${expected}, found the end of the input`,
    explanation:
      "The text ends in the middle of a construct. Something opened earlier was never finished, " +
      "or the file was cut short.",
  },
  PAR003: {
    title: "unclosed delimiter",
    category: "syntax",
    message: ({ delimiter }: { delimiter: string }): string => `unclosed \`${delimiter}\``,
    explanation:
      "Every opening bracket needs a closing one of its kind. Brackets pair from the inside " +
      "out, so the missing one may belong to a later opener; the indentation usually shows " +
      "which.",
    help: "add the closing bracket",
  },
  PAR004: {
    title: "unterminated string",
    category: "syntax",
    explanation:
      "A string starts here and has no closing quote. A backslash just before the last quote " +
      "escapes it, and a stray quote earlier swaps strings and code from there on.",
    help: "add the closing quote",
  },
  PAR005: {
    title: "invalid literal",
    category: "syntax",
    message: ({ text }: { text: string }): string => `invalid literal \`${text}\``,
    explanation:
      "This starts like a number, a character or an escape but breaks its rules, as with a " +
      "digit outside the base or an exponent with no digits.",
  },
  MOD001: {
    title: "module not found",
    category: "modules",
    message: ({ name }: { name: string }): string => `cannot find module \`${name}\``,
    explanation:
      "Nothing on the search path has this name. A relative name starts from the file that uses " +
      "it, and letter case matters on many file systems.",
    help: "check the name, and that the module is installed",
  },
  MOD002: {
    title: "circular modules",
    category: "modules",
    message: ({ cycle }: { cycle: readonly string[] }): string =>
      `modules depend on each other: ${formatCycle(cycle)}`,
    explanation:
      "A module is prepared after those that it depends on. In a cycle there is no such order, " +
      "so one would see another half made.",
    help: "move what they share into a module of its own",
  },
  MOD003: {
    title: "duplicate module",
    category: "modules",
    message: ({ name }: { name: string }): string => `module \`${name}\` is defined more than once`,
    explanation:
      "Two files claim one module name, so an import could mean either. A copied file, or a " +
      "build folder on the search path, is the usual cause.",
    help: "rename or remove one of them",
  },
  IMP001: {
    title: "no such export",
    category: "modules",
    message: ({ name, module }: { name: string; module: string }): string =>
      `\`${module}\` does not export \`${name}\``,
    explanation:
      "The module was found, but offers nothing of this name. The name may be misspelt, or " +
      "belong to another version of the module.",
  },
  IMP002: {
    title: "private import",
    category: "modules",
    message: ({ name, module }: { name: string; module: string }): string =>
      `\`${name}\` is private to \`${module}\``,
    explanation:
      "The module defines this name but keeps it to itself, so that it can change without " +
      "breaking other code.",
    help: "export it, or use the module's public names",
  },
  IMP003: {
    title: "ambiguous import",
    category: "modules",
    message: ({ name, modules }: { name: string; modules: readonly string[] }): string =>
      `\`${name}\` is imported from each of ${quoteAll(modules)}`,
    explanation:
      "Several imports bring in the same name for different things. With wildcard imports this " +
      "can start when a dependency gains an export.",
    help: "qualify the name, or import it under another",
  },
  IMP004: {
    title: "unused import",
    category: "modules",
    severity: "warning" as const,
    message: ({ name }: { name: string }): string => `\`${name}\` is imported but never used`,
    explanation:
      "Nothing in this file refers to the import. It suggests a dependency that is not there, " +
      "and may cost time to load.",
    help: "remove the import",
  },
  LDR001: {
    title: "file not found",
    category: "files",
    message: ({ path }: { path: string }): string => `cannot find \`${path}\``,
    explanation:
      "There is no file at this path. A relative path depends on the folder that the tool runs " +
      "in, and a generated file may not have been built yet.",
    help: "check the path and the working directory",
  },
  LDR002: {
    title: "unreadable file",
    category: "files",
    message: ({ path, reason }: { path: string; reason: string }): string =>
      `cannot read \`${path}\`: ${reason}`,
    explanation:
      "The path exists, but the system would not give its contents. It may be a folder, be " +
      "locked by another program, or lack read permission.",
  },
  LDR003: {
    title: "invalid encoding",
    category: "files",
    message: ({ path, encoding }: { path: string; encoding: string }): string =>
      `\`${path}\` is not valid ${encoding}`,
    explanation:
      "The file holds bytes that are not text in the expected encoding. It was saved in " +
      "another, or it is not a text file.",
    help: "save the file in the expected encoding",
  },
};

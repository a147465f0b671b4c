// What `xdiag` shares with every checker. None of it is promised to users. Nothing here may import
// the checker's own parts, which `xdiag` and `xdiag run` would then pay for as they start.
export { openFilters, type Filters } from "./command/filters/filters.js";
export type { Wording } from "./command/filters/identity.js";
export { essence, type OldFinding } from "./command/filters/old-finding.js";
export type { Occurrence } from "./command/filters/pairing.js";

export { writePatch } from "./command/fix/patch.js";
export { rehearse } from "./command/fix/rehearse.js";

export { CommandError, guess } from "./command/io/command-error.js";
export { Output, plural, tell } from "./command/io/output.js";
export { exitCodeOfSignal, loadSpawn } from "./command/io/programs.js";
export { ProjectFiles } from "./command/io/project-files.js";
export type { Tool } from "./command/io/tool.js";

export { Flags, TEXT, TOGGLE } from "./command/options/flags.js";
export { HELP_INDENT, sharedHelp } from "./command/options/shared-help.js";
export {
  readSharedOptions,
  SHARED_FLAGS,
  type SharedOptions,
} from "./command/options/shared-options.js";

export { isFormatName } from "./command/formats/names.js";
export { dataWriter } from "./command/show/data-writer.js";
export { textWriter } from "./command/show/text-writer.js";
export { exitCode } from "./command/show/exit-code.js";
export { isSecretFile } from "./command/show/secret-files.js";
export type { Rest, Shown, ShownFinding, Writer } from "./command/show/writer.js";

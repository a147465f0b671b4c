import { limitDiagnostics, type Diagnostic } from "@x/diag";
import { DATA_FORMATS } from "../formats/formats.js";
import type { FormatName } from "../formats/names.js";
import { namingFor } from "./from-base.js";
import { withoutSecretContext } from "./secret-files.js";
import { tellOmitted, type Writer, type WriterSetup } from "./writer.js";

/** Writes a format for programs. Most can be written only when the input has ended. */
export function dataWriter(
  name: FormatName,
  { options, project, output, tool }: WriterSetup,
): Writer {
  const format = DATA_FORMATS[name];
  const { max = Infinity } = options;
  const { isLive = false } = format;
  const { root, rename, lookup } = namingFor(project, format.isFromBase);
  const write = (diagnostics: readonly Diagnostic[]): Promise<void> => {
    const hidesSecrets = format.hasContext && options.context === undefined;
    const [shown, sources] = hidesSecrets
      ? withoutSecretContext(diagnostics, lookup)
      : [diagnostics, lookup];
    return output.write(format.write(shown, sources, { ...options, root, tool }));
  };
  const all: Diagnostic[] = [];
  let count = 0;
  return {
    isLive,
    showsLogs: false,
    showsColors: false,

    async write(entry) {
      if (entry.kind !== "diagnostic") return;
      if (!isLive) all.push(rename(entry.diagnostic));
      else if (++count <= max) await write([rename(entry.diagnostic)]);
    },

    async end() {
      const { diagnostics, omitted } = limitDiagnostics(all, format.takesMax ? undefined : max);
      if (!isLive) await write(diagnostics);
      tellOmitted(isLive ? count - max : omitted, tool);
    },
  };
}

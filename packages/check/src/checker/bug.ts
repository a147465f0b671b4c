import { annotate, toDiagnostic, type Diagnostic } from "@x/diag";
import { runCheck } from "./run-check.js";

/** What a check threw, as a finding that blames the checker and not the file. */
export function describeBug(thrown: unknown, checker: string, file: string): Diagnostic {
  const { message, stack, cause } = toDiagnostic(thrown, { stack: true });
  const calls = stack?.filter(({ location }) => !location?.file.startsWith("node:")) ?? [];
  // From there on the calls are ours, and the same for every bug.
  const ours = calls.findIndex(({ name }) => name === runCheck.name);
  return annotate(
    { severity: "error", message: `${checker} crashed while checking ${file}: ${message}`, cause },
    {
      stack: ours < 0 ? calls : calls.slice(0, ours),
      note: `this is a bug in ${checker}, and the file has not been checked`,
    },
  );
}

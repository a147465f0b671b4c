import { annotate, toDiagnostic, type Diagnostic } from "@x/diag";

/** What a check threw, as a finding that blames the checker and not the file. */
export function describeBug(thrown: unknown, checker: string, file: string): Diagnostic {
  const { message, stack, cause } = toDiagnostic(thrown, { stack: true });
  return annotate(
    { severity: "error", message: `${checker} crashed while checking ${file}: ${message}`, cause },
    {
      stack: stack?.filter(({ location }) => !location?.file.startsWith("node:")),
      note: `this is a bug in ${checker}, and the file has not been checked`,
    },
  );
}

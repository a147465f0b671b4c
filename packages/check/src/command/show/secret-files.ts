import type { Diagnostic, Label } from "@x/diag";
import { excerptOf, locate, placesOf, rewritePlaces } from "@x/diag/internal";
import type { Lookup } from "@x/source";

const SECRET_NAMES = [
  String.raw`\.env.*|.*\.env|\.dev\.vars`,
  String.raw`\.(?:npmrc|yarnrc(?:\.yml)?|pypirc|netrc|pgpass|htpasswd|git-credentials)|_netrc`,
  String.raw`id_(?:rsa|dsa|ecdsa|ed25519)(?:_sk)?|.*\.(?:pem|key|p8|p12|pfx|ppk|jks|keystore|tfvars)`,
  String.raw`\.?(?:credentials|secrets?)(?:\.(?:json|ya?ml|toml|ini))?`,
];
const SECRET = /* @__PURE__ */ new RegExp(`^(?:${SECRET_NAMES.join("|")})$`, "i");
const LONGEST_EXCERPT = 10_000;

/** Whether a file's name says that it holds passwords, tokens or keys. */
export function isSecretFile(file: string): boolean {
  return SECRET.test(file.slice(Math.max(file.lastIndexOf("/"), file.lastIndexOf("\\")) + 1));
}

/** Whether a diagnostic could draw lines of such a file. */
export function touchesSecret(diagnostic: Diagnostic): boolean {
  return placesOf(diagnostic).some(({ file }) => isSecretFile(file));
}

/**
 * For a page that gives all its frames the same context. Labels in secret files carry their own
 * lines, and the rest of those files cannot be looked up.
 */
export function withoutSecretContext(
  diagnostics: readonly Diagnostic[],
  lookup: Lookup,
): [Diagnostic[], Lookup] {
  const label = (given: Label): Label => {
    const found = isSecretFile(given.file) ? locate(given, lookup).text : undefined;
    if (!found) return given;
    const range = found.precision === "line" && given.range ? given.range : found.range;
    const excerpt = excerptOf(found.range, found.source, LONGEST_EXCERPT);
    return { ...given, span: undefined, range, excerpt };
  };
  const narrowed = diagnostics.map((each) =>
    touchesSecret(each)
      ? rewritePlaces(each, { label, edit: (edit) => edit, call: (call) => call })
      : each,
  );
  return [narrowed, (file) => (isSecretFile(file) ? undefined : lookup(file))];
}

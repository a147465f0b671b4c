/**
 * Text as a SARIF message string. Braces would be placeholders, and `[text](target)` a link. Most
 * brackets, as in `a[0]`, are harmless and stay readable: they are escaped only where a link could
 * form.
 */
export function escapeMessage(text: string): string {
  const plain = doubleBraces(text);
  return plain.includes("](") ? escapeBrackets(plain) : plain;
}

/** Lines of text as one message, some of them links to the related location with their `id`. */
export function linkedMessage(lines: readonly { text: string; id?: number }[]): string {
  return lines
    .map(({ text, id }) =>
      id === undefined ? escapeMessage(text) : `[${escapeBrackets(doubleBraces(text))}](${id})`,
    )
    .join("\n");
}

function doubleBraces(text: string): string {
  return text.replace(/[{}]/g, "$&$&");
}

function escapeBrackets(text: string): string {
  return text.replace(/[[\]\\]/g, "\\$&");
}

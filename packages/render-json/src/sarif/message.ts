/**
 * Text as a SARIF message string. Braces would be placeholders, and `[text](target)` a link. Most
 * brackets, as in `a[0]`, are harmless and stay readable: they are escaped only where a link could
 * form.
 */
export function escapeMessage(text: string): string {
  const plain = text.replace(/[{}]/g, "$&$&");
  return plain.includes("](") ? escapeBrackets(plain) : plain;
}

/** Lines of text as one message, some of them links to the related location with their `id`. */
export function linkedMessage(lines: readonly { text: string; id?: number }[]): string {
  return lines
    .map(({ text, id }) => {
      const plain = escapeBrackets(text.replace(/[{}]/g, "$&$&"));
      return id === undefined ? plain : `[${plain}](${id})`;
    })
    .join("\n");
}

function escapeBrackets(text: string): string {
  return text.replace(/[[\]\\]/g, "\\$&");
}

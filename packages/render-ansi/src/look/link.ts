const LONGEST_URL = 2083;

/**
 * Makes text an OSC 8 link. Terminals take only printable ASCII there, so the rest is
 * percent-encoded, which also keeps a URL from ending the escape.
 */
export function link(url: string | undefined, text: string): string {
  if (!url || url.length > LONGEST_URL || /\p{Cs}/u.test(url)) return text;
  const target = url.replace(/[^!-~]+|#(?=#)/g, encodeURIComponent);
  return target.length > LONGEST_URL ? text : `\x1b]8;;${target}\x1b\\${text}\x1b]8;;\x1b\\`;
}

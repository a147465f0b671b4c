/**
 * What JSON allows in a string but a log must not hold: DEL, C1 controls, line separators, bidi
 * controls, and the start of the older workflow commands, which act anywhere in a line.
 */
const UNSAFE = /[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]|#(?=#\[|#vso\[)/g;

/** One line of JSON that is safe to print. The escapes change nothing for a JSON parser. */
export function stringify(value: unknown): string {
  return JSON.stringify(value).replace(
    UNSAFE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/**
 * A JSON array with one item a line. Each item becomes text as soon as it is made, so a large
 * report never exists as objects and as text at once.
 */
export function stringifyList<T>(
  items: Iterable<T>,
  convert: (item: T) => unknown = (item) => item,
): string {
  let text = "";
  for (const item of items) text += `${text ? "," : ""}\n${stringify(convert(item))}`;
  return text ? `[${text}\n]` : "[]";
}

/**
 * Every index at which `needle` occurs in `haystack`, overlapping ones included, by Knuth, Morris
 * and Pratt's search: linear even where the text repeats itself.
 */
export function* occurrences(
  haystack: ArrayLike<string>,
  needle: ArrayLike<string>,
): Generator<number, void> {
  if (needle.length === 0) {
    for (let index = 0; index <= haystack.length; index++) yield index;
    return;
  }
  // How much of the needle is still matched when the item after each length of it fails.
  const fallback = new Int32Array(needle.length + 1);
  const extend = (matched: number, item: string | undefined): number => {
    while (matched > 0 && needle[matched] !== item) matched = fallback[matched] ?? 0;
    return needle[matched] === item ? matched + 1 : 0;
  };
  for (let length = 1; length < needle.length; length++) {
    fallback[length + 1] = extend(fallback[length] ?? 0, needle[length]);
  }
  for (let index = 0, matched = 0; index < haystack.length; index++) {
    matched = extend(matched, haystack[index]);
    if (matched === needle.length) yield index + 1 - matched;
  }
}

// Anything can be thrown, so these read a value without trusting its getters or its length.

/** A property of anything at all, or `undefined` where reading it throws. */
export function read(value: unknown, key: PropertyKey): unknown {
  try {
    return (value as Record<PropertyKey, unknown> | undefined)?.[key];
  } catch {
    return undefined;
  }
}

/** The length of an array, or `undefined` for anything else. */
export function lengthOf(list: unknown): number | undefined {
  try {
    return Array.isArray(list) ? list.length : undefined;
  } catch {
    // A revoked proxy throws even when asked whether it is an array.
    return undefined;
  }
}

/** The first `max` items of an array, and none of anything else. */
export function itemsOf(list: unknown, max: number): unknown[] {
  const items: unknown[] = [];
  const length = Math.min(lengthOf(list) ?? 0, max);
  for (let index = 0; index < length; index++) items.push(read(list, index));
  return items;
}

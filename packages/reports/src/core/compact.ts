/** Drops the fields that are `undefined` or empty lists, since an absent thing is an absent field. */
export function compact<T extends object>(object: T): T {
  const kept: Partial<T> = {};
  for (const key in object) {
    const value = object[key];
    if (value !== undefined && !(Array.isArray(value) && value.length === 0)) kept[key] = value;
  }
  // Callers leave only optional fields undefined or empty.
  return kept as T;
}

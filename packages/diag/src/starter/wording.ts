export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export function quoteAll(names: readonly string[]): string {
  return names.map((name) => `\`${name}\``).join(", ");
}

/** Draws a cycle back to its start, whether or not the caller has closed it. */
export function formatCycle(names: readonly string[]): string {
  const isClosed = names.length > 1 && names[0] === names.at(-1);
  return (isClosed ? names : [...names, ...names.slice(0, 1)]).join(" -> ");
}

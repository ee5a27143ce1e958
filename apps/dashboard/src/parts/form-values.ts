/** Leaves out what is empty, which a ledger file says by silence. */
export function filled<Value>(entries: Record<string, Value | undefined>): Record<string, Value> {
  return Object.fromEntries(
    Object.entries(entries).filter(
      (entry): entry is [string, Value] =>
        entry[1] !== undefined && !(typeof entry[1] === 'string' && entry[1].trim() === ''),
    ),
  );
}

/** The names that stand twice. In a map, the second would silently replace the first. */
export function doubled(names: readonly (string | undefined)[]): string[] {
  return names
    .map((name) => name?.trim())
    .filter((name, index, all): name is string => !!name && all.indexOf(name) < index);
}

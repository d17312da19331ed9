/** Looks up a name that a user chose, so that `constructor` and its kin are not found on the prototype. */
export function own<T>(record: Readonly<Record<string, T>>, name: string): T | undefined {
  return Object.hasOwn(record, name) ? record[name] : undefined;
}

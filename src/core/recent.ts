/** Keeps the values last used, one a name, for as long as their stamps hold. */
export class Recent<Value, Name = string> {
  private readonly entries = new Map<Name, { stamp: string; value: Value }>();

  constructor(private readonly limit: number) {}

  get(name: Name, stamp: string, make: () => Value): Value {
    const known = this.entries.get(name);
    const entry = known?.stamp === stamp ? known : { stamp, value: make() };
    this.entries.delete(name);
    this.entries.set(name, entry);
    const [oldest] = this.entries.keys();
    if (this.entries.size > this.limit && oldest !== undefined) this.entries.delete(oldest);
    return entry.value;
  }

  delete(name: Name): void {
    this.entries.delete(name);
  }
}

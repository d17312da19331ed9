import type { Value } from '../study/variable';

const EMPTY = 0;

/** A growing column that holds each distinct value once, so that a question about values is asked once for each. */
export class CodedColumn {
  /** By code. */
  readonly values: (Value | null)[] = [null];
  private readonly codesByValue = new Map<Value, number>();
  private codes = new Int32Array(16);

  /** The code of each of the first rows. */
  rows(size: number): Int32Array {
    this.reserve(size);
    return this.codes;
  }

  codeAt(row: number): number {
    return this.codes[row] ?? EMPTY;
  }

  valueAt(row: number): Value | null {
    return this.values[this.codeAt(row)] ?? null;
  }

  set(row: number, value: Value | null): void {
    if (value === null && row >= this.codes.length) return;
    this.reserve(row + 1);
    this.codes[row] = value === null ? EMPTY : this.codeOf(value);
  }

  private codeOf(value: Value): number {
    let code = this.codesByValue.get(value);
    if (code === undefined) this.codesByValue.set(value, (code = this.values.push(value) - 1));
    return code;
  }

  private reserve(size: number): void {
    if (size <= this.codes.length) return;
    const codes = new Int32Array(Math.max(size, this.codes.length * 2));
    codes.set(this.codes);
    this.codes = codes;
  }
}

/** Adds `item` to the list kept under `key`. */
export function append<K, T>(lists: Map<K, T[]>, key: K, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** Concatenates byte arrays. */
export function joined(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** A longer copy of the array, padded with zeros. */
export function enlarged<T extends Int8Array | Int32Array | Float64Array>(array: T, length = array.length * 2): T {
  const larger = new (array.constructor as new (length: number) => T)(length);
  larger.set(array);
  return larger;
}

/** The first item with the least cost. `items` must not be empty. */
export function minBy<T>(items: readonly T[], costOf: (item: T, index: number) => number): T {
  const costs = items.map(costOf);
  return items[costs.indexOf(Math.min(...costs))];
}

/** A growing list of 32-bit integers, at four bytes each. */
export class IntList {
  length = 0;
  private items: Int32Array;

  /** `expected` may be far too high, since the operating system allocates a page of memory only when it is written. */
  constructor(expected = 0) {
    this.items = new Int32Array(expected);
  }

  at(index: number): number {
    return this.items[index];
  }

  push(item: number): void {
    if (this.length === this.items.length) this.items = enlarged(this.items, Math.max(16, 2 * this.length));
    this.items[this.length++] = item;
  }

  /** Adds every `step`-th number from `start` up to `end`. */
  pushEvery(start: number, end: number, step: number): void {
    const length = this.length + Math.ceil(Math.max(0, end - start) / step);
    if (length > this.items.length) this.items = enlarged(this.items, Math.max(length, 2 * this.length));
    for (let item = start; item < end; item += step) this.items[this.length++] = item;
  }

  /** The items so far, without a copy. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}

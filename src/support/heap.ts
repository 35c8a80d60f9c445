/**
 * A binary heap of the indices of `keys`, which can be amounts in any arithmetic. An index whose key precedes the others
 * is on top. The keys belong to the caller, and the heap holds each index at most once.
 */
export class Heap<Key> {
  size = 0;
  private readonly items: Int32Array;
  /** By item: its index in `items`. */
  private readonly place: Int32Array;

  constructor(
    private readonly keys: ArrayLike<Key>,
    private readonly precedes: (a: Key, b: Key) => boolean,
  ) {
    this.items = new Int32Array(keys.length);
    this.place = new Int32Array(keys.length);
  }

  clear(): void {
    this.size = 0;
  }

  push(item: number): void {
    this.place[item] = this.size++;
    this.raise(item);
  }

  /** Restores the order after a change of the item's key has moved it toward the top. */
  raise(item: number): void {
    const { keys, precedes, items, place } = this;
    const key = keys[item];
    let index = place[item];
    for (; index > 0 && precedes(key, keys[items[(index - 1) >> 1]]); index = (index - 1) >> 1)
      this.put(items[(index - 1) >> 1], index);
    this.put(item, index);
  }

  /** Removes and returns the top item. The heap must not be empty. */
  pop(): number {
    const { keys, precedes, items } = this;
    const top = items[0];
    const size = --this.size;
    const last = items[size];
    let index = 0;
    for (let child = 1; child < size; index = child, child = 2 * index + 1) {
      if (child + 1 < size && precedes(keys[items[child + 1]], keys[items[child]])) child++;
      if (!precedes(keys[items[child]], keys[last])) break;
      this.put(items[child], index);
    }
    this.put(last, index);
    return top;
  }

  private put(item: number, index: number): void {
    this.items[index] = item;
    this.place[item] = index;
  }
}

import { enlarged } from './lists';

/**
 * A binary heap of whole numbers, each with a key that is a double. The one with the lowest key is on top. It exists
 * beside `Heap` for speed: it stores the keys in the heap and compares them directly. Built on `Heap` instead, it made
 * a cheapest flow on a sparse network of 100,000 edges take half as long again in CPU time, once the code was warm.
 */
export class MinHeap {
  size = 0;
  private keys = new Float64Array(64);
  private items = new Int32Array(64);

  topKey(): number {
    return this.keys[0];
  }

  top(): number {
    return this.items[0];
  }

  push(item: number, key: number): void {
    if (this.size === this.keys.length) this.grow();
    const { keys, items } = this;
    let place = this.size++;
    for (let above = (place - 1) >> 1; place > 0 && key < keys[above]; place = above, above = (place - 1) >> 1) {
      keys[place] = keys[above];
      items[place] = items[above];
    }
    keys[place] = key;
    items[place] = item;
  }

  /** Removes and returns the top item. The heap must not be empty. */
  pop(): number {
    const top = this.items[0];
    const last = --this.size;
    this.replaceTop(this.items[last], this.keys[last]);
    return top;
  }

  replaceTop(item: number, key: number): void {
    const { keys, items, size } = this;
    let place = 0;
    for (let below = 1; below < size; place = below, below = 2 * place + 1) {
      if (below + 1 < size) below += Number(keys[below + 1] < keys[below]);
      if (keys[below] >= key) break;
      keys[place] = keys[below];
      items[place] = items[below];
    }
    keys[place] = key;
    items[place] = item;
  }

  private grow(): void {
    this.keys = enlarged(this.keys);
    this.items = enlarged(this.items);
  }
}

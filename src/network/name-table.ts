import { LIMITS, pastLimit } from './limits';

/** The length of a slot in the hash table: two 32-bit words of key, and then the node's id plus one. */
const SLOT = 3;
/** As the second word of a key, this says that the first word is a hash of the name and not the name itself. */
const HASHED = -1;

/**
 * Gives each distinct name a node id, in order of first mention. Unlike a Map, it can look up part of a longer text
 * without copying it. Such copies would be most of the cost of reading a large file.
 */
export class NameTable {
  readonly names: string[] = [];
  /** A hash table with open addressing, kept at most half full. The number of slots is a power of two. */
  private slots = new Int32Array(64 * SLOT);
  private mask = 63;
  /** The key of the name that was last looked up. */
  private readonly key = new Int32Array(2);

  find(name: string): number | undefined {
    const entry = this.slots[this.slotOf(name, 0, name.length) + 2];
    return entry === 0 ? undefined : entry - 1;
  }

  intern(text: string, start = 0, end = text.length): number {
    const slot = this.slotOf(text, start, end);
    const { slots, key } = this;
    if (slots[slot + 2] !== 0) return slots[slot + 2] - 1;
    const count = this.names.push(text.slice(start, end));
    if (count > LIMITS.namedNodes) throw pastLimit('This network has too many named nodes', LIMITS.namedNodes);
    slots[slot] = key[0];
    slots[slot + 1] = key[1];
    slots[slot + 2] = count;
    if (2 * count > this.mask) this.grow();
    return count - 1;
  }

  /** The slot that holds this name, or the empty one where it belongs. */
  private slotOf(text: string, start: number, end: number): number {
    const { slots, mask, key } = this;
    writeKey(key, text, start, end);
    for (let place = mixBits(key[0], key[1]) & mask; ; place = (place + 1) & mask) {
      const slot = SLOT * place;
      if (slots[slot + 2] === 0) return slot;
      if (slots[slot] !== key[0] || slots[slot + 1] !== key[1]) continue;
      if (key[1] !== HASHED || matchesAt(this.names[slots[slot + 2] - 1], text, start, end)) return slot;
    }
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length).fill(0);
    const mask = 2 * this.mask + 1;
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + 2] === 0) continue;
      let place = mixBits(old[from], old[from + 1]) & mask;
      while (slots[SLOT * place + 2] !== 0) place = (place + 1) & mask;
      for (let word = 0; word < SLOT; word++) slots[SLOT * place + word] = old[from + word];
    }
    this.slots = slots;
    this.mask = mask;
  }
}

/**
 * A name of up to eight ASCII characters is its own key, so no string comparison is needed. Other names are hashed with
 * FNV-1a.
 */
function writeKey(key: Int32Array, text: string, start: number, end: number): void {
  let low = 0;
  let high = 0;
  let i = start;
  for (; end - start <= 8 && i < end; i++) {
    const code = text.charCodeAt(i);
    if (code === 0 || code > 127) break;
    high = (high << 8) | (low >>> 24);
    low = (low << 8) | code;
  }
  if (i < end) {
    high = HASHED;
    low = 0x811c9dc5 | 0;
    for (i = start; i < end; i++) low = Math.imul(low ^ text.charCodeAt(i), 0x01000193);
  }
  key[0] = low;
  key[1] = high;
}

/** Mixes a key so that all of its bits affect the low bits, which choose the slot. */
function mixBits(low: number, high: number): number {
  const mixed = Math.imul(low ^ Math.imul(high, 0x85ebca6b), 0x9e3779b1);
  const folded = Math.imul(mixed ^ (mixed >>> 16), 0xc2b2ae35);
  return folded ^ (folded >>> 15);
}

function matchesAt(name: string, text: string, start: number, end: number): boolean {
  if (name.length !== end - start) return false;
  let same = 0;
  while (same < name.length && name.charCodeAt(same) === text.charCodeAt(start + same)) same++;
  return same === name.length;
}

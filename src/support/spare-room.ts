/*
 * Lets an array grow into the unused end of its buffer. A network's columns are built with room to spare, and the
 * solver appends a few edges to them. Copying the columns for that can take longer than solving.
 */
import { enlarged } from './lists';

type Numbers = Int32Array | Float64Array;

/** The arrays whose buffers continue with zeros that nothing else uses. */
const growable = new WeakSet<Numbers>();

/** The first `length` items of `array`. The rest must be zeros, and the caller must not use `array` again. */
export function trimmed<T extends Numbers>(array: T, length: number): T {
  if (length === array.length) return array;
  const part = array.subarray(0, length) as T;
  growable.add(part);
  return part;
}

/**
 * The array padded with zeros. The result may share its first items with `array`, so those must not be changed. Only
 * the first caller gets an array's spare room, and later ones get a copy.
 */
export function padded<T extends Numbers>(array: T, length: number): T {
  if (length === array.length) return array;
  const { buffer, byteOffset, BYTES_PER_ELEMENT } = array;
  if (byteOffset + length * BYTES_PER_ELEMENT > buffer.byteLength || !growable.delete(array))
    return enlarged(array, length);
  const View = array.constructor as new (buffer: ArrayBufferLike, byteOffset: number, length: number) => T;
  return new View(buffer, byteOffset, length);
}

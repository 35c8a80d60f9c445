/**
 * An allocator that reuses the memory of arrays that are no longer needed. The page faults from first using new memory
 * take longer than most loops over it.
 */
export class Scratch {
  private readonly spare: Int32Array[];

  private readonly arrays: readonly (Int32Array | Float64Array)[];

  constructor(...arrays: (Int32Array | Float64Array)[]) {
    this.arrays = arrays;
    this.spare = arrays.map(({ buffer, byteOffset, byteLength }) => new Int32Array(buffer, byteOffset, byteLength / 4));
  }

  /** Allocates an array of zeros. */
  int32(length: number): Int32Array {
    const index = this.spare.findIndex((array) => array.length >= length);
    if (index < 0) return new Int32Array(length);
    const array = this.spare[index];
    // Rounding up to an even length keeps the remaining memory aligned for doubles.
    this.spare[index] = array.subarray(length + (length % 2));
    return array.subarray(0, length).fill(0);
  }

  float64(length: number): Float64Array {
    const { buffer, byteOffset } = this.int32(2 * length);
    return new Float64Array(buffer, byteOffset, length);
  }

  /** A new allocator over the same memory. Every array from this one must be out of use. */
  renewed(): Scratch {
    return new Scratch(...this.arrays);
  }
}

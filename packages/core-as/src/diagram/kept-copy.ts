const SLAB_NUMBERS = 4096;

let slab: Float64Array | undefined;
let used = 0;

/** A buffer of its own for each short list would cost a tenth of a query, most of it in the garbage collector. */
export function keptCopy(numbers: Float64Array): Float64Array {
  if (numbers.length > SLAB_NUMBERS / 4) return numbers.slice();
  if (!slab || used + numbers.length > SLAB_NUMBERS) [slab, used] = [new Float64Array(SLAB_NUMBERS), 0];
  slab.set(numbers, used);
  used += numbers.length;
  return slab.subarray(used - numbers.length, used);
}

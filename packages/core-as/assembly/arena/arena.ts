// Records are laid down one after another, and freed by going back to a mark. New records are not cleared.
import { Fault, fail } from "./fault";

const PAGE_SHIFT: usize = 16;
/** Addresses stay positive as the signed numbers that the loader sees. */
const MOST_BYTES: usize = 0x7c000000;

export const ARENA_START: usize = (__heap_base + 15) & ~15;

let top: usize = ARENA_START;
let limit: usize = 0;

/** `bytes` is a multiple of 8. */
export function allocate(bytes: usize): usize {
  const address = top;
  top = address + bytes;
  if (top > limit) grow();
  return address;
}

function grow(): void {
  const missing = i32((top + (top >> 2)) >> PAGE_SHIFT) + 1 - memory.size();
  if (top > MOST_BYTES || (missing > 0 && memory.grow(missing) < 0)) fail(Fault.OutOfMemory);
  limit = min(MOST_BYTES, usize(memory.size()) << PAGE_SHIFT);
}

/** Grows the memory ahead of need, if it can. Untouched pages cost nothing, but each growth may start a collection. */
export function expect(bytes: f64): void {
  const missing = i32(min(f64(top) + bytes, f64(MOST_BYTES)) / f64(1 << PAGE_SHIFT)) - memory.size();
  if (missing > 0) memory.grow(missing);
}

export function bytesOf<Record>(): usize {
  return (offsetof<Record>() + 7) & ~7;
}

export function make<Record>(): Record {
  return changetype<Record>(allocate(bytesOf<Record>()));
}

export function assign<Record>(target: Record, source: Record): void {
  memory.copy(changetype<usize>(target), changetype<usize>(source), bytesOf<Record>());
}

export function copyOf<Record>(record: Record): Record {
  const copy = make<Record>();
  assign<Record>(copy, record);
  return copy;
}

export function mark(): usize {
  return top;
}

/** Frees all that was made since the mark. */
export function release(since: usize): void {
  top = since;
}

/** Frees all since the mark but one record, which moves. It must not point to anything that is freed. */
export function keepOnly<Record>(since: usize, record: Record): Record {
  release(since);
  return copyOf<Record>(record);
}

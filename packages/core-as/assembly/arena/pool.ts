import { allocate, make } from "./arena";

/**
 * Memory that was set aside in the arena, for what must outlive the query that finds it. A full pool hands out the
 * query's own memory, and its owner must then forget all that is in it before the next query.
 */
@unmanaged
export class Pool {
  start: usize;
  top: usize;
  end: usize;
  hasOverflowed: bool;

  /** `bytes` is a multiple of 8. */
  allocate(bytes: usize): usize {
    if (this.top + bytes > this.end) {
      this.hasOverflowed = true;
      return allocate(bytes);
    }
    this.top += bytes;
    return this.top - bytes;
  }

  /** For what is only good to have. It leaves a third of the pool for what is needed. */
  canSpare(bytes: usize): bool {
    return this.top + bytes + (this.end - this.start) / 3 <= this.end;
  }

  clear(): void {
    this.top = this.start;
    this.hasOverflowed = false;
  }
}

export function poolOf(bytes: usize): Pool {
  const pool = make<Pool>();
  pool.start = allocate(bytes);
  pool.end = pool.start + bytes;
  pool.clear();
  return pool;
}

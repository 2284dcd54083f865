// An entry is 16 bytes, moved as one vector: the key (f64) at 0 and the item (i32) at 8.
export const ENTRY_SHIFT: usize = 4;
const ITEM = 8;
const FIRST_CAPACITY = 256;

/**
 * A binary min-heap of items by key. To lower a key, push the item again and skip the stale entry when it comes out.
 * It grows through `heap.realloc`, so it does not outlive a `heap.reset()`; `clear` keeps its memory.
 */
export class MinHeap {
  size: i32 = 0;
  private capacity: i32 = FIRST_CAPACITY;
  private entries: usize = heap.alloc(usize(FIRST_CAPACITY) << ENTRY_SHIFT);

  /** Starts empty in memory that the caller owns. It must have room for all entries, since it cannot grow there. */
  placeAt(entries: usize, capacity: i32): void {
    this.entries = entries;
    this.capacity = capacity;
    this.size = 0;
  }

  get isFull(): bool {
    return this.size === this.capacity;
  }

  /** Takes the entries along to more memory that the caller owns. */
  moveTo(entries: usize, capacity: i32): void {
    memory.copy(entries, this.entries, usize(this.size) << ENTRY_SHIFT);
    this.entries = entries;
    this.capacity = capacity;
  }

  clear(): void {
    this.size = 0;
  }

  /** The least key. The heap must not be empty. */
  minKey(): f64 {
    return load<f64>(this.entries);
  }

  push(key: f64, item: i32): void {
    if (this.size === this.capacity) {
      this.capacity <<= 1;
      this.entries = heap.realloc(this.entries, usize(this.capacity) << ENTRY_SHIFT);
    }
    const slot = this.raise(this.size++, key);
    store<f64>(slot, key);
    store<i32>(slot, item, ITEM);
  }

  /** Removes and returns the item with the least key. The heap must not be empty. */
  pop(): i32 {
    const item = load<i32>(this.entries, ITEM);
    const size = --this.size;
    const last = v128.load(this.entry(size));
    // Sinking the hole to a leaf and raising the last entry from there needs no unpredictable branch on the way down.
    let hole = 0;
    for (let child = 1; child < size; child = 2 * hole + 1) {
      child += i32(load<f64>(this.entry(child + 1)) < load<f64>(this.entry(child)));
      v128.store(this.entry(hole), v128.load(this.entry(child)));
      hole = child;
    }
    v128.store(this.raise(hole, f64x2.extract_lane(last, 0)), last);
    return item;
  }

  /** Moves a hole up until `key` fits in it, and returns its address. */
  private raise(start: i32, key: f64): usize {
    let hole = start;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (load<f64>(this.entry(parent)) <= key) break;
      v128.store(this.entry(hole), v128.load(this.entry(parent)));
      hole = parent;
    }
    return this.entry(hole);
  }

  private entry(index: i32): usize {
    return this.entries + (usize(index) << ENTRY_SHIFT);
  }
}

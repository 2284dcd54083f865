import { ENTRY_SHIFT, MinHeap } from "../graph/heap";
import { allocate, make } from "./arena";

const FIRST_CAPACITY = 32;

/** A priority queue of records that grows in the arena, as a list does. */
@unmanaged
export class Queue<Item> {
  entries: MinHeap;

  get isEmpty(): bool {
    return this.entries.size === 0;
  }

  get leastKey(): f64 {
    return this.isEmpty ? Infinity : this.entries.minKey();
  }

  push(key: f64, item: Item): void {
    const entries = this.entries;
    if (entries.isFull) entries.moveTo(allocate(usize(2 * entries.size) << ENTRY_SHIFT), 2 * entries.size);
    entries.push(key, changetype<i32>(item));
  }

  pop(): Item {
    return changetype<Item>(this.entries.pop());
  }
}

export function emptyQueue<Item>(): Queue<Item> {
  const queue = make<Queue<Item>>();
  queue.entries = make<MinHeap>();
  queue.entries.placeAt(allocate(usize(FIRST_CAPACITY) << ENTRY_SHIFT), FIRST_CAPACITY);
  return queue;
}

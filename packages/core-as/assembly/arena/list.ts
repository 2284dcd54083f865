import { allocate, make, mark, release } from "./arena";

/** A growing array in the arena. One that is older than a mark must not grow before the mark is released. */
@unmanaged
export class List<Item> {
  items: usize;
  length: i32;
  capacity: i32;

  addressOf(index: i32): usize {
    return this.items + (usize(index) << alignof<Item>());
  }

  at(index: i32): Item {
    return load<Item>(this.addressOf(index));
  }

  set(index: i32, item: Item): void {
    store<Item>(this.addressOf(index), item);
  }

  get last(): Item {
    return this.at(this.length - 1);
  }

  push(item: Item): void {
    if (this.length === this.capacity) this.grow();
    this.set(this.length++, item);
  }

  pop(): Item {
    return this.at(--this.length);
  }

  dropFirst(): void {
    this.items = this.addressOf(1);
    this.length--;
    this.capacity--;
  }

  includes(item: Item): bool {
    for (let index = 0; index < this.length; index++) if (this.at(index) === item) return true;
    return false;
  }

  reverse(): void {
    for (let low = 0, high = this.length - 1; low < high; low++, high--) {
      const item = this.at(low);
      this.set(low, this.at(high));
      this.set(high, item);
    }
  }

  /** A stable merge sort of the items from `first` up to `end`. */
  sort(isBefore: (a: Item, b: Item) => bool, first: i32, end: i32): void {
    if (end - first < 2) return;
    const middle = (first + end) >> 1;
    this.sort(isBefore, first, middle);
    this.sort(isBefore, middle, end);
    const scope = mark();
    const early = listFor<Item>(middle - first);
    for (let index = first; index < middle; index++) early.set(index - first, this.at(index));
    for (let next = first, taken = 0, late = middle; next < late; next++) {
      this.set(next, late < end && isBefore(this.at(late), early.at(taken)) ? this.at(late++) : early.at(taken++));
    }
    release(scope);
  }

  private grow(): void {
    const old = this.items;
    this.capacity = 2 * this.capacity + 4;
    this.items = allocate(usize(this.capacity) << alignof<Item>());
    memory.copy(this.items, old, usize(this.length) << alignof<Item>());
  }
}

/** An empty list that holds this many items before it has to grow. */
export function listFor<Item>(capacity: i32): List<Item> {
  const list = make<List<Item>>();
  list.length = 0;
  list.capacity = (capacity + 1) & ~1;
  list.items = allocate(usize(list.capacity) << alignof<Item>());
  return list;
}

export function filledList<Item>(length: i32, item: Item): List<Item> {
  const list = listFor<Item>(length);
  while (list.length < length) list.push(item);
  return list;
}

/** A list of zeros or nulls. */
export function clearedList<Item>(length: i32): List<Item> {
  const list = listFor<Item>(length);
  list.length = length;
  memory.fill(list.items, 0, usize(length) << alignof<Item>());
  return list;
}

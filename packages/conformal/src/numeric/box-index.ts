import type { Box, Point } from "@hypath/geometry";

interface Cell<Item> {
  readonly x: number;
  readonly y: number;
  readonly half: number;
  readonly items: Item[];
  readonly children: (Cell<Item> | undefined)[];
  isQuartered: boolean;
}

const CAPACITY = 12;

function emptyCell<Item>(x: number, y: number, half: number): Cell<Item> {
  return { x, y, half, items: [], children: [], isQuartered: false };
}

export const EVERYWHERE: Box = [-Infinity, -Infinity, Infinity, Infinity];

/** Padded by a few ulps, since the centre may be rounded. */
export function boxAround([x, y]: Point, radius: number): Box {
  const half = radius + 4 * Number.EPSILON * (Math.abs(x) + Math.abs(y));
  return [x - half, y - half, x + half, y + half];
}

export const overlap = (a: Box, b: Box): boolean => a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];

/** A loose quadtree: an item lies in a cell that holds it when that cell is doubled. */
export class BoxIndex<Item extends { readonly box: Box }> {
  readonly #root: Cell<Item>;
  readonly #leastHalf: number;

  /** Items may lie outside `extent`, but are then looked at by every search. */
  constructor([x0, y0, x1, y1]: Box) {
    this.#root = emptyCell((x0 + x1) / 2, (y0 + y1) / 2, Math.max(x1 - x0, y1 - y0));
    this.#leastHalf = this.#root.half * 2 ** -48;
  }

  add(item: Item): void {
    this.#addTo(this.#root, item);
  }

  /** A cell is quartered only once it is full, or a point would lie at the end of a long chain of them. */
  #addTo(start: Cell<Item>, item: Item): void {
    const [x0, y0, x1, y1] = item.box;
    let cell = start;
    while (cell.isQuartered && cell.half > this.#leastHalf) {
      const [right, up] = [x0 + x1 > 2 * cell.x ? 1 : 0, y0 + y1 > 2 * cell.y ? 1 : 0];
      const half = cell.half / 2;
      const [x, y] = [cell.x + (right ? half : -half), cell.y + (up ? half : -half)];
      if (!(Math.max(x - x0, x1 - x, y - y0, y1 - y) <= 2 * half)) break;
      cell = cell.children[right + 2 * up] ??= emptyCell(x, y, half);
    }
    if (cell.items.push(item) <= CAPACITY || cell.isQuartered) return;
    cell.isQuartered = true;
    for (const each of cell.items.splice(0)) this.#addTo(cell, each);
  }

  search(box: Box): Item[] {
    const found: Item[] = [];
    const pending = [this.#root];
    for (let cell = pending.pop(); cell; cell = pending.pop()) {
      for (const item of cell.items) if (overlap(item.box, box)) found.push(item);
      for (const child of cell.children) {
        if (!child) continue;
        const gap = Math.max(box[0] - child.x, child.x - box[2], box[1] - child.y, child.y - box[3]);
        if (gap <= 2 * child.half) pending.push(child);
      }
    }
    return found;
  }
}

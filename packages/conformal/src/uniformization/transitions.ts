import type { Page } from "../atlas/atlas.js";
import { carried, distanceBetween, type Frame, SAME_LIFT } from "./half-plane.js";

/** A way from one chart to the next: the same point and direction in the half-planes of both. */
export interface Transition {
  readonly to: Page;
  readonly exit: Frame;
  readonly entry: Frame;
}

/** A frame that can be written over. */
class Slot implements Frame {
  x = 0.5;
  y = 0.5;
  level = 0.5;
  logY = 0.5;
  blur = 0.5;
  readonly half: [number, number] = [0.5, 0.5];

  read(doubles: Float64Array, at: number): this {
    this.x = doubles[at];
    this.y = doubles[at + 1];
    this.level = doubles[at + 2];
    this.logY = doubles[at + 3];
    this.blur = doubles[at + 4];
    this.half[0] = doubles[at + 5];
    this.half[1] = doubles[at + 6];
    return this;
  }
}

const FRAME = 7;

/** All transitions of an atlas, numbered chart by chart. A search reads thousands, so they lie together in memory. */
export class Transitions {
  /** The number of the first that leaves each chart, and then the number of all. */
  readonly starts: Int32Array;
  readonly targets: Page[] = [];
  /** For each, a bit for each of the first 32 that leave its target: set if the two together lead nowhere new. */
  readonly redundant: Int32Array;
  readonly #frames: Float64Array;
  readonly #exit = new Slot();
  readonly #entry = new Slot();

  constructor(pages: readonly Page[], leaving: (page: Page) => Transition[]) {
    this.starts = new Int32Array(pages.length + 1);
    const doubles: number[] = [];
    for (const page of pages) {
      for (const { to, exit, entry } of leaving(page)) {
        this.targets.push(to);
        for (const { x, y, level, logY, blur = 0, half } of [exit, entry])
          doubles.push(x, y, level, logY, blur, ...half);
      }
      this.starts[page.index + 1] = this.targets.length;
    }
    this.#frames = Float64Array.from(doubles);
    this.redundant = new Int32Array(this.targets.length);
    for (const page of pages) if (page.chart.kind !== "ring") this.#findRedundant(page);
  }

  at(number: number): Transition {
    const [exit, entry] = [0, 1].map((which) => new Slot().read(this.#frames, FRAME * (2 * number + which)));
    return { to: this.targets[number], exit, entry };
  }

  from({ index }: Page): Transition[] {
    const first = this.starts[index];
    return Array.from({ length: this.starts[index + 1] - first }, (_, i) => this.at(first + i));
  }

  /** A transition's exit, until the next is asked for. */
  peekExit(number: number): Frame {
    return this.#exit.read(this.#frames, 2 * FRAME * number);
  }

  /** Its entry, likewise. */
  peekEntry(number: number): Frame {
    return this.#entry.read(this.#frames, 2 * FRAME * number + FRAME);
  }

  /** Two steps lead nowhere new if they return to the start, or end where one step does, without going round anything. */
  #findRedundant(page: Page): void {
    const steps = this.from(page);
    for (const [i, { to, exit, entry }] of steps.entries()) {
      const first = this.starts[to.index];
      const count = to.chart.kind === "ring" ? 0 : Math.min(this.starts[to.index + 1] - first, 32);
      for (let j = 0; j < count; j++) {
        const end = this.targets[first + j];
        const step = steps.find((each) => each.to === end);
        if (!step && end !== page) continue;
        const direct = step ? carried(exit, step.exit, step.entry) : exit;
        const indirect = carried(entry, this.peekExit(first + j), this.peekEntry(first + j));
        if (distanceBetween(direct, indirect) < SAME_LIFT) this.redundant[this.starts[page.index] + i] |= 1 << j;
      }
    }
  }
}

import type { Box, Point } from "@hypath/geometry";
import { Arc, boxOf, type Region, samePoint, type Walk } from "@hypath/geometry/internal";
import { BoxIndex, boxAround } from "../numeric/box-index.js";
import { abs, arg, polar, subtract } from "../numeric/complex.js";
import { moved, offset, type PreciseVector, precise, rounded } from "../numeric/double-double.js";
import { type Carrier, circleAbout, circleThrough, lineThrough, settled } from "./carrier.js";
import { Wall } from "./wall.js";

/** One connected piece of the boundary: a puncture, or walls in order with the domain on their left. */
export interface Component {
  readonly walls: readonly Wall[];
  readonly puncture?: PreciseVector;
  /** The walls after which the boundary goes to infinity. They are cut off far outside all else. */
  readonly rays?: ReadonlySet<Wall>;
}

export interface Nearest {
  readonly distance: number;
  /** Undefined for a puncture. */
  readonly wall?: Wall;
}

const LONGEST_TURN = (2 * Math.PI) / 3;

/** The components of a region, the outer one first. That has no walls if it is only the point at infinity. */
export function componentsOf({ walks }: Region): Component[] {
  return walks.map((walk, number) => {
    const [{ from, to, circle }] = walk;
    if (!circle && samePoint(from, to)) return { walls: [], puncture: precise(from) };
    const parts = walk.map((step) => wallsOf(step, number));
    const rays = parts.filter((_, i) => walk[(i + 1) % walk.length].far).flat();
    return { walls: parts.flat(), rays: new Set(rays) };
  });
}

function wallsOf({ from, to, circle, bulge, far, carrier: ends }: Walk[number], walk: number): Wall[] {
  if (far) return [];
  if (!circle) {
    const [start, end] = ends ?? [from, to];
    return [new Wall(lineThrough(precise(start), precise(end)), precise(from), precise(to), walk)];
  }
  const along = (carrier: Carrier, turn: number, pointAt: (share: number) => PreciseVector): Wall[] => {
    const count = Math.ceil(Math.abs(turn) / LONGEST_TURN - 1e-9) || 1;
    const joints = Array.from({ length: count }, (_, i) => settled(carrier, pointAt(i / count)));
    joints.push(samePoint(from, to) ? joints[0] : settled(carrier, precise(to)));
    return joints.slice(1).map((joint, i) => new Wall(carrier, joints[i], joint, walk));
  };
  if (bulge) {
    const arc = new Arc(from, to, bulge);
    return along(circleThrough(from, to, bulge), arc.turn, (share) => precise(arc.pointAt(share)));
  }
  const { center, radius, clockwise } = circle;
  const sign = clockwise ? -1 : 1;
  const start = arg(subtract(from, center));
  const change = sign * (arg(subtract(to, center)) - start);
  const turn = sign * (change > 0 ? change : change + 2 * Math.PI);
  return along(circleAbout(precise(center), radius, clockwise), turn, (share) =>
    moved(precise(center), polar(radius, start + share * turn)),
  );
}

/** The boundary of one connected part of a domain, indexed. */
export class Boundary {
  readonly box: Box;
  readonly #walls: BoxIndex<Wall>;
  readonly #punctures: BoxIndex<{ box: Box; position: PreciseVector }>;

  constructor(
    readonly components: readonly Component[],
    /** If set, infinity is not boundary, where nothing else is near it. */
    readonly holdsInfinity = false,
  ) {
    this.box = boxOf(components.flatMap(landmarksOf).map(rounded));
    this.#walls = new BoxIndex(this.box);
    this.#punctures = new BoxIndex(this.box);
    for (const { walls, puncture } of components) {
      for (const wall of walls) this.#walls.add(wall);
      if (puncture) this.#punctures.add({ box: boxAround(rounded(puncture), 0), position: puncture });
    }
  }

  wallsIn(box: Box): Wall[] {
    return this.#walls.search(box);
  }

  puncturesIn(box: Box): PreciseVector[] {
    return this.#punctures.search(box).map(({ position }) => position);
  }

  /** Of the two banks of a slit, the one that faces the position. The search starts within `guess` of it. */
  nearest(position: PreciseVector, guess: number): Nearest {
    for (let reach = guess; ; reach *= 4) {
      const box = boxAround(rounded(position), reach);
      let [best, rank]: [Nearest, number] = [{ distance: Infinity }, Infinity];
      for (const puncture of this.puncturesIn(box)) {
        const distance = abs(offset(position, puncture));
        if (distance < rank) [best, rank] = [{ distance }, distance];
      }
      for (const wall of this.wallsIn(box)) {
        const distance = abs(offset(position, wall.nearestTo(position)));
        if (!(distance < rank)) continue;
        const own = wall.carrier.height(position) > 0 ? distance : 1.001 * distance;
        if (own < rank) [best, rank] = [{ distance, wall }, own];
      }
      if (!(best.distance > reach)) return best;
    }
  }
}

export function distanceTo({ walls, puncture }: Component, position: PreciseVector): number {
  if (puncture) return abs(offset(position, puncture));
  return walls.reduce((least, wall) => Math.min(least, abs(offset(position, wall.nearestTo(position)))), Infinity);
}

export function landmarksOf({ walls, puncture }: Component): PreciseVector[] {
  return puncture ? [puncture] : walls.flatMap((wall) => wall.landmarks);
}

/** The distance within which two points near this one may be the same but for rounding. */
export function blurAt([x, y]: Point): number {
  return 2 * Number.EPSILON * (Math.abs(x) + Math.abs(y));
}

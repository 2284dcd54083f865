import type { FreeSpace } from "../margin/free-space.js";
import type { Curve } from "../metric.js";
import { type Point, separation } from "../point.js";
import type { PathWeight } from "../weights/path-weight.js";

const STRETCHES = 128;
/** In radians. Undoing a lesser turn gains under 1e-9 of the length. */
const LEAST_TURN = 5e-5;
const MOST_BENDS = 12;
const HALVINGS = 16;
/** The far side of a hill is sought at distances that grow by this factor, from this share of the greatest. */
const GROWTH = 1.25;
const NEAREST = 1e-6;

/**
 * A hill that is smaller than the graph's spacing can hold a curve on its wrong side. The curve then bends round it.
 * Returns, for each such bend, the route that passes on the other side. `size` is that of the graph's nodes.
 */
export function hillRoutes(
  space: FreeSpace,
  { curve, route }: { curve: Curve; route: readonly Point[] },
  weight: PathWeight,
  size: number,
): Point[][] {
  const turn = (from: number, to: number): number => {
    const [a, b] = [curve.tangentAt(from), curve.tangentAt(to)];
    return a[0] * b[1] - a[1] * b[0];
  };
  const step = curve.distance / STRETCHES;
  const turns = Array.from({ length: STRETCHES }, (_, i) => Math.abs(turn(i * step, (i + 1) * step)));
  const bends = [...turns.keys()]
    .filter((i) => turns[i] > LEAST_TURN && !(turns[i - 1] >= turns[i] || turns[i + 1] > turns[i]))
    .sort((a, b) => turns[b] - turns[a]);
  const path = bends.length > 0 ? curve.path() : [];
  return bends.slice(0, MOST_BENDS).flatMap((index) => {
    let [from, to] = [index * step, (index + 1) * step];
    const side = Math.sign(turn(from, to));
    for (let count = 0; count < HALVINGS; count++) {
      const middle = (from + to) / 2;
      if (side * turn(from, middle) > side * turn(middle, to)) to = middle;
      else from = middle;
    }
    const other = routeOverHill({ space, weight, size, path, route }, curve.pointAt(from), curve.tangentAt(from), side);
    return other ? [other] : [];
  });
}

interface Terrain {
  readonly space: FreeSpace;
  readonly weight: PathWeight;
  readonly size: number;
  readonly path: readonly Point[];
  /** The one that the curve came from. It keeps off the walls, as the path may not. */
  readonly route: readonly Point[];
}

function routeOverHill(
  { space, weight, size, path, route }: Terrain,
  bend: Point,
  [ux, uy]: Point,
  side: number,
): Point[] | undefined {
  const level = (point: Point): number => weight.at(point[0], point[1], space.clearance(point), ux, uy);
  const inwards = (by: number): Point => [bend[0] - side * by * uy, bend[1] + side * by * ux];
  const farthest = Math.min(2 * size, 0.9 * space.clearance(bend));
  const foot = level(bend);
  let crest = foot;
  let width = NEAREST * farthest;
  for (; width < farthest; width *= GROWTH) {
    const here = level(inwards(width));
    crest = Math.max(crest, here);
    if (here <= foot && crest > foot * (1 + 1e-6)) break;
  }
  if (width >= farthest) return undefined;
  // A curve also bends where it crosses a ridge.
  if (path.some((point) => separation(point, bend) < 3 * width && level(point) > foot + 0.7 * (crest - foot)))
    return undefined;
  const ahead = ([x, y]: Point): number => (x - bend[0]) * ux + (y - bend[1]) * uy;
  const offChord = (i: number): number =>
    separation(route[i], bend) + separation(bend, route[i + 1]) - separation(route[i], route[i + 1]);
  let chord = 0;
  for (let i = 1; i + 1 < route.length; i++) if (offChord(i) < offChord(chord)) chord = i;
  const before = route.slice(0, chord + 1);
  const after = route.slice(chord + 1);
  while (before.length > 1 && Math.abs(ahead(before[before.length - 1])) < 2 * width) before.pop();
  while (after.length > 1 && Math.abs(ahead(after[0])) < 2 * width) after.shift();
  const far = inwards(width);
  return space.sees(before[before.length - 1], far) && space.sees(far, after[0])
    ? [...before, far, ...after]
    : undefined;
}

// From the plane back to longitude and latitude, cut at 180° as RFC 7946 asks.
import { boxOf } from "../domain/box.js";
import { signedArea } from "../domain/predicates.js";
import type { Ring } from "../domain/spec.js";
import { type Area, loopAround, loopsOf, overlay, ringOfBox } from "../overlay/overlay.js";
import type { Loop } from "../overlay/plane-graph.js";
import { type Point, separation } from "../point.js";
import { GlobeRing } from "./globe-ring.js";
import { type Projection, wrapped } from "./projection.js";

/** A side is split while it spans more degrees of longitude, so that it is clear which way it passes a pole. */
const LONGEST_SIDE = 5;

function inDegrees(line: Ring, { toDegrees }: Projection): Point[] {
  const points = [toDegrees(line[0])];
  const add = (a: Point, b: Point, depth: number): void => {
    const end = toDegrees(b);
    if (depth < 20 && Math.abs(wrapped(end[0] - points[points.length - 1][0])) > LONGEST_SIDE) {
      const middle: Point = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
      add(a, middle, depth + 1);
      add(middle, b, depth + 1);
    } else points.push(end);
  };
  for (let i = 1; i < line.length; i++) add(line[i - 1], line[i], 0);
  return points;
}

/** The stretches of a line between its crossings of 180°. */
export function unprojectLine(line: Ring, projection: Projection): Ring[] {
  const stretches: Point[][] = [[]];
  inDegrees(line, projection).forEach((point, i, points) => {
    const [x, y] = points[i - 1] ?? point;
    if (Math.abs(point[0] - x) > 180) {
      const edge = 180 * Math.sign(x);
      const latitude = y + ((edge - x) / wrapped(point[0] - x) || 0) * (point[1] - y);
      stretches[stretches.length - 1].push([edge, latitude]);
      stretches.push([[-edge, latitude]]);
    }
    stretches[stretches.length - 1].push(point);
  });
  return stretches.filter((stretch) => line.length < 3 || stretch.some((point) => separation(point, stretch[0]) > 0));
}

const WORLD = /* @__PURE__ */ ringOfBox([-180, -90, 180, 90]);

/** The areas of the map that some unwrapped loops wind around, with `background` added everywhere. */
export function cutAtSeam(loops: readonly Loop<Ring>[], background = 0): Area[] {
  const copies = loops.flatMap(({ ring, gain }) => {
    const [west, , east] = boxOf(ring);
    const shifts = [-720, -360, 0, 360, 720].filter((shift) => west + shift < 180 && east + shift > -180);
    // Rounded, so that the copies of a ring round a pole join up.
    return shifts.map(
      (shift): Loop<Ring> => ({ ring: ring.map(([x, y]) => [Number((x + shift).toFixed(11)), y]), gain }),
    );
  });
  const { areas } = overlay([...copies, { ring: WORLD, gain: background }]);
  return overlay([...loopsOf(areas, 1), { ring: WORLD, gain: 1 }], (winding) => winding === 2).areas;
}

/** An area of the plane as areas of the map. With no outer ring it is all that lies outside its holes. */
export function unprojectArea(outer: Ring | undefined, holes: readonly Ring[], projection: Projection): Area[] {
  const loops = [...(outer ? [loopAround(outer, 1)] : []), ...holes.map((hole) => loopAround(hole, -1))].map(
    ({ ring, gain }) => ({
      ring: new GlobeRing(inDegrees([...ring, ring[0]], projection).slice(0, -1), 180).closed,
      gain,
    }),
  );
  // Winding numbers on a sphere are known only up to a constant, and the area tells which.
  const covered = loops.reduce((sum, { ring, gain }) => sum + gain * signedArea(ring), 0) / (360 * 180);
  return cutAtSeam(loops, loops.length ? Math.ceil(-covered) : 1);
}

// The built-in domains whose vertices or sample points take some working out.
import type { Point } from "../point.js";
import type { BuiltinDomain } from "./builtin-lookup.js";

type Sample = Omit<BuiltinDomain, "description">;

/** The angle of the paper's sector, whose sides have slopes ±1/2. */
export const PAPER_SECTOR_ANGLE: number = 0.9272952180016122;
const ASTERISK_ARM = 6;

/** A ring from its coordinates x, y, x, y, … */
export function ring(...coordinates: number[]): Point[] {
  return Array.from({ length: coordinates.length / 2 }, (_, i) => [coordinates[2 * i], coordinates[2 * i + 1]]);
}

export function rectangle(x0: number, y0: number, x1: number, y1: number): Point[] {
  return ring(x0, y0, x1, y0, x1, y1, x0, y1);
}

/** Turns a point by j/n of a full turn, exactly if that is a multiple of a right angle. */
function turned([x, y]: Point, j: number, n: number): Point {
  const angle = (2 * Math.PI * j) / n;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map((value) => ((4 * j) % n ? value : Math.round(value)));
  return [cos * x - sin * y + 0, sin * x + cos * y + 0];
}

export function regularPolygon(n: number): Sample {
  const outer = Array.from({ length: n }, (_, j) => turned([1, 0], j, n));
  const inradius = Math.cos(Math.PI / n);
  return { spec: { outer }, from: [0.9 * inradius, 0], to: [-0.3 * inradius, 0.8 * inradius] };
}

/** n arms of length 6 and width 2. The points lie on the axes of two neighbouring arms, 1 from their ends. */
export function asterisk(n: number): Sample {
  const root = n === 4 ? 1 : 1 / Math.tan(Math.PI / n);
  const arm = ring(root + ASTERISK_ARM, -1, root + ASTERISK_ARM, 1, root, 1);
  const outer = Array.from({ length: n }, (_, j) => arm.map((point) => turned(point, j, n))).flat();
  const from: Point = [root + ASTERISK_ARM - 1, 0];
  return { spec: { outer }, from, to: turned(from, 1, n) };
}

/** n − 1 punctures √3 apart, with gates of two slits between. 2^(n−1) geodesics of length (4n − 5)π/3 join the ends. */
export function puncturedChain(n: number): Sample {
  const spacing = Math.sqrt(3);
  const last = (n - 2) * spacing;
  const punctures = Array.from({ length: n - 1 }, (_, j): Point => [j * spacing, 0]);
  const gates = Array.from({ length: n - 2 }, (_, j) => (j + 0.5) * spacing);
  const slits = gates.flatMap((x) => [ring(x, 0.5, x, 1), ring(x, -0.5, x, -1)]);
  return { spec: { outer: rectangle(-1, -1, last + 1, 1), punctures, slits }, from: [-0.5, 0], to: [last + 0.5, 0] };
}

/** The second point is the paper's in its sector, and keeps its radius and its share of the angle in any other. */
export function sector(angle: number): Sample {
  const paper: Point = [4.497584475692313, -1.585092527083057];
  const direction = (Math.atan2(paper[1], paper[0]) * angle) / PAPER_SECTOR_ANGLE;
  const radius = Math.hypot(...paper);
  const to: Point = angle === PAPER_SECTOR_ANGLE ? paper : [radius * Math.cos(direction), radius * Math.sin(direction)];
  return { spec: { outer: { type: "sector", angle } }, from: [0.5, 0], to };
}

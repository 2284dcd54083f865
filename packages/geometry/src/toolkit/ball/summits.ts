import { type Box, type Point, separation } from "../../point.js";
import { march } from "../field/march.js";
import { Mesh } from "../field/mesh.js";
import { FIRST_NODE } from "../field/nodes.js";
import { grown, planOf } from "../field/plan.js";
import { Raster } from "../field/raster.js";
import { dot, minus, moved } from "../vectors.js";
import type { Sphere } from "./sphere.js";

const SPACING = 0.3;
const RESOLUTION = 16;
/** In clearances: how far from its node a summit is sought, along each axis. */
const REACH = 0.6;
/** In clearances. A point this far outside the ball is on the right side of every ring's chords. */
const WELL_OUTSIDE = 0.02;
const LEAST_WIDTH = 1e-7;
const MOST_CUTS = 80;

/**
 * Where three fronts close in on each other, the distance has a local maximum, and the ball can have a hole with no
 * boundary in it. A coarse field shows where to look. Returns a point of each such hole within the known rings.
 */
export function summitsOf(sphere: Sphere, box: Box, isWithinRings: (point: Point) => boolean): Point[] {
  const { space, center, radius } = sphere;
  const plan = planOf({ space, source: center, raster: new Raster(space, box, RESOLUTION) });
  // The way to a point within the outer ring stays within it, so the rest of the domain needs no mesh.
  const mesh = new Mesh({ ...plan, frame: grown(box, 0.05) }, SPACING, 0);
  const { x, y, value, clearance, speed, headingX, headingY } = mesh.nodes;
  march(mesh, () => {});
  const summits: Point[] = [];
  for (let node = FIRST_NODE; node < x.length; node++) {
    if (!(value[node] + clearance[node] / speed[node] > radius && value[node] < Infinity)) continue;
    const around = mesh.neighboursOf(node, 1.5);
    // The last nodes before a wall are highest too, but nothing comes towards them.
    const isOpposed = around.some((other) => headingX[node] * headingX[other] + headingY[node] * headingY[other] < 0);
    if (!isOpposed || around.some((other) => value[other] > value[node]) || !isWithinRings([x[node], y[node]]))
      continue;
    const summit = climb(sphere, [x[node], y[node]], clearance[node], speed[node]);
    if (summit) summits.push(summit);
  }
  return summits;
}

/** The method of cutting planes: each geodesic rules out the half of a polygon that it comes from. */
function climb(sphere: Sphere, start: Point, clearance: number, speed: number): Point | undefined {
  const reach = REACH * clearance;
  let corners = [-1, 1].flatMap((way) => [-way, way].map((side) => moved(start, [reach, 0], way, side)));
  for (let cut = 0; cut < MOST_CUTS && corners.length > 0; cut++) {
    const middle = corners.reduce((sum, corner) => moved(sum, minus(corner, start), 1 / corners.length), start);
    const width = Math.max(...corners.map((corner) => separation(corner, middle)));
    const curve = sphere.curveTo(middle);
    const excess = (curve.distance - sphere.radius) * speed;
    const isTop = width < Math.max(excess, LEAST_WIDTH * clearance) && separation(middle, start) < 0.9 * reach;
    if (excess > WELL_OUTSIDE * clearance || (isTop && excess > LEAST_WIDTH * clearance)) return middle;
    if (excess + 2 * width < 0 || width < LEAST_WIDTH * clearance) break;
    const uphill = sphere.space.gradientAt(middle, curve.tangentAt(curve.distance)).normal;
    corners = corners.flatMap((a, index, all) => {
      const b = all[(index + 1) % all.length];
      const [atA, atB] = [dot(minus(a, middle), uphill), dot(minus(b, middle), uphill)];
      return [...(atA >= 0 ? [a] : []), ...(atA * atB < 0 ? [moved(a, minus(b, a), atA / (atA - atB))] : [])];
    });
  }
  return undefined;
}

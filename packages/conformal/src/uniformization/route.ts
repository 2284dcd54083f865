import { SolveError } from "@hypath/geometry";
import { clamp } from "@hypath/geometry/internal";
import type { Page } from "../atlas/atlas.js";
import { CORE, type Place } from "../atlas/chart.js";
import type { Projection } from "../cover/cover.js";
import { abs, type Complex, conjugate, multiply, polar, scale, squareRoot, unit } from "../numeric/complex.js";
import { rounded } from "../numeric/double-double.js";
import { advanced } from "./arrivals.js";
import { bearing, carried, distanceBetween, type Frame, type PlanePoint, pointAlong, UPWARDS } from "./half-plane.js";
import type { Surface } from "./surface.js";

/** The part of a route in one chart. The first entry is the source, and the last exit is the target. */
export interface Leg {
  readonly page: Page;
  readonly entry: Frame;
  readonly exit: Frame;
}

/** A chart is used this far out for the points between the ends. */
const REACH = CORE - 0.12;
const MOST_CHANGES = 2000;

/**
 * The geodesic of a chain of charts. Each end is carried away from itself, chart by chart, since that is the direction
 * in which errors die out. So every chart has the geodesic to full accuracy, however long it is.
 */
export class Route {
  readonly length: number;
  readonly error: number;
  readonly sources: PlanePoint[];
  readonly targets: PlanePoint[];
  /** For each leg, the distance from the source at which the geodesic passes its entry. */
  readonly stations: number[];

  constructor(
    readonly surface: Surface,
    readonly legs: readonly Leg[],
  ) {
    const last = legs.length - 1;
    const sources: PlanePoint[] = [legs[0].entry];
    const targets: PlanePoint[] = [legs[last].exit];
    for (let k = 0; k < last; k++) {
      sources.push(carried(sources[k], legs[k].exit, legs[k + 1].entry));
      targets.push(carried(targets[k], legs[last - k].entry, legs[last - k - 1].exit));
    }
    [this.sources, this.targets] = [sources, targets.reverse()];
    this.length = distanceBetween(sources[last], targets[last]);
    // The factor allows for points that lie a little beyond the cores.
    const own = (frame: Frame): number => 2 * surface.accuracy + 2 * (frame.blur ?? 0);
    let reckoning = { distance: 0, error: own(legs[0].entry), skew: own(legs[0].entry) };
    for (const [k, { entry, exit }] of legs.entries()) {
      reckoning = advanced(reckoning, distanceBetween(sources[k], exit), distanceBetween(entry, exit), own(exit));
    }
    this.error = reckoning.error;
    this.stations = legs.map(
      ({ entry }, k) => (distanceBetween(sources[k], entry) - distanceBetween(entry, targets[k]) + this.length) / 2,
    );
  }

  /**
   * The point of the domain at `along` on the geodesic. With `aside`, a point of the half-plane that has that point at i
   * and the geodesic going upwards.
   */
  project(along: number, aside?: PlanePoint): Projection {
    const k = this.#legAt(along);
    const [source, target] = [this.sources[k], this.targets[k]];
    const point = pointAlong(source, target, this.length, along);
    const ahead = along < this.length / 2 ? bearing(target, point) : scale(bearing(source, point), -1);
    const frame = { ...point, half: squareRoot(abs(ahead) > 0 ? unit(ahead) : [0, 1]) };
    const { page, entry, exit } = this.legs[k];
    const anchor = distanceBetween(entry, point) < distanceBetween(exit, point) ? entry : exit;
    return project(this.surface, page, anchor, frame, aside);
  }

  #legAt(along: number): number {
    let k = this.legs.length - 1;
    while (k > 0 && this.stations[k] > along) k--;
    return k;
  }
}

/** The image of a frame under the isometry that takes one frame to another. */
function carriedFrame(frame: Frame, from: Frame, to: Frame): Frame {
  const factor = Math.exp(Math.min(frame.level - from.level, 150));
  const [u, v] = [(frame.x * factor - from.x) / from.y, (frame.y * factor) / from.y];
  const [cos, sin] = multiply(to.half, conjugate(from.half));
  return { ...carried(frame, from, to), half: multiply(frame.half, unit([cos - sin * u, sin * v])) };
}

/** Walks from an anchor, whose place is known, towards a point, changing charts until one holds it. */
function project(surface: Surface, first: Page, start: PlanePoint, frame: Frame, aside?: PlanePoint): Projection {
  const { atlas, development } = surface;
  let goal = aside ? carriedFrame({ ...aside, half: UPWARDS.half }, UPWARDS, frame) : frame;
  let [page, anchor] = [first, start];
  for (let changes = 0; changes < MOST_CHANGES; changes++) {
    const zeta = development.preimage(page, goal, REACH);
    if (zeta) return projection(surface, page, zeta, goal);
    const length = distanceBetween(anchor, goal);
    let farthest: Complex | undefined;
    for (let [inside, outside, tries] = [0, length, 0]; tries < 5 || (!farthest && tries < 60); tries++) {
      const middle = (inside + outside) / 2;
      const found = development.preimage(page, pointAlong(anchor, goal, length, middle), REACH);
      if (found) [inside, farthest] = [middle, found];
      else outside = middle;
    }
    const position = farthest && page.chart.position(farthest);
    const [own, [next]] = position ? [page.chart.place(position), atlas.locate(position, REACH)] : [undefined, []];
    if (!farthest || !own || !next) break;
    const exit = development.jet(page, { ...own, angle: farthest[1] });
    const entry = development.jet(next.page, next.place);
    [page, anchor, goal] = [next.page, entry, carriedFrame(goal, exit, entry)];
  }
  throw new SolveError("not-converged", "a point of the geodesic is too near the boundary to be placed.");
}

function projection({ development }: Surface, page: Page, [x, asked]: Complex, goal: Frame): Projection {
  const { chart } = page;
  const angle = chart.banks ? clamp(asked, Number.MIN_VALUE, Math.PI) : asked;
  const position = chart.position([x, angle]);
  // On a wall to within rounding, the slope is that a little way in.
  const inside = (margin: number): Place | undefined =>
    chart.place(chart.position([x, clamp(angle, margin, Math.PI - margin)]));
  const slope = (chart.place(position) ?? inside(1e-9) ?? inside(1))?.slope;
  if (!slope) return { point: rounded(position), stretch: [Number.MIN_VALUE, 0] };
  const { half, density } = development.jet(page, { x, angle, phase: polar(1, angle), slope });
  const turn = multiply(multiply(goal.half, conjugate(UPWARDS.half)), conjugate(half));
  return { point: rounded(position), stretch: scale(multiply(turn, turn), 1 / density) };
}

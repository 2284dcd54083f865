import type { Atlas, Located, Page } from "../atlas/atlas.js";
import { CORE, levelOf, type Place, RIM, sidesOf } from "../atlas/chart.js";
import { polar } from "../numeric/complex.js";
import type { Development } from "./development.js";
import { distanceBetween, logSize, type PlanePoint, UPWARDS } from "./half-plane.js";
import { type Transition, Transitions } from "./transitions.js";

/** The image of a chart's core. */
interface Outline {
  /** The corners of a convex polygon around it. In a ring, points close together on its edges. */
  readonly probes: readonly PlanePoint[];
  /** In a ring, the distance between neighbouring probes. */
  readonly spacing: number;
  /** The least and greatest `altitude` in it. */
  readonly range: readonly [number, number];
}

/** The error of a density is about a third of the largest mismatch between charts, and was never found above it. */
const SAFETY = 2;
const LEAST_ERROR = 2e-14;
/** Beyond the core, where a chart is still used for the ends of a geodesic. */
export const FRINGE = CORE - 0.04;

/** A hyperbolic surface, as the charts' images in the half-plane and the isometries that glue them. */
export class Surface {
  readonly transitions: Transitions;
  /** The relative error of the density, and the error in position and direction that a transition makes. */
  readonly accuracy: number;
  readonly #outlines: (Outline | undefined)[] = [];

  constructor(
    readonly atlas: Atlas,
    readonly development: Development,
  ) {
    let mismatch = 0;
    this.transitions = new Transitions(atlas.pages, (page) =>
      atlas.coreOverlaps(page).flatMap((points) => {
        const runs: (typeof points)[] = [];
        for (const point of points) {
          const { own, other } = point;
          const ratio = development.density(page, own) / development.density(other.page, other.place);
          mismatch = Math.max(mismatch, Math.abs(ratio - 1));
          if (runs.at(-1)?.[0].other.page === other.page) runs[runs.length - 1].push(point);
          else runs.push([point]);
        }
        return runs.map((run) => this.#transition(page, run));
      }),
    );
    this.accuracy = SAFETY * (mismatch + development.residual) + LEAST_ERROR;
  }

  /** The error that comes of using a chart at a place. */
  errorAt({ depth }: { depth: number }): number {
    return this.accuracy * Math.exp(this.development.expansions.terms * Math.max(CORE - depth, 0));
  }

  outline(page: Page): Outline {
    this.#outlines[page.index] ??= this.#outlineOf(page);
    return this.#outlines[page.index] as Outline;
  }

  /** No point of a chart's core is nearer than this to a point of its half-plane. */
  leastDistance(page: Page, point: PlanePoint): number {
    const [least, most] = this.outline(page).range;
    const altitude = this.#altitude(page, point);
    const gap = Math.max(altitude - most, least - altitude, 0);
    if (page.chart.kind !== "band" || !gap) return gap;
    // sinh(distance) = sinh(gap) |z| / Im z
    const log = gap + Math.log(-Math.expm1(-2 * gap)) + altitude - point.logY;
    return log > 40 ? log : Math.asinh(Math.exp(log) / 2);
  }

  /** A function that is nearly constant on a rim, and changes by no more than the distance. */
  #altitude({ chart }: Page, point: PlanePoint): number {
    if (chart.kind === "band") return logSize(point);
    if (chart.kind === "disk") return distanceBetween(point, UPWARDS);
    if (sidesOf(chart) === 1) return point.logY;
    const log = Math.log(2 * Math.abs(point.x)) + point.level - point.logY;
    return Math.sign(point.x) * (log > 40 ? log : Math.asinh(Math.exp(log) / 2));
  }

  /** Made at the point that is farthest from the walls, where a direction is best known. */
  #transition(page: Page, run: readonly { own: Place; other: Located }[]): Transition {
    const height = ({ own, other }: (typeof run)[number]): number =>
      Math.min(page.chart.banks ? own.phase[1] : 1, other.page.chart.banks ? other.place.phase[1] : 1, 0.5);
    const { own, other } = run.reduce((a, b) => (height(b) > height(a) ? b : a), run[run.length >> 1]);
    return {
      to: other.page,
      exit: this.development.jet(page, own),
      entry: this.development.jet(other.page, other.place),
    };
  }

  #outlineOf(page: Page): Outline {
    const { chart } = page;
    const at = (side: number, depth: number, angle: number): PlanePoint =>
      this.development.image(page, { x: levelOf(chart, side, depth), angle, phase: polar(1, angle) }).point;
    const around = (side: number, depth: number, count: number, turn: number): PlanePoint[] =>
      Array.from({ length: count + 1 }, (_, i) => at(side, depth, (turn * i) / count));
    const sides = sidesOf(chart) === 2 ? [0, 1] : [0];
    const rims = sides.map((side) =>
      chart.kind === "ring"
        ? around(side, CORE, 32, 2 * Math.PI)
        : around(side, RIM, chart.banks ? 4 : 8, (chart.banks ? 1 : 2) * Math.PI),
    );
    const altitudes = rims.flat().map((point) => this.#altitude(page, point));
    const range: [number, number] = [Math.min(...altitudes) - 0.1, Math.max(...altitudes) + 0.1];
    if (sides.length === 1) range[chart.kind === "ring" ? 1 : 0] = chart.kind === "ring" ? Infinity : -Infinity;
    const steps =
      chart.kind === "ring" ? rims.flatMap((rim) => rim.slice(1).map((b, i) => distanceBetween(rim[i], b))) : [];
    // A side that leaves the axis at a right angle stays outside the edge of the core, which does too.
    const feet = chart.banks
      ? sides.flatMap((side) => [...around(side, CORE, 1, Math.PI), ...around(side, 1.5, 1, Math.PI)])
      : [];
    return { probes: [...rims.flat(), ...feet], spacing: Math.max(0, ...steps), range };
  }
}

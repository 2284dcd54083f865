import type { Component } from "../atlas/boundary.js";
import { CORE, type Place } from "../atlas/chart.js";
import { passagesAround } from "../atlas/passages.js";
import type { Projection } from "../cover/cover.js";
import { EVERYWHERE } from "../numeric/box-index.js";
import { legsOf, reversed, withoutDetours } from "./legs.js";
import { type Leg, Route } from "./route.js";
import type { Surface } from "./surface.js";
import { type Stop, Wavefront } from "./wavefront.js";

/** A geodesic this long is on the axis of its loop, in the middle, to rounding. */
const SETTLING = 30;

/** A loop with no greater error than this tells which way its geodesic goes. */
export const ROUGH_ERROR = 0.01;

/** The closed geodesic of a closed chain of legs: the axis of the isometry that is made by going once round. */
export class Loop {
  readonly length: number;
  readonly error: number;
  readonly #legs: readonly Leg[];
  #axis?: Route;

  constructor(
    readonly surface: Surface,
    closed: readonly Leg[],
  ) {
    // A detour across the start shows once the loop is begun elsewhere.
    let legs = withoutDetours(surface, closed);
    for (let count = Infinity; legs.length < count; ) {
      count = legs.length;
      legs = withoutDetours(surface, [...legs.slice(count >> 1), ...legs.slice(0, count >> 1)]);
    }
    this.#legs = legs;
    // A point at distance r from the axis moves by d, where sinh(d/2) = cosh r sinh(length/2).
    const [once, twice] = [new Route(surface, legs), new Route(surface, [...legs, ...legs])];
    const log = logSinh(twice.length / 2) - logSinh(once.length / 2) - Math.LN2;
    const doubt = [once, twice].reduce((sum, { length, error }) => sum + error / Math.tanh(length / 2) / 2, 0);
    const lengthAt = (logCosh: number): number =>
      logCosh > 0 ? 2 * (logCosh + Math.log1p(Math.sqrt(-Math.expm1(-2 * logCosh)))) : 0;
    this.length = lengthAt(log);
    this.error = this.length - lengthAt(log - doubt) + 4 * Number.EPSILON * twice.length;
  }

  project(along: number): Projection {
    const turns = 2 * Math.ceil(SETTLING / this.length) + 1;
    this.#axis ??= new Route(this.surface, Array.from({ length: turns }, () => this.#legs).flat());
    return this.#axis.project((this.#axis.length - this.length) / 2 + along);
  }
}

function logSinh(x: number): number {
  return x + Math.log(-Math.expm1(-2 * x) / 2);
}

/**
 * The loop round some obstacles, when they are joined to the first by shortest paths. Each in turn is put where it makes
 * the loop shortest, which is where the loop does not cross itself. Undefined if their errors hide which that is.
 */
export function loopAround(surface: Surface, obstacles: readonly Component[]): Loop | undefined {
  const [outer, ...all] = surface.atlas.boundary.components;
  if (obstacles.length === all.length) return new Loop(surface, reversed(circuitOf(surface, outer)));
  const circuits = obstacles.map((obstacle) => circuitOf(surface, obstacle));
  const stopOf = ({ page, entry }: Leg): Stop => ({ page, depth: CORE, jet: entry });
  const nearest = (from: Leg, circuit: readonly Leg[]): { stem: Leg[]; around: Leg[] } => {
    const stops = circuit.map(stopOf);
    const [{ legs, end }] = new Wavefront(surface, [stopOf(from)]).routesTo(stops, 0);
    const k = stops.indexOf(end);
    return { stem: legs(), around: [...circuit.slice(k), ...circuit.slice(0, k)] };
  };
  const [first, second = first] = circuits;
  const home = nearest(nearest(first[0], second).around[0], first).around;
  let lassos: Leg[][] = [home];
  let loop = new Loop(surface, home);
  for (const circuit of circuits.slice(1)) {
    const { stem, around } = nearest(home[0], circuit);
    const orders = lassos.map((_, k) => lassos.toSpliced(k + 1, 0, [...stem, ...around, ...reversed(stem)]));
    const loops = orders.map((order) => new Loop(surface, order.flat()));
    loop = loops.reduce((best, each) => (each.length < best.length ? each : best));
    const longest = loop.length + loop.error;
    const rivals = loops.filter(({ length, error }) => !(length - error > longest));
    if (rivals.length > 1 && rivals.some(({ error }) => !(error < ROUGH_ERROR))) return undefined;
    lassos = orders[loops.indexOf(loop)];
  }
  return loop;
}

/** Once round a piece of the boundary, close to it and with the domain on the left. */
function circuitOf(surface: Surface, { walls, puncture }: Component): Leg[] {
  const { atlas, development } = surface;
  if (walls.length > 0) return legsOf(surface, passagesAround(atlas, walls[0]));
  const page = puncture
    ? atlas.locate(puncture, CORE).filter(({ page }) => page.chart.low === -Infinity)[0].page
    : atlas.pages.filter(({ box }) => box === EVERYWHERE)[0];
  const entry = development.jet(page, page.chart.place(page.chart.position([-3, 0])) as Place);
  return [{ page, entry, exit: development.turned(page, entry, -1) }];
}

import { InputError, type Point, SolveError } from "@hypath/geometry";
import { formatPoint, type Region } from "@hypath/geometry/internal";
import { BoxIndex, boxAround, overlap } from "../numeric/box-index.js";
import { abs, type Complex, conjugate, dot, multiply, scale, unit } from "../numeric/complex.js";
import { moved, type PreciseVector, precise, rounded } from "../numeric/double-double.js";
import type { Boundary } from "./boundary.js";
import { channelChart } from "./channel-chart.js";
import { type Chart, CORE, depthOf, levelOf, type Place, RIM, sidesOf } from "./chart.js";
import { cornerChart, farCornerChart } from "./corner-chart.js";
import { diskChart, ringCharts } from "./round-charts.js";
import type { Wall } from "./wall.js";

/** A page of the atlas: a chart with its number, under which solutions keep their data for it. */
export interface Page {
  readonly chart: Chart;
  readonly index: number;
  readonly box: Chart["box"];
}

/** A point as one chart sees it. */
export interface Located {
  readonly page: Page;
  readonly place: Place;
  readonly depth: number;
}

export interface Overlap {
  readonly own: Place;
  readonly other: Located;
}

export interface Branch {
  readonly page: Page;
  /** A point that it shares with an earlier chart. */
  readonly joint?: { readonly place: Place; readonly parent: Page; readonly inParent: Place };
}

const MOST_CHARTS = 100_000;
/** Sides, arcs and punctures. A slit counts on both banks. */
const MOST_STEPS = 5000;
const PROBES = 16;
export const BESIDE_BANK = 1e-3;
/** A new chart is moved outwards by a share of its radius, and turned towards the next probes, to cover more. */
const ADVANCES = [0.7, 0.52, 0.42, 0.25];
const SLANT = 0.4;

/** The angles at which the edge of a core is looked at. */
function probeAngles({ kind }: Chart): number[] {
  const count = kind === "band" ? PROBES : 2 * PROBES;
  return Array.from({ length: count }, (_, i) => (Math.PI * (i + 0.5)) / PROBES - (kind === "band" ? 0 : Math.PI));
}

/**
 * Charts whose cores cover a region. It starts with those that the corners and punctures need, and adds one wherever the
 * edge of a core lies in no other core. So there is no mesh, and the charts are as large as the boundary allows.
 */
export class Atlas {
  readonly pages: Page[] = [];
  readonly #index: BoxIndex<Page>;
  readonly #corners = new Map<Wall, Page>();
  readonly #coreOverlaps: Overlap[][][] = [];

  constructor(readonly boundary: Boundary) {
    this.#index = new BoxIndex(boundary.box);
    for (const { walls, rays } of boundary.components) {
      for (const [i, after] of walls.entries()) {
        const before = walls.at(i - 1) as Wall;
        const isFar = rays?.has(before);
        const chart = isFar
          ? farCornerChart(boundary, before, after)
          : cornerChart(boundary, before, after, after.from);
        this.#corners.set(after, this.#add(chart));
      }
    }
    for (const chart of ringCharts(boundary)) this.#add(chart);
    // Charts on the walls come first, since they leave less for the disks.
    for (const page of this.pages) if (page.chart.banks) this.#surround(page, [BESIDE_BANK, Math.PI - BESIDE_BANK]);
    const onWalls = this.pages.length;
    for (const page of this.pages) {
      if (page.index >= onWalls && page.chart.banks) this.#surround(page, [BESIDE_BANK, Math.PI - BESIDE_BANK]);
      this.#surround(page, probeAngles(page.chart), SLANT);
    }
  }

  /** The chart about the start of a wall. */
  cornerBefore(wall: Wall): Page {
    return this.#corners.get(wall) as Page;
  }

  /** The charts that hold a position at least this deep, the deepest first. */
  locate(position: PreciseVector, leastDepth: number): Located[] {
    const found: Located[] = [];
    for (const page of this.#index.search(boxAround(rounded(position), 0))) {
      const place = page.chart.place(position);
      const depth = place ? depthOf(page.chart, place.x) : 0;
      if (place && depth > leastDepth) found.push({ page, place, depth });
    }
    return found.sort((a, b) => b.depth - a.depth);
  }

  /** The charts that hold a point of the region at all. */
  holding(point: Point): Located[] {
    const found = this.locate(precise(point), RIM);
    if (found.length > 0) return found;
    const message = `${formatPoint(point)} is outside the part of the domain that was solved, or within rounding of its boundary.`;
    throw new InputError("point-outside", message, { at: point });
  }

  /** For points of one chart at a value of x: where each lies in it, and in the other chart that holds it deepest. */
  overlaps(page: Page, x: number, angles: readonly number[]): Overlap[] {
    const positions = angles.map((angle) => page.chart.position([x, angle]));
    const neighbours = this.#around(page, positions);
    return positions.map((position) => {
      const own = page.chart.place(position);
      const other = deepest(neighbours, position, Infinity);
      if (!own || !other) throw tooFine(position);
      // The next point is most likely deepest in the same chart, which then rules out the others cheaply.
      neighbours[neighbours.indexOf(other.page)] = neighbours[0];
      neighbours[0] = other.page;
      return { own, other };
    });
  }

  /** The same on each edge of a chart's core, where both charts are at their full accuracy. */
  coreOverlaps(page: Page): Overlap[][] {
    const { chart } = page;
    this.#coreOverlaps[page.index] ??= Array.from({ length: sidesOf(chart) }, (_, side) =>
      this.overlaps(page, levelOf(chart, side, CORE), probeAngles(chart)),
    );
    return this.#coreOverlaps[page.index];
  }

  /** All charts in the order in which they are reached from some, each with the overlap by which it is. */
  spanningTree(roots: readonly Page[]): Branch[] {
    const links = this.pages.map((): Branch[] => []);
    for (const page of this.pages) {
      for (const { own, other } of this.coreOverlaps(page).flat()) {
        links[page.index].push({ page: other.page, joint: { place: other.place, parent: page, inParent: own } });
        links[other.page.index].push({ page, joint: { place: own, parent: other.page, inParent: other.place } });
      }
    }
    const tree: Branch[] = roots.map((page) => ({ page }));
    const reached = new Set(roots);
    for (const { page } of tree) {
      for (const link of links[page.index]) {
        if (reached.has(link.page)) continue;
        reached.add(link.page);
        tree.push(link);
      }
    }
    return tree;
  }

  #around(page: Page, positions: readonly PreciseVector[]): Page[] {
    const box: [number, number, number, number] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const [[x], [y]] of positions) {
      box[0] = Math.min(box[0], x);
      box[1] = Math.min(box[1], y);
      box[2] = Math.max(box[2], x);
      box[3] = Math.max(box[3], y);
    }
    return this.#index.search(box).filter((other) => other !== page);
  }

  #add(chart: Chart): Page {
    if (this.pages.length === MOST_CHARTS) {
      const message = `this domain needs more than ${MOST_CHARTS} charts. Simplify its boundary.`;
      throw new InputError("limit-exceeded", message);
    }
    const page = { chart, index: this.pages.length, box: chart.box };
    this.pages.push(page);
    this.#index.add(page);
    return page;
  }

  #surround(page: Page, angles: readonly number[], slant = 0): void {
    const { chart } = page;
    for (let side = 0; side < sidesOf(chart); side++) {
      const positions = angles.map((angle) => chart.position([levelOf(chart, side, CORE), angle]));
      const neighbours = this.#around(page, positions);
      for (const position of positions) {
        if ((deepest(neighbours, position, CORE)?.depth ?? 0) >= CORE) continue;
        const slope = chart.place(position)?.slope;
        if (!slope) throw tooFine(position);
        const outward = multiply(unit(conjugate(slope)), [(side ? -1 : 1) * Math.cos(slant), Math.sin(slant)]);
        neighbours.unshift(this.#add(this.#chartOver(position, outward, 1 / abs(slope))));
      }
    }
  }

  /** The largest kind of chart whose core holds a position. */
  #chartOver(position: PreciseVector, outward: Complex, scaleThere: number): Chart {
    const { boundary } = this;
    const holds = (chart?: Chart): chart is Chart => {
      const place = chart?.place(position);
      return !!chart && !!place && depthOf(chart, place.x) > CORE + 0.02;
    };
    const { distance, wall } = boundary.nearest(position, scaleThere);
    if (!(distance > 0)) throw tooFine(position);
    const s = wall?.placeOf(position) ?? 0;
    if (wall && s > 0 && s < wall.length) {
      const foot = wall.pointAt(s);
      const channel = channelChart(boundary, wall, foot);
      if (holds(channel)) return channel;
      const centered = cornerChart(boundary, wall, wall, foot);
      const forward = dot(outward, unit(rounded(wall.carrier.heading(foot))));
      const radius = (centered.box[2] - centered.box[0]) / 2;
      for (const share of ADVANCES) {
        const next = s + share * radius * forward;
        if (!(next > 0 && next < wall.length)) continue;
        const advanced = cornerChart(boundary, wall, wall, wall.pointAt(next));
        if (holds(advanced)) return advanced;
      }
      if (holds(centered)) return centered;
    }
    for (const share of ADVANCES.slice(1)) {
      const center = moved(position, scale(outward, share * distance));
      const disk = diskChart(center, boundary.nearest(center, 2 * distance).distance);
      if (holds(disk)) return disk;
    }
    return diskChart(position, distance);
  }
}

/** The chart that holds a position deepest, or the first that holds it `enough`. */
function deepest(pages: readonly Page[], position: PreciseVector, enough: number): Located | undefined {
  const [[x], [y]] = position;
  const point = [x, y, x, y] as const;
  let best: Located | undefined;
  let ratio = 1;
  for (const page of pages) {
    const { box, chart } = page;
    if (!overlap(box, point) || (chart.remoteness?.(position) ?? 0) > ratio) continue;
    const place = chart.place(position);
    const depth = place ? depthOf(chart, place.x) : 0;
    if (!place || depth <= (best?.depth ?? 0)) continue;
    best = { page, place, depth };
    if (depth >= enough) break;
    ratio = Math.exp(-2 * depth);
  }
  return best;
}

export function tooManyForCharts({ walks }: Region): InputError | undefined {
  const count = walks.reduce((sum, walk) => sum + walk.length, 0);
  if (count <= MOST_STEPS) return undefined;
  const message = `this domain has ${count} vertices, and the method of charts is limited to ${MOST_STEPS}. Simplify it.`;
  return new InputError("limit-exceeded", message);
}

export function tooFine(position: PreciseVector): SolveError {
  return new SolveError(
    "not-converged",
    `the boundary near ${formatPoint(rounded(position))} has detail that is too fine for doubles. Simplify it there.`,
  );
}

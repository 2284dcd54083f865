import type { Region } from "../domain/region.js";
import { norm } from "../numerics/scalars.js";
import { bisectorOf, cornerBisector, spokeOver } from "./bisector-of.js";
import { type Bisector, LinearBisector } from "./bisectors.js";
import { boundaryCycle } from "./boundary-cycle.js";
import { type Cell, type Diagram, DiagramFault, edgeBetween, type HalfEdge } from "./diagram.js";
import { FeatureTree } from "./feature-tree.js";
import { distanceTo, type Feature, misfit } from "./features.js";
import { type Contact, firstContact } from "./first-contact.js";
import { type Front, runOut } from "./run-out.js";
import { type BoundarySite, SideSite } from "./sites.js";
import { relativeGap, roundingAt, type Spot } from "./spot.js";

/** Vertices this close, relative to their clearance, are one vertex of higher degree. */
const SAME_VERTEX = 1e-13;

/** For each feature. It bounds the time on a huge outline that is very nearly a circle, and other input needs a tenth. */
const MOST_WORK = 4000;

const diagrams = new WeakMap<Region, Diagram | DiagramFault>();

/**
 * Follows the edges outwards from one leaf. An edge between two features ends where it first meets a feature that
 * lies between them in the cycle, and two edges go on from there. Whichever feature rounding picks among ties,
 * the result is a triangulation of the cycle, so symmetric and cocircular input cannot make it inconsistent.
 */
export function diagramOf(region: Region): Diagram {
  let built = diagrams.get(region);
  if (!built) {
    try {
      built = new Builder(region).build();
    } catch (error) {
      if (!(error instanceof DiagramFault)) throw error;
      built = error;
    }
    diagrams.set(region, built);
  }
  if (built instanceof DiagramFault) throw built;
  return built;
}

class Builder {
  readonly #region: Region;
  readonly #diameter: number;
  readonly #cycle: Feature[];
  readonly #tree: FeatureTree;
  readonly #cells = new Map<BoundarySite, Cell>();
  /** For each feature, its roof on either side of the vertex where it was first met, outwards from that vertex. */
  readonly #backwards: HalfEdge[][];
  readonly #forwards: HalfEdge[][];
  readonly #atCut = new Map<number, Front>();

  constructor(region: Region) {
    this.#region = region;
    this.#diameter = diameterOf(region);
    const cycle = boundaryCycle(region, this.#diameter);
    this.#cycle = cycle;
    this.#tree = new FeatureTree(this.#cycle);
    this.#backwards = cycle.map(() => []);
    this.#forwards = cycle.map(() => []);
    for (const { site } of cycle) if (!this.#cells.has(site)) this.#cells.set(site, { site, roof: [] });
  }

  build(): Diagram {
    const last = this.#cycle.length - 1;
    const first = this.#leafBisector(last, 0, 1);
    const fronts = [this.#front(0, last, first instanceof LinearBisector ? first.at(0) : this.#cycle[last].end, first)];
    for (let front = fronts.pop(); front; front = fronts.pop()) {
      const { right, left } = front;
      if (left === right + 1) {
        this.#finishLeaf(front);
        continue;
      }
      const { t, ball, feature } = this.#endOf(front);
      const vertex = t > front.t && relativeGap(front.ball, ball) > SAME_VERTEX ? ball : front.ball;
      if (vertex !== front.ball) this.#addEdge(front, t, vertex);
      fronts.push(this.#branch(right, feature, vertex), this.#branch(feature, left, vertex));
    }
    this.#assembleRoofs();
    return { cells: this.#cells, tree: this.#tree, simplyConnected: this.#region.walks.length === 1 };
  }

  #endOf(front: Front): Contact {
    const range = { first: front.right + 1, last: front.left - 1 };
    const limit = runOut(this.#cycle, front, this.#diameter);
    const contact = firstContact(this.#tree, { range, bisector: front.bisector, start: front.t, limit });
    if (!(contact.ball.h > 0)) throw new DiagramFault("an edge ends on the boundary");
    if (this.#tree.work > MOST_WORK * this.#cycle.length + 1e7)
      throw new DiagramFault("the boundary is too nearly cocircular");
    // Among many ties, the one in the middle halves the work that is left.
    const middle = (range.first + range.last) >> 1;
    const ties =
      range.last - range.first > 16 &&
      Math.abs(distanceTo(this.#cycle[middle], contact.ball) - contact.ball.h) < roundingAt(contact.ball) &&
      misfit(this.#cycle[middle], contact.ball) < 1e-9;
    return ties ? { ...contact, feature: middle } : contact;
  }

  #branch(right: number, left: number, ball: Spot): Front {
    const isLeaf = left === right + 1 && this.#cycle[right].joint !== "cut";
    const bisector = isLeaf
      ? this.#leafBisector(right, left, -1)
      : bisectorOf(this.#cycle[right].site, this.#cycle[left].site, ball);
    return this.#front(right, left, ball, bisector);
  }

  #front(right: number, left: number, ball: Spot, bisector: Bisector): Front {
    return { right, left, bisector, t: bisector.parameterOf(ball), ball };
  }

  /** The edge that stands on the joint between two features, pointing up (sense 1) or down (−1). */
  #leafBisector(before: number, after: number, sense: number): Bisector {
    const { site, end, joint } = this.#cycle[before];
    const next = this.#cycle[after].site;
    if (site instanceof SideSite && next instanceof SideSite) return cornerBisector(site, next, sense);
    if (joint === "spoke") return spokeOver(end, sense);
    return sense > 0 ? bisectorOf(next, site, end) : bisectorOf(site, next, end);
  }

  #finishLeaf(front: Front): void {
    const { joint, cut, end } = this.#cycle[front.right];
    if (joint !== "cut") {
      const { bisector } = front;
      this.#addEdge(front, bisector instanceof LinearBisector ? 0 : bisector.parameterOf(end), end);
      return;
    }
    // The two leaves at a cut are the halves of one edge.
    const half = this.#atCut.get(cut);
    if (half) this.#addEdge(front, front.bisector.parameterOf(half.ball), half.ball);
    else this.#atCut.set(cut, front);
  }

  #addEdge({ right, left, bisector, t, ball }: Front, high: number, end: Spot): void {
    const cycle = this.#cycle;
    const joint = left === right + 1 ? cycle[right].joint : left - right === cycle.length - 1 ? cycle[left].joint : "";
    const span = { low: t, high: Math.max(t, high), start: ball, end, spoke: joint === "spoke" };
    const edge = edgeBetween(this.#cellOf(right), this.#cellOf(left), bisector, span);
    this.#forwards[right].push(edge);
    this.#backwards[left].push(edge.twin);
  }

  #cellOf(feature: number): Cell {
    return this.#cells.get(this.#cycle[feature].site) as Cell;
  }

  /** The cycle enters a hole in the middle of a site. Parts that come before their site's start wait for the end. */
  #assembleRoofs(): void {
    const waiting: number[] = [];
    const append = (feature: number): void => {
      const { roof } = this.#cellOf(feature);
      for (const edge of this.#backwards[feature].reverse()) edge.index = roof.push(edge) - 1;
      for (const edge of this.#forwards[feature]) edge.index = roof.push(edge) - 1;
    };
    this.#cycle.forEach(({ site, start }, feature) => {
      if (start === site.start || this.#cellOf(feature).roof.length > 0) append(feature);
      else waiting.push(feature);
    });
    waiting.forEach(append);
    for (const { roof } of this.#cells.values()) {
      if (roof.some((edge) => edge.index > 0 && edge.previous.span.end !== edge.span.start)) {
        throw new DiagramFault("a cell is not closed");
      }
    }
  }
}

/** An upper bound, from the outer walk. */
function diameterOf(region: Region): number {
  const [x, y] = region.walks[0][0].from;
  let reach = 0;
  for (const { from, circle } of region.walks[0]) {
    reach = Math.max(reach, norm(from[0] - x, from[1] - y) + 2 * (circle?.radius ?? 0));
  }
  return 2 * reach;
}

import { Arc } from "./arc.js";
import { placeBetween } from "./between.js";
import type { Mesh } from "./mesh.js";
import { BETWEEN, type Nodes, SAMPLE, SOURCE } from "./nodes.js";

/** A way to reach a node: along the arc from one neighbour whose distance is known. */
interface Offer {
  readonly from: number;
  readonly value: number;
  /** The value, with a handicap for a long arc, which is less exact. */
  readonly rank: number;
  readonly miss: number;
  readonly route: number;
}

/** The greatest `slant` of an arc that still comes from upstream. */
const UPSTREAM = 0.7;
/** The first try passes over neighbours that do not head for the node, which are over half of a cell's. */
const LEAST_COSINE = 0.3;
const MOST_STEPS = 3;
const LEAST_SLANT = 0.005;
/** On the axis, a rival route whose paths all pass further off than this might undercut the best one. */
const WIDE_MISS = 0.12;
/** An arc of length L ≤ 1, in units of its spreading, is ranked as if it were longer by this times L³. */
const HANDICAP = 0.6;

/** Works out the distance and the heading at a node from those at its neighbours. */
export class Wavefront {
  readonly #nodes: Nodes;
  readonly #arc: Arc;
  /** For each node, the key of its path's route around the holes. Each route has a smooth wavefront of its own. */
  readonly #routes: Float64Array;

  constructor(private readonly mesh: Mesh) {
    this.#nodes = mesh.nodes;
    this.#arc = new Arc(mesh.nodes);
    this.#routes = new Float64Array(mesh.nodes.x.length);
  }

  reachFromSource(node: number): void {
    this.#nodes.value[node] = this.#nodes.gap(SOURCE, node) > 0 ? Infinity : 0;
    this.#take(node, SOURCE, 0);
    this.#routes[node] = this.#routeVia(SOURCE, node);
  }

  /** False if the value had to be extrapolated, for want of neighbours on both sides of the path. */
  reach(node: number, known: readonly number[], isLastTry: boolean): boolean {
    const arc = this.#arc;
    const nodes = this.#nodes;
    let offers: Offer[] = [];
    const downstream: Offer[] = [];
    const { x, y, headingX, headingY } = nodes;
    for (const from of known) {
      const ahead = (x[node] - x[from]) * headingX[from] + (y[node] - y[from]) * headingY[from];
      if (!isLastTry && ahead < LEAST_COSINE * nodes.gap(from, node)) continue;
      const { length, miss, slant, unit } = arc.join(from, node);
      const value = nodes.value[from] + length;
      const rank = value + HANDICAP * length * Math.min(1, length / unit) ** 2;
      const offer = { from, value, rank, miss, route: this.#routeVia(from, node) };
      (Math.abs(slant) < UPSTREAM ? offers : downstream).push(offer);
    }
    if (offers.length === 0) offers = downstream;
    nodes.value[node] = Infinity;
    let isBracketed = false;
    while (offers.length > 0) {
      let best = offers[0];
      for (const offer of offers) if (offer.rank < best.rank) best = offer;
      const before = nodes.value[node];
      let least = best;
      let partner: Offer | undefined;
      const rivals: Offer[] = [];
      for (const offer of offers) {
        if (offer.route === best.route && offer.value < least.value) least = offer;
        if (offer.route !== best.route) rivals.push(offer);
        else if (offer.miss * best.miss < 0 && offer.rank < (partner?.rank ?? Infinity)) partner = offer;
      }
      offers = rivals;
      if (before < Infinity) {
        if (least.value - 2 * arc.join(least.from, node).detour() > before) continue;
        if (isLastTry && Math.abs(least.miss) > WIDE_MISS * (1 + this.#offAxis(least.from))) continue;
      }
      if (partner && nodes.sees(best.from, partner.from)) this.#interpolate(node, best, partner);
      else this.#extrapolate(node, least.from);
      if (nodes.value[node] < before) {
        this.#routes[node] = best.route;
        isBracketed = partner !== undefined;
      }
    }
    return isBracketed;
  }

  #routeVia(from: number, to: number): number {
    const { x, y } = this.#nodes;
    return this.#routes[from] + (this.mesh.plan.windings?.ofSegment([x[from], y[from]], [x[to], y[to]]) ?? 0);
  }

  /** Finds the point between two neighbours whose path goes straight on into the node. */
  #interpolate(node: number, a: Offer, b: Offer): void {
    const arc = this.#arc;
    const nodes = this.#nodes;
    let low = 0;
    let high = 1;
    let atLow = a.miss;
    let atHigh = b.miss;
    for (let step = 0; step < MOST_STEPS; step++) {
      const share = low + ((high - low) * atLow) / (atLow - atHigh);
      placeBetween(nodes, a.from, b.from, share);
      const { miss, slant } = arc.join(BETWEEN, node);
      if (Math.abs(slant) < LEAST_SLANT && Math.abs(miss) < LEAST_SLANT) break;
      if (miss * atLow > 0) [low, atLow] = [share, miss];
      else [high, atHigh] = [share, miss];
    }
    this.#take(node, BETWEEN, 1);
    if (!(nodes.value[node] <= a.value)) this.#take(node, a.from, 0);
  }

  /**
   * Only deep beside a wall is a wavefront sure to be a horocycle. Elsewhere it may be much more curved, and a node
   * whose value came out too low would pass that on, without end, at the expense of the other routes.
   */
  #extrapolate(node: number, from: number): void {
    const nodes = this.#nodes;
    const depth = node === SAMPLE ? nodes.gap(from, node) / nodes.clearance[node] : 0;
    this.#take(node, from, nodes.onRidge[from] ? 0 : Math.min(1, 0.5 + 0.3 * this.#offAxis(from) + depth / 2));
  }

  /** In clearances. The tight fans of paths that peel off the axis flatten out as this grows. */
  #offAxis(node: number): number {
    const { x, y, clearance } = this.#nodes;
    return this.mesh.plan.axis.clearance(x[node], y[node]) / clearance[node];
  }

  /** Keeps the way from another node if it is the best yet: by the arc alone at trust 0, and by its wavefront at 1. */
  #take(node: number, from: number, trust: number): void {
    const nodes = this.#nodes;
    const arc = this.#arc.join(from, node);
    const total = nodes.value[from] + arc.trueLength() - (trust && trust * arc.detour());
    if (!(total < nodes.value[node])) return;
    nodes.value[node] = total;
    const heading = arc.arrival(trust && trust * arc.slant);
    nodes.aim(node, heading[0], heading[1]);
  }
}

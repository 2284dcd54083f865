import { Arc } from "./arc.js";
import { placeBetween } from "./between.js";
import type { Mesh } from "./mesh.js";
import { BETWEEN, type Nodes, SAMPLE, SOURCE } from "./nodes.js";

/** A way to reach a node: along the arc from one neighbour whose distance is known. */
interface Offer {
  readonly from: number;
  readonly value: number;
  readonly miss: number;
  readonly route: number;
}

/** The greatest `slant` of an arc that still comes from upstream. */
const UPSTREAM = 0.7;
const MOST_STEPS = 3;
const LEAST_SLANT = 0.005;

/** Works out the distance and the heading at a node from those at its neighbours. */
export class Wavefront {
  private readonly nodes: Nodes;
  private readonly arc: Arc;
  /** For each node, the key of its path's route around the holes. Each route has a smooth wavefront of its own. */
  private readonly routes: Float64Array;

  constructor(private readonly mesh: Mesh) {
    this.nodes = mesh.nodes;
    this.arc = new Arc(mesh.nodes);
    this.routes = new Float64Array(mesh.nodes.x.length);
  }

  reachFromSource(node: number): void {
    this.nodes.value[node] = this.nodes.gap(SOURCE, node) > 0 ? Infinity : 0;
    this.take(node, SOURCE, 0);
    this.routes[node] = this.routeVia(SOURCE, node);
  }

  /** False if the value had to be extrapolated, for want of neighbours on both sides of the path. */
  reach(node: number, known: readonly number[]): boolean {
    const { arc, nodes } = this;
    let offers: Offer[] = [];
    const downstream: Offer[] = [];
    for (const from of known) {
      const { length, miss, slant } = arc.join(from, node);
      const offer = { from, value: nodes.value[from] + length, miss, route: this.routeVia(from, node) };
      (Math.abs(slant) < UPSTREAM ? offers : downstream).push(offer);
    }
    if (offers.length === 0) offers = downstream;
    nodes.value[node] = Infinity;
    let isBracketed = false;
    while (offers.length > 0) {
      let best = offers[0];
      for (const offer of offers) if (offer.value < best.value) best = offer;
      const before = nodes.value[node];
      if (before < Infinity && best.value - 2 * arc.join(best.from, node).detour() > before) break;
      let partner: Offer | undefined;
      const rivals: Offer[] = [];
      for (const offer of offers) {
        if (offer.route !== best.route) rivals.push(offer);
        else if (offer.miss * best.miss < 0 && offer.value < (partner?.value ?? Infinity)) partner = offer;
      }
      if (partner && nodes.sees(best.from, partner.from)) this.interpolate(node, best, partner);
      else this.extrapolate(node, best.from);
      if (nodes.value[node] < before) {
        this.routes[node] = best.route;
        isBracketed = partner !== undefined;
      }
      offers = rivals;
    }
    return isBracketed;
  }

  private routeVia(from: number, to: number): number {
    const { x, y } = this.nodes;
    return this.routes[from] + (this.mesh.plan.windings?.ofSegment([x[from], y[from]], [x[to], y[to]]) ?? 0);
  }

  /** Finds the point between two neighbours whose path goes straight on into the node. */
  private interpolate(node: number, a: Offer, b: Offer): void {
    const { arc, nodes } = this;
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
    this.take(node, BETWEEN, 1);
    if (!(nodes.value[node] <= a.value)) this.take(node, a.from, 0);
  }

  /**
   * Only deep beside a wall is a wavefront sure to be a horocycle. Elsewhere it may be much more curved, and a node
   * whose value came out too low would pass that on, without end, at the expense of the other routes.
   */
  private extrapolate(node: number, from: number): void {
    const { nodes } = this;
    const depth = node === SAMPLE ? nodes.gap(from, node) / nodes.clearance[node] : 0;
    this.take(node, from, nodes.onRidge[from] ? 0 : Math.min(1, (1 + depth) / 2));
  }

  /** Keeps the way from another node if it is the best yet: by the arc alone at trust 0, and by its wavefront at 1. */
  private take(node: number, from: number, trust: number): void {
    const { nodes } = this;
    const arc = this.arc.join(from, node);
    const total = nodes.value[from] + arc.trueLength() - (trust && trust * arc.detour());
    if (!(total < nodes.value[node])) return;
    nodes.value[node] = total;
    const heading = arc.arrival(trust && trust * arc.slant);
    nodes.aim(node, heading[0], heading[1]);
  }
}

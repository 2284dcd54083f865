import { clamp } from "../../numerics/scalars.js";
import { Arc, wrapped } from "./arc.js";
import { BETWEEN, type Nodes, SOURCE } from "./nodes.js";

/** A way to reach a node: through one neighbour whose distance is known. */
interface Offer {
  readonly from: number;
  readonly value: number;
  readonly length: number;
  readonly deviation: number;
  /** The heading of the neighbour's wavefront, carried along the arc. */
  readonly heading: number;
}

/** Rays of one wavefront spread out. Those that close in by more than this angle came by different routes. */
const MOST_CONVERGENCE = 0.05;
const SECANT_STEPS = 2;

/** Works out the distance and the heading at a node from those at its neighbours. */
export class Wavefront {
  private readonly arc: Arc;

  constructor(private readonly nodes: Nodes) {
    this.arc = new Arc(nodes);
  }

  reachFromSource(node: number): void {
    const { value, heading } = this.nodes;
    value[node] = this.nodes.gap(SOURCE, node) > 0 ? this.arc.join(SOURCE, node).trueLength() : 0;
    heading[node] = this.arc.heading;
  }

  reach(node: number, known: readonly number[]): void {
    const { arc, nodes } = this;
    let offers = known.map((from): Offer => {
      const { length, deviation, heading } = arc.join(from, node);
      return { from, value: nodes.value[from] + length, length, deviation, heading: heading + deviation };
    });
    nodes.value[node] = Infinity;
    // Where two routes meet, each of their wavefronts is tried.
    for (let front = 0; front < 3 && offers.length > 0; front++) {
      const best = offers.reduce((a, b) => (b.value < a.value ? b : a));
      if (best.value - best.length * (1 - Math.cos(best.deviation)) > nodes.value[node]) break;
      let partner: Offer | undefined;
      const others: Offer[] = [];
      for (const offer of offers) {
        if (this.isRival(best, offer, node)) others.push(offer);
        else if (offer.deviation * best.deviation < 0 && offer.value < (partner?.value ?? Infinity)) partner = offer;
      }
      if (partner && nodes.sees(best.from, partner.from)) this.interpolate(node, best, partner);
      else this.extrapolate(node, best);
      offers = others;
    }
  }

  private isRival(a: Offer, b: Offer, node: number): boolean {
    const { x, y, heading, clearance } = this.nodes;
    const turn = wrapped(b.heading - a.heading);
    if (Math.abs(turn) < MOST_CONVERGENCE) return false;
    const along = heading[a.from];
    const toLeft = Math.cos(along) * (y[b.from] - y[a.from]) - Math.sin(along) * (x[b.from] - x[a.from]);
    const isWide =
      Math.abs(turn) > 0.5 + (2 * this.nodes.gap(a.from, b.from)) / Math.max(clearance[node], clearance[a.from]);
    return isWide || turn * toLeft < 0;
  }

  /** The shortest path passes between two neighbours, where it goes straight on into the arc to the node. */
  private interpolate(node: number, a: Offer, b: Offer): void {
    const { arc, nodes } = this;
    const sideways = ({ deviation, length }: Offer | Arc): number => Math.sin(deviation) * Math.tanh(length);
    let [low, atLow, high, atHigh] = [0, sideways(a), 1, sideways(b)];
    for (let step = 0; step < SECANT_STEPS; step++) {
      const share = low + ((high - low) * atLow) / (atLow - atHigh);
      this.placeBetween(a.from, b.from, share);
      const here = sideways(arc.join(BETWEEN, node));
      if (Math.abs(arc.deviation) < 0.01) break;
      if (here * atLow > 0) [low, atLow] = [share, here];
      else [high, atHigh] = [share, here];
    }
    this.offer(node, BETWEEN);
    if (!(nodes.value[node] <= a.value)) this.offer(node, arc.join(a.from, node) && a.from, 0);
  }

  private extrapolate(node: number, { from }: Offer): void {
    this.arc.join(from, node);
    this.offer(node, from);
  }

  /** Takes the last arc if it is an improvement, less what its kink costs against a wavefront of unit curvature. */
  private offer(node: number, from: number, trust = 1): void {
    const { arc } = this;
    const { value, heading, clearance } = this.nodes;
    const spread = 1 + this.nodes.gap(from, node) / Math.min(clearance[node], clearance[from]);
    const deviation = trust * clamp(arc.deviation, -0.5, 0.5);
    const total = value[from] + arc.trueLength() - (Math.min(arc.length, 1) * (1 - Math.cos(deviation))) / spread;
    if (!(total < value[node])) return;
    value[node] = total;
    heading[node] = arc.heading + deviation / spread;
  }

  /** Hermite's cubic for the distance plus d log(u) / u, a sum that stays smooth up to a wall. */
  private placeBetween(a: number, b: number, t: number): void {
    const { nodes } = this;
    const { x, y, speed, clearance, slopeX, slopeY, onRidge, value, heading } = nodes;
    const [dx, dy] = [x[b] - x[a], y[b] - y[a]];
    const factor =
      Math.min(clearance[a] / speed[a], clearance[b] / speed[b]) *
      Math.min(1, Math.abs(speed[a] - speed[b]) / Math.min(speed[a], speed[b]));
    const [first, last] = onRidge[a] === onRidge[b] ? [a, b] : onRidge[b] ? [a, a] : [b, b];
    const [uA, uB] = [speed[a], speed[b]];
    const u = uA + t * (uB - uA);
    const slopeA = (dx * Math.cos(heading[a]) + dy * Math.sin(heading[a]) + factor * (uB - uA)) / uA;
    const slopeB = (dx * Math.cos(heading[b]) + dy * Math.sin(heading[b]) + factor * (uB - uA)) / uB;
    const rise = value[b] - value[a] + factor * Math.log(uB / uA);
    const [bowA, bowB] = [slopeA - rise, slopeB - rise];
    x[BETWEEN] = x[a] + t * dx;
    y[BETWEEN] = y[a] + t * dy;
    speed[BETWEEN] = nodes.speedAt(x[BETWEEN], y[BETWEEN]);
    clearance[BETWEEN] = clearance[a] + t * (clearance[b] - clearance[a]);
    slopeX[BETWEEN] = slopeX[first] + t * (slopeX[last] - slopeX[first]);
    slopeY[BETWEEN] = slopeY[first] + t * (slopeY[last] - slopeY[first]);
    onRidge[BETWEEN] = onRidge[a] & onRidge[b];
    value[BETWEEN] = value[a] + t * (rise + (1 - t) * (bowA * (1 - t) - bowB * t)) - factor * Math.log(u / uA);
    heading[BETWEEN] = heading[a] + t * wrapped(heading[b] - heading[a]);
  }
}

import { boxSize } from "../../domain/box.js";
import { formulas } from "../../formula/formula.js";
import { FreeSpace } from "../../margin/free-space.js";
import type { Tensor } from "../../metric.js";
import { NodeQueue } from "../../numerics/node-queue.js";
import { clamp } from "../../numerics/scalars.js";
import type { Box } from "../../point.js";
import type { FormulaFeatures } from "../../weights/formula-features.js";
import { lengthUnder, pathWeight } from "../../weights/path-weight.js";
import type { Space } from "../space.js";
import type { Mesh } from "./mesh.js";
import { SAMPLE, SOURCE } from "./nodes.js";

/** In leaves. Under a tensor a path can come from well beside the nearest node that the front has passed. */
const STENCIL = 2.45;
/** Two nodes span a piece of the front if they are this close, as a share of their distance from the new node. */
const ADJACENT = 0.8;
const PROGRESS_STRIDE = 4096;
/** Thin features are sought in so many cells across, and count from this share of the weight. */
const CELLS = 128;
const FELT = 0.01;

/** True if the metric is a formula that changes between the nodes of a mesh. */
export function hasThinFeatures(space: Space, frame: Box): boolean {
  const formula = formulas.get(space.tensor ?? space.weight);
  const half = boxSize(frame) / CELLS / 2;
  for (let cell = 0; formula && cell < CELLS * CELLS; cell++) {
    const [x, y] = [frame[0] + (2 * (cell % CELLS) + 1) * half, frame[1] + (2 * Math.floor(cell / CELLS) + 1) * half];
    const d = space.contains([x, y]) ? space.clearance([x, y]) : 0;
    if (d < 4 * half) continue;
    const patch = { x, y, alongX: half, alongY: 0, acrossX: 0, acrossY: half };
    const { unresolved, low } = formula.enclose({
      ...patch,
      leastClearance: d - 1.5 * half,
      mostClearance: d + 1.5 * half,
    });
    if (unresolved > FELT * low) return true;
  }
  return false;
}

/**
 * The ordered upwind method: in Dijkstra's order, a node takes the least time from a segment between two settled
 * nodes, along which the distance is taken to be linear. It returns the function that reads off the distance at a point.
 */
export function upwindMarch(mesh: Mesh, onProgress: (fraction: number) => void): (x: number, y: number) => number {
  const { nodes } = mesh;
  const front = new UpwindFront(mesh);
  const queue = new NodeQueue();
  nodes.value[SOURCE] = 0;
  queue.push(SOURCE, 0);
  for (let node = queue.pop(), done = 0; node !== undefined; node = queue.pop()) {
    if (front.isSettled[node]) continue;
    const neighbours = mesh.neighboursOf(node, STENCIL);
    nodes.value[node] = Math.min(nodes.value[node], front.arrivalAt(node, neighbours));
    front.isSettled[node] = 1;
    for (const other of neighbours) {
      const value = front.isSettled[other] ? Infinity : nodes.value[node] + front.cost(node, other);
      if (!(value < nodes.value[other])) continue;
      nodes.value[other] = value;
      queue.push(other, value);
    }
    if (++done % PROGRESS_STRIDE === 0) onProgress(done / nodes.x.length);
  }
  return (x, y) => {
    nodes.place(SAMPLE, x, y);
    front.measure(SAMPLE);
    const neighbours = mesh.neighboursOf(SAMPLE, STENCIL);
    const isBySource = nodes.gap(SOURCE, SAMPLE) < 0.1 * nodes.clearance[SOURCE];
    return Math.min(front.arrivalAt(SAMPLE, neighbours), isBySource ? front.cost(SOURCE, SAMPLE) : Infinity);
  };
}

class UpwindFront {
  readonly isSettled: Uint8Array;
  /** E, F and G at each node, over the square of `unit`. */
  private readonly tensors: Float64Array;
  private readonly unit: number;
  private readonly tensor: Tensor;
  private readonly features?: FormulaFeatures;

  constructor(private readonly mesh: Mesh) {
    const { space } = mesh.plan;
    const count = mesh.nodes.x.length;
    const { tensor, weight } = space;
    // A weight may be too large or too small to square.
    this.unit = tensor ? 1 : 1 / mesh.nodes.speed[SOURCE];
    this.tensor =
      tensor ??
      ((x, y, d) => {
        const square = (weight(x, y, d) / this.unit) ** 2;
        return [square, 0, square];
      });
    const source = {
      at: tensor ? lengthUnder(tensor) : weight,
      isAnisotropic: tensor !== undefined,
      finestFeature: Infinity,
    };
    if (hasThinFeatures(space, mesh.plan.frame))
      this.features = pathWeight(new FreeSpace(space.domain, space.margin), {
        ...source,
        formula: formulas.get(tensor ?? weight),
      }).features;
    this.isSettled = new Uint8Array(count);
    this.tensors = new Float64Array(3 * count);
    for (let node = 0; node < count; node++) if (mesh.nodes.clearance[node] > 0) this.measure(node);
  }

  measure(node: number): void {
    const { x, y, clearance } = this.mesh.nodes;
    this.tensors.set(this.tensor(x[node], y[node], clearance[node]), 3 * node);
  }

  /** Of the straight edge between two nodes. */
  cost(a: number, b: number): number {
    const thin = this.thinCost(a, b);
    if (!Number.isNaN(thin)) return thin;
    const { x, y } = this.mesh.nodes;
    const [dx, dy] = [x[b] - x[a], y[b] - y[a]];
    return 0.5 * this.unit * (Math.sqrt(this.product(a, dx, dy, dx, dy)) + Math.sqrt(this.product(b, dx, dy, dx, dy)));
  }

  arrivalAt(node: number, neighbours: readonly number[]): number {
    const { nodes } = this.mesh;
    const known = neighbours.filter((other) => this.isSettled[other]);
    let [best, least] = [-1, Infinity];
    for (const other of known) {
      const value = nodes.value[other] + this.cost(other, node);
      if (value < least) [best, least] = [other, value];
    }
    if (best < 0 || !Number.isNaN(this.thinCost(best, node))) return least;
    for (const other of known) {
      if (nodes.gap(best, other) > ADJACENT * Math.max(nodes.gap(best, node), nodes.gap(other, node))) continue;
      const value = this.fromSegment(best, other, node);
      if (value < least && nodes.sees(best, other) && Number.isNaN(this.thinCost(other, node))) least = value;
    }
    return least;
  }

  private thinCost(a: number, b: number): number {
    const { x, y, clearance } = this.mesh.nodes;
    return this.features ? this.features.cost(x[a], y[a], clearance[a], x[b], y[b], clearance[b], 0) : NaN;
  }

  private product(node: number, ax: number, ay: number, bx: number, by: number): number {
    const { tensors } = this;
    return tensors[3 * node] * ax * bx + tensors[3 * node + 1] * (ax * by + ay * bx) + tensors[3 * node + 2] * ay * by;
  }

  /** The best place on the segment is found in closed form for the node's own tensor. */
  private fromSegment(a: number, b: number, node: number): number {
    const { x, y, value } = this.mesh.nodes;
    const [ux, uy, vx, vy] = [x[b] - x[a], y[b] - y[a], x[node] - x[a], y[node] - y[a]];
    const [uu, uv, vv] = [
      this.product(node, ux, uy, ux, uy),
      this.product(node, ux, uy, vx, vy),
      this.product(node, vx, vy, vx, vy),
    ];
    const rise = (value[b] - value[a]) / this.unit;
    if (!(rise * rise < uu)) return Infinity;
    const t = clamp((uv - rise * Math.sqrt(Math.max(0, uu * vv - uv * uv) / (uu - rise * rise))) / uu, 0, 1);
    const [dx, dy] = [vx - t * ux, vy - t * uy];
    const lengthAt = (at: number): number => Math.sqrt(this.product(at, dx, dy, dx, dy));
    return value[a] + this.unit * (t * rise + 0.5 * (lengthAt(node) + (1 - t) * lengthAt(a) + t * lengthAt(b)));
  }
}

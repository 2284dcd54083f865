import type { BoundaryIndex } from "../boundary-index.js";
import { wasm } from "../generated/tangents.js";
import { type KernelMemory, kernelFactory } from "../kernel.js";
import type { Point } from "../point.js";
import { type Contact, type Predecessor, readPredecessors } from "./contacts.js";
import { type Fan, readFans, type Spread } from "./spread.js";
import { tiedPaths } from "./tied-paths.js";

/** Each function is described in assembly/tangents/index.ts. */
interface TangentKernel {
  reserveImage(bytes: number): number;
  setScene(image: number, margin: number, leastSize: number): void;
  crowding(ax: number, ay: number, bx: number, by: number): number;
  shortest(fromX: number, fromY: number, toX: number, toY: number, tolerance: number): number;
  spreadFrom(x: number, y: number, reach: number): void;
  fans(): number;
  distanceTo(x: number, y: number): number;
  beginRope(fromX: number, fromY: number, toX: number, toY: number): void;
  drawRope(x: number, y: number): number;
  finishRope(): number;
  ancestors(label: number): number;
  predecessors(label: number): number;
  arrivals(label: number): number;
  costOf(label: number): number;
  readonly memory: KernelMemory;
}

/** The graphs that were used last are kept, each in an instance of its own. */
const MOST_KEPT = 4;
/** Memory never shrinks, so an instance that has grown past this is not used for another graph. */
const MOST_REUSED_BYTES = 1 << 26;

const instantiate = /* @__PURE__ */ kernelFactory<TangentKernel>(wasm);
const kept: TangentGraph[] = [];

/** The search needs more than 2 GB. */
export class TangentGraphOverflow extends Error {}

function fail(): never {
  throw new TangentGraphOverflow();
}

/**
 * The tangents between the obstacles of a boundary, for Euclidean shortest paths. It is built as queries reach it.
 * Points must have no `crowding`. Use a graph at once: it is good only until a few others have been asked for.
 */
export class TangentGraph {
  readonly #image: WeakRef<Uint8Array>;
  readonly #margin: number;
  readonly #routeSize: number;
  readonly #kernel: TangentKernel;
  /** The spread that the kernel holds. */
  #spread?: Spread;

  private constructor({ image }: BoundaryIndex, margin: number, routeSize: number, kernel: TangentKernel) {
    this.#image = new WeakRef(image);
    this.#margin = margin;
    this.#routeSize = routeSize;
    this.#kernel = kernel;
    const address = kernel.reserveImage(image.length);
    new Uint8Array(kernel.memory.buffer).set(image, address);
    kernel.setScene(address, margin, routeSize);
  }

  /** For `along`, `routeSize` must be at least the size of the route's coordinates. */
  static of(boundary: BoundaryIndex, margin: number, routeSize = 0): TangentGraph {
    const place = kept.findIndex(
      (graph) => graph.#margin === margin && graph.#routeSize === routeSize && graph.#image.deref() === boundary.image,
    );
    if (place === 0) return kept[0];
    const graph =
      place > 0 ? kept.splice(place, 1)[0] : new TangentGraph(boundary, margin, routeSize, TangentGraph.#freeKernel());
    kept.unshift(graph);
    return graph;
  }

  static #freeKernel(): TangentKernel {
    const oldest = kept.length === MOST_KEPT ? kept.pop() : undefined;
    if (oldest && oldest.#kernel.memory.buffer.byteLength <= MOST_REUSED_BYTES) return oldest.#kernel;
    return instantiate({ fault: { fail }, trigonometry: Math });
  }

  /** 0 if a segment or point is well clear of the obstacles, and otherwise the slack of one that it is too near. */
  crowding(a: Point, b: Point = a): number {
    return this.#kernel.crowding(a[0], a[1], b[0], b[1]);
  }

  /** Up to `most` paths within a relative tolerance of the shortest, each as its contacts. None if there is no path. */
  shortest(from: Point, to: Point, tolerance: number, most: number): Contact[][] {
    const kernel = this.#kernel;
    this.#spread = undefined;
    const label = kernel.shortest(from[0], from[1], to[0], to[1], most > 1 ? tolerance : 0);
    if (label === 0) return [];
    if (most === 1) return [this.#contactsOf(label)];
    const allowance = tolerance * kernel.costOf(label);
    return tiedPaths(this.#read(kernel.arrivals(label)), (at) => this.#read(kernel.predecessors(at)), allowance, most);
  }

  /** The distance to a point that the source does not see, or Infinity beyond reach. Only the first point costs a search. */
  distanceIn(spread: Spread, point: Point): number {
    return this.#holding(spread).distanceTo(point[0], point[1]);
  }

  fansOf(spread: Spread): Fan[] {
    return readFans(this.#numbersOf(this.#holding(spread).fans()));
  }

  /** The shortest path that goes round the obstacles as a polyline does, unless rounding loses the way. */
  along(route: readonly Point[]): Contact[] | undefined {
    const kernel = this.#kernel;
    this.#spread = undefined;
    kernel.beginRope(route[0][0], route[0][1], route[1][0], route[1][1]);
    const label = route.slice(2).every(([x, y]) => kernel.drawRope(x, y)) ? kernel.finishRope() : 0;
    return label === 0 ? undefined : this.#contactsOf(label);
  }

  #holding(spread: Spread): TangentKernel {
    if (this.#spread !== spread) {
      this.#spread = undefined;
      this.#kernel.spreadFrom(spread.source[0], spread.source[1], spread.reach);
      this.#spread = spread;
    }
    return this.#kernel;
  }

  #contactsOf(label: number): Contact[] {
    return this.#read(this.#kernel.ancestors(label)).slice(0, -1).reverse();
  }

  #read(list: number): Predecessor[] {
    return readPredecessors(this.#numbersOf(list));
  }

  #numbersOf(list: number): Float64Array {
    const { buffer } = this.#kernel.memory;
    const [address, length] = new Int32Array(buffer, list, 2);
    return new Float64Array(buffer, address, length);
  }
}

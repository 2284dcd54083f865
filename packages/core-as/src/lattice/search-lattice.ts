import { wasm } from "../generated/lattice.js";
import { type KernelMemory, kernelFactory } from "../kernel.js";
import type { Point } from "../point.js";
import type { LatticeFailure, LatticeMetric, LatticePath, LatticeQuery } from "./lattice-query.js";
import { type LatticeStorage, latticeStorage } from "./lattice-storage.js";

interface Kernel {
  readonly memory: KernelMemory;
  settingsAddress(): number;
  reserve(boundaryBytes: number): number;
  start(): number;
  advance(budget: number): number;
  progress(): number;
  distance(): number;
  tracePath(): number;
  trailAddress(): number;
}

/** What the kernel's callbacks need during one query. */
interface Run {
  readonly query: LatticeQuery;
  readonly storage: LatticeStorage;
  readonly located: Map<number, unknown>;
}

// These mirror assembly/lattice.
const RULES = { min: 0, integral: 1, distance: 2 };
const FROM = -2;
const TO = -3;
/** 18 for the lattice, and a share for the queue and the path. Running short would double the memory. */
const BYTES_PER_POINT = 19;
const PAGE_BYTES = 65536;

/** Queue entries for each call, times m²: a few milliseconds. V8 swaps in its optimised code only between calls. */
const WORK_PER_CALL = 16_384;
/** A located point can be a large object, and a Map holds 2²⁴ at most. Beyond this, points are located again. */
const MAX_LOCATED = 4_000_000;
/** An instance that has grown beyond this is left to the garbage collector. */
const MAX_IDLE_BYTES = 256 << 20;

const newKernel = /* @__PURE__ */ kernelFactory<Kernel>(wasm);
let idle: LatticeSearcher | undefined;

/** A shortest path in the graph of the paper's Algorithm 1. A callback may throw, or search another lattice. */
export function searchLattice(query: LatticeQuery): LatticePath | LatticeFailure {
  const searcher = idle ?? new LatticeSearcher();
  idle = undefined;
  try {
    return searcher.search(query);
  } catch (error) {
    if (error instanceof RoughWeight) return { failure: "rough-weight", at: error.at };
    throw error;
  } finally {
    if (searcher.release() <= MAX_IDLE_BYTES) idle = searcher;
  }
}

class RoughWeight {
  constructor(readonly at: Point) {}
}

class LatticeSearcher {
  private run?: Run;
  private readonly kernel: Kernel = newKernel({
    host: {
      weightAt: (x: number, y: number, d: number) => this.run?.query.weight?.(x, y, d),
      metricDistance: (a: number, b: number) => metricDistance(this.run as Run, a, b),
      weightIsTooRough: (x: number, y: number) => {
        throw new RoughWeight([x, y]);
      },
    },
  });

  search(query: LatticeQuery): LatticePath | LatticeFailure {
    const { kernel } = this;
    const run = { query, storage: latticeStorage(query.lattice), located: new Map() };
    this.run = run;
    const bytes = BYTES_PER_POINT * run.storage.stride * run.storage.height + 2 * query.boundary.length;
    if (!this.makeRoom(bytes)) return { failure: "out-of-memory" };
    new Float64Array(kernel.memory.buffer, kernel.settingsAddress()).set(settingsOf(run));
    const image = kernel.reserve(query.boundary.length);
    new Uint8Array(kernel.memory.buffer).set(query.boundary, image);

    const looseEnd = kernel.start();
    if (looseEnd) return { failure: looseEnd === 1 ? "from-not-joined" : "to-not-joined" };
    const budget = Math.ceil(WORK_PER_CALL / query.lattice.m ** 2 / (query.rule === "min" ? 1 : 4));
    while (!kernel.advance(budget)) query.onProgress?.(kernel.progress());
    if (kernel.distance() === Number.POSITIVE_INFINITY) return { failure: "not-connected" };
    return this.path(run);
  }

  /** Lets go of the query, and returns the size of the memory that is kept. */
  release(): number {
    this.run = undefined;
    return this.kernel.memory.buffer.byteLength;
  }

  private makeRoom(bytes: number): boolean {
    const { memory } = this.kernel;
    const missing = Math.ceil((bytes - memory.buffer.byteLength) / PAGE_BYTES);
    try {
      if (missing > 0) memory.grow(missing);
      return true;
    } catch {
      return false;
    }
  }

  private path(run: Run): LatticePath | LatticeFailure {
    const { kernel } = this;
    const count = kernel.tracePath();
    if (count < 0) return { failure: "unsteady-weight" };
    const trail = new Float64Array(kernel.memory.buffer, kernel.trailAddress() >>> 0, 2 * count);
    const path = Array.from({ length: count }, (_, k) => pointOf(run, trail[2 * (count - k) - 1]));
    const lengths = path.map((_, k) => trail[2 * (count - k) - 2]);
    const distance = kernel.distance();
    const { from, to, endpoints } = run.query;
    if (endpoints === "snap") return { distance, path, lengths };
    return { distance, path: [from, ...path, to], lengths: [0, ...lengths, distance] };
  }
}

/** In the order of assembly/lattice/settings.ts. */
function settingsOf({ query, storage }: Run): number[] {
  const { x0, y0, h, m, columns, rows, guard, slack, rounding } = query.lattice;
  const switches = [query.endpoints === "insert", query.weight !== undefined, query.metric !== undefined];
  return [
    ...[x0, y0, h, m, columns, rows, guard, slack, rounding],
    ...[...query.from, ...query.to, query.margin],
    ...[storage.border, storage.stride, storage.height],
    ...[RULES[query.rule], ...switches.map(Number)],
  ];
}

function pointOf({ query, storage }: Run, node: number): Point {
  if (node === FROM) return query.from;
  if (node === TO) return query.to;
  const { x0, y0, h } = query.lattice;
  const { stride, border } = storage;
  return [x0 + ((node % stride) - border) * h, y0 + (Math.floor(node / stride) - border) * h];
}

function metricDistance(run: Run, a: number, b: number): number {
  const metric = run.query.metric as LatticeMetric;
  return metric.distance(locate(run, metric, a), locate(run, metric, b));
}

function locate(run: Run, metric: LatticeMetric, node: number): unknown {
  let place = run.located.get(node);
  if (place === undefined) {
    if (run.located.size === MAX_LOCATED) run.located.clear();
    place = metric.locate(pointOf(run, node));
    run.located.set(node, place);
  }
  return place;
}

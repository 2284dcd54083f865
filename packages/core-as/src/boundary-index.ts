import { type BoundaryMemory, boundaryMemory } from "./boundary-memory.js";
import type { Point } from "./point.js";

/** One connected feature of a boundary. Consecutive points differ, and a ring does not repeat its first. */
export interface BoundaryChain {
  /** A circle has its centre as its point. A ray or line has two points, and comes before all other chains. */
  readonly kind: "ring" | "polyline" | "point" | "circle" | "ray" | "line";
  readonly points: readonly Point[];
  readonly radius: number;
  /** For each side of a ring or polyline, tan(θ / 4) if it is an arc that turns left by θ, and otherwise 0. */
  readonly bulges?: readonly number[];
  /** What the winding number gains on the chain's left, or inside a circle: 1 or −1, and 0 for a slit. */
  readonly gain: number;
}

// These mirror assembly/boundary/image.ts and the Chain of build.ts.
const SITE_KINDS = { ring: 0, polyline: 0, point: 1, circle: 2, ray: 3, line: 4 };
const HEADER_BYTES = 16;
const SITE_BYTES = 64;
const NODE_BYTES = 128;
const CHAIN_BYTES = 64;
const NEVER = 3;

function siteCountOf({ kind, points }: BoundaryChain): number {
  return kind === "ring" ? points.length : Math.max(1, points.length - 1);
}

function writeChains({ ints, floats }: BoundaryMemory, address: number, chains: readonly BoundaryChain[]): void {
  let coordinate = (address + chains.length * CHAIN_BYTES) / 8;
  let firstPoint = 0;
  chains.forEach((chain, id) => {
    const field = (address + id * CHAIN_BYTES) / 4;
    ints[field] = SITE_KINDS[chain.kind];
    ints[field + 1] = chain.gain;
    ints[field + 2] = firstPoint;
    ints[field + 3] = chain.points.length;
    ints[field + 4] = siteCountOf(chain);
    ints[field + 5] = id;
    floats[field / 2 + 3] = chain.radius;
    for (const point of chain.points) {
      floats[coordinate++] = point[0];
      floats[coordinate++] = point[1];
    }
    firstPoint += chain.points.length;
  });
  chains.forEach(({ bulges }, id) => {
    ints[(address + id * CHAIN_BYTES) / 4 + 12] = bulges ? 8 * coordinate : 0;
    if (bulges) floats.set(bulges, coordinate);
    coordinate += bulges?.length ?? 0;
  });
}

/**
 * A spatial index of a boundary. Corners are numbered through all the chains' points in turn, and a site is named by
 * its first corner.
 */
export class BoundaryIndex {
  /** What other kernels copy into their memory, at a multiple of 16, to run the queries of assembly/boundary. */
  readonly image: Uint8Array;
  readonly siteCount: number;
  private readonly memory = boundaryMemory();
  private address: number;
  private generation: number;

  /** With no closed outer boundary, a point is inside if it is on the gaining side of `innerSidesNeeded` lines. */
  constructor(chains: readonly BoundaryChain[], innerSidesNeeded: number = NEVER) {
    const { memory } = this;
    this.siteCount = chains.reduce((sum, chain) => sum + siteCountOf(chain), 0);
    // A chain of n sites has at most n / 2 nodes, and one more joins it to the others.
    const imageBytes = HEADER_BYTES + this.siteCount * (SITE_BYTES + NODE_BYTES / 2) + (chains.length + 1) * NODE_BYTES;
    this.address = memory.reserve(imageBytes + chains.length * CHAIN_BYTES + (this.siteCount + chains.length) * 24);
    this.generation = memory.generation;
    writeChains(memory, this.address + imageBytes, chains);
    memory.ints[this.address / 4] = this.siteCount;
    memory.ints[this.address / 4 + 3] = innerSidesNeeded;
    const size = memory.kernel.build(this.address, this.address + imageBytes, chains.length);
    memory.keep(size);
    this.image = memory.bytes.slice(this.address, this.address + size);
  }

  clearance(x: number, y: number): number {
    return this.memory.kernel.clearance(this.resident(), x, y);
  }

  nearest(x: number, y: number): { readonly site: number; readonly point: Point } {
    const out = this.scratch(16);
    const { kernel, floats } = this.memory;
    const site = kernel.nearest(this.address, x, y, out);
    return { site, point: [floats[out / 8], floats[out / 8 + 1]] };
  }

  /** True if the segment is further than the margin from the boundary. */
  segmentClear(a: Point, b: Point, margin: number): boolean {
    return this.memory.kernel.segmentClear(this.resident(), a[0], a[1], b[0], b[1], margin) !== 0;
  }

  /** True within the outer boundary and in no hole. On the boundary itself, either answer may come. */
  encloses(x: number, y: number): boolean {
    return this.memory.kernel.encloses(this.resident(), x, y) !== 0;
  }

  /** The winding number of the rings and circles. A point on a side counts as moved right, or else up. */
  winding(x: number, y: number): number {
    return this.memory.kernel.windingWithout(this.resident(), x, y, 0, 0);
  }

  /** For each group of chains, the winding number of all the other chains at that group's point. */
  windingsOfOthers(groupOfChain: ArrayLike<number>, points: readonly Point[]): number[] {
    const groups = this.scratch(4 * groupOfChain.length);
    const { kernel, ints } = this.memory;
    ints.set(groupOfChain, groups / 4);
    return points.map((point, group) => kernel.windingWithout(this.address, point[0], point[1], groups, group));
  }

  /**
   * Up to `limit` pairs of sites that meet or come within rounding of each other, one after the other. Consecutive
   * sides count only if one runs back along the other. Rays and lines are left out.
   */
  nearPairs(limit: number): Int32Array {
    for (let capacity = Math.min(1024, limit); ; capacity = Math.min(16 * capacity, limit)) {
      const out = this.scratch(8 * capacity);
      const count = this.memory.kernel.nearPairs(this.address, out, capacity);
      if (count < capacity || capacity === limit) return this.memory.ints.slice(out / 4, out / 4 + 2 * count);
    }
  }

  /** The address of the image, which is copied in again if it was dropped. */
  private resident(spare = 0): number {
    const { memory, image } = this;
    if (this.generation !== memory.generation) {
      this.address = memory.reserve(image.length + spare);
      this.generation = memory.generation;
      memory.bytes.set(image, this.address);
      memory.keep(image.length);
    }
    return this.address;
  }

  /** The address of free bytes, with the image resident beside them. */
  private scratch(size: number): number {
    this.memory.reserve(size);
    this.resident(size);
    return this.memory.reserve(size);
  }
}

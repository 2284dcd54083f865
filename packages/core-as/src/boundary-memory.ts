import { wasm } from "./generated/boundary.js";
import { type KernelMemory, kernelFactory } from "./kernel.js";

interface BoundaryKernel {
  heapStart(): number;
  build(image: number, input: number, chainCount: number): number;
  clearance(image: number, x: number, y: number): number;
  nearest(image: number, x: number, y: number, out: number): number;
  segmentClear(image: number, ax: number, ay: number, bx: number, by: number, margin: number): number;
  encloses(image: number, x: number, y: number): number;
  windingWithout(image: number, x: number, y: number, groups: number, group: number): number;
  nearPairs(image: number, out: number, capacity: number): number;
  readonly memory: KernelMemory;
}

const PAGE_BYTES = 65536;
const INITIAL_BYTES = 1 << 20;

/**
 * The boundary kernel's memory, as a cache of images. They are laid down one after another, and all are dropped when
 * the end is reached. Its size thus depends on the largest image only, and not on how many there are.
 */
export class BoundaryMemory {
  readonly kernel: BoundaryKernel = kernelFactory<BoundaryKernel>(wasm)();
  /** Counts the times that the images were dropped. An address holds only within one generation. */
  generation = 0;
  bytes!: Uint8Array;
  ints!: Int32Array;
  floats!: Float64Array;
  private readonly start = this.kernel.heapStart();
  private top = this.start;

  constructor() {
    this.growTo(INITIAL_BYTES);
  }

  /** The address of at least `size` free bytes. Making room may start a new generation. */
  reserve(size: number): number {
    if (this.top + size > this.bytes.length) {
      this.generation++;
      this.top = this.start;
      // Twice the size, so that two large domains can take turns without being copied each time.
      if (this.start + 2 * size > this.bytes.length) this.growTo(this.start + 2 * size);
    }
    return this.top;
  }

  /** Keeps the first bytes of what was last reserved. */
  keep(size: number): void {
    this.top += (size + 15) & ~15;
  }

  private growTo(size: number): void {
    const { memory } = this.kernel;
    memory.grow(Math.ceil((size - memory.buffer.byteLength) / PAGE_BYTES));
    this.bytes = new Uint8Array(memory.buffer);
    this.ints = new Int32Array(memory.buffer);
    this.floats = new Float64Array(memory.buffer);
  }
}

let shared: BoundaryMemory | undefined;

export function boundaryMemory(): BoundaryMemory {
  shared ??= new BoundaryMemory();
  return shared;
}

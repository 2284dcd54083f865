import { wasm } from "../generated/exact.js";
import { type KernelMemory, kernelFactory } from "../kernel.js";

/** Each function is described in assembly/exact/index.ts. */
export interface ExactKernel {
  imageStart(): number;
  imageEnd(): number;
  linkNumbers(): number;
  clear(): void;
  beginQuery(): void;
  reserveInput(count: number): number;
  build(holeCount: number): void;
  setSource(x: number, y: number, margin: number): void;
  joins(toX: number, toY: number): number;
  bottleneck(fromX: number, fromY: number, toX: number, toY: number): number;
  along(toX: number, toY: number): number;
  shortest(toX: number, toY: number, tolerance: number, most: number): number;
  portals(): number;
  room(portal: number, x: number, y: number): number;
  spine(from: number, fromX: number, fromY: number, to: number, toX: number, toY: number): number;
  path(): number;
  pieces(): number;
  alongLink(length: number): number;
  alongEdge(edge: number, t: number): number;
  medialAxis(): number;
  describeSite(site: number): number;
  readonly memory: KernelMemory;
}

/** The boundary has details that rounding hides, and the diagram cannot be built or followed there. */
export class DiagramFault extends Error {}

/** In the order of assembly/arena/fault.ts. */
const FAULTS = [
  "it needs more than 2 GB of memory",
  "the boundary has a detail that is lost in rounding",
  "the boundary is too nearly cocircular",
  "rounding has left its cells inconsistent",
  "a path cannot be followed through its cells",
];

const instantiate = /* @__PURE__ */ kernelFactory<ExactKernel>(wasm);

function fail(fault: number): never {
  throw new DiagramFault(FAULTS[fault]);
}

/** An instance of the kernel. It holds one diagram at a time. */
export class Host {
  readonly kernel: ExactKernel = instantiate({ fault: { fail }, trigonometry: Math });
  readonly linkNumbers: number = this.kernel.linkNumbers();
  #floats = new Float64Array(0);
  #words = new Int32Array(0);

  /** Room for the numbers that the next call reads. */
  input(count: number): Float64Array {
    return this.#view(this.kernel.reserveInput(count), count);
  }

  /** The numbers that a call returned. They hold until the next one. */
  output(list: number): Float64Array {
    this.#refresh();
    return this.#view(this.#words[list / 4], this.#words[list / 4 + 1]);
  }

  /** The memory of the diagram and of all that is kept with it. */
  image(count: number = (this.kernel.imageEnd() - this.kernel.imageStart()) / 8): Float64Array {
    return this.#view(this.kernel.imageStart(), count);
  }

  #view(address: number, count: number): Float64Array {
    this.#refresh();
    return this.#floats.subarray(address / 8, address / 8 + count);
  }

  /** Memory that grows leaves its old views empty. */
  #refresh(): void {
    if (this.#floats.length > 0) return;
    this.#floats = new Float64Array(this.kernel.memory.buffer);
    this.#words = new Int32Array(this.kernel.memory.buffer);
  }
}

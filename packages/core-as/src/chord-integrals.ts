import { wasm } from "./generated/chords.js";
import { type KernelMemory, kernelFactory } from "./kernel.js";

interface ChordsKernel {
  readonly memory: KernelMemory;
  create(nodeCount: number): number;
  nodesOf(integrator: number): number;
  chordsOf(integrator: number): number;
  prepare(integrator: number, precision: number): void;
  integrate(integrator: number, first: number, end: number): void;
}

/** The number x · 2^level. */
interface Scaled {
  readonly x: number;
  readonly level: number;
}

interface ChordShape {
  readonly low: number;
  readonly high: number;
  readonly children?: readonly { readonly index: number }[];
}

/** A Laurent series of the integral between two sources that are far apart. */
export interface GapSeries {
  readonly outerRadius: Scaled;
  /** The value and z f′ at (x + iy) 2^level, as two complex numbers. */
  at(x: number, y: number, level: number): readonly number[];
}

export type GapExpander = (
  anchor: number,
  sources: { mantissa: number; level: number; power: number; node: number }[],
  radius: Scaled,
) => GapSeries;

/** Doubles in the records of assembly/chords. */
const NODE = 4;
const CHORD = 13;
const JETS = 5;
const SOURCE = 4;
/** A running call is never optimised, so the work is done in parts. */
const CHORDS_PER_CALL = 256;

/** An instance that has grown beyond this is not kept. */
const MOST_IDLE_BYTES = 2 ** 22;

const makeKernel = /* @__PURE__ */ kernelFactory<ChordsKernel>(wasm);

/** The kernel, with what its calls to the host need. */
class Instance {
  readonly kernel: ChordsKernel;
  doubles = new Float64Array(0);
  expander?: GapExpander;

  constructor() {
    let gap: GapSeries;
    const host = {
      openAnnulus: (anchor: number, records: number, count: number, x: number, level: number, out: number) => {
        const { doubles } = this;
        const sources = [];
        for (let at = records / 8; sources.length < count; at += SOURCE) {
          sources.push({
            mantissa: doubles[at],
            level: doubles[at + 1],
            power: doubles[at + 2],
            node: doubles[at + 3],
          });
        }
        gap = (this.expander as GapExpander)(anchor, sources, { x, level });
        doubles.set([gap.outerRadius.x, gap.outerRadius.level], out / 8);
      },
      evaluateAnnulus: (x: number, y: number, level: number, jet: number) =>
        this.doubles.set(gap.at(x, y, level), jet / 8),
    };
    this.kernel = makeKernel({ host });
  }
}

/** Making an instance costs more than solving a small polygon. */
let idle: Instance | undefined;

/** The Schwarz–Christoffel integrals along the chords of one triangulated polygon, for any prevertices. */
export class ChordIntegrals {
  readonly #instance: Instance;
  readonly #integrator: number;
  readonly #doubles: Float64Array;
  readonly #nodes: number;
  readonly #chords: number;

  /** Each node has its interior angle over π, less 1, and that angle again with all its digits. */
  constructor(chords: readonly ChordShape[], powers: readonly number[], openings: readonly number[]) {
    this.#instance = idle ?? new Instance();
    idle = undefined;
    const { kernel } = this.#instance;
    this.#integrator = kernel.create(powers.length);
    this.#nodes = kernel.nodesOf(this.#integrator) / 8;
    this.#chords = kernel.chordsOf(this.#integrator) / 8;
    const doubles = new Float64Array(kernel.memory.buffer);
    this.#doubles = this.#instance.doubles = doubles;
    for (const [i, power] of powers.entries()) doubles.set([power, openings[i], 0, 0], this.#nodes + NODE * i);
    for (const [i, { low, high, children }] of chords.entries()) {
      doubles.set([low, high, children?.[0].index ?? 0], this.#chords + CHORD * i);
    }
  }

  /** Hands the kernel on to the next polygon. Nothing may be called after this. */
  release(): void {
    this.#instance.expander = undefined;
    if (this.#doubles.byteLength <= MOST_IDLE_BYTES) idle = this.#instance;
  }

  /** The gaps are those between neighbouring prevertices, and the spans those of the chords. */
  integrate(gaps: readonly Scaled[], spans: readonly Scaled[], precision: number, expander: GapExpander): void {
    const doubles = this.#doubles;
    for (let i = 0; i < gaps.length; i++) {
      doubles[this.#nodes + NODE * i + 2] = gaps[i].x;
      doubles[this.#nodes + NODE * i + 3] = gaps[i].level;
    }
    for (let i = 0; i < spans.length; i++) {
      doubles[this.#chords + CHORD * i + 3] = spans[i].x;
      doubles[this.#chords + CHORD * i + 4] = spans[i].level;
    }
    const { kernel } = this.#instance;
    this.#instance.expander = expander;
    kernel.prepare(this.#integrator, precision);
    for (let first = 0; first < spans.length; first += CHORDS_PER_CALL) {
      kernel.integrate(this.#integrator, first, Math.min(first + CHORDS_PER_CALL, spans.length));
    }
  }

  /** Where a chord's rays meet: 0 and 1 are the value and z f′ from its low end, and 2 and 3 from its high end. */
  result(chord: number, which: 0 | 1 | 2 | 3): readonly [number, number] {
    const at = this.#chords + CHORD * chord + JETS + 2 * which;
    return [this.#doubles[at], this.#doubles[at + 1]];
  }
}

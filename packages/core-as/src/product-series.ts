import { wasm } from "./generated/quadrature.js";
import { type KernelMemory, kernelFactory } from "./kernel.js";

interface QuadratureKernel {
  readonly memory: KernelMemory;
  readonly MOST_TERMS: { readonly value: number };
  start(): number;
  expand(blocks: number, leastTerms: number, precision: number): number;
}

const PAGE_BYTES = 65_536;
/** Doubles in a block of two factors; the layout is described in the kernel. */
const BLOCK = 10;

/** Expands a product Π (1 − uⱼ t)^βⱼ, with every |uⱼ| well below 1, in powers of t. */
export class ProductSeries {
  readonly #kernel = kernelFactory<QuadratureKernel>(wasm)();
  readonly #firstBlock = 2 * this.#kernel.MOST_TERMS.value;
  #doubles = new Float64Array(0);
  #count = 0;
  #greatestSquare = 0;

  /** Multiplies the product by (1 − (re + i im) t)^power. */
  include(re: number, im: number, power: number): void {
    const at = this.#firstBlock + BLOCK * (this.#count >> 1) + (this.#count & 1);
    if (at + BLOCK > this.#doubles.length) this.#grow();
    const doubles = this.#doubles;
    doubles[at] = re;
    doubles[at + 2] = im;
    doubles[at + 4] = power;
    doubles[at + 6] = 0;
    doubles[at + 8] = 0;
    this.#greatestSquare = Math.max(this.#greatestSquare, re * re + im * im);
    this.#count++;
  }

  /** The coefficients down to `precision`, as re, im, re, im, …. The product then starts again from 1. */
  expand(precision: number): number[] {
    if (this.#count === 0) return [1, 0];
    if (this.#count & 1) this.include(0, 0, 0);
    const leastTerms = Math.ceil((2 * Math.log(precision)) / Math.log(this.#greatestSquare));
    const terms = this.#kernel.expand(this.#count >> 1, leastTerms, precision);
    this.#count = 0;
    this.#greatestSquare = 0;
    const coefficients: number[] = [];
    for (let i = 0; i < 2 * terms; i++) coefficients.push(this.#doubles[i]);
    return coefficients;
  }

  #grow(): void {
    const { memory } = this.#kernel;
    memory.grow(1 + memory.buffer.byteLength / PAGE_BYTES);
    this.#doubles = new Float64Array(memory.buffer, this.#kernel.start());
  }
}

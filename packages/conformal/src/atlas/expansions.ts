import type { Atlas, Page } from "./atlas.js";
import { type Chart, CORE, type Place, RIM, sidesOf } from "./chart.js";
import { SeriesSum } from "./series.js";

/**
 * A place as the series need it, in `NODE` doubles: x, cos θ, sin θ, and then for each side |w| and the number of terms
 * that matter. The variable w of a side is e^ζ or e^−ζ, scaled to modulus 1 on its rim.
 */
export const NODE = 7;

/** The coefficients of a function in every chart of an atlas, with `terms` of them for each side. */
export class Expansions {
  readonly coefficients: Float64Array;
  /** The sums of the two sides, at the node that was last asked for. */
  readonly high = new SeriesSum();
  readonly low = new SeriesSum();
  readonly #starts: Int32Array;
  readonly #node = new Float64Array(NODE);

  /** It starts from the terms that `coarser` has. */
  constructor(
    readonly atlas: Atlas,
    readonly terms: number,
    coarser?: Expansions,
  ) {
    this.#starts = new Int32Array(atlas.pages.length + 1);
    for (const { chart, index } of atlas.pages) {
      this.#starts[index + 1] = this.#starts[index] + sidesOf(chart) * this.sizeOf(chart);
    }
    this.coefficients = new Float64Array(this.#starts[atlas.pages.length]);
    for (let row = 0; coarser && row * terms < this.coefficients.length; row++) {
      this.coefficients.set(coarser.coefficients.subarray(row * coarser.terms, (row + 1) * coarser.terms), row * terms);
    }
  }

  /** The real numbers in one side's series, which is also the number of points on its rim. */
  sizeOf({ kind }: Chart): number {
    return kind === "band" ? this.terms : 2 * this.terms;
  }

  startOf({ chart, index }: Page, side: number): number {
    return this.#starts[index] + side * this.sizeOf(chart);
  }

  writeNode(chart: Chart, { x, phase }: Pick<Place, "x" | "phase">, nodes: Float64Array, at: number): void {
    nodes[at] = x;
    nodes[at + 1] = phase[0];
    nodes[at + 2] = phase[1];
    for (let side = 0; side < 2; side++) {
      const depth = side ? x - chart.low : chart.high - x;
      nodes[at + 3 + 2 * side] = Math.exp(RIM - depth);
      nodes[at + 4 + 2 * side] = Math.min(this.terms, 3 + Math.ceil((this.terms * CORE) / Math.max(depth, RIM)));
    }
  }

  /** A node for one use. */
  nodeAt(chart: Chart, place: Pick<Place, "x" | "phase">): Float64Array {
    this.writeNode(chart, place, this.#node, 0);
    return this.#node;
  }

  /** Sets `high`, and `low` if the chart has two sides. */
  sum({ chart, index }: Page, nodes: Float64Array, at: number): void {
    const { coefficients, terms } = this;
    const start = this.#starts[index];
    const cos = nodes[at + 1];
    const sin = nodes[at + 2];
    const outer = nodes[at + 3];
    const inner = nodes[at + 5];
    if (chart.kind === "band") {
      this.high.real(coefficients, start, nodes[at + 4] | 0, outer * cos, outer * sin);
      if (chart.low > -Infinity)
        this.low.real(coefficients, start + terms, nodes[at + 6] | 0, inner * cos, -inner * sin);
      return;
    }
    this.high.complex(coefficients, start, terms, nodes[at + 4] | 0, outer * cos, outer * sin);
    if (chart.low > -Infinity) {
      this.low.complex(coefficients, start + 2 * terms, terms, nodes[at + 6] | 0, inner * cos, -inner * sin);
    }
  }
}

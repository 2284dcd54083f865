import { Anderson } from "../numeric/anderson.js";
import { abs } from "../numeric/complex.js";
import type { Page } from "./atlas.js";
import { levelOf, RIM, sidesOf } from "./chart.js";
import { type Expansions, NODE } from "./expansions.js";

/** An equation that the series of every chart satisfy exactly, with its conditions on the walls. */
export interface Equation {
  readonly expansions: Expansions;
  /** How many earlier sweeps the acceleration uses. */
  readonly memory: number;
  /** The solution as a chart has it, at a node. */
  valueAt(page: Page, nodes: Float64Array, at: number): number;
  /** How far a chart's value is below another's, where their coordinates have |dζ_other / dζ_own| = stretch. */
  shortfall(own: number, other: number, stretch: number): number;
  /** Changes a chart's series so as to make up for the shortfalls on its rims, which are given side after side. */
  correct(page: Page, shortfalls: Float64Array): void;
}

const STRIDE = 2 * NODE + 1;
const MOST_SWEEPS = 1500;
/** Acceleration waits until the equation is nearly linear. */
const NEARLY_LINEAR = 0.05;
const ROUNDING_LEVEL = 1e-12;

/** The angles of the points on a rim: midpoints, of the half circle for a band and of the whole one otherwise. */
export function rimAngles(size: number, terms: number): number[] {
  return Array.from({ length: size }, (_, j) => (Math.PI * (j + 0.5)) / terms);
}

/** Schwarz's alternating method: each chart in turn takes the values on its rims from its neighbours. */
export class Schwarz {
  /** For each point of a rim: its own node, that in the neighbour, and the stretch between them. */
  readonly #nodes: Float64Array;
  readonly #neighbours: Page[] = [];
  readonly #shortfalls: Float64Array;

  constructor(
    expansions: Expansions,
    /** The order of the charts in a sweep. */
    readonly order: readonly Page[] = expansions.atlas.pages,
  ) {
    const { atlas, terms } = expansions;
    this.#nodes = new Float64Array(STRIDE * expansions.coefficients.length);
    this.#shortfalls = new Float64Array(4 * terms);
    for (const page of atlas.pages) {
      const { chart } = page;
      const angles = rimAngles(expansions.sizeOf(chart), terms);
      for (let side = 0; side < sidesOf(chart); side++) {
        for (const { own, other } of atlas.overlaps(page, levelOf(chart, side, RIM), angles)) {
          const at = STRIDE * this.#neighbours.length;
          expansions.writeNode(chart, own, this.#nodes, at);
          expansions.writeNode(other.page.chart, other.place, this.#nodes, at + NODE);
          this.#nodes[at + 2 * NODE] = abs(other.place.slope) / abs(own.slope);
          this.#neighbours.push(other.page);
        }
      }
    }
  }

  sweep(equation: Equation): void {
    const { expansions } = equation;
    const [nodes, shortfalls] = [this.#nodes, this.#shortfalls];
    for (const page of this.order) {
      const [first, count] = [expansions.startOf(page, 0), sidesOf(page.chart) * expansions.sizeOf(page.chart)];
      for (let j = 0; j < count; j++) {
        const at = STRIDE * (first + j);
        const other = equation.valueAt(this.#neighbours[first + j], nodes, at + NODE);
        shortfalls[j] = equation.shortfall(equation.valueAt(page, nodes, at), other, nodes[at + 2 * NODE]);
      }
      equation.correct(page, shortfalls);
    }
  }

  /**
   * Sweeps until no coefficient changes by more than `goal` times its scale, or rounding stops the progress. Returns the
   * last such change.
   */
  solve(equation: Equation, goal: number, scales?: Float64Array): number {
    const { coefficients } = equation.expansions;
    const anderson = new Anderson(equation.memory);
    const change = new Float64Array(coefficients.length);
    let [least, idle, largest] = [Infinity, 0, Infinity];
    for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      change.set(coefficients);
      this.sweep(equation);
      largest = 0;
      for (let i = 0; i < change.length; i++) {
        change[i] = (coefficients[i] - change[i]) / (scales ? scales[i] : 1);
        largest = Math.max(largest, Math.abs(change[i]));
      }
      [least, idle] = largest < 0.7 * least ? [largest, 0] : [least, idle + 1];
      if (!(largest > goal) || idle > (largest < ROUNDING_LEVEL ? 6 : 100)) break;
      if (largest < NEARLY_LINEAR) anderson.improve(coefficients, change);
      else anderson.forget();
    }
    return largest;
  }
}

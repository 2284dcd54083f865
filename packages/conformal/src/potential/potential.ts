import type { Atlas, Located, Page } from "../atlas/atlas.js";
import type { Place } from "../atlas/chart.js";
import { Expansions } from "../atlas/expansions.js";
import { Schwarz } from "../atlas/schwarz.js";
import { add, type Complex } from "../numeric/complex.js";
import { type Conditions, Laplace } from "./laplace.js";

/** Coefficients below this have underflowed, or soon will. */
const TINY = 1e-280;
const MOST_ROUNDS = 100;

/** A harmonic function that is constant on each wall. */
export class Potential {
  /** The change of the coefficients in the last sweep. */
  readonly residual: number;
  readonly expansions: Expansions;
  readonly #equation: Laplace;
  #constants?: Float64Array;

  /** With a `focus`, the value there is solved to a share of itself, however small it is. */
  constructor(
    readonly atlas: Atlas,
    conditions: Conditions,
    [terms, goal]: readonly [number, number],
    focus: Located | undefined,
    coarser?: Potential,
  ) {
    const expansions = new Expansions(atlas, terms, coarser?.expansions);
    this.expansions = expansions;
    this.#equation = new Laplace(expansions, conditions);
    // Sweeping away from the walls that are not at 0 carries small values any distance at once.
    const sources = atlas.pages.filter(({ chart }) => chart.banks?.some(conditions));
    const schwarz = new Schwarz(
      expansions,
      atlas.spanningTree(sources).map(({ page }) => page),
    );
    this.residual = focus ? this.#solveRelatively(schwarz, goal, focus) : schwarz.solve(this.#equation, goal);
  }

  valueAt({ page, place }: Located): number {
    return this.#equation.valueAt(page, this.expansions.nodeAt(page.chart, place), 0);
  }

  /** The analytic function whose real part this is, in one chart, and its derivative by ζ. */
  inChart(page: Page, place: Omit<Place, "slope">): { value: Complex; rate: Complex } {
    return this.#equation.complexAt(page, place);
  }

  /** The same, continued from the first chart. It is many-valued by the flux from each hole. */
  continued(page: Page, place: Omit<Place, "slope">): { value: Complex; rate: Complex } {
    this.#constants ??= this.#findConstants();
    const { value, rate } = this.inChart(page, place);
    return { value: add(value, [0, this.#constants[page.index]]), rate };
  }

  #findConstants(): Float64Array {
    const constants = new Float64Array(this.atlas.pages.length);
    for (const { page, joint } of this.atlas.spanningTree([this.atlas.pages[0]])) {
      if (!joint) continue;
      const change = this.inChart(joint.parent, joint.inParent).value[1] - this.inChart(page, joint.place).value[1];
      constants[page.index] = constants[joint.parent.index] + change;
    }
    return constants;
  }

  /** Plain sweeps find the size of the values in each chart, by which the accelerated ones then weigh the errors. */
  #solveRelatively(schwarz: Schwarz, goal: number, focus: Located): number {
    let scales = this.#scales(focus);
    let residual: number | undefined;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      if (residual === undefined) for (let sweep = 0; sweep < 3; sweep++) schwarz.sweep(this.#equation);
      const last = scales;
      scales = this.#scales(focus);
      const isSteady = scales.every((scale, i) => scale > last[i] / 1.5 && scale < 1.5 * last[i]);
      if (isSteady && residual !== undefined) return residual;
      residual = isSteady ? schwarz.solve(this.#equation, goal, scales) : undefined;
    }
    return 1;
  }

  #scales(focus: Located): Float64Array {
    const { expansions } = this;
    const scales = new Float64Array(expansions.coefficients.length);
    const least = Math.max(TINY, Math.abs(this.valueAt(focus)));
    for (const page of this.atlas.pages) {
      for (const [side, overlaps] of this.atlas.coreOverlaps(page).entries()) {
        const start = expansions.startOf(page, side);
        const sizes = overlaps.map(({ other }) => Math.abs(this.valueAt(other)));
        scales.fill(Math.max(least, ...sizes), start, start + expansions.sizeOf(page.chart));
      }
    }
    return scales;
  }
}

import type { Complex } from "../numeric/complex.js";
import { powerOfTwo, type Wide, wide, wideTimes } from "../numeric/wide.js";
import { type Annulus, annulusFrom } from "./annulus.js";
import { continued, type Expansion, type Jet } from "./expansion.js";
import { distanceToSources, type Integrand } from "./sources.js";
import { taylorExpansion } from "./taylor-expansion.js";

/** The radius of a Taylor step over its radius of convergence. The work per length is least near this value. */
export const STEP_RATIO = 0.4;

export interface Stretch {
  /** The radii between which `map` holds. */
  readonly from: Wide;
  readonly until: Wide;
  readonly map: Expansion;
  readonly annulus?: Annulus;
}

/** The integral along a ray from the anchor, continued outwards from the corner as far as it is asked for. */
export class Ray {
  readonly #integrand: () => Integrand;
  readonly #direction: Complex;
  readonly #stretches: Stretch[];

  constructor(integrand: () => Integrand, corner: Annulus, direction: Complex) {
    this.#integrand = integrand;
    this.#direction = direction;
    this.#stretches = [{ from: wide(0), until: corner.outerRadius, map: corner.right, annulus: corner }];
  }

  at(radius: Wide): Jet {
    return this.stretchAt(radius).map(this.pointAt(radius));
  }

  pointAt(radius: Wide): Wide {
    return wideTimes(radius, this.#direction);
  }

  stretchAt(radius: Wide): Stretch {
    const stretches = this.#stretches;
    while (exceeds(radius, stretches[stretches.length - 1].until)) stretches.push(this.#nextStretch());
    let index = stretches.length - 1;
    while (index > 0 && !exceeds(radius, stretches[index].from)) index--;
    return stretches[index];
  }

  #nextStretch(): Stretch {
    const integrand = this.#integrand();
    const { until: from, map } = this.#stretches[this.#stretches.length - 1];
    const z = this.pointAt(from);
    const known = map(z);
    const annulus = annulusFrom(integrand, from);
    if (annulus) return { from, until: annulus.outerRadius, map: continued(annulus.right, z, known), annulus };

    // The centre of the step is at least its own height from every source, and at most `half` nearer than z is.
    const [cos, sin] = this.#direction;
    const room = distanceToSources(integrand, { x: from.x * cos, y: from.x * sin, level: from.level });
    const half = STEP_RATIO * Math.max((from.x * sin) / (1 - STEP_RATIO * sin), room / (1 + STEP_RATIO));
    const until = wide(from.x + 2 * half, 0, from.level);
    const center = { x: (from.x + half) * cos, y: (from.x + half) * sin, level: from.level };
    return { from, until, map: continued(taylorExpansion(integrand, center, half), z, known) };
  }
}

function exceeds(a: Wide, b: Wide): boolean {
  return a.x * powerOfTwo(a.level - b.level) > b.x;
}

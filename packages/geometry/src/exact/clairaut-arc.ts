import { gaussLegendre } from "../numerics/gauss-legendre.js";
import { clamp } from "../numerics/scalars.js";

/** With ρ = r / (1 − r) in the unit disk: ρ at the inner end, and ρ₂ / ρ₁ − 1. */
export interface ArcEnds {
  readonly ratio: number;
  readonly growth: number;
}

interface Sweep {
  readonly length: number;
  readonly angle: number;
}

/** The integrands' poles are π/2 from the real axis, so this rule is exact to rounding on a panel of width 1. */
const NODES = 11;

/**
 * A geodesic of the unit disk. Clairaut's relation r sin ψ / (1 − r) = c becomes ρ = c cosh η with sin ψ = 1 / cosh η,
 * and then ds = r dη and dθ = (1 − r) dη / cosh η. The elementary antiderivatives cancel both for small and for
 * large c; these positive integrands do not.
 */
export class ClairautArc implements Sweep {
  readonly constant: number;
  readonly length: number;
  readonly angle: number;
  readonly #width: number;
  /** The sweep from the start to each panel's beginning. */
  readonly #panels: Sweep[] = [];

  /** `start` is η at the inner end. It is negative if the arc first heads towards the centre. */
  constructor(
    { ratio, growth }: ArcEnds,
    readonly start: number,
  ) {
    const [cosh, sinh] = [Math.cosh(start), Math.sinh(start)];
    const gain = cosh * cosh * growth * (2 + growth);
    const endSinh = Math.sqrt(sinh * sinh + gain);
    const span =
      start > 0 ? Math.log1p((growth * cosh + gain / (endSinh + sinh)) / (cosh + sinh)) : Math.asinh(endSinh) - start;
    this.constant = ratio / cosh;
    this.#width = span / Math.max(1, Math.ceil(span));
    let reached = { length: 0, angle: 0 };
    for (let panel = 0; panel < Math.max(1, Math.ceil(span)); panel++) {
      this.#panels.push(reached);
      reached = this.#sweepInto(panel, this.#width);
    }
    ({ length: this.length, angle: this.angle } = reached);
  }

  /** η, r and the angle swept at a length from the inner end, by Newton's method within the right panel. */
  stateAt(length: number): { eta: number; reach: number; angle: number } {
    const panel = Math.max(
      0,
      this.#panels.findLastIndex((sweep) => sweep.length <= length),
    );
    const base = this.start + panel * this.#width;
    let part = this.#width / 2;
    for (let step = 0, move = 1; step < 30 && Math.abs(move) > 1e-9 * this.#width; step++) {
      const next = clamp(
        part + (length - this.#sweepInto(panel, part).length) / this.#reachAt(base + part),
        0,
        this.#width,
      );
      [move, part] = [next - part, next];
    }
    return { eta: base + part, reach: this.#reachAt(base + part), angle: this.#sweepInto(panel, part).angle };
  }

  #reachAt(eta: number): number {
    const ratio = this.constant * Math.cosh(eta);
    return ratio / (1 + ratio);
  }

  #sweepInto(panel: number, part: number): Sweep {
    const { nodes, weights } = gaussLegendre(NODES);
    let [length, angle] = [0, 0];
    for (let node = 0; node < NODES; node++) {
      const grown = Math.exp(this.start + panel * this.#width + (part * (1 + nodes[node])) / 2);
      const cosh = (grown + 1 / grown) / 2;
      const depth = weights[node] / (1 + this.constant * cosh);
      length += this.constant * cosh * depth;
      angle += depth / cosh;
    }
    const before = this.#panels[panel];
    return { length: before.length + (length * part) / 2, angle: before.angle + (angle * part) / 2 };
  }
}

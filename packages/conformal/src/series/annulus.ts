import { add, type Complex, divide, exp, expm1, multiply, scale } from "../numeric/complex.js";
import { logQuotient, narrow, powerOfTwo, type Wide, wide } from "../numeric/wide.js";
import { type Expansion, type Jet, productSeries } from "./expansion.js";
import { type Integrand, placeOf, type Source } from "./sources.js";

/** The radii of an annulus keep this ratio to the prevertices on either side. */
export const MARGIN = 0.43;
/** Stands for an infinite radius. */
const ENDLESS = 1e290;

/**
 * The integral in a half annulus about the anchor that is free of prevertices. There z f′ = z^ε L(z), where L is a
 * real Laurent series and πε is the angle between the two sides that bound the image. A corner, a wedge and a channel
 * of any length are each one such annulus.
 */
export interface Annulus {
  readonly outerRadius: Wide;
  /** ε */
  readonly opening: number;
  /** The first and the last prevertex inside. */
  readonly first: number;
  readonly last: number;
  /** Real on the positive axis. */
  readonly right: Expansion;
  /** Real on the negative axis. */
  readonly left: Expansion;
}

/** The half disk about the anchor alone, where f = 0 at the anchor and z f′ tends to (z / unit)^ε. */
export function cornerAnnulus(integrand: Integrand, unit: Wide): Annulus {
  return annulus(integrand, { inner: [], outer: integrand.sources, innerRadius: unit, isCorner: true });
}

/** The annulus from this radius outwards, if there is room for one. */
export function annulusFrom(integrand: Integrand, radius: Wide): Annulus | undefined {
  const ratio = (source: Source): number => Math.abs(placeOf(source, radius.level)) / radius.x;
  for (const source of integrand.sources) {
    if (ratio(source) > MARGIN && ratio(source) < 2 / MARGIN) return undefined;
  }
  const inner = integrand.sources.filter((source) => ratio(source) < 1);
  const outer = integrand.sources.filter((source) => ratio(source) > 1);
  return annulus(integrand, { inner, outer, innerRadius: radius, isCorner: false });
}

interface Partition {
  readonly inner: readonly Source[];
  readonly outer: readonly Source[];
  readonly innerRadius: Wide;
  readonly isCorner: boolean;
}

function annulus({ angles, anchor, precision }: Integrand, partition: Partition): Annulus {
  const { inner, outer, innerRadius, isCorner } = partition;
  const first = inner.reduce((least, { node }) => Math.min(least, node), anchor);
  const last = inner.reduce((most, { node }) => Math.max(most, node), anchor);
  const opening = angles.opening(first, last);
  const outerRadius = radiusInside(outer);

  const outward = realSeries(outer, precision, (source) => outerRadius.x / placeOf(source, outerRadius.level));
  const inward = realSeries(inner, precision, (source) => placeOf(source, innerRadius.level) / innerRadius.x);
  const ratio = isCorner ? 0 : narrow(innerRadius, outerRadius.level)[0] / outerRadius.x;
  const rising = crossTerms(outward, inward, ratio);
  const falling = crossTerms(inward, outward, ratio);
  falling[0] = 0;

  // ∫ z^(ε + m) dz/z tends to a logarithm as ε + m → 0, so the term nearest to that is integrated apart.
  const resonant = isCorner ? Number.NaN : Math.round(-opening);
  const resonance = isCorner ? 0 : resonant < 0 ? falling[-resonant] : rising[resonant] * ratio ** resonant;
  const risingIntegral = rising.map((term, m) => (m === resonant ? 0 : term / (opening + m)));
  const fallingIntegral = falling.map((term, m) => (m === 0 || -m === resonant ? 0 : term / (opening - m)));

  const evaluate = (z: Wide, sign: 1 | -1): Jet => {
    const t = scale(narrow(z, outerRadius.level), 1 / outerRadius.x);
    let [rate, value] = horner(rising, risingIntegral, t);
    if (falling.length > 1) {
      const tail = horner(falling, fallingIntegral, divide(narrow(innerRadius, z.level), [z.x, z.y]));
      [rate, value] = [add(rate, tail[0]), add(value, tail[1])];
    }
    const logarithm: Complex = [logQuotient(z, innerRadius), sign * Math.atan2(z.y, sign * z.x)];
    const power = scale(exp(scale(logarithm, opening)), sign);
    value = multiply(power, value);
    if (resonance) {
      value = add(value, scale(powerIntegral(logarithm, opening + resonant), resonance * sign ** (resonant + 1)));
    }
    return { value, rate: multiply(power, rate) };
  };
  return { outerRadius, opening, first, last, right: (z) => evaluate(z, 1), left: (z) => evaluate(z, -1) };
}

function radiusInside(sources: readonly Source[]): Wide {
  let size = 1;
  let level = ENDLESS;
  for (const source of sources) {
    const candidate = Math.abs(source.mantissa);
    if (candidate * powerOfTwo(source.level - level) < size) {
      size = candidate;
      level = source.level;
    }
  }
  return wide(MARGIN * size, 0, level);
}

function realSeries(sources: readonly Source[], precision: number, factorOf: (source: Source) => number): number[] {
  const series = productSeries();
  for (const source of sources) series.include(factorOf(source), 0, source.power);
  return series.expand(precision).filter((_, i) => i % 2 === 0);
}

/** The coefficients of tᵐ, m ≥ 0, in a(t) b(ratio / t). */
function crossTerms(a: readonly number[], b: readonly number[], ratio: number): number[] {
  return a.map((_, m) => {
    let sum = 0;
    for (let k = Math.min(b.length, a.length - m) - 1; k >= 0; k--) sum = sum * ratio + a[m + k] * b[k];
    return sum;
  });
}

/** Two real polynomials of equal degree at one complex point. */
function horner(first: readonly number[], second: readonly number[], [x, y]: Complex): [Complex, Complex] {
  let ax = 0;
  let ay = 0;
  let bx = 0;
  let by = 0;
  for (let m = first.length - 1; m >= 0; m--) {
    const nextAx = ax * x - ay * y + first[m];
    ay = ax * y + ay * x;
    ax = nextAx;
    const nextBx = bx * x - by * y + second[m];
    by = bx * y + by * x;
    bx = nextBx;
  }
  return [
    [ax, ay],
    [bx, by],
  ];
}

/** (e^(pζ) − 1) / p */
function powerIntegral(zeta: Complex, p: number): Complex {
  return p === 0 ? zeta : scale(expm1(scale(zeta, p)), 1 / p);
}

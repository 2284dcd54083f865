/** Coefficients, the constant first. */
export type Polynomial = readonly number[];

const MOST_STEPS = 120;

export function multiply(p: Polynomial, q: Polynomial): number[] {
  const product: number[] = [];
  for (let k = 0; k < p.length + q.length - 1; k++) {
    let sum = 0;
    for (let i = Math.max(0, k - q.length + 1); i <= k && i < p.length; i++) sum += p[i] * q[k - i];
    product.push(sum);
  }
  return product;
}

/** a p + b q, for two of one degree. */
export function combine(a: number, p: Polynomial, b: number, q: Polynomial): number[] {
  const sum: number[] = [];
  for (let i = 0; i < p.length; i++) sum.push(a * p[i] + b * q[i]);
  return sum;
}

/** p′q − p q′ for two quadratics: it vanishes where p / q is stationary. */
export function wronskian(p: Polynomial, q: Polynomial): number[] {
  return [p[1] * q[0] - p[0] * q[1], 2 * (p[2] * q[0] - p[0] * q[2]), p[2] * q[1] - p[1] * q[2]];
}

/** The real roots of a quadratic, or its vertex if rounding may have hidden a double root. They may be infinite or NaN. */
export function quadraticRoots([c, b, a]: Polynomial): [number, number] {
  const q = -0.5 * (b + (b < 0 ? -1 : 1) * Math.sqrt(Math.max(0, b * b - 4 * a * c)));
  return [q / a, c / q];
}

function valueAt(p: Polynomial, t: number): number {
  let value = 0;
  for (let i = p.length - 1; i >= 0; i--) value = value * t + p[i];
  return value;
}

/** The real roots in an interval, ascending. The roots of the derivative, which hold any double ones, are added to `turns`. */
export function realRoots(p: Polynomial, low: number, high: number, turns: number[] = []): number[] {
  if (p.length === 3) {
    const [a, b] = quadraticRoots(p);
    return (b < a ? [b, a] : [a, b]).filter((t) => t > low && t < high);
  }
  const slope: number[] = [];
  for (let i = 1; i < p.length; i++) slope.push(i * p[i]);
  for (const turn of realRoots(slope, low, high)) turns.push(turn);
  const roots: number[] = [];
  for (let i = 0, from = low; i <= turns.length; from = turns[i++]) {
    const to = i < turns.length ? turns[i] : high;
    const rises = valueAt(p, from) < 0;
    if (rises !== valueAt(p, to) < 0) roots.push(rootBetween(p, slope, rises ? from : to, rises ? to : from));
  }
  return roots;
}

/** Newton's method, with a bisection whenever it leaves the bracket or is slow. Bisecting asinh t copes with huge brackets. */
function rootBetween(p: Polynomial, slope: Polynomial, negative: number, positive: number): number {
  let [below, above, t, lastStep] = [negative, positive, NaN, Infinity];
  for (let count = 0; count < MOST_STEPS; count++) {
    if (!((t - below) * (t - above) < 0)) {
      t =
        Math.abs(above - below) < 4 ? 0.5 * (below + above) : Math.sinh(0.5 * (Math.asinh(below) + Math.asinh(above)));
      lastStep = Infinity;
    }
    const value = valueAt(p, t);
    if (value < 0) below = t;
    else above = t;
    const step = value / valueAt(slope, t);
    if (Math.min(Math.abs(step), Math.abs(above - below)) <= 1e-13 * Math.abs(t) || value === 0) return t;
    t = Math.abs(step) < 0.5 * lastStep ? t - step : NaN;
    lastStep = Math.abs(step);
  }
  return 0.5 * (below + above);
}

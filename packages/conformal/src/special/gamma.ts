import { describeValue, invalidOption } from "@hypath/geometry/internal";

/** From here on, Stirling's series is good to rounding. */
const STIRLING_FROM = 10;
/** B₂ₙ / (2n (2n − 1)) */
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156, -3617 / 122400];
const OVERFLOW_FROM = 172;

/** Euler's Γ(x), for real x. It is Infinity above 171.6, where no double holds it. */
export function gamma(x: number): number {
  requireOffPoles(x, "x");
  if (x >= OVERFLOW_FROM) return Number.POSITIVE_INFINITY;
  if (x < -STIRLING_FROM) return -Math.PI / (x * sinPi(x) * gamma(-x));
  if (Number.isInteger(x)) return risingFactorial(1, x - 1);
  const shift = Math.max(0, Math.ceil(STIRLING_FROM - x));
  const large = x + shift;
  const root = large ** (large / 2 - 0.25);
  const stirling = Math.sqrt(2 * Math.PI) * (root * Math.exp(-large)) * root * Math.exp(stirlingRemainder(large));
  return stirling / risingFactorial(x, shift);
}

/** B(a, b) = Γ(a) Γ(b) / Γ(a + b), for real a and b, also where those factors overflow. */
export function beta(a: number, b: number): number {
  requireOffPoles(a, "a");
  requireOffPoles(b, "b");
  const [small, large, sum] = [Math.min(a, b), Math.max(a, b), a + b];
  if (isPole(sum)) return 0;
  if (Math.max(-small, large) < 2 * STIRLING_FROM) return (gamma(small) / gamma(sum)) * gamma(large);
  // Reflection turns a negative argument into a positive one.
  if (sum < 0) return (sinPi(sum) / sinPi(small)) * beta(large, 1 - sum);
  if (small < 0) return Math.PI / (sinPi(small) * large * beta(1 - small, sum));

  const remainder = stirlingRemainder(large) - stirlingRemainder(sum) - (large - 0.5) * Math.log1p(small / large);
  if (small < STIRLING_FROM) return gamma(small) * sum ** -small * Math.exp(remainder + small);
  return Math.sqrt((2 * Math.PI) / small) * (small / sum) ** small * Math.exp(remainder + stirlingRemainder(small));
}

export function isPole(x: number): boolean {
  return x <= 0 && Number.isInteger(x);
}

function requireOffPoles(x: number, argument: string): void {
  if (Number.isFinite(x) && !isPole(x)) return;
  throw invalidOption(argument, `must be a finite number other than 0, -1, -2, ..., not ${describeValue(x)}.`);
}

/** log Γ(x) − ((x − 1/2) log x − x + log √(2π)) */
function stirlingRemainder(x: number): number {
  return STIRLING.reduceRight((sum, term) => sum / (x * x) + term, 0) / x;
}

function risingFactorial(x: number, count: number): number {
  let product = 1;
  for (let k = 0; k < count; k++) product *= x + k;
  return product;
}

/** sin πx, with all its digits near the zeros. */
function sinPi(x: number): number {
  const whole = Math.round(x);
  return (whole % 2 === 0 ? 1 : -1) * Math.sin(Math.PI * (x - whole));
}

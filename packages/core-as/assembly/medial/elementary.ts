// All from log1p and expm1. The library's log and exp would bring 6 kB of tables that do not compress.
import { cos, sin } from "./trigonometry";

/** Most of Newton's steps are so short that five terms give every digit. */
export function expm1(x: f64): f64 {
  return abs(x) < 1e-3 ? x + x * x * (0.5 + x * (1.0 / 6 + x * (1.0 / 24 + x * (1.0 / 120)))) : Math.expm1(x);
}

export function exp(x: f64): f64 {
  const grown = 1 + expm1(abs(x));
  return x < 0 ? 1 / grown : grown;
}

export function sinh(x: f64): f64 {
  const grown = expm1(abs(x));
  return copysign((grown + 1 / (1 + 1 / grown)) / 2, x);
}

/** log(a / b) */
export function logRatio(a: f64, b: f64): f64 {
  return copysign(Math.log1p(abs(a - b) / (a < b ? a : b)), a - b);
}

export function asinh(x: f64): f64 {
  const size = abs(x);
  return copysign(Math.log1p(size > 1e9 ? 2 * size - 1 : size + (x * x) / (1 + sqrt(1 + x * x))), x);
}

/** sinh(√k x) / √k, which is x for k = 0 and a sine for k < 0. */
export function sineOf(k: f64, x: f64): f64 {
  const z = k * x * x;
  if (abs(z) > 1) return (k > 0 ? sinh(sqrt(k) * x) : sin(sqrt(-k) * x)) / sqrt(abs(k));
  const tail = 1.0 / 39916800 + z * (1.0 / 6227020800 + z * (1.0 / 1307674368000 + z * (1.0 / 355687428096000)));
  return x + x * z * (1.0 / 6 + z * (1.0 / 120 + z * (1.0 / 5040 + z * (1.0 / 362880 + z * tail))));
}

/** cosh(√k x), given `sineOf(k, x)`. */
export function cosineOf(k: f64, x: f64, sine: f64): f64 {
  return k * x * x < -1 ? cos(sqrt(-k) * x) : sqrt(1 + k * sine * sine);
}

/**
 * atan2(√z, b) / √z, which is analytic in z and goes on as atanh(√−z / b) / √−z. The caller has w = b² + z without
 * cancellation. It is the integral of 1 / (b² + z x²) over [0, 1], times b.
 */
export function arcRatio(z: f64, b: f64, w: f64): f64 {
  if (b > 0 && abs(z) < 4e-3 * b * b) {
    const x = z / (b * b);
    return (1 - x * (1.0 / 3 - x * (0.2 - x * (1.0 / 7 - x * (1.0 / 9 - x * (1.0 / 11 - x * (1.0 / 13))))))) / b;
  }
  const root = sqrt(abs(z));
  return (z >= 0 ? Math.atan2(root, b) : Math.log1p((2 * root * (root + abs(b))) / w) / 2) / root;
}

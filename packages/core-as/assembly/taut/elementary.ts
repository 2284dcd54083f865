// All from log1p and expm1. The library's log and exp would bring 6 kB of tables that do not compress.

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

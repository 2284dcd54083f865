// The Taylor series of a Schwarz-Christoffel integrand, a(t) = Π (1 − uⱼ t)^βⱼ, which is then integrated termwise.
//
// Its workspace holds MOST_TERMS coefficients as (re, im), then the factors in blocks of two. A block is five
// f64x2 vectors: Re u, Im u, β, and the real and imaginary parts of the factor's running term.

export const MOST_TERMS: i32 = 128;
const COEFFICIENT_BYTES: usize = 16;
const BLOCK_BYTES: usize = 80;
const U_IM: usize = 16;
const POWER: usize = 32;
const TERM_RE: usize = 48;
const TERM_IM: usize = 64;

export function workspaceBytes(factors: i32): usize {
  return <usize>MOST_TERMS * COEFFICIENT_BYTES + <usize>(factors / 2 + 1) * BLOCK_BYTES;
}

export function setBlock(workspace: usize, block: i32, re: v128, im: v128, power: v128): void {
  const at = workspace + <usize>MOST_TERMS * COEFFICIENT_BYTES + <usize>block * BLOCK_BYTES;
  v128.store(at, re);
  v128.store(at, im, U_IM);
  v128.store(at, power, POWER);
  v128.store(at, f64x2.splat(0), TERM_RE);
  v128.store(at, f64x2.splat(0), TERM_IM);
}

/**
 * Writes the coefficients and returns their number: at least `leastTerms`, and as many as it takes for two in a row
 * to fall below `precision`. With sⱼ = uⱼ a / (1 − uⱼ t), the derivative is a′ = −Σ βⱼ sⱼ, and each series sⱼ
 * follows from sⱼ[m] = uⱼ (a[m] + sⱼ[m − 1]).
 */
export function expandProduct(workspace: usize, blocks: i32, leastTerms: i32, precision: f64): i32 {
  const first = workspace + <usize>MOST_TERMS * COEFFICIENT_BYTES;
  const end = first + <usize>blocks * BLOCK_BYTES;
  let re: f64 = 1;
  let im: f64 = 0;
  let previousSize: f64 = 1;
  for (let term = 0; term < MOST_TERMS; term++) {
    const coefficient = workspace + <usize>term * COEFFICIENT_BYTES;
    store<f64>(coefficient, re);
    store<f64>(coefficient, im, 8);
    const size = abs(re) + abs(im);
    if (term >= leastTerms && size + previousSize < precision) return term;
    previousSize = size;

    const next = advanceFactors(first, end, re, im);
    re = -f64x2.extract_lane(next, 0) / <f64>(term + 1);
    im = -f64x2.extract_lane(next, 1) / <f64>(term + 1);
  }
  return MOST_TERMS;
}

/** Moves every sⱼ on by one term, and returns Σ βⱼ sⱼ as (re, im). */
function advanceFactors(first: usize, end: usize, re: f64, im: f64): v128 {
  const aRe = f64x2.splat(re);
  const aIm = f64x2.splat(im);
  let sumRe = f64x2.splat(0);
  let sumIm = f64x2.splat(0);
  for (let block = first; block < end; block += BLOCK_BYTES) {
    const uRe = v128.load(block);
    const uIm = v128.load(block, U_IM);
    const power = v128.load(block, POWER);
    const tRe = f64x2.add(aRe, v128.load(block, TERM_RE));
    const tIm = f64x2.add(aIm, v128.load(block, TERM_IM));
    const sRe = f64x2.sub(f64x2.mul(uRe, tRe), f64x2.mul(uIm, tIm));
    const sIm = f64x2.add(f64x2.mul(uRe, tIm), f64x2.mul(uIm, tRe));
    v128.store(block, sRe, TERM_RE);
    v128.store(block, sIm, TERM_IM);
    sumRe = f64x2.add(sumRe, f64x2.mul(power, sRe));
    sumIm = f64x2.add(sumIm, f64x2.mul(power, sIm));
  }
  return f64x2.add(v128.shuffle<f64>(sumRe, sumIm, 0, 2), v128.shuffle<f64>(sumRe, sumIm, 1, 3));
}

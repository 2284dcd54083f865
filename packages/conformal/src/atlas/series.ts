/**
 * S = Σ aₙ wⁿ and its rate w S′ = Σ n aₙ wⁿ, by Goertzel's recurrence. With real coefficients, the imaginary parts keep
 * their digits near the real axis. The results are fields, so that the hot loops allocate nothing.
 */
export class SeriesSum {
  re = 0.5;
  im = 0.5;
  rateRe = 0.5;
  rateIm = 0.5;

  real(coefficients: Float64Array, start: number, terms: number, x: number, y: number): void {
    const twice = 2 * x;
    const square = x * x + y * y;
    let s1 = 0;
    let s2 = 0;
    let r1 = 0;
    let r2 = 0;
    for (let n = terms - 1; n > 0; n--) {
      const a = coefficients[start + n];
      const s = a - square * s2 + twice * s1;
      const r = n * a - square * r2 + twice * r1;
      s2 = s1;
      s1 = s;
      r2 = r1;
      r1 = r;
    }
    this.re = coefficients[start] + x * s1 - square * s2;
    this.im = y * s1;
    this.rateRe = x * r1 - square * r2;
    this.rateIm = y * r1;
  }

  /** The `size` real parts of the coefficients are followed by their imaginary parts. */
  complex(coefficients: Float64Array, start: number, size: number, terms: number, x: number, y: number): void {
    const twice = 2 * x;
    const square = x * x + y * y;
    let s1 = 0;
    let s2 = 0;
    let r1 = 0;
    let r2 = 0;
    let t1 = 0;
    let t2 = 0;
    let q1 = 0;
    let q2 = 0;
    for (let n = terms - 1; n > 0; n--) {
      const a = coefficients[start + n];
      const b = coefficients[start + size + n];
      const s = a - square * s2 + twice * s1;
      const r = n * a - square * r2 + twice * r1;
      const t = b - square * t2 + twice * t1;
      const q = n * b - square * q2 + twice * q1;
      s2 = s1;
      s1 = s;
      r2 = r1;
      r1 = r;
      t2 = t1;
      t1 = t;
      q2 = q1;
      q1 = q;
    }
    this.re = coefficients[start] + x * s1 - square * s2 - y * t1;
    this.im = coefficients[start + size] + x * t1 - square * t2 + y * s1;
    this.rateRe = x * r1 - square * r2 - y * q1;
    this.rateIm = x * q1 - square * q2 + y * r1;
  }
}

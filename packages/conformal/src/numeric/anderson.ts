/** A difference that adds less than this share of itself to the others is only noise. */
const LEAST_NOVELTY = 1e-4;
/** A step is slow if it leaves this share of the residual. */
const SLOW = 0.3;
/** It starts afresh after this many steps with no gain. */
const PATIENCE = 4;

/** Anderson's acceleration of a fixed-point iteration x ← g(x). */
export class Anderson {
  /** Orthonormal differences of the residual, each with the difference of g that goes with it. The oldest is first. */
  #basis: { residual: Float64Array; value: Float64Array }[] = [];
  #last?: { residual: Float64Array; value: Float64Array };
  #sizes: number[] = [];

  constructor(readonly memory: number) {}

  forget(): void {
    this.#basis = [];
    this.#last = undefined;
    this.#sizes = [];
  }

  /** Turns g(x) into the combination of recent values whose residual is least. */
  improve(value: Float64Array, residual: Float64Array): void {
    // The errors of old differences live on in the newer ones that were made orthogonal to them, and can stall it.
    if (this.#sizes.push(norm(residual)) > PATIENCE && norm(residual) > 0.9 * (this.#sizes.shift() as number))
      this.forget();
    const basis = this.#basis;
    const newest = this.#last;
    const spare = basis.length === this.memory ? basis.shift() : undefined;
    this.#last = spare ?? { residual: new Float64Array(value.length), value: new Float64Array(value.length) };
    this.#last.residual.set(residual);
    this.#last.value.set(value);
    if (newest) {
      const isSlow = norm(residual) > SLOW * norm(newest.residual);
      const size = norm(addMultiple(newest.residual, residual, -1));
      addMultiple(newest.value, value, -1);
      for (const earlier of basis) {
        const share = inner(newest.residual, earlier.residual);
        addMultiple(newest.residual, earlier.residual, -share);
        addMultiple(newest.value, earlier.value, -share);
      }
      const novelty = norm(newest.residual);
      if (novelty > LEAST_NOVELTY * size) {
        for (const vector of [newest.residual, newest.value])
          for (let i = 0; i < vector.length; i++) vector[i] /= novelty;
        basis.push(newest);
      } else if (isSlow) {
        // The old differences span all that there is, and keep out every newer and truer one.
        basis.length = 0;
      }
    }
    for (const earlier of basis) addMultiple(value, earlier.value, -inner(residual, earlier.residual));
  }
}

export function norm(a: Float64Array): number {
  return Math.sqrt(inner(a, a));
}

function inner(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function addMultiple(target: Float64Array, other: Float64Array, factor: number): Float64Array {
  for (let i = 0; i < target.length; i++) target[i] += factor * other[i];
  return target;
}

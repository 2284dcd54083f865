import type { UnaryFunction } from "./functions.js";

const { abs, max, min } = Math;
/** Any more turning points than this, and a periodic function has taken all its values. */
const MOST_TURNS = 5;

/**
 * A quantity over a rectangle whose points are (s, t) in [−1, 1]²: it is `center + along s + across t ± slack`, and
 * lies between `low` and `high`. Unlike a plain interval, this stays narrow along a slanted ridge. Each operation
 * overwrites the form that it is called on.
 */
export class AffineForm {
  center = 0;
  along = 0;
  across = 0;
  slack = 0;
  low = 0;
  high = 0;
  /** How much of it may come from functions whose arguments change too fast for a few samples. */
  unresolved = 0;

  /** Sets the affine part, and tightens the bounds with it. A part that overflowed leaves only the bounds. */
  setAffine(center: number, along: number, across: number, slack: number): void {
    const radius = abs(along) + abs(across) + slack;
    if (!(this.low <= this.high)) {
      this.low = -Infinity;
      this.high = Infinity;
    }
    if (center - radius > this.low) this.low = min(center - radius, this.high);
    if (center + radius < this.high) this.high = max(center + radius, this.low);
    const isUseful = slack <= 0.5 * (this.high - this.low) && radius < Infinity;
    this.center = isUseful ? center : 0.5 * (this.low + this.high);
    this.along = isUseful ? along : 0;
    this.across = isUseful ? across : 0;
    this.slack = isUseful ? slack : 0.5 * (this.high - this.low);
  }

  setLinear(center: number, along: number, across: number, slack: number): void {
    this.low = -Infinity;
    this.high = Infinity;
    this.setAffine(center, along, across, slack);
  }

  setUnresolved(amount: number): void {
    const range = this.high - this.low;
    this.unresolved = amount <= range ? amount : range >= 0 ? range : Infinity;
  }

  /** scale a + shift */
  setScaled(a: AffineForm, scale: number, shift: number): void {
    this.low = scale * (scale > 0 ? a.low : a.high) + shift;
    this.high = scale * (scale > 0 ? a.high : a.low) + shift;
    this.center = scale * a.center + shift;
    this.along = scale * a.along;
    this.across = scale * a.across;
    this.slack = abs(scale) * a.slack;
    this.unresolved = abs(scale) * a.unresolved;
  }

  /** a + sign b */
  setSum(a: AffineForm, b: AffineForm, sign: number): void {
    this.low = a.low + sign * (sign > 0 ? b.low : b.high);
    this.high = a.high + sign * (sign > 0 ? b.high : b.low);
    this.setAffine(a.center + sign * b.center, a.along + sign * b.along, a.across + sign * b.across, a.slack + b.slack);
    this.setUnresolved(a.unresolved + b.unresolved);
  }

  setProduct(a: AffineForm, b: AffineForm): void {
    const p = times(a.low, b.low);
    const q = times(a.low, b.high);
    const r = times(a.high, b.low);
    const s = times(a.high, b.high);
    this.low = min(p, q, r, s);
    this.high = max(p, q, r, s);
    const slack = abs(a.center) * b.slack + abs(b.center) * a.slack + a.radius() * b.radius();
    const along = a.center * b.along + b.center * a.along;
    this.setAffine(a.center * b.center, along, a.center * b.across + b.center * a.across, slack);
    this.setUnresolved(times(a.unresolved, b.size()) + times(b.unresolved, a.size()));
  }

  /** The greater of two for the sign 1, and the lesser for −1. */
  setExtreme(a: AffineForm, b: AffineForm, sign: number): void {
    this.setSum(a, b, -1);
    const { low, high } = this;
    const leader = low >= 0 ? (sign > 0 ? a : b) : high <= 0 ? (sign > 0 ? b : a) : undefined;
    this.low = sign > 0 ? max(a.low, b.low) : min(a.low, b.low);
    this.high = sign > 0 ? max(a.high, b.high) : min(a.high, b.high);
    if (leader) this.setAffine(leader.center, leader.along, leader.across, leader.slack);
    else this.setAffine(0, 0, 0, Infinity);
    this.setUnresolved(leader ? leader.unresolved : min(-low, high) + max(a.unresolved, b.unresolved));
  }

  /** By the mean value theorem, with the slope bounded at the ends and at the turning points between. */
  setFunction(f: UnaryFunction, a: AffineForm): void {
    const low = f.domain ? min(max(a.low, f.domain[0]), f.domain[1]) : a.low;
    const high = f.domain ? max(min(a.high, f.domain[1]), low) : a.high;
    const isBroken = f.breaksIn?.(low, high) ?? false;
    let least = Infinity;
    let most = -Infinity;
    let leastSlope = Infinity;
    let mostSlope = -Infinity;
    const every = f.turnsEvery;
    for (let count = 0, u = every && high - low > MOST_TURNS * every ? 0 : low; count <= MOST_TURNS + 1; count++) {
      const value = f.value(u);
      const slope = f.slope(u);
      least = min(least, value);
      most = max(most, value);
      leastSlope = min(leastSlope, slope);
      mostSlope = max(mostSlope, slope);
      if (every && high - low > MOST_TURNS * every) u += every;
      else if (u >= high) break;
      else u = min(high, every ? (Math.floor(low / every) + count + 1) * every : u < 0 ? 0 : high);
    }
    // A function that breaks and has a slope has a pole.
    const hasPole = isBroken && (leastSlope !== 0 || mostSlope !== 0);
    this.low = hasPole ? -Infinity : least;
    this.high = hasPole ? Infinity : most;
    const slope = 0.5 * (leastSlope + mostSlope);
    const middle = 0.5 * (low + high);
    const isClipped = low !== a.low || high !== a.high;
    const slack =
      isBroken || isClipped ? Infinity : abs(slope) * a.slack + 0.25 * (mostSlope - leastSlope) * (high - low);
    this.setAffine(f.value(middle) + slope * (a.center - middle), slope * a.along, slope * a.across, slack);
    const isResolved = !isBroken && f.isResolved(low, high);
    this.setUnresolved(isResolved ? times(a.unresolved, max(-leastSlope, mostSlope)) : Infinity);
  }

  /** atan2(y, x). Away from its cut it is monotonic along the sides of a box. */
  setAngle(y: AffineForm, x: AffineForm): void {
    const isCut = x.low <= 0 && y.low <= 0 && y.high >= 0;
    const corners = [y.low, y.high].flatMap((v) => [Math.atan2(v, x.low), Math.atan2(v, x.high)]);
    const gap = Math.hypot(max(0, x.low, -x.high), max(0, y.low, -y.high));
    this.low = isCut ? -Math.PI : min(...corners);
    this.high = isCut ? Math.PI : max(...corners);
    this.setAffine(0, 0, 0, Infinity);
    const isResolved = !isCut && max(x.high - x.low, y.high - y.low) <= gap;
    this.setUnresolved(isResolved ? (x.unresolved + y.unresolved) / gap : Infinity);
  }

  private radius(): number {
    return abs(this.along) + abs(this.across) + this.slack;
  }

  private size(): number {
    return max(-this.low, this.high);
  }
}

/** An infinite bound stands for a large number, so its product with 0 is 0. */
function times(a: number, b: number): number {
  return a === 0 || b === 0 ? 0 : a * b;
}

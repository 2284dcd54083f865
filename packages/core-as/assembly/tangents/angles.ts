import { make } from "../arena/arena";
import { List, listFor } from "../arena/list";

export const HALF_PI: f64 = Math.PI / 2;
export const FULL_TURN: f64 = 2 * Math.PI;
/** What is left open between two closed intervals that share an end, by rounding, is less than this. */
const NARROWEST: f64 = 1e-12;

/** Into [0, 2π]. */
export function positive(angle: f64): f64 {
  return angle - FULL_TURN * floor(angle * (1 / FULL_TURN));
}

/** Into [−π, π]. */
export function centered(angle: f64): f64 {
  return angle - FULL_TURN * nearest(angle * (1 / FULL_TURN));
}

/** The angle of (x, y). Half the time goes here, and the library's is three times slower. */
export function angleOf(x: f64, y: f64): f64 {
  const small = min(abs(x), abs(y));
  const large = max(abs(x), abs(y));
  // atan t = atan(k / 8) + atan u, with |u| ≤ 1 / 16.
  const k = large > 0 ? nearest((8 * small) / large) : 0;
  const u = large > 0 ? (8 * small - k * large) / (8 * large + k * small) : 0;
  const v = u * u;
  const series = 1.0 / 3 - v * (1.0 / 5 - v * (1.0 / 7 - v * (1.0 / 9 - v * (1.0 / 11 - v * (1.0 / 13)))));
  const inOctant = load<f64>(EIGHTHS + (usize(i32(k)) << 3)) + (u - u * v * series);
  const inQuadrant = select<f64>(HALF_PI - inOctant, inOctant, abs(y) > abs(x));
  return copysign(select<f64>(Math.PI - inQuadrant, inQuadrant, x < 0), y);
}

/** atan(k / 8). */
const EIGHTHS = memory.data<f64>([
  0, 0.12435499454676144, 0.24497866312686414, 0.35877067027057225, 0.4636476090008061, 0.5585993153435624,
  0.6435011087932844, 0.7188299996216245, 0.7853981633974483,
]);

/** asin(opposite / hypotenuse), or ±π / 2 where there is none. */
export function slantOf(opposite: f64, hypotenuse: f64): f64 {
  if (abs(opposite) < 1e-6 * hypotenuse) return opposite / hypotenuse;
  return angleOf(sqrt(max(0, (hypotenuse - opposite) * (hypotenuse + opposite))), opposite);
}

/** A set of angles, as intervals in ascending order within about [0, 2π]. */
@unmanaged
export class OpenAngles {
  /** The low and the high end of each interval. */
  ends: List<f64>;

  get isEmpty(): bool {
    return this.ends.length === 0;
  }

  reset(low: f64, high: f64): void {
    this.ends.length = 0;
    this.ends.push(low);
    this.ends.push(high);
  }

  /** True if some angle from `low` to `low + width` is open, give or take whole turns. */
  meets(low: f64, width: f64): bool {
    const start = positive(low);
    return (
      this.overlaps(start, start + width) || (start + width > FULL_TURN && this.overlaps(0, start + width - FULL_TURN))
    );
  }

  /** Closes the angles from `low` to `low + width`, give or take whole turns. */
  close(low: f64, width: f64): void {
    const start = positive(low);
    this.remove(start, start + width);
    if (start + width > FULL_TURN) this.remove(-1, start + width - FULL_TURN);
  }

  /** The number of ends below an angle. It is odd within an interval. */
  private rankOf(angle: f64): i32 {
    let low = 0;
    let high = this.ends.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.ends.at(middle) < angle) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private overlaps(low: f64, high: f64): bool {
    const rank = this.rankOf(low);
    return (rank & 1) === 1 || (rank < this.ends.length && this.ends.at(rank) <= high);
  }

  private remove(low: f64, high: f64): void {
    const ends = this.ends;
    const count = ends.length;
    const first = this.rankOf(low - NARROWEST);
    let last = first;
    while (last < count && ends.at(last) < high + NARROWEST) last++;
    const added = (first & 1) + (last & 1);
    const length = count + first + added - last;
    while (ends.length < length) ends.push(0);
    if (length !== count) memory.copy(ends.addressOf(first + added), ends.addressOf(last), usize(count - last) << 3);
    ends.length = length;
    if (first & 1) ends.set(first, low);
    if (last & 1) ends.set(first + added - 1, high);
  }
}

export function makeOpenAngles(): OpenAngles {
  const open = make<OpenAngles>();
  open.ends = listFor<f64>(16);
  return open;
}

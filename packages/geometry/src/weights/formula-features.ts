import type { KernelWeight, ThinFeatures } from "@hypath/core-as/internal";
import type { Formula, Patch, WeightBounds } from "../formula/formula.js";
import type { FreeSpace } from "../margin/free-space.js";
import { norm } from "../numerics/scalars.js";
import { type Point, separation } from "../point.js";

/** A point with its clearance. */
type Place = readonly [x: number, y: number, clearance: number];

/** The route graph needs an edge's cost to about this share. */
const ROUGH = 0.003;
const DEEPEST = 48;
/** A valley counts if its floor is below this share of the weight beside it, and is found to within the second. */
const VALLEY = 0.97;
const NEAR_FLOOR = 0.995;
const MOST_ENCLOSURES = 300;
/** A chord follows a valley if it costs at most this much more than the floor at its ends suggests. */
const ON_FLOOR = 1.01;
const MOST_BENDS = 6;
const GAUSS_NODE = Math.sqrt(0.15);

/** Finds, by enclosures, what samples of a formula would step over. */
export class FormulaFeatures implements ThinFeatures {
  private readonly patch: Patch = {
    x: 0,
    y: 0,
    alongX: 0,
    alongY: 0,
    acrossX: 0,
    acrossY: 0,
    leastClearance: 1,
    mostClearance: 1,
  };

  constructor(
    private readonly formula: Formula,
    private readonly weight: Pick<KernelWeight, "at" | "isAnisotropic">,
    private readonly space: FreeSpace,
  ) {}

  unresolved(x: number, y: number, ux: number, uy: number, aside: number, least: number, most: number): number {
    this.patch.leastClearance = least;
    this.patch.mostClearance = most;
    return this.enclose(x, y, ux, uy, aside && aside / norm(ux, uy)).unresolved;
  }

  cost(
    ax: number,
    ay: number,
    aClearance: number,
    bx: number,
    by: number,
    bClearance: number,
    onFloor: number,
  ): number {
    const a: Place = [ax, ay, aClearance];
    const b: Place = [bx, by, bClearance];
    const { unresolved, low } = this.encloseSegment(a, b);
    if (unresolved <= ROUGH * low) return NaN;
    return onFloor ? this.alongFloor(a, b, [], MOST_BENDS) : this.straightCost(a, b);
  }

  isPlain(x: number, y: number, clearance: number, half: number): boolean {
    this.patch.leastClearance = Math.max(0, clearance - half);
    this.patch.mostClearance = clearance + half;
    const { unresolved, low } = this.enclose(x, y, half, 0, 1);
    return unresolved <= ROUGH * low;
  }

  floorIn(x: number, y: number, clearance: number, half: number): Point | undefined {
    const floor = this.lowestIn([x, y, clearance], [half, 0], 1);
    return floor && [floor[0], floor[1]];
  }

  /** The points between two of a valley's floor at which `cost` bends their edge. */
  bendsBetween(from: Point, to: Point): Point[] {
    const bends: Point[] = [];
    this.alongFloor(this.place(from[0], from[1]), this.place(to[0], to[1]), bends, MOST_BENDS);
    return bends;
  }

  private place(x: number, y: number): Place {
    return [x, y, this.formula.usesClearance ? this.space.clearance([x, y]) : 1];
  }

  private level([x, y, d]: Place): number {
    const { at, isAnisotropic } = this.weight;
    return isAnisotropic ? norm(at(x, y, d, 1, 0), at(x, y, d, 0, 1)) * Math.SQRT1_2 : at(x, y, d, 1, 0);
  }

  /** Over (x, y) ± u, and `aspect` times as far to each side. */
  private enclose(x: number, y: number, ux: number, uy: number, aspect: number): WeightBounds {
    const { patch } = this;
    patch.x = x;
    patch.y = y;
    patch.alongX = ux;
    patch.alongY = uy;
    patch.acrossX = -aspect * uy;
    patch.acrossY = aspect * ux;
    return this.formula.enclose(patch);
  }

  private encloseSegment(a: Place, b: Place): WeightBounds {
    const [ux, uy] = [0.5 * (b[0] - a[0]), 0.5 * (b[1] - a[1])];
    const half = norm(ux, uy);
    const least = Math.min(a[2], b[2]);
    // d² − |z|² is concave.
    this.patch.leastClearance = Math.sqrt(Math.max(least * least - half * half, 0.25 * least * least));
    this.patch.mostClearance = Math.max(a[2], b[2], 0.5 * (a[2] + b[2]) + half);
    return this.enclose(a[0] + ux, a[1] + uy, ux, uy, 0);
  }

  private straightCost(a: Place, b: Place): number {
    const length = norm(b[0] - a[0], b[1] - a[1]);
    const [ux, uy] = [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
    const negligible = ROUGH * length * Math.min(this.level(a), this.level(b));
    const between = (p: Place, q: Place, t: number): Place =>
      this.place(p[0] + t * (q[0] - p[0]), p[1] + t * (q[1] - p[1]));
    const weightAt = ([x, y, d]: Place): number => (d > 0 ? this.weight.at(x, y, d, ux, uy) : Infinity);
    const integral = (p: Place, q: Place, span: number, depth: number): number => {
      const middle = between(p, q, 0.5);
      const { unresolved, low, high } = this.encloseSegment(p, q);
      if ((high - low) * span <= 0.1 * negligible)
        return 0.5 * span * (this.weight.isAnisotropic ? 2 * weightAt(middle) : low + high);
      if (depth < DEEPEST && unresolved * span > negligible) {
        return integral(p, middle, span / 2, depth + 1) + integral(middle, q, span / 2, depth + 1);
      }
      const outer = weightAt(between(p, q, 0.5 - GAUSS_NODE)) + weightAt(between(p, q, 0.5 + GAUSS_NODE));
      return (span * (5 * outer + 8 * weightAt(middle))) / 18;
    };
    return integral(a, b, length, 0);
  }

  /** The cost of a chord that is bent, at its middle and so on, until it keeps to the floor. */
  private alongFloor(a: Place, b: Place, bends: Point[], bendsLeft: number): number {
    const [from, to]: Point[] = [a, b].map(([x, y]) => [x, y]);
    const length = separation(from, to);
    const straight = this.straightCost(a, b);
    if (bendsLeft === 0 || straight <= ON_FLOOR * length * 0.5 * (this.level(a) + this.level(b))) return straight;
    const middle = this.place(0.5 * (a[0] + b[0]), 0.5 * (a[1] + b[1]));
    const share = Math.min(0.25, (0.5 * this.space.clearance([middle[0], middle[1]])) / length);
    const floor = this.lowestIn(middle, [share * (a[1] - b[1]), share * (b[0] - a[0])], 0) ?? middle;
    const bend: Point = [floor[0], floor[1]];
    const isValley = this.level(floor) * length < straight;
    if (!isValley || !this.space.sees(from, bend) || !this.space.sees(bend, to)) return straight;
    const count = bends.length;
    const before = this.alongFloor(a, floor, bends, bendsLeft - 1);
    bends.push(bend);
    const bent = before + this.alongFloor(floor, b, bends, bendsLeft - 1);
    if (bent >= straight) bends.length = count;
    return Math.min(bent, straight);
  }

  /**
   * The lowest place of a segment (`aspect` 0) or a square (1) about a centre, by branch and bound. Undefined unless
   * the weight is unresolved there, and falls well below its value at the centre or at the rim.
   */
  private lowestIn(center: Place, [ux, uy]: Point, aspect: number): Place | undefined {
    const boundsAt = ([x, y, d]: Place, share: number): WeightBounds => {
      const radius = share * norm(ux, uy) * norm(1, aspect);
      this.patch.leastClearance = Math.max(d - radius, 0.5 * d);
      this.patch.mostClearance = d + radius;
      return this.enclose(x, y, share * ux, share * uy, aspect);
    };
    const whole = boundsAt(center, 1);
    if (whole.unresolved <= (1 - VALLEY) * whole.low) return undefined;
    const lowest = whole.low;
    let [best, least, left] = [center, this.level(center), MOST_ENCLOSURES];
    const rim = (sign: number): number =>
      this.level(this.place(center[0] + sign * (ux - 0.6 * aspect * uy), center[1] + sign * (uy + 0.6 * aspect * ux)));
    const around = Math.max(least, Math.min(rim(1), rim(-1)));
    const search = ([x, y]: Place, share: number): void => {
      const parts: { place: Place; low: number; level: number }[] = [];
      for (let corner = 0; corner < (aspect ? 4 : 2); corner++) {
        const [s, t] = [corner & 1 ? share : -share, aspect * (corner & 2 ? share : -share)];
        const place = this.place(x + s * ux - t * uy, y + s * uy + t * ux);
        const [level, { low }] = [this.level(place), boundsAt(place, share)];
        if (level < least) [best, least] = [place, level];
        parts.push({ place, low, level });
        left--;
      }
      for (const { place, low } of parts.sort((p, q) => p.low - q.low || p.level - q.level)) {
        if (left > 0 && share > 1e-12 && low < Math.min(VALLEY * around, NEAR_FLOOR * least)) search(place, share / 2);
      }
    };
    if (lowest < VALLEY * around) search(center, 0.5);
    return least < VALLEY * around ? best : undefined;
  }
}

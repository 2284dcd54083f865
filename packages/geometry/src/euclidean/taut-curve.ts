import type { Contact } from "@hypath/core-as/internal";
import type { FreeSpace } from "../margin/free-space.js";
import { type Point, separation } from "../point.js";
import type { Bounds, Piece, Site } from "../result.js";
import { pointBetween, turnedAbout } from "./places.js";
import type { TouchingCurve } from "./touching.js";

type Circle = Pick<Contact, "center" | "radius" | "sense" | "turn" | "slack" | "isRounded">;

/** A segment, or an arc round `circle`. */
interface Stretch {
  readonly from: Point;
  to: Point;
  length: number;
  /** The distance along the curve at which it starts. */
  readonly start: number;
  readonly circle?: Circle;
}

/** The most by which `path` turns at a point beside an arc. It is then longer than the arc by 2e-4. */
const ARC_STEP = 0.05;
/** A path that turns by less than this only grazes a corner. */
const STRAIGHT = 1e-14;

/** A string pulled taut round some circles: segments that are tangent to them, and the arcs between. */
export class TautCurve implements TouchingCurve {
  readonly method = "exact";
  readonly distance: number;
  readonly error: number;
  readonly bounds: Bounds;
  readonly #stretches: Stretch[] = [];
  readonly #space: FreeSpace;
  readonly #contacts: readonly Contact[];

  /** `doubt` is what the search may have lost, beyond rounding. */
  constructor(
    [from, to]: readonly [Point, Point],
    contacts: readonly Contact[],
    { space, doubt, isGlobal }: { space: FreeSpace; doubt: number; isGlobal: boolean },
  ) {
    this.#space = space;
    this.#contacts = contacts;
    const circles = [pointCircle(from), ...contacts, pointCircle(to)];
    let [distance, error] = [0, doubt];
    let [heading, reached]: Point[] = [[1, 0], from];
    for (let i = 1; i < circles.length; i++) {
      const [source, target] = [circles[i - 1], circles[i]];
      const tangent = tangentBetween(source, target, heading);
      const turn = i > 1 ? turnAt(source, heading, tangent.heading) : 0;
      const [departure, arrival] = [touch(source, tangent.heading), touch(target, tangent.heading)];
      const isGrazing = Math.abs(turn) < STRAIGHT;
      this.#append(reached, departure, distance, source.radius * turn, isGrazing, source);
      distance += source.radius * turn;
      this.#append(departure, arrival, distance, tangent.length, isGrazing);
      distance += tangent.length;
      error += tangent.error + roundingOf(source);
      [heading, reached] = [tangent.heading, arrival];
    }
    if (this.#stretches.length === 0) this.#stretches.push({ from, to, length: distance, start: 0 });
    this.#stretches[this.#stretches.length - 1].to = to;
    this.distance = distance;
    this.error = error + (circles.length + 1) * Number.EPSILON * distance;
    this.bounds = { lower: Math.max(0, distance - this.error), upper: distance + this.error, global: isGlobal };
  }

  lifted(): TautCurve {
    const ends = [this.#stretches[0].from, this.#stretches[this.#stretches.length - 1].to] as const;
    const contacts = this.#contacts.map((contact) => ({ ...contact, radius: contact.radius + contact.slack }));
    const doubt = contacts.reduce((sum, { slack, turn }) => sum + slack * (1 + Math.abs(turn)), this.error);
    return new TautCurve(ends, contacts, { space: this.#space, doubt, isGlobal: this.bounds.global });
  }

  path(): Point[] {
    const points = [this.#stretches[0].from];
    for (const stretch of this.#stretches) {
      const { circle, length } = stretch;
      const steps = circle ? Math.ceil(length / circle.radius / ARC_STEP) : 0;
      for (let step = 0; circle && step < steps; step++) {
        this.#circumscribe({ ...stretch, circle }, (step / steps) * length, length / steps, points);
      }
      points.push(stretch.to);
    }
    return points;
  }

  pieces(): Piece[] {
    return this.#stretches.map(({ from, to, length, circle }) => {
      if (!circle) return { kind: "line", sites: [], from, to, length };
      const { center, radius, sense } = circle;
      const own = radius - this.#space.margin;
      const site: Site = own > 0 ? { type: "circle", center, radius: own } : { type: "point", at: center };
      return { kind: "arc", center, radius, turn: (sense * length) / radius, sites: [site], from, to, length };
    });
  }

  pointAt(distance: number): Point {
    const stretch = this.#stretchAt(distance);
    return pointOn(stretch, distance - stretch.start);
  }

  tangentAt(distance: number): Point {
    const stretch = this.#stretchAt(distance);
    const { from, to, circle } = stretch;
    if (!circle) return unit(to[0] - from[0], to[1] - from[1]);
    const [x, y] = pointOn(stretch, distance - stretch.start);
    return unit(circle.sense * (circle.center[1] - y), circle.sense * (x - circle.center[0]));
  }

  /**
   * Adds the corners of a polygon round a part of an arc, since chords would cut into the obstacle. Its sides are
   * tangents, and are shorter where another obstacle is close.
   */
  #circumscribe(arc: Required<Stretch>, start: number, length: number, points: Point[]): void {
    const { radius, slack } = arc.circle;
    const height = radius / Math.cos(length / radius / 2) - radius;
    const [corner, lifted] = [0, slack].map((lift) => pointOn(arc, start + length / 2, height + lift));
    const isClear = (along: number): boolean => this.#space.sees(pointOn(arc, along, slack), lifted);
    if (height <= slack || (isClear(start) && isClear(start + length))) points.push(corner);
    else for (const half of [start, start + length / 2]) this.#circumscribe(arc, half, length / 2, points);
  }

  /** A stretch that is lost in rounding, or that goes straight on from a segment, becomes part of the last one. */
  #append(from: Point, to: Point, start: number, length: number, isGrazing: boolean, circle?: Circle): void {
    const last = this.#stretches.at(-1);
    const isVoid = length <= 0 || (from[0] === to[0] && from[1] === to[1]) || (circle && isGrazing);
    if (last && (isVoid || (isGrazing && !last.circle))) {
      last.length += length;
      if (!isVoid) last.to = to;
    } else if (!isVoid) this.#stretches.push({ from: last?.to ?? from, to, length, start, circle });
  }

  #stretchAt(distance: number): Stretch {
    let [low, high] = [0, this.#stretches.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#stretches[middle].start < distance) low = middle;
      else high = middle - 1;
    }
    return this.#stretches[low];
  }
}

function pointCircle(center: Point): Circle {
  return { center, radius: 0, sense: 1, turn: 0, slack: 0, isRounded: false };
}

/** What rounding costs on the way round a circle. To move a centre changes the length by at most twice as much. */
function roundingOf({ center: [x, y], radius, isRounded }: Circle): number {
  return Number.EPSILON * (isRounded ? Math.hypot(x, y) + 40 * radius : 8 * radius);
}

function unit(x: number, y: number): Point {
  const length = Math.hypot(x, y);
  return [x / length, y / length];
}

/** Where a path with a unit heading touches a circle. */
function touch({ center, radius, sense }: Circle, [x, y]: Point): Point {
  return radius === 0 ? center : [center[0] + sense * radius * y, center[1] - sense * radius * x];
}

/** With centres D apart and signed radii that differ by k, the tangent is √(D² − k²) long. */
function tangentBetween(a: Circle, b: Circle, arriving: Point): { heading: Point; length: number; error: number } {
  const apart = separation(a.center, b.center);
  const across = b.sense * b.radius - a.sense * a.radius;
  const gap = apart - Math.abs(across);
  const slack = a.slack + b.slack;
  // Two arcs of one circle.
  if (apart <= slack && a.radius > 0)
    return { heading: turnedAbout([0, 0], arriving, a.sense * a.turn), length: 0, error: 2 * apart };
  if (apart === 0) return { heading: arriving, length: 0, error: 0 };
  // The end of an arc lies on its circle only to rounding, and a tangent from there would be the root of that long.
  const touches = gap <= (a.isRounded || b.isRounded ? slack / 8 : 0);
  const length = touches ? 0 : Math.sqrt(gap * (apart + Math.abs(across)));
  const [x, y] = [(b.center[0] - a.center[0]) / apart, (b.center[1] - a.center[1]) / apart];
  return {
    heading: across === 0 ? [x, y] : unit(x * length + y * across, y * length - x * across),
    length,
    // The search measured paths to the square of the slack.
    error:
      (touches ? 2 * Math.abs(gap) : 0) +
      (slack && (slack * slack) / Math.max(slack, length, Math.sqrt(slack * Math.abs(across)))),
  };
}

/** The turn between two headings, with as many whole turns as the search found. */
function turnAt({ sense, turn }: Circle, a: Point, b: Point): number {
  const angle = sense * Math.atan2(a[0] * b[1] - a[1] * b[0], a[0] * b[0] + a[1] * b[1]);
  return angle + 2 * Math.PI * Math.round((turn - angle) / (2 * Math.PI));
}

/** `height` is above the circle of an arc. */
function pointOn({ from, to, length, circle }: Stretch, along: number, height = 0): Point {
  if (!circle) return pointBetween(from, to, along / length);
  const { center, radius, sense } = circle;
  return turnedAbout(center, from, (sense * along) / radius, 1 + height / radius);
}

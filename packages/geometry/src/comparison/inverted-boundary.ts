import { norm } from "../numerics/scalars.js";
import type { Point } from "../point.js";
import type { BoundaryPart } from "./boundary-parts.js";
import { PartChart } from "./part-chart.js";

const ORIGIN: Point = [0, 0];
const MOST_CUTS = 200;
const ROUNDING = 4 * Number.EPSILON;

/** The image of a part under inversion about a point, which is moved to the origin. */
class InvertedPart {
  readonly ends: readonly Point[];
  readonly circle?: { center: Point; radius: number };
  private readonly chart?: PartChart;

  constructor(part: BoundaryPart, at: Point) {
    this.ends = part.ends.map(([x, y]) => inverse(x - at[0], y - at[1]));
    if (part.isPoint) return;
    this.chart = new PartChart(part, at, 0);
    if (this.chart.height !== 0) this.circle = this.chart.inverted();
  }

  /** The point of its circle that is farthest from a given one, if it is on the arc. */
  antipode(point: Point): Point | undefined {
    if (!this.circle || !this.chart) return undefined;
    const { center, radius } = this.circle;
    const [dx, dy] = [center[0] - point[0], center[1] - point[1]];
    const size = norm(dx, dy);
    // From the centre, all are equally far.
    const far: Point =
      size > 0 ? [center[0] + (radius * dx) / size, center[1] + (radius * dy) / size] : [center[0] + radius, center[1]];
    const [x, y] = inverse(far[0], far[1]);
    return this.chart.holds(x, y) ? far : undefined;
  }

  farthestFrom(point: Point): Point {
    const { ends } = this;
    return (
      this.antipode(point) ??
      (ends.length > 1 && gap(ends[1], point) > gap(ends[0], point) ? ends[1] : (ends[0] ?? ORIGIN))
    );
  }
}

function inverse(x: number, y: number): Point {
  const size = norm(x, y);
  return [x / size / size, y / size / size];
}

function gap(a: Point, b: Point): number {
  return norm(a[0] - b[0], a[1] - b[1]);
}

export interface Size {
  readonly value: number;
  /** More points within this distance of the origin would not change it. */
  readonly harmless: number;
}

/** A boundary after inversion about a point of the domain. A part at the distance r then lies within 1/r of the origin. */
export class InvertedBoundary {
  private readonly reaches: number[];
  private readonly images: (InvertedPart | undefined)[] = [];
  private readonly nearest: number;

  constructor(
    private readonly parts: readonly BoundaryPart[],
    private readonly hasInfinity: boolean,
    private readonly at: Point,
  ) {
    const reaches = parts.map((part) => 1 / part.gapTo(at[0], at[1]));
    this.reaches = reaches;
    this.nearest = reaches.reduce((best, reach, index) => (reach > reaches[best] ? index : best), 0);
  }

  /** The greatest distance between two of its points. */
  diameter(): Size {
    const { reaches } = this;
    const first = this.image(this.nearest).farthestFrom(ORIGIN);
    let best = gap(first, this.farthestFrom(first));
    const order = [...reaches.keys()].filter((i) => reaches[i] + reaches[this.nearest] > best);
    order.sort((i, j) => reaches[j] - reaches[i]);
    for (let i = 0; i < order.length; i++) {
      for (let j = i; j < order.length && reaches[order[i]] + reaches[order[j]] > best; j++) {
        const [a, b] = [this.image(order[i]), this.image(order[j])];
        // A longest chord has an end at the end of an arc, or passes through both centres.
        const inner = b.circle && a.antipode(b.circle.center);
        for (const point of inner ? [inner, ...a.ends] : a.ends)
          best = Math.max(best, gap(point, b.farthestFrom(point)));
        for (const point of b.ends) best = Math.max(best, gap(point, a.farthestFrom(point)));
      }
    }
    return { value: best, harmless: best - reaches[this.nearest] };
  }

  /** That of the least disk around it. The disk of at most three points takes in the farthest point, until none is outside. */
  enclosingDiameter(): Size {
    let disk: Disk = { center: this.image(this.nearest).farthestFrom(ORIGIN), radius: 0, support: [] };
    disk = { ...disk, support: [disk.center] };
    for (let count = 0; count < MOST_CUTS; count++) {
      const point = this.farthestFrom(disk.center);
      const wider = gap(point, disk.center) > disk.radius * (1 + ROUNDING) ? diskThrough(point, disk.support) : disk;
      if (!(wider.radius > disk.radius)) break;
      disk = wider;
    }
    return { value: 2 * disk.radius, harmless: disk.radius - norm(disk.center[0], disk.center[1]) };
  }

  private image(index: number): InvertedPart {
    this.images[index] ??= new InvertedPart(this.parts[index], this.at);
    return this.images[index];
  }

  private farthestFrom(point: Point): Point {
    const offCenter = norm(point[0], point[1]);
    let best = this.image(this.nearest).farthestFrom(point);
    if (this.hasInfinity && offCenter > gap(best, point)) best = ORIGIN;
    let most = gap(best, point);
    for (let index = 0; index < this.reaches.length; index++) {
      if (this.reaches[index] + offCenter <= most || index === this.nearest) continue;
      const other = this.image(index).farthestFrom(point);
      if (gap(other, point) > most) [best, most] = [other, gap(other, point)];
    }
    return best;
  }
}

interface Disk {
  readonly center: Point;
  readonly radius: number;
  readonly support: readonly Point[];
}

/** The least disk that has one point on its rim, and holds up to three others. */
function diskThrough(point: Point, others: readonly Point[]): Disk {
  let best: Disk = { center: point, radius: Infinity, support: [] };
  const offer = (dx: number, dy: number, support: Point[]): void => {
    const center: Point = [point[0] + dx, point[1] + dy];
    let radius = norm(dx, dy);
    for (const other of others) radius = Math.max(radius, gap(other, center));
    if (radius < best.radius) best = { center, radius, support };
  };
  others.forEach((a, index) => {
    const [ax, ay] = [a[0] - point[0], a[1] - point[1]];
    offer(ax / 2, ay / 2, [point, a]);
    for (const b of others.slice(0, index)) {
      // The centre is on the bisector of the first chord, where (b − point) · (b − a) says.
      const [bx, by] = [b[0] - point[0], b[1] - point[1]];
      const aside = (bx * (b[0] - a[0]) + by * (b[1] - a[1])) / (2 * (ax * by - ay * bx));
      offer(ax / 2 - aside * ay, ay / 2 + aside * ax, [point, a, b]);
    }
  });
  return best;
}

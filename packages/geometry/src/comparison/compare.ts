import { requireConnected, requireInside } from "../domain/checks.js";
import type { Domain } from "../domain/domain.js";
import { InputError } from "../errors.js";
import { distance } from "../geodesic.js";
import type { Metric } from "../metric.js";
import { jDistance } from "../metrics/distance-ratio.js";
import { quasihyperbolic } from "../metrics/quasihyperbolic.js";
import { norm } from "../numerics/scalars.js";
import { chosenMetric, invalidOption, requireKnownOptions } from "../options.js";
import { type Point, samePoint, separation } from "../point.js";
import { boundaryParts } from "./boundary-parts.js";
import { type Candidate, offer, PartView, type Supremum } from "./suprema.js";

export type SupremumMetric = "triangularRatio" | "cassinian" | "visualAngle" | "apollonian" | "seittenranta";
export type PointPairMetric = "j" | "jStar" | "pointPair" | SupremumMetric;

export interface CompareOptions {
  /** Path metrics to add under their names: `[quasihyperbolic]` unless given. One that the domain lacks is left out. */
  readonly pathMetrics?: readonly Metric[];
}

export interface Comparison {
  readonly metrics: Readonly<Record<PointPairMetric, number>> & Readonly<Partial<Record<string, number>>>;
  /** The boundary points that attain each supremum: z, or a and b. The point at infinity is null. */
  readonly attainedAt: Readonly<Record<SupremumMetric, readonly (Point | null)[]>>;
}

type Attained = readonly [value: number, ...at: (Candidate | null)[]];

/** The hyperbolic type metrics between two points, side by side. */
export function compare(domain: Domain, from: Point, to: Point, options: CompareOptions = {}): Comparison {
  requireKnownOptions(options, ["pathMetrics"]);
  const { pathMetrics = [quasihyperbolic] } = options;
  if (!Array.isArray(pathMetrics)) throw invalidOption("pathMetrics", "must be a list of metrics, such as [ferrand].");
  const [x, y] = [requireInside(domain, from, "from"), requireInside(domain, to, "to")];
  requireConnected(domain, x, y);
  const [gap, atX, atY] = [separation(x, y), domain.clearance(x), domain.clearance(y)];
  const found = samePoint(x, y) ? undefined : suprema(domain, x, y);
  const value = (name: SupremumMetric): number => found?.[name][0] ?? 0;
  const points = (name: SupremumMetric): (Point | null)[] =>
    ((found?.[name].slice(1) ?? []) as (Candidate | null)[]).map((z) => z?.at ?? null);
  const metrics: Record<PointPairMetric, number> & Record<string, number> = {
    j: jDistance(domain, x, y),
    jStar: gap / (gap + 2 * Math.min(atX, atY)),
    pointPair: gap / norm(gap, 2 * Math.sqrt(atX) * Math.sqrt(atY)),
    triangularRatio: value("triangularRatio"),
    cassinian: value("cassinian"),
    visualAngle: value("visualAngle"),
    apollonian: value("apollonian"),
    seittenranta: value("seittenranta"),
  };
  for (const metric of pathMetrics) {
    try {
      metrics[chosenMetric({ metric }).name] = distance(domain, x, y, { metric });
    } catch (error) {
      if (!(error instanceof InputError && error.code === "unsupported-domain")) throw error;
    }
  }
  const attainedAt = {
    triangularRatio: points("triangularRatio"),
    cassinian: points("cassinian"),
    visualAngle: points("visualAngle"),
    apollonian: points("apollonian"),
    seittenranta: points("seittenranta"),
  };
  return { metrics, attainedAt };
}

function suprema(domain: Domain, x: Point, y: Point): Record<SupremumMetric, Attained> {
  const views = boundaryParts(domain).map((part) => new PartView(part, x, y));
  const gap = separation(x, y);
  const [forth, back]: Point[] = [
    [y[0] - x[0], y[1] - x[1]],
    [x[0] - y[0], x[1] - y[1]],
  ];
  const atInfinity = domain.box ? -Infinity : 1;
  const reflection = greatest(
    views,
    (view) => 1 / Math.max(gap, view.gapX + view.gapY),
    (view) => view.reflection(),
  );
  const oval = greatest(
    views,
    (view) => 1 / view.gapX / view.gapY,
    (view) => view.oval(),
  );
  const angle = greatest(
    views,
    (view) => widestAngle(gap, view.gapX, view.gapY),
    (view) => view.angle(),
  );
  const a = greatest(
    views,
    (view) => 1 + gap / view.gapX,
    (view) => view.ratio(forth),
    atInfinity,
  );
  const b = greatest(
    views,
    (view) => 1 + gap / view.gapY,
    (view) => view.ratio(back, true),
    atInfinity,
  );
  const [crossRatio, ...pair] = greatestCrossRatio(views, b, !domain.box);
  return {
    triangularRatio: [Math.min(1, gap * reflection.value), reflection.at],
    cassinian: [gap * oval.value, oval.at],
    visualAngle: [angle.value, angle.at],
    apollonian: [logRatio(a.at, forth) - logRatio(b.at, forth), a.at, b.at],
    seittenranta: [Math.log1p(gap * crossRatio), ...pair],
  };
}

/** log(|z − y| / |z − x|), in a form that keeps its digits when x and y are close. */
function logRatio(z: Candidate | null, [dx, dy]: Point): number {
  if (!z) return 0;
  const difference = -(dx * (z.fromX[0] + z.fromY[0]) + dy * (z.fromX[1] + z.fromY[1])) / (z.toX + z.toY);
  return difference > 0 ? Math.log1p(difference / z.toX) : -Math.log1p(-difference / z.toY);
}

/** By the law of cosines, sin(θ/2) ≤ |x − y| / (2 √(|z − x| |z − y|)). */
function widestAngle(gap: number, toX: number, toY: number): number {
  return 2 * Math.asin(Math.min(1, gap / (2 * Math.sqrt(toX * toY))));
}

/** Solves the part with the greatest bound, and then only those that their bounds do not rule out. */
function greatest(
  views: readonly PartView[],
  bound: (view: PartView) => number,
  solve: (view: PartView) => Supremum,
  atInfinity = -Infinity,
): Supremum {
  const bounds = views.map(bound);
  const first = bounds.reduce((best, value, index) => (value > bounds[best] ? index : best), 0);
  const best = solve(views[first]);
  views.forEach((view, index) => {
    if (index === first || bounds[index] < best.value) return;
    const { value, at } = solve(view);
    offer(best, value, at);
  });
  offer(best, atInfinity, null);
  return best;
}

/** sup |a − b| / (|a − x| |b − y|). `ratio` is the supremum of |b − x| / |b − y|, whose point is a good first b. */
function greatestCrossRatio(views: readonly PartView[], ratio: Supremum, hasInfinity: boolean): Attained {
  let best: Attained = [0];
  const tryPair = (view: PartView, b: Candidate | null): void => {
    // |a − b| ≤ |a − x| + |x − b|
    if (!b || (1 + b.toX / view.gapX) / b.toY <= best[0]) return;
    const { value, at } = view.ratio(b.fromX);
    if (value / b.toY > best[0]) best = [value / b.toY, at, b];
  };
  if (hasInfinity) {
    const a = greatest(
      views,
      (view) => 1 / view.gapX,
      (view) => view.nearest(false),
    );
    const b = greatest(
      views,
      (view) => 1 / view.gapY,
      (view) => view.nearest(true),
    );
    best = a.value > b.value ? [a.value, a.at, null] : [b.value, null, b.at];
  }
  for (const view of views) tryPair(view, ratio.at);
  const byX = views.toSorted((p, q) => p.gapX - q.gapX);
  for (const second of views.toSorted((p, q) => p.gapY - q.gapY)) {
    if (1 / second.gapY + ratio.value / byX[0].gapX <= best[0]) break;
    const ownRatio = second.ratio([second.x[0] - second.y[0], second.x[1] - second.y[1]], true).value;
    for (const first of byX) {
      if (1 / second.gapY + ownRatio / first.gapX <= best[0]) break;
      for (const b of second.ends) tryPair(first, b);
      for (const a of first.ends) {
        if ((1 + a.toY / second.gapY) / a.toX <= best[0]) continue;
        const { value, at } = second.ratio(a.fromY, true);
        if (value / a.toX > best[0]) best = [value / a.toX, a, at];
      }
      for (const b of second.pairedWith(first)) tryPair(first, b);
    }
  }
  return best;
}

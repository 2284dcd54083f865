import type { Point } from "@hypath/geometry";
import { gaussLegendre, samePoint } from "@hypath/geometry/internal";
import type { Lift } from "../cover/cover.js";
import { abs, add, arg, type Complex, divide, expm1, multiply, polar, scale, subtract } from "../numeric/complex.js";
import { logQuotient, mantissa, timesExp, type Wide, wide, wideSum, wideTimes } from "../numeric/wide.js";
import type { PolygonMap } from "./polygon-map.js";
import type { Anchored } from "./prevertices.js";
import type { Patch, VertexChart } from "./vertex-chart.js";

/** A point of the polygon with its preimage, both in a chart and in the half-plane that all charts share. */
export interface PolygonPoint {
  readonly point: Point;
  readonly chart: VertexChart;
  readonly z: Wide;
  readonly patch: Patch;
  readonly anchored: Anchored;
  /** The radius, over |z|, of a disk about z that is free of prevertices. */
  readonly room: number;
  /** How far z may be off, over that radius. */
  readonly blur: number;
}

/** The estimates below are to first order. On random polygons, true errors stay under a third of this factor. */
const SAFETY = 3;
/** The length in log z of one panel of Gauss's rule, over the room around it. */
const PANEL = 0.4;
const PANEL_NODES = 10;
/** The longest stretch of a channel, in log z, that is measured by quadrature. */
const LONGEST_CHANGE = 2000;

export function polygonLift(map: PolygonMap, [from, to]: readonly PolygonPoint[], tolerance: number): Lift {
  const { accuracy, prevertices } = map.parameters;
  const end = from.chart === to.chart ? to.z : from.chart.frame.enter(to.anchored).z;
  const change: Complex = [logQuotient(end, from.z), arg(mantissa(end)) - arg(mantissa(from.z))];
  const spread = abs(change) / from.room;
  const blur = SAFETY * (from.blur + to.blur) * (1 + 1 / spread);
  const isNear = spread < PANEL || isAlongChannel(from.patch, end, abs(change));
  if (isNear && !samePoint(from.point, to.point) && !(10 * blur < tolerance))
    return nearLift([from, to], { end, change, accuracy });

  const [start, finish] = [from.anchored, to.anchored];
  return {
    start: start.z,
    end: finish.z,
    step: wideSum(prevertices.measuredFrom(start.node, finish), start.z, -1),
    error: (distance) => SAFETY * accuracy * distance + blur * Math.min(distance, 2),
    project: (z, origin) => map.image({ node: (origin === "start" ? start : finish).node, z }),
  };
}

/** Whether the end is in the same annulus, and its width hardly changes on the way there. */
function isAlongChannel({ annulus }: Patch, end: Wide, change: number): boolean {
  if (!annulus || change > LONGEST_CHANGE || Math.abs(annulus.opening) * change > 0.5) return false;
  return logQuotient(end, annulus.from) >= 0 && logQuotient(end, annulus.until) <= 0;
}

interface RoughChange {
  /** The end, in the chart of the start. */
  readonly end: Wide;
  /** The change of log z. */
  readonly change: Complex;
  readonly accuracy: number;
}

/**
 * The difference of two preimages loses digits when they are close, or far along a channel. That of the points does
 * not, and Δ log z = Δf / mean(z f′), where a rough Δ log z is enough to find the mean.
 */
function nearLift([from, to]: readonly PolygonPoint[], { end, change, accuracy }: RoughChange): Lift {
  const exact = divide(subtract(to.point, from.point), meanRate(from, change));
  const turned = wideTimes(end, [abs(mantissa(from.z)) / abs(mantissa(end)), 0], from.z.level - end.level);
  const exactEnd = timesExp(turned, exact[0]);
  return {
    start: from.z,
    end: exactEnd,
    step: abs(exact) < 1 ? wideTimes(from.z, expm1(exact)) : wideSum(exactEnd, from.z, -1),
    error: (distance) => 3 * SAFETY * accuracy * distance,
    project: (z) => from.chart.project(z),
  };
}

/** Only the departures from the first value are summed, so that many panels add no rounding. */
function meanRate({ chart, z, room }: PolygonPoint, change: Complex): Complex {
  const panels = Math.max(1, Math.ceil(abs(change) / (PANEL * room)));
  const { nodes, weights } = gaussLegendre(PANEL_NODES);
  const first = chart.rate(z);
  let sum: Complex = [0, 0];
  for (let panel = 0; panel < panels; panel++) {
    for (let k = 0; k < PANEL_NODES; k++) {
      const [node, weight] = [(1 + nodes[k]) / 2, weights[k] / 2];
      const [growth, turn] = scale(change, (panel + node) / panels);
      const [x, y] = multiply(mantissa(z), polar(1, turn));
      const rate = chart.rate(timesExp(wide(x, Math.abs(y), z.level), growth));
      sum = add(sum, scale(subtract(rate, first), weight));
    }
  }
  return add(first, scale(sum, 1 / panels));
}

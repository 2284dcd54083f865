import type { Point } from "@hypath/geometry";
import { type Cover, type Lift, ROUNDING } from "../cover/cover.js";
import { abs, type Complex, cross, dot, expm1, multiply, scale, unit } from "../numeric/complex.js";
import { logQuotient, mantissa, timesExp, wide, wideSum } from "../numeric/wide.js";

/** A domain that is covered by the band 0 < Im ζ < π, which z = e^ζ takes to the half-plane. */
export interface Band {
  readonly center?: Point;
  /** If the band is wrapped into a ring, the change of Re ζ in one turn. */
  readonly period?: number;
  /** If it is not wrapped, the limit as Re ζ → −∞. */
  readonly leftEnd?: Point | "infinity";
  /** e^(i Im ζ), whose imaginary part keeps its digits near either edge. */
  phase(point: Point): Complex;
  /** The least change of ζ from one point to another. */
  change(from: Point, to: Point): Complex;
  move(from: Point, change: Complex): Point;
  /** dw/dζ */
  derivative(point: Point): Complex;
}

interface BandPoint {
  readonly point: Point;
  readonly phase: Complex;
}

export function bandCover(band: Band): Cover<BandPoint> {
  const { period } = band;
  const rivals = (from: BandPoint, to: BandPoint): Lift[] => {
    const [along, across] = band.change(from.point, to.point);
    const otherWay = along + (along > 0 ? -1 : 1) * (period ?? 0);
    return [along, otherWay].map((change) => liftFromBand(band, [from, to], [change, across]));
  };
  return {
    method: "closed-form",
    simplyConnected: period === undefined,
    accuracy: ROUNDING,
    unbounded: band.leftEnd && { atZero: band.leftEnd },
    center: band.center,
    density: (point) => 1 / (abs(band.derivative(point)) * band.phase(point)[1]),
    locate: (point) => ({ point, phase: band.phase(point) }),
    lift: (from, to) => liftFromBand(band, [from, to], band.change(from.point, to.point)),
    rivals: period === undefined ? undefined : rivals,
  };
}

function liftFromBand(band: Band, [from, to]: readonly BandPoint[], change: Complex): Lift {
  const start = wide(...from.phase);
  const end = timesExp(wide(...to.phase), change[0]);
  return {
    start,
    end,
    step: abs(change) < 1 ? wide(...multiply(from.phase, expm1(change))) : wideSum(end, start, -1),
    project(z, origin) {
      const [base, lifted] = origin === "start" ? [from, start] : [to, end];
      const phase = unit(mantissa(z));
      const turn = Math.atan2(cross(base.phase, phase), dot(base.phase, phase));
      const point = band.move(base.point, [logQuotient(z, lifted), turn]);
      return { point, stretch: multiply(band.derivative(point), scale([phase[0], -phase[1]], phase[1])) };
    },
  };
}

import type { Point } from "@hypath/geometry";
import { abs, arg, type Complex, multiply, polar, subtract, timesI, unit } from "../numeric/complex.js";
import { imaginaryPart, logQuotient, mantissa, type Wide, wideSum } from "../numeric/wide.js";
import type { Corner } from "../polygon/corners.js";

export interface Crowding {
  /** The two neighbouring vertices whose prevertices are worst resolved. */
  readonly vertices: readonly [Point, Point];
  /** The base-10 logarithm of the distance between their prevertices in the disk. */
  readonly log10Gap: number;
}

/** Where the corners go on the unit circle, with the logarithm of the gap from each to the next. */
export interface Correspondence {
  readonly corners: readonly { vertex: Point; angle: number; inDisk: Complex; logGap: number }[];
  /** Where the boundary's ends at infinity go. */
  readonly infinities: readonly Complex[];
}

/** The corners as they are seen from the centre, which is the lifted point z where f′ has the given direction. */
export interface Outlook {
  readonly corners: readonly Corner[];
  readonly z: Wide;
  readonly direction: Complex;
}

/** Where a place x of the real axis goes on the unit circle: i · direction · (x − z) / (x − z̄). */
export function onCircle({ z, direction }: Outlook, place: Wide): Complex {
  const sight = unit(mantissa(wideSum(place, z, -1)));
  return multiply(timesI(direction), multiply(sight, sight));
}

/** The middle of the widest arc between prevertices, or i if there are none. */
export function widestArcMiddle(prevertices: readonly Complex[]): Complex {
  const angles = prevertices.map(arg).sort((a, b) => a - b);
  let [widest, middle] = [0, [0, 1] as Complex];
  for (const [i, angle] of angles.entries()) {
    const arc = (angles[i + 1] ?? angles[0] + 2 * Math.PI) - angle;
    // The margin keeps rounding from choosing among the equal arcs of a symmetric polygon.
    if (arc > widest + 1e-9) [widest, middle] = [arc, polar(1, angle + arc / 2)];
  }
  return middle;
}

export function polygonCorrespondence(outlook: Outlook): Correspondence {
  const { corners, z } = outlook;
  return {
    infinities: [],
    corners: corners.map(({ vertex, angle, place, gap }, i) => {
      const next = corners[(i + 1) % corners.length];
      const logGap =
        Math.LN2 + logQuotient(gap, wideSum(place, z, -1)) + logQuotient(imaginaryPart(z), wideSum(next.place, z, -1));
      return { vertex, angle, inDisk: onCircle(outlook, place), logGap };
    }),
  };
}

/** The side along which one ulp on the unit circle moves a point the most, if that is more than `allowance`. */
export function findCrowding({ corners }: Correspondence, allowance: number): Crowding | null {
  let [worst, crowding]: [number, Crowding | null] = [Math.log(allowance / Number.EPSILON), null];
  for (const [i, { vertex, logGap }] of corners.entries()) {
    const next = corners[(i + 1) % corners.length];
    const magnification = Math.log(abs(subtract(next.vertex, vertex))) - logGap;
    if (magnification > worst) {
      [worst, crowding] = [magnification, { vertices: [vertex, next.vertex], log10Gap: logGap / Math.LN10 }];
    }
  }
  return crowding;
}

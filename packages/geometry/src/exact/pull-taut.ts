import type { Diagram } from "../medial/diagram.js";
import type { Curve } from "../metrics/metric.js";
import { slackOf } from "./certificate.js";
import { ChainCurve } from "./chain-curve.js";
import { onChord } from "./on-chord.js";
import type { Sleeve } from "./sleeve.js";
import { straighten } from "./straighten.js";

/** A chain with a larger relative error than this is not yet the geodesic, whatever the tolerance. */
export const TAUT = 2e-13;

const MOST_QUICK_GATES = 500;

/** A geodesic this short is its own chord to rounding. */
const SHORT = 1e-8;

/** The path after a little work, which may not have been enough. */
export function quickly(sleeve: Sleeve, diagram: Diagram): Curve | undefined {
  if (sleeve.gates.length > MOST_QUICK_GATES) {
    // A long sleeve is worth the work only if it is all but taut already, as along an axis of symmetry.
    sleeve.redraw();
    if (!(slackOf(sleeve.links()) < 1e-7)) return undefined;
  }
  straighten(sleeve, 3000 + Math.min(60 * sleeve.gates.length, 200_000));
  return curveOf(sleeve, diagram);
}

export function patiently(sleeve: Sleeve, diagram: Diagram): Curve {
  straighten(sleeve, 40_000 + Math.min(100 * sleeve.gates.length, 600_000));
  return curveOf(sleeve, diagram);
}

function curveOf(sleeve: Sleeve, { simplyConnected }: Diagram): Curve {
  const links = sleeve.links();
  const isShort = links.reduce((length, link) => length + link.length, 0) < SHORT;
  return new ChainCurve(isShort ? onChord(links) : links, simplyConnected);
}

export function isTaut(curve: Curve | undefined): boolean {
  return curve !== undefined && curve.error <= TAUT * curve.distance && curve.distance < Number.POSITIVE_INFINITY;
}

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

/** Undefined if the path does not soon come taut. */
export function quickly(sleeve: Sleeve, diagram: Diagram): Curve | undefined {
  if (sleeve.gates.length > MOST_QUICK_GATES) {
    // A long sleeve is worth the work only if it is all but taut already, as along an axis of symmetry.
    sleeve.redraw();
    if (!(slackOf(sleeve.links()) < 1e-7)) return undefined;
  }
  straighten(sleeve, 1500 + 30 * sleeve.gates.length);
  const curve = curveOf(sleeve, diagram);
  return isTaut(curve) ? curve : undefined;
}

export function patiently(sleeve: Sleeve, diagram: Diagram): Curve {
  straighten(sleeve, 20_000 + 30 * sleeve.gates.length);
  return curveOf(sleeve, diagram);
}

function curveOf(sleeve: Sleeve, { simplyConnected }: Diagram): Curve {
  const links = sleeve.links();
  const isShort = links.reduce((length, link) => length + link.length, 0) < SHORT;
  return new ChainCurve(isShort ? onChord(links) : links, simplyConnected);
}

function isTaut({ distance, error }: Curve): boolean {
  return error <= TAUT * distance && distance < Number.POSITIVE_INFINITY;
}

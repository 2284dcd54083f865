import { List, listFor } from "../arena/list";
import { gap, xOf, yOf } from "../medial/spot";
import { lengthOf, slackOf } from "./certificate";
import { freeLink, Link } from "./link";
import { Sleeve } from "./sleeve";
import { straighten } from "./straighten";

const MOST_QUICK_GATES = 500;

/** A geodesic this short is its own chord to rounding. */
const SHORT: f64 = 1e-8;

/** The path after a bounded amount of work, which may not have been enough. Null if a quick try is hopeless. */
export function pullTaut(sleeve: Sleeve, patiently: bool): List<Link> | null {
  if (!patiently && sleeve.gates.length > MOST_QUICK_GATES) {
    // A long sleeve is worth the work only if it is all but taut already, as along an axis of symmetry.
    sleeve.redraw();
    if (!(slackOf(sleeve.links()) < 1e-7)) return null;
  }
  const count = f64(sleeve.gates.length);
  straighten(sleeve, patiently ? 40_000 + min(100 * count, 600_000) : 3000 + min(60 * count, 200_000));
  const links = sleeve.links();
  const length = lengthOf(links);
  if (links.length === 0) return null;
  return length < SHORT ? onChord(links, length) : links;
}

/**
 * A very short chain with its junctions moved onto its chord. A gate's parameter has too few digits to
 * line them up, while an offset from the chain's start has enough.
 */
function onChord(links: List<Link>, length: f64): List<Link> {
  const from = links.at(0).from;
  const to = links.last.to;
  const result = listFor<Link>(links.length);
  const chord = gap(from, to);
  let start = from;
  let reached: f64 = 0;
  for (let index = 0; index < links.length; index++) {
    const site = links.at(index).site;
    reached += links.at(index).length / length;
    const junction = from.withOffset(reached * xOf(chord), reached * yOf(chord), 0, 0, 0);
    const link = freeLink(site, start, index === links.length - 1 ? to : site.above(junction));
    if (link.length > 0) result.push(link);
    start = link.to;
  }
  return result;
}

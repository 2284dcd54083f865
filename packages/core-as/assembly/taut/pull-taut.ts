import { List, listFor } from "../arena/list";
import { gap, xOf, yOf } from "../medial/pose";
import { lengthOf } from "./certificate";
import { freeLink, Link } from "./link";
import { Sleeve } from "./sleeve";
import { straighten } from "./straighten";

/** A geodesic this short is its own chord to rounding. */
const SHORT: f64 = 1e-8;

/** The path after a bounded amount of work, which may not have been enough. */
export function pullTaut(sleeve: Sleeve): List<Link> {
  straighten(sleeve);
  const links = sleeve.links();
  const length = lengthOf(links);
  return length > 0 && length < SHORT ? onChord(links, length) : links;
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
    const link = freeLink(site, start, index === links.length - 1 ? to : site.above(junction), links.at(index).margin);
    if (link.length > 0) result.push(link);
    start = link.to;
  }
  return result;
}

// The polyline that is given for a chain.
import { mark, release } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { Curve } from "../medial/bisector";
import { HalfEdge } from "../medial/diagram";
import { Pose } from "../medial/pose";
import { Site } from "../medial/site";
import { advance } from "./advance";
import { Link } from "./link";
import { poseOnLink } from "./link-geometry";
import { writePoint } from "./output";

/** A chord of this length is longer than its arc by at most 1e-4, and the weight changes along it by 5%. */
const SPACING: f64 = 0.05;

/** x, y, x, y, … with no point twice in a row. */
export function describePath(links: List<Link>): List<f64> {
  const output = listFor<f64>(64);
  writePoint(output, links.at(0).from);
  for (let index = 0; index < links.length; index++) {
    const link = links.at(index);
    const edge = link.edge;
    // A link of a chain that failed may be endless.
    if (link.length < Infinity) {
      if (edge && edge.bisector.curve !== Curve.Linear) addAlongEdge(output, link, edge);
      else addEvenly(output, link, edge ? abs(edge.bisector.slope) : 1);
    }
    addPoint(output, link.to, mark());
  }
  return output;
}

/** Frees all since the mark first, so that the list may grow. */
function addPoint(output: List<f64>, pose: Pose, since: usize): void {
  const x = pose.x;
  const y = pose.y;
  release(since);
  if (x === output.at(output.length - 2) && y === output.last) return;
  output.push(x);
  output.push(y);
}

/** A straight stretch needs points only as its clearance changes. */
function addEvenly(output: List<f64>, link: Link, variation: f64): void {
  const chords = ceil((link.length * variation) / SPACING);
  for (let chord: f64 = 1; chord < chords; chord++) {
    const scope = mark();
    addPoint(output, poseOnLink(link, (chord / chords) * link.length), scope);
  }
}

/** A gap of width g between circles is about 1 / √g long, but hardly bends or widens over most of that. */
function addAlongEdge(output: List<f64>, link: Link, edge: HalfEdge): void {
  for (let t = link.low, left = link.length; ; ) {
    const scope = mark();
    const pose = edge.at(t);
    const above = edge.site.above(pose);
    const widening = abs(above.dirX * pose.dirX + above.dirY * pose.dirY);
    const bend = (pose.h - link.margin) * max(levelCurvature(edge.site, pose), levelCurvature(edge.twin.site, pose));
    const step = left / ceil((left * min(1, max(widening, sqrt(bend)))) / SPACING);
    if (t > link.low) addPoint(output, pose, scope);
    const next = step < left ? advance(edge, t, step, link.margin) : link.high;
    if (!(next > t && next < link.high)) return;
    t = next;
    left -= step;
  }
}

/** Of the curve through a pose that keeps its distance from a site. */
function levelCurvature(site: Site, pose: Pose): f64 {
  return site.isSide ? 0 : 1 / abs(pose.h + site.radius);
}

import { assign, copyOf, keepOnly, make, mark, release } from "../arena/arena";
import { Fault, fail } from "../arena/fault";
import { filledList, List, listFor } from "../arena/list";
import { Bisector, Curve } from "./bisector";
import { bisectorOf, cornerBisector, spokeOver } from "./bisector-of";
import { boundaryCycle } from "./boundary-cycle";
import { asConic } from "./conic";
import { Diagram, HalfEdge, Vertex } from "./diagram";
import { Feature, Joint } from "./feature";
import { FeatureSearch, searchIn } from "./feature-search";
import { Contact, firstContact } from "./first-contact";
import { emptyOutlines, Outlines } from "./outlines";
import { Pose, relativeGap, roundingAt } from "./pose";
import { runBoxesOf } from "./run-boxes";
import { Front, runOut, SAME_VERTEX } from "./run-out";
import { norm } from "./scalars";
import { stepAt } from "./step";

/** For each feature. It bounds the time on a huge outline that is very nearly a circle, and other input needs a tenth. */
const MOST_WORK: i64 = 4000;

/**
 * Follows the edges outwards from one leaf. An edge between two features ends where it first meets a feature that
 * lies between them in the cycle, and two edges go on from there. Whichever feature rounding picks among ties,
 * the result is a triangulation of the cycle, so symmetric and cocircular input cannot make it inconsistent.
 */
export function buildDiagram(diagram: Diagram, steps: usize, stepCount: i32): void {
  const diameter = diameterOf(steps);
  const cycle = boundaryCycle(steps, stepCount, diameter);
  const outlines = emptyOutlines(cycle);
  diagram.cells = outlines.cells;
  diagram.tree = runBoxesOf(cycle);
  const search = searchIn(diagram.tree);
  diagram.edges = listFor<HalfEdge>(2 * cycle.length);
  diagram.vertexCount = 0;

  const atCuts = filledList<Front | null>(cycle.length, null);
  const fronts = listFor<Front>(0);
  // Touching new memory is much of the time, so the records of finished fronts are used again.
  const spare = listFor<Front>(0);
  const contact = make<Contact>();
  const last = cycle.length - 1;
  const first = leafBisector(cycle, last, 0, 1);
  const root = vertexAt(diagram, first.curve === Curve.Linear ? first.at(0, 1) : cycle.last.end);
  fronts.push(aim(make<Front>(), first, 0, last, root));
  // At a cusp, rounding may put the root just before the conic's vertex, from where it would lead down.
  if (first.curve === Curve.Conic && asConic(first).leadsDownAt(fronts.last.t)) fronts.last.t = -fronts.last.t;
  while (fronts.length > 0) {
    const front = fronts.pop();
    if (front.left === front.right + 1) {
      finishLeaf(diagram, outlines, front, atCuts);
      spare.push(front);
      continue;
    }
    const scope = mark();
    assign(contact, endOf(search, front, diameter));
    release(scope);
    const advances = contact.t > front.t && relativeGap(front.ball, contact) > SAME_VERTEX;
    const vertex = advances ? vertexAt(diagram, contact) : front.ball;
    if (advances) diagram.edges.push(outlines.addEdge(front, contact.t, vertex));
    fronts.push(branch(cycle, spare.length > 0 ? spare.pop() : make<Front>(), front.right, contact.feature, vertex));
    fronts.push(branch(cycle, front, contact.feature, front.left, vertex));
  }
  outlines.close();
}

function endOf(search: FeatureSearch, front: Front, diameter: f64): Contact {
  const cycle = search.tree.features;
  const first = front.right + 1;
  const last = front.left - 1;
  search.first = first;
  search.last = last;
  const contact = firstContact(search, front.bisector, front.t, runOut(cycle, front, diameter));
  if (!(contact.h > 0)) fail(Fault.LostDetail);
  if (search.work > MOST_WORK * cycle.length + 10_000_000) fail(Fault.TooNearlyCocircular);
  // Among many ties, the one in the middle halves the work that is left.
  const middle = (first + last) >> 1;
  const ties =
    last - first > 16 &&
    abs(cycle.at(middle).distanceTo(contact) - contact.h) < roundingAt(contact) &&
    cycle.at(middle).misfit(contact) < 1e-9;
  if (ties) contact.feature = middle;
  return contact;
}

function vertexAt(diagram: Diagram, ball: Pose): Vertex {
  const vertex = make<Vertex>();
  vertex.copyFrom(ball);
  vertex.number = diagram.vertexCount++;
  return vertex;
}

function branch(cycle: List<Feature>, front: Front, right: i32, left: i32, ball: Vertex): Front {
  const scope = mark();
  const isLeaf = left === right + 1 && cycle.at(right).joint !== Joint.Cut;
  const bisector = isLeaf
    ? leafBisector(cycle, right, left, -1)
    : bisectorOf(cycle.at(right).site, cycle.at(left).site, ball);
  const kept =
    bisector.curve === Curve.Conic ? (keepOnly(scope, asConic(bisector)) as Bisector) : keepOnly(scope, bisector);
  return aim(front, kept, right, left, ball);
}

function aim(front: Front, bisector: Bisector, right: i32, left: i32, ball: Vertex): Front {
  front.right = right;
  front.left = left;
  front.bisector = bisector;
  front.ball = ball;
  front.t = bisector.parameterOf(ball);
  return front;
}

/** The edge that stands on the joint between two features, pointing up (sense 1) or down (−1). */
function leafBisector(cycle: List<Feature>, before: i32, after: i32, sense: f64): Bisector {
  const feature = cycle.at(before);
  const site = feature.site;
  const next = cycle.at(after).site;
  const isCorner = (site.isSide && next.isSide) || feature.joint !== Joint.Spoke;
  return isCorner ? cornerBisector(site, next, sense) : spokeOver(feature.end, sense);
}

function finishLeaf(diagram: Diagram, outlines: Outlines, front: Front, atCuts: List<Front | null>): void {
  const feature = outlines.cycle.at(front.right);
  const bisector = front.bisector;
  if (feature.joint !== Joint.Cut) {
    const t = bisector.curve === Curve.Linear ? 0 : bisector.parameterOf(feature.end);
    diagram.edges.push(outlines.addEdge(front, t, vertexAt(diagram, feature.end)));
    return;
  }
  // The two leaves at a cut are the halves of one edge.
  const half = atCuts.at(feature.cut);
  if (half) diagram.edges.push(outlines.addEdge(front, bisector.parameterOf(half.ball), half.ball));
  else atCuts.set(feature.cut, copyOf(front));
}

/** An upper bound, from the outer walk. */
function diameterOf(steps: usize): f64 {
  const first = stepAt(steps, 0);
  let reach: f64 = 0;
  for (let index = 0; index < i32(first.walkLength); index++) {
    const step = stepAt(steps, index);
    reach = max(reach, norm(step.fromX - first.fromX, step.fromY - first.fromY) + 2 * abs(step.radius));
  }
  return 2 * reach;
}

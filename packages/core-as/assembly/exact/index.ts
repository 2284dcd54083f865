// The diagram of one region, and the exact geodesics in it. The arena holds
//
//   the Diagram record | the steps of the boundary | the rest of the diagram | one query
//
// A function that returns a list of numbers returns its address, or 0 if it has no result.
import { ARENA_START, make, mark, release } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { axisRuns } from "../medial/axis-runs";
import { buildDiagram } from "../medial/build-diagram";
import { Diagram, HalfEdge } from "../medial/diagram";
import { locate, Place } from "../medial/locate";
import { Site } from "../medial/site";
import { Spot } from "../medial/spot";
import { Step } from "../medial/step";
import { LINK_NUMBERS, readLinks, writeChain, writePath } from "./chain";
import { spotOnLink } from "./link-geometry";
import { beginOutput, output, write, writeAddress, writePoint } from "./output";
import { writePieces } from "./pieces";
import { pullTaut } from "./pull-taut";
import { Sleeve } from "./sleeve";
import { sleeveAlongAxis, sleeveAlongSpine } from "./spine";
import { Branch, beginSpineSearch, findSpines } from "./spine-search";
import { sleeveAlongRoute } from "./trace";
import { measureWidths } from "./widths";

const diagram = changetype<Diagram>(ARENA_START);

let input = changetype<List<f64>>(0);
let from = changetype<Place>(0);
let to = changetype<Place>(0);

export function imageStart(): usize {
  return ARENA_START;
}

export function linkNumbers(): i32 {
  return LINK_NUMBERS;
}

/** Drops the diagram. */
export function clear(): void {
  release(ARENA_START);
  make<Diagram>();
}

/** Drops the last query. */
export function beginQuery(): void {
  release(diagram.end);
}

/** Returns where the numbers for the next call go. */
export function reserveInput(count: i32): usize {
  input = listFor<f64>(count);
  input.length = count;
  return input.items;
}

/** From steps. Returns the address at which the diagram's image ends. */
export function build(): usize {
  buildDiagram(diagram, input.items, input.length / (offsetof<Step>() >> 3));
  return diagram.end;
}

export function cellCount(): i32 {
  return diagram.cells.length;
}

export function totalWidth(): f64 {
  return measureWidths(diagram);
}

export function setEnds(fromX: f64, fromY: f64, toX: f64, toY: f64): void {
  from = locate(diagram, fromX, fromY);
  to = locate(diagram, toX, toY);
}

export function chainAlongAxis(): List<f64> | null {
  return chainOf(sleeveAlongAxis(diagram, from, to), false);
}

/** From the route's points. */
export function chainAlongRoute(patiently: bool): List<f64> | null {
  return chainOf(sleeveAlongRoute(diagram, input), patiently);
}

export function beginSpines(): void {
  beginSpineSearch(diagram, from, to);
}

/** Writes 1 if the search was complete, and then each spine's handle and bound. */
export function spinesWithin(length: f64, most: i32): List<f64> {
  const spines = listFor<Branch>(2);
  const isComplete = findSpines(spines, length, most);
  beginOutput(1 + 2 * spines.length);
  write(isComplete ? 1 : 0);
  for (let index = 0; index < spines.length; index++) {
    writeAddress(spines.at(index));
    write(spines.at(index).bound);
  }
  return output;
}

export function sameSpine(a: Branch | null, b: Branch | null): bool {
  while (a && b && a.edge === b.edge) {
    a = a.parent;
    b = b.parent;
  }
  return !a && !b;
}

/** The result holds until the next call, and the spines until the next query. */
export function chainAlongSpine(spine: Branch): List<f64> | null {
  const scope = mark();
  const chain = chainOf(sleeveAlongSpine(spine.spine(), from, to), false);
  release(scope);
  return chain;
}

function chainOf(sleeve: Sleeve, patiently: bool): List<f64> | null {
  const links = pullTaut(sleeve, patiently);
  if (!links) return null;
  writeChain(links);
  return output;
}

/** From a chain's links. */
export function path(): List<f64> {
  writePath(readLinks(input));
  return output;
}

/** From a chain's links. */
export function pieces(): List<f64> {
  beginOutput(64);
  writePieces(readLinks(input));
  return output;
}

/** From one link. */
export function alongLink(length: f64): List<f64> {
  return describeSpot(spotOnLink(readLinks(input).at(0), length));
}

/** Writes x, y, the direction and the clearance. */
function describeSpot(spot: Spot): List<f64> {
  beginOutput(6);
  writePoint(spot);
  write(spot.dirX);
  write(spot.dirY);
  write(spot.h);
  return output;
}

/** Writes the spot, and the rate at which the clearance grows along the edge there. */
export function alongEdge(edge: HalfEdge, t: f64): List<f64> {
  const spot = edge.at(t);
  const above = edge.site.above(spot);
  describeSpot(spot);
  write(above.dirX * spot.dirX + above.dirY * spot.dirY);
  return output;
}

/** Writes for each run its two sites and its number of edges, and for each of those its handle and its two ends. */
export function medialAxis(): List<f64> {
  const runs = axisRuns(diagram);
  beginOutput(6 * runs.length);
  for (let index = 0; index < runs.length; index++) {
    const run = runs.at(index);
    writeAddress(run.at(0).site);
    writeAddress(run.at(0).twin.site);
    write(run.length);
    for (let place = 0; place < run.length; place++) {
      writeAddress(run.at(place));
      write(run.at(place).low);
      write(run.at(place).high);
    }
  }
  return output;
}

/** Writes a round site's centre and radius, or two points of a side's line. */
export function describeSite(site: Site): List<f64> {
  beginOutput(4);
  write(site.isSide ? site.step.lineFromX : site.center.anchorX);
  write(site.isSide ? site.step.lineFromY : site.center.anchorY);
  write(site.isSide ? site.step.lineToX : site.radius);
  if (site.isSide) write(site.step.lineToY);
  return output;
}

// The diagram of one region, and the exact geodesics in it. The arena holds
//
//   the Region record | the steps of the boundary | the diagram | the forest | the rooms | the last source | one query
//
// All state is in there, so the loader can copy it out and back. A function that returns a list of numbers returns
// its address.
import { ARENA_START, make, mark, release } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { axisRuns } from "../medial/axis-runs";
import { buildDiagram } from "../medial/build-diagram";
import { Diagram, HalfEdge } from "../medial/diagram";
import { locate } from "../medial/locate";
import { Pose } from "../medial/pose";
import { Site } from "../medial/site";
import { Step } from "../medial/step";
import { bottleneckBetween } from "../search/bottleneck";
import { Geodesics, Region } from "../search/geodesics";
import { Source } from "../search/source";
import { LINK_NUMBERS, readLinks, writePath } from "../taut/chain";
import { poseOnLink } from "../taut/link-geometry";
import { beginOutput, output, write, writeAddress, writePoint } from "../taut/output";
import { writePieces } from "../taut/pieces";

const region = changetype<Region>(ARENA_START);

let input = changetype<List<f64>>(0);

export function imageStart(): usize {
  return ARENA_START;
}

export function imageEnd(): usize {
  return region.end;
}

export function linkNumbers(): i32 {
  return LINK_NUMBERS;
}

/** Drops the diagram. */
export function clear(): void {
  release(ARENA_START);
  make<Region>();
}

/** Drops the last query. */
export function beginQuery(): void {
  release(region.end);
}

/** Returns where the numbers for the next call go. */
export function reserveInput(count: i32): usize {
  input = listFor<f64>(count);
  input.length = count;
  return input.items;
}

/** From steps. */
export function build(holeCount: i32): void {
  region.diagram = make<Diagram>();
  buildDiagram(region.diagram, input.items, input.length / (offsetof<Step>() >> 3));
  region.holeCount = holeCount;
  region.forest = null;
  region.rooms = null;
  region.source = null;
  region.end = mark();
}

/** Comes before each of the next three, and before their input is reserved. */
export function setSource(x: f64, y: f64, margin: f64): void {
  region.setSource(x, y, margin);
}

export function shortest(toX: f64, toY: f64, tolerance: f64, most: i32): List<f64> {
  return describeGeodesics(region.shortest(region.source as Source, toX, toY, tolerance, most));
}

export function joins(toX: f64, toY: f64): bool {
  return region.joins(region.source as Source, toX, toY);
}

/** From the corners of a polyline between the source and a point. */
export function along(toX: f64, toY: f64): List<f64> {
  return describeGeodesics(region.along(region.source as Source, input, toX, toY));
}

/**
 * Writes the search's lower bound, and 1 if all ties were seen. Then for each chain come its length, error, lower and
 * upper bound, and the address of its links.
 */
function describeGeodesics(found: Geodesics): List<f64> {
  beginOutput(2 + 5 * found.chains.length);
  write(found.lower);
  write(found.isComplete ? 1 : 0);
  for (let index = 0; index < found.chains.length; index++) {
    const chain = found.chains.at(index);
    write(chain.length);
    write(chain.error);
    write(chain.lower);
    write(chain.upper);
    writeAddress(chain.numbers);
  }
  return output;
}

export function bottleneck(fromX: f64, fromY: f64, toX: f64, toY: f64): List<f64> {
  const diagram = region.diagram;
  return describePose(bottleneckBetween(diagram, locate(diagram, fromX, fromY), locate(diagram, toX, toY)));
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
  return describePose(poseOnLink(readLinks(input).at(0), length));
}

/** Writes x, y, the direction and the clearance. */
function describePose(pose: Pose): List<f64> {
  beginOutput(6);
  writePoint(pose);
  write(pose.dirX);
  write(pose.dirY);
  write(pose.h);
  return output;
}

/** Writes the pose, and the rate at which the clearance grows along the edge there. */
export function alongEdge(edge: HalfEdge, t: f64): List<f64> {
  const pose = edge.at(t);
  const above = edge.site.above(pose);
  describePose(pose);
  write(above.dirX * pose.dirX + above.dirY * pose.dirY);
  return output;
}

/** Writes for each run its two sites and its number of edges, and for each of those its handle and its two ends. */
export function medialAxis(): List<f64> {
  const runs = axisRuns(region.diagram);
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

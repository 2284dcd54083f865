// The diagram of one region, and the exact geodesics in it. The arena holds
//
//   the Region record | the steps of the boundary | the diagram | the forest | the rooms | the last source | one query
//
// All state is in there, so the loader can copy it out and back. A function that returns a list of numbers returns
// its address.
import { ARENA_START, expect, make, mark, release } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { axisRuns } from "../medial/axis-runs";
import { buildDiagram } from "../medial/build-diagram";
import { Diagram, HalfEdge } from "../medial/diagram";
import { locate } from "../medial/locate";
import { Pose } from "../medial/pose";
import { Site } from "../medial/site";
import { Step } from "../medial/step";
import { bottleneckBetween } from "../search/bottleneck";
import { describePortals, describeRoom, describeSpine, portalOrEnd } from "../search/floor-plan";
import { Geodesics, Region } from "../search/geodesics";
import { Rooms } from "../search/rooms";
import { Source } from "../search/source";
import { LINK_NUMBERS, readLinks } from "../taut/chain";
import { poseOnLink } from "../taut/link-geometry";
import { writeAddress, writePoint } from "../taut/output";
import { describePath } from "../taut/path";
import { describePieces } from "../taut/pieces";

/** About what the diagram, the forest and the rooms take together. */
const BYTES_PER_STEP: f64 = 2048;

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
  const stepCount = input.length / (offsetof<Step>() >> 3);
  expect(BYTES_PER_STEP * stepCount);
  region.diagram = make<Diagram>();
  buildDiagram(region.diagram, input.items, stepCount);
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
  const output = listFor<f64>(2 + 5 * found.chains.length);
  output.push(found.lower);
  output.push(found.isComplete ? 1 : 0);
  for (let index = 0; index < found.chains.length; index++) {
    const chain = found.chains.at(index);
    output.push(chain.length);
    output.push(chain.error);
    output.push(chain.lower);
    output.push(chain.upper);
    writeAddress(output, chain.numbers);
  }
  return output;
}

/** This and the next two come after `setSource`. A portal is given by its number, or by −1 and an end's point. */
export function portals(): List<f64> {
  return describePortals(region.rooms as Rooms);
}

export function room(number: i32, x: f64, y: f64): List<f64> {
  const rooms = region.rooms as Rooms;
  return describeRoom(rooms, portalOrEnd(rooms, number, x, y));
}

export function spine(from: i32, fromX: f64, fromY: f64, to: i32, toX: f64, toY: f64): List<f64> {
  const rooms = region.rooms as Rooms;
  return describeSpine(rooms, portalOrEnd(rooms, from, fromX, fromY), portalOrEnd(rooms, to, toX, toY));
}

export function bottleneck(fromX: f64, fromY: f64, toX: f64, toY: f64): List<f64> {
  const diagram = region.diagram;
  return describePose(bottleneckBetween(diagram, locate(diagram, fromX, fromY), locate(diagram, toX, toY)));
}

/** From a chain's links. */
export function path(): List<f64> {
  return describePath(readLinks(input));
}

/** From a chain's links. */
export function pieces(): List<f64> {
  return describePieces(readLinks(input));
}

/** From one link. */
export function alongLink(length: f64): List<f64> {
  return describePose(poseOnLink(readLinks(input).at(0), length));
}

/** Writes x, y, the direction and the clearance. */
function describePose(pose: Pose): List<f64> {
  const output = listFor<f64>(6);
  writePoint(output, pose);
  output.push(pose.dirX);
  output.push(pose.dirY);
  output.push(pose.h);
  return output;
}

/** Writes the pose, and the rate at which the clearance grows along the edge there. */
export function alongEdge(edge: HalfEdge, t: f64): List<f64> {
  const pose = edge.at(t);
  const above = edge.site.above(pose);
  const output = describePose(pose);
  output.push(above.dirX * pose.dirX + above.dirY * pose.dirY);
  return output;
}

/** Writes for each run its two sites and its number of edges, and for each of those its handle and its two ends. */
export function medialAxis(): List<f64> {
  const runs = axisRuns(region.diagram);
  const output = listFor<f64>(6 * runs.length);
  for (let index = 0; index < runs.length; index++) {
    const run = runs.at(index);
    writeAddress(output, run.at(0).site);
    writeAddress(output, run.at(0).twin.site);
    output.push(run.length);
    for (let place = 0; place < run.length; place++) {
      writeAddress(output, run.at(place));
      output.push(run.at(place).low);
      output.push(run.at(place).high);
    }
  }
  return output;
}

/** Writes a round site's centre and radius, or two points of a side's line. */
export function describeSite(site: Site): List<f64> {
  const output = listFor<f64>(4);
  output.push(site.isSide ? site.step.lineFromX : site.center.anchorX);
  output.push(site.isSide ? site.step.lineFromY : site.center.anchorY);
  output.push(site.isSide ? site.step.lineToX : site.radius);
  if (site.isSide) output.push(site.step.lineToY);
  return output;
}

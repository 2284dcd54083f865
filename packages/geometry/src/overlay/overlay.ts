// Unions, differences and fill rules are all one thing: the faces of some loops that have certain winding numbers.
import { BoundaryIndex } from "@hypath/core-as/internal";
import Flatbush from "flatbush";
import type { HalfEdge } from "../domain/arrangement/half-edge.js";
import type { Feature } from "../domain/features.js";
import {
  type AnyRing,
  areaWithin,
  distinctSides,
  isRing,
  reversedRing,
  ringOf,
  type Sides,
  sidesOf,
} from "../domain/rings.js";
import type { Ring } from "../domain/spec.js";
import type { Box, Point } from "../point.js";
import { Outline } from "./outline.js";
import { featuresOf, type Loop, planeGraph } from "./plane-graph.js";

/** A connected area. Its rings are simple, and meet each other only in points. */
export interface Area<Kind extends AnyRing = Ring> {
  readonly outer: Kind;
  readonly holes: Kind[];
}

export interface Overlay<Kind extends AnyRing> {
  readonly areas: Area<Kind>[];
  /** The lines in the inside that loops run along once each way. */
  readonly walls: Sides[];
  /** The places in the list of the loops that border on the inside. */
  readonly bordering: Set<number>;
}

type IsInside = (winding: number) => boolean;

interface Borders extends Omit<Overlay<AnyRing>, "areas"> {
  readonly outers: AnyRing[];
  readonly holes: AnyRing[];
}

/** Loops that meet nothing need no graph, and stay as they are written. */
function addSeparate(features: readonly Feature[], index: BoundaryIndex, isInside: IsInside, borders: Borders): void {
  const starts = features.map(({ points }) => points[0]);
  index.windingsOfOthers([...features.keys()], starts).forEach((around, i) => {
    const { gain, number } = features[i];
    const [outside, inside] = [around, around + Math.sign(areaWithin(features[i])) * gain].map(isInside);
    if (inside || outside) borders.bordering.add(number);
    if (inside !== outside) borders[inside ? "outers" : "holes"].push(ringOf(features[i]));
  });
}

function pointsOf(halfEdge: HalfEdge, count: number): Point[] {
  return Array.from({ length: count }, (_, step) => halfEdge.point(step));
}

/** The sides of some half-edges in a row, without the vertex that they end in. */
function sidesAlong(edges: readonly HalfEdge[]): Sides {
  const points = edges.flatMap((edge) => pointsOf(edge, edge.run.stepCount));
  if (!edges.some(({ run }) => run.strand.bulges)) return { points };
  const bulgesOf = (edge: HalfEdge) => Array.from({ length: edge.run.stepCount }, (_, step) => edge.bulge(step));
  return { points, bulges: edges.flatMap(bulgesOf) };
}

/** Walks once around a face, and closes a ring each time that it comes back to a vertex. */
function addWalk(start: HalfEdge, unwalked: Set<HalfEdge>, isBorder: (edge: HalfEdge) => boolean, to: Borders): void {
  const open: HalfEdge[] = [];
  const places = new Map<Point, number>();
  for (let edge = start; unwalked.delete(edge); ) {
    places.set(edge.point(0), open.push(edge) - 1);
    const place = places.get(edge.point(edge.run.stepCount));
    if (place !== undefined) {
      const closed = open.splice(place);
      for (const each of closed) places.delete(each.point(0));
      const ring = sidesAlong(closed);
      const area = areaWithin(ring);
      // A ring keeps the direction that it was written in.
      if (area !== 0) to[area > 0 ? "outers" : "holes"].push(ringOf(closed[0].isForward ? ring : reversedRing(ring)));
    }
    for (edge = edge.next; !isBorder(edge); ) edge = edge.twin.next;
  }
}

function addMeeting(features: readonly Feature[], index: BoundaryIndex, isInside: IsInside, borders: Borders): void {
  const hasInside = (edge: HalfEdge): boolean => isInside(edge.cycle.winding);
  const isBorder = (edge: HalfEdge): boolean => hasInside(edge) && !hasInside(edge.twin);
  const [unwalked, walls] = [new Set<HalfEdge>(), new Set<HalfEdge>()];
  for (const { halfEdge, strand } of planeGraph(features, index).uses) {
    const banks = [halfEdge, halfEdge.twin].filter(hasInside);
    if (banks.length === 0 || halfEdge.run.stepCount === 0) continue;
    borders.bordering.add(strand.feature.number);
    if (banks.length === 1) unwalked.add(banks[0]);
    else if (halfEdge.gain === 0 && !walls.has(halfEdge.twin)) walls.add(halfEdge);
  }
  for (const edge of unwalked) addWalk(edge, unwalked, isBorder, borders);
  for (const wall of walls)
    borders.walls.push({ ...sidesAlong([wall]), points: pointsOf(wall, wall.run.stepCount + 1) });
}

function middleOfFirstSide(ring: AnyRing): Point {
  return isRing(ring) ? [(ring[0][0] + ring[1][0]) / 2, (ring[0][1] + ring[1][1]) / 2] : sidesOf(ring)[0].middle;
}

/** Gives each hole to the smallest outer ring around it. */
export function nested<Kind extends AnyRing>(outers: readonly Kind[], holes: Kind[]): Area<Kind>[] {
  if (outers.length === 1) return [{ outer: outers[0], holes }];
  const areas = outers.map((outer): Area<Kind> => ({ outer, holes: [] }));
  if (areas.length === 0 || holes.length === 0) return areas;
  const outlines = outers.map((outer) => new Outline(outer));
  const boxes = new Flatbush(outers.length);
  for (const { box } of outlines) boxes.add(...box);
  boxes.finish();
  for (const hole of holes) {
    // A vertex may be shared with another ring, but not the middle of a side.
    const [x, y] = middleOfFirstSide(hole);
    const around = boxes.search(x, y, x, y).sort((i, j) => outlines[i].size - outlines[j].size);
    const owner = around.find((i, rank) => rank === around.length - 1 || outlines[i].sideOf([x, y]) > 0);
    if (owner !== undefined) areas[owner].holes.push(hole);
  }
  return areas;
}

/** The part of the plane whose winding number passes a test. A winding number of 0 must fail it. */
export function overlay<Kind extends AnyRing>(
  loops: readonly Loop<Kind>[],
  isInside: IsInside = (winding) => winding > 0,
): Overlay<Kind | Ring> {
  const features = featuresOf(loops);
  const borders: Borders = { outers: [], holes: [], walls: [], bordering: new Set() };
  if (features.length) {
    const index = new BoundaryIndex(features);
    (index.nearPairs(1).length ? addMeeting : addSeparate)(features, index, isInside, borders);
  }
  // Arcs come out only if some went in.
  const areas = nested(borders.outers, borders.holes) as Area<Kind | Ring>[];
  return { areas, walls: borders.walls, bordering: borders.bordering };
}

/** A loop that adds `gain` inside a ring that does not cross itself, whichever way that runs. */
export function loopAround<Kind extends AnyRing>(ring: Kind, gain: number): Loop<Kind> {
  return { ring, gain: areaWithin(isRing(ring) ? { points: ring } : distinctSides(ring)) < 0 ? -gain : gain };
}

/** Loops that add `gain` in some areas, and nothing elsewhere. */
export function loopsOf<Kind extends AnyRing>(areas: readonly Area<Kind>[], gain: number): Loop<Kind>[] {
  return areas.flatMap(({ outer, holes }) => [
    loopAround(outer, gain),
    ...holes.map((hole) => loopAround(hole, -gain)),
  ]);
}

export function ringOfBox([x0, y0, x1, y1]: Box): Ring {
  return [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
}

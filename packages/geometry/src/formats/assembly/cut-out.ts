// A polygon less its holes and some obstacles, as a spec that `createDomain` takes however untidy they are.
import { hasEffect } from "../../domain/arrangement/faults.js";
import { boxOf, boxSize, EMPTY_BOX, joinBoxes } from "../../domain/box.js";
import { boundedFeatures, boxOfFeature } from "../../domain/features.js";
import { type AnyRing, asRing, isAnyRing, isClosedShape, isRing, verticesOf } from "../../domain/rings.js";
import type { ClosedShape, Disk, DomainSpec, Ring } from "../../domain/spec.js";
import { closedOuter, frameAround, type UnboundedOuter } from "../../domain/unbounded.js";
import { InputError } from "../../errors.js";
import { Outline } from "../../overlay/outline.js";
import { loopsOf, overlay, ringOfBox } from "../../overlay/overlay.js";
import { type Loop, planeGraph, withoutRepeats } from "../../overlay/plane-graph.js";
import type { Point } from "../../point.js";
import { Flattener } from "../curves/flatten.js";
import type { Polygon } from "../drawing.js";
import { Candidate, choosePolygon, requireOnePolygon } from "./choose-polygon.js";
import type { Mender } from "./mender.js";

export interface Cutting {
  readonly points: readonly Point[];
  readonly mender: Mender;
  readonly curveTolerance: number;
}

/** A ring well outside the polygons and the points, which stands in for infinity. */
function frameOf(polygons: readonly Polygon[], points: readonly Point[]): Ring {
  const boxes = polygons.flatMap((polygon) => new Candidate(polygon).outlines.map(({ box }) => box));
  const box = boxes.reduce(joinBoxes, boxOf(points));
  const margin = boxSize(box) > 0 ? boxSize(box) : 1;
  return ringOfBox(box[0] <= box[2] ? boxOf(ringOfBox(box), margin) : [-1, -1, 1, 1]);
}

/** Loops that add `gain` in a polygon, and nothing elsewhere. */
function loopsIn(polygon: Polygon, gain: number, frame: Ring, area: number, cutting: Cutting): Loop[] {
  const fill = (shape: ClosedShape, by: number, within: number): Loop[] =>
    cutting.mender.fill(asRing(shape), by, within);
  const { outer = frame, holes = [] } = polygon;
  if (!isClosedShape(outer))
    throw new InputError("invalid-file", `a ${outer.type} cannot be an obstacle, or be united.`);
  if (holes.length === 0) return fill(outer, gain, area);
  const within = Math.max(area, polygon.outer ? new Outline(outer).size : 0);
  return loopsOf(overlay([...fill(outer, 1, area), ...holes.flatMap((hole) => fill(hole, -1, within))]).areas, gain);
}

/** The connected areas that some polygons cover together. The sides that they share are gone. */
export function unite(polygons: readonly Polygon[], cutting: Cutting): Polygon[] {
  const frame = frameOf(polygons, cutting.points);
  const area = polygons.reduce((sum, { outer }) => sum + (isClosedShape(outer) ? new Outline(outer).size : 0), 0);
  const { areas } = overlay(polygons.flatMap((polygon) => loopsIn(polygon, 1, frame, area, cutting)));
  cutting.mender.walls.length = 0;
  const name = polygons.every((polygon) => polygon.name === polygons[0].name) ? polygons[0]?.name : undefined;
  const [slits, punctures] = [polygons.flatMap((p) => p.slits ?? []), polygons.flatMap((p) => p.punctures ?? [])];
  return areas.map(({ outer, holes }) => {
    return { name, outer: verticesOf(outer).includes(frame[0]) ? undefined : outer, holes, slits, punctures };
  });
}

/** Without the holes, slits and punctures that take nothing from the domain. No two of its rings may overlap. */
function withoutIdle(spec: DomainSpec): DomainSpec {
  const bounded = boundedFeatures(spec);
  if (bounded.length === 0) return spec;
  const outer = spec.outer as UnboundedOuter;
  const box = bounded.map(boxOfFeature).reduce(joinBoxes, EMPTY_BOX);
  const features = isClosedShape(spec.outer)
    ? bounded
    : [closedOuter(outer, frameAround(outer, box, EMPTY_BOX)), ...bounded];
  const { uses } = planeGraph(features);
  const kept = new Set(uses.filter(hasEffect).map(({ strand: { feature } }) => `${feature.role} ${feature.number}`));
  const isKept = (role: string) => (_: unknown, i: number) => kept.has(`${role} ${i + 1}`);
  const { holes, slits, punctures } = spec;
  return {
    ...spec,
    holes: holes?.filter(isKept("hole")),
    slits: slits?.filter(isKept("slit")),
    punctures: punctures?.filter(isKept("puncture")),
  };
}

/** The part of `base` that holds the points, once its own holes and the obstacles are gone. Circles stay circles. */
export function cutOut(base: Polygon, obstacles: readonly Polygon[], cutting: Cutting): DomainSpec | undefined {
  const { points, mender } = cutting;
  const frame = frameOf([base, ...obstacles], points);
  const outline = new Outline(isClosedShape(base.outer) ? base.outer : frame);
  const area = isClosedShape(base.outer) ? outline.size : outline.size / 9;
  const disks = new Map<string, Disk>();
  const setsAside = (shape: Polygon["outer"]): boolean => {
    if (!isRing(shape) && shape?.type === "disk") disks.set(`${shape.center} ${shape.radius}`, shape);
    return !isRing(shape) && shape?.type === "disk";
  };
  const rings = (base.holes ?? []).filter((hole): hole is AnyRing => !setsAside(hole));
  const outerLoops = mender.fill(isAnyRing(base.outer) ? base.outer : frame, 1, 0);
  const holeLoops = rings.map((ring) => mender.fill(ring, -1, area));
  const obstacleLoops = obstacles
    .filter(({ outer, holes }) => holes?.length || !setsAside(outer))
    .flatMap((obstacle) => loopsIn(obstacle, -1, frame, area, cutting));
  const loops = [...holeLoops.flat(), ...outerLoops];
  const own = overlay(loops);
  let place = 0;
  holeLoops.forEach((ofHole, i) => {
    const borders = ofHole.filter(() => own.bordering.has(place++));
    const [at] = verticesOf(rings[i]);
    if (ofHole.length && !borders.length) mender.note(outline.sideOf(at) > 0 ? "covered" : "outside", at);
  });
  const { areas } = obstacleLoops.length ? overlay([...loops, ...obstacleLoops]) : own;
  if (areas.length === 0) return undefined;
  const parts = areas.map((part) => new Candidate(part));
  const choice = choosePolygon(parts, points);
  requireOnePolygon(parts, choice, points, (ends) => `there is no path from ${ends}: the boundary separates them.`);
  const part = areas[parts.indexOf(choice.chosen)];
  const isOpen = verticesOf(part.outer).includes(frame[0]);
  if (!isOpen && base.outer && !isAnyRing(base.outer)) {
    // A pocket among the holes has an outer ring of its own, and the two boundaries can only meet as rings.
    const closed = (outer: UnboundedOuter): Ring =>
      closedOuter(outer, frameAround(outer, boxOf(frame), EMPTY_BOX)).points;
    const outer = base.outer.type === "disk" ? asRing(base.outer) : closed(base.outer);
    mender.forget();
    return cutOut({ ...base, outer }, obstacles, cutting);
  }
  const flattener = new Flattener(cutting.curveTolerance);
  for (const { points, bulges } of mender.walls) if (bulges?.[0]) mender.note("curved", points[0]);
  const lines = [...(base.slits ?? []), ...mender.walls.map((wall) => flattener.polyline(wall))].map((line) =>
    withoutRepeats(line, false),
  );
  const spec = {
    outer: isOpen ? base.outer : part.outer,
    holes: [...part.holes, ...disks.values()],
    slits: lines.filter((line) => line.length > 1),
    punctures: [...(base.punctures ?? []), ...lines.filter((line) => line.length === 1).flat()],
  };
  return isAnyRing(spec.outer) && disks.size + lines.length + spec.punctures.length === 0 ? spec : withoutIdle(spec);
}

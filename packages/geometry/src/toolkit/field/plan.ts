import { boxOf, boxSize, joinBoxes } from "../../domain/box.js";
import { norm } from "../../numerics/scalars.js";
import type { Box, Point } from "../../point.js";
import { cornersOf } from "../landmarks.js";
import type { Space } from "../space.js";
import type { Plan } from "./mesh.js";
import type { Raster } from "./raster.js";
import { skeletonOf } from "./skeleton.js";

/** In an unbounded domain, paths swing out by at most about this many times the extent of their ends and the corners. */
const SWING = 3;
/** In cells of the field. */
const FINEST_DEAD_END = 0.01;

export function planOf(space: Space, source: Point, raster: Raster): Plan {
  const { domain } = space;
  const gapTo = (x: number, y: number): number => Math.min(raster.gapTo(x, y), norm(x - source[0], y - source[1]));
  const frame = domain.box ?? grown(joinBoxes(raster.box, boxOf([source, ...cornersOf(domain)])), SWING);
  const finest = Math.min(FINEST_DEAD_END * raster.spacing);
  return { space, source, frame, gapTo, ...skeletonOf(domain, { box: domain.box ? undefined : frame, gapTo, finest }) };
}

export function grown(box: Box, share: number): Box {
  const margin = share * boxSize(box);
  return [box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin];
}

import { boxOf, boxSize, joinBoxes } from "../../domain/box.js";
import { regionOf } from "../../domain/regions.js";
import { norm } from "../../numerics/scalars.js";
import type { Box } from "../../point.js";
import { Windings } from "../../routes/windings.js";
import { cornersOf } from "../landmarks.js";
import type { Plan } from "./mesh.js";
import { skeletonOf } from "./skeleton.js";
import type { FieldTask } from "./task.js";

/** In an unbounded domain, paths swing out by at most about this many times the extent of their ends and the corners. */
const SWING = 3;
/** In cells of the field. */
const FINEST_DEAD_END = 0.01;

export function planOf({ space, source, raster }: Pick<FieldTask, "space" | "source" | "raster">): Plan {
  const { domain } = space;
  const gapTo = (x: number, y: number): number => Math.min(raster.gapTo(x, y), norm(x - source[0], y - source[1]));
  const frame = domain.box ?? grown(joinBoxes(raster.box, boxOf([source, ...cornersOf(domain)])), SWING);
  const finest = FINEST_DEAD_END * raster.spacing;
  const region = regionOf(domain, source, frame);
  const windings = region.walks.length > 1 ? new Windings(region) : undefined;
  return {
    space,
    source,
    frame,
    windings,
    gapTo,
    ...skeletonOf(space, { box: domain.box ? undefined : frame, gapTo, finest }),
  };
}

export function grown(box: Box, share: number): Box {
  const margin = share * boxSize(box);
  return [box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin];
}

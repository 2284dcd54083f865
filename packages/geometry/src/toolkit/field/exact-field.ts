import { regionOf } from "../../domain/regions.js";
import { type FieldRequest, type FieldTask, largestOf, toleranceMissed, type Values } from "./task.js";

/** A wavefront takes about this many nodes over its tolerance, and a node costs about as much as a geodesic. */
const NODES_TIMES_TOLERANCE = 12;
/** No wavefront gets under this. */
const WAVEFRONT_LIMIT = 3e-5;
/** However few the cells, a wavefront goes round every hole, at about the cost of this many geodesics. */
const GEODESICS_PER_HOLE = 16;

/** Whether the geodesics are exact, and one for each cell is the sooner way to the tolerance. */
export function suitsExactField(task: FieldTask, tolerance: number): boolean {
  const cells = task.raster.inside.length;
  const holes = regionOf(task.space.domain, task.source).walks.length - 1;
  const isFine = tolerance <= Math.max(WAVEFRONT_LIMIT, Math.min(1e-3, NODES_TIMES_TOLERANCE / cells));
  if (!isFine && cells > GEODESICS_PER_HOLE * holes) return false;
  for (let index = 0; index < cells; index++) {
    const point = task.pointOf(index);
    const curve = task.reaches(point) && task.space.curve(task.source, point);
    if (curve && curve.distance > 0) return curve.method === "exact";
  }
  return false;
}

/** A geodesic to each cell. The route search keeps what it knows of the source from one to the next. */
export function exactField(task: FieldTask, { tolerance, onProgress }: FieldRequest): Values {
  let error = 0;
  const values = task.fill((cell) => {
    const point = task.raster.centerOf(cell);
    if (!task.reaches(point)) return Infinity;
    const curve = task.space.curve(task.source, point);
    error = Math.max(error, curve.error);
    return curve.distance;
  }, onProgress);
  const largest = largestOf(values);
  if (error > tolerance * largest) throw toleranceMissed(error / largest, tolerance);
  return { values, error };
}

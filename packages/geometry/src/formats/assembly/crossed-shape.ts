import { type BoundaryChain, BoundaryIndex } from "@hypath/core-as/internal";
import { boxOf } from "../../domain/box.js";
import type { Ring } from "../../domain/spec.js";
import type { Projection } from "../../geography/projection.js";
import { isUsable } from "../../overlay/outline.js";
import { withoutRepeats } from "../../overlay/plane-graph.js";
import type { Point } from "../../point.js";
import type { Assembled } from "./assemble.js";

/** The stretches of a projected ring, without the sides along 180°, where a map only cuts its shapes. */
function offSeam(ring: Ring, { toDegrees }: Projection): Ring[] {
  const points = withoutRepeats([...ring, ring[0]], false);
  const isOnSeam = points.map((point) => 180 - Math.abs(toDegrees(point)[0]) < 1e-9);
  const stretches: Point[][] = [];
  points.forEach((point, i) => {
    if (i === 0 || (isOnSeam[i - 1] && isOnSeam[i])) stretches.push([]);
    stretches[stretches.length - 1].push(point);
  });
  return stretches;
}

/** About where a path first crosses a shape of the file that was not cut out, if it does. */
export function crossedShape(
  { polygons, lines }: Assembled["unused"],
  path: Ring,
  projection?: Projection,
): Point | undefined {
  const [x0, y0, x1, y1] = boxOf(path);
  const near = polygons.filter(({ box }) => box[0] <= x1 && box[2] >= x0 && box[1] <= y1 && box[3] >= y0);
  const chains = [
    ...near
      .flatMap(({ outlines }) => outlines)
      .flatMap(({ points, bulges, radius }): Omit<BoundaryChain, "gain">[] => {
        if (projection) return offSeam(points, projection).map((line) => ({ kind: "polyline", points: line, radius }));
        return [
          { kind: radius ? "circle" : "ring", points: bulges ? points : withoutRepeats(points, true), bulges, radius },
        ];
      }),
    ...lines.map(({ points }) => ({
      kind: "polyline",
      points: withoutRepeats(points.filter(isUsable), false),
      radius: 0,
    })),
  ].filter(({ points, radius }) => radius > 0 || points.length > 1);
  if (chains.length === 0) return undefined;
  const index = new BoundaryIndex(chains.map((chain) => ({ ...chain, gain: 0 }) as BoundaryChain));
  const place = path.findIndex((point, i) => i > 0 && !index.segmentClear(path[i - 1], point, 0));
  if (place < 0) return undefined;
  let [a, b] = [path[place - 1], path[place]];
  for (let step = 0; step < 40; step++) {
    const middle: Point = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
    [a, b] = index.segmentClear(a, middle, 0) ? [middle, b] : [a, middle];
  }
  return b;
}

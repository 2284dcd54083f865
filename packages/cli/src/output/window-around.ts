import type { Box, Domain, Point } from "@hypath/geometry";
import { boxOf, boxOfShape, boxSize } from "@hypath/geometry/internal";
import type { Layer } from "@hypath/viewer/figure";

/** In metres. */
const WIDEST_MAP = 2e7;

export function pointsOf(layer: Layer): Point[] {
  if (layer.type === "points") return layer.points.map(({ at }) => at);
  if (layer.type === "balls") return layer.balls.flatMap(({ rings }) => rings.flat());
  const curves = layer.type === "geodesics" ? layer.geodesics : layer.type === "polygon" ? layer.polygon.sides : [];
  return curves.flatMap(({ path }) => path);
}

/** A window on an unbounded domain that shows some points, and the boundary that is nearest to them on every side. */
export function windowAround(domain: Domain, points: readonly Point[]): Box {
  const corners = points.flatMap(([x, y]): Point[] => {
    const reach = domain.clearance([x, y]);
    return [-1, 1].map((way) => [x + way * reach, y + way * reach]);
  });
  return boxOf(corners, 0.1 * boxSize(boxOf(corners)));
}

/** The far side of the globe is blown up in the plane, so a map that reaches there cannot be shown whole. */
function isWorldwide({ spec, box }: Domain): boolean {
  return spec.projection !== undefined && (!box || boxSize(box) > WIDEST_MAP);
}

/** For a result that has no end on a worldwide map: about 75° to each side of the centre. */
export function nearSideOf(domain: Domain): Box | undefined {
  // A few islands in an open sea have a box of their own.
  const isWide = isWorldwide(domain) && boxSize(domain.box ?? windowOnFeatures(domain, [])) > WIDEST_MAP;
  return isWide ? boxOf([[0, 0]], WIDEST_MAP / 2) : undefined;
}

/** A worldwide map is shown only around its layers. */
export function windowOnMap(domain: Domain, layers: readonly Layer[]): Box | undefined {
  if (!isWorldwide(domain)) return undefined;
  const points = layers.flatMap(pointsOf);
  return points.length ? windowAround(domain, points) : undefined;
}

/** A window on an unbounded domain that shows its obstacles and some points, with room around them. */
export function windowOnFeatures({ spec }: Domain, points: readonly Point[]): Box {
  const holes = (spec.holes ?? []).flatMap((hole): readonly Point[] => {
    const [x0, y0, x1, y1] = boxOfShape(hole);
    return [
      [x0, y0],
      [x1, y1],
    ];
  });
  const all = [...points, ...holes, ...(spec.slits ?? []).flat(), ...(spec.punctures ?? [])];
  const [x0, y0, x1, y1] = boxOf(all, 0.6 * (boxSize(boxOf(all)) || 1));
  const { outer } = spec;
  if (outer && "halfWidth" in outer)
    return [x0 - outer.halfWidth, -outer.halfWidth, x1 + outer.halfWidth, outer.halfWidth];
  return [x0, outer && "type" in outer && outer.type === "half-plane" ? 0 : y0, x1, y1];
}

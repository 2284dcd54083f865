import type { Box, DomainSpec } from "@hypath/geometry";
import { type Projection, projectionOf } from "@hypath/geometry/formats";
import { type Area, loopAround, overlay, unprojectArea, unprojectLine } from "@hypath/geometry/internal";
import { clipLine, clipRing } from "../figure/clip.js";
import { contoursOf } from "../figure/contours.js";
import type { Line } from "../figure/marks.js";
import type { FieldLayer, Figure } from "../figure/model.js";
import { outlineOf } from "../figure/outline.js";
import { closeRing } from "../figure/plot.js";
import { isBounded, windowOf } from "../figure/window.js";
import { type Feature, featuresOf } from "./features.js";

/** Of the window's width. */
const CIRCLE_TOLERANCE = 1e-6;

/**
 * A FeatureCollection of the domain and the layers. Circles become polygons, and a field becomes its contours. A map
 * goes back to longitude and latitude.
 */
export function toGeoJson(figure: Figure): string {
  const { title, domain, layers = [] } = figure;
  const projection = domain?.projection && projectionOf(domain);
  const written = ({ kind, label, properties }: Omit<Feature, "shape" | "parts">, geometry: object): object => ({
    type: "Feature",
    properties: { kind, label, ...properties },
    geometry,
  });
  const plain = (feature: Feature): object => written(feature, geometryOf(feature, projection));
  // Only an unbounded domain of the plane is cut to the figure's window. On the globe it is written whole.
  const ground =
    domain && groundOf(domain, windowOf(isBounded(domain) || projection ? { domain } : figure), projection);
  const features = [
    ...(ground ? [written(ground.feature, polygonsOf(ground.areas)), ...ground.walls.map(plain)] : []),
    ...layers
      .flatMap((layer) => (layer.type === "field" ? contourFeatures(layer, domain) : featuresOf(layer)))
      .map(plain),
  ];
  return `${JSON.stringify({ type: "FeatureCollection", name: title, features })}\n`;
}

/** Holes may overlap and stick out, but the rings of a valid polygon may not. So they are cut out here. */
function groundOf(domain: DomainSpec, window: Box, projection?: Projection) {
  const { outer, holes } = outlineOf(domain, window, CIRCLE_TOLERANCE * (window[2] - window[0]));
  const isClipped = !isBounded(domain) && !projection;
  const rim = isClipped ? clipRing(outer, window) : outer;
  const { areas, walls } = overlay([loopAround(rim, 1), ...holes.map((hole) => loopAround(hole, -1))]);
  // On the globe, the far ring of an unbounded domain is no boundary.
  const onGlobe = (area: Area, onto: Projection): Area[] =>
    unprojectArea(domain.outer || !area.outer.includes(rim[0]) ? area.outer : undefined, area.holes, onto);
  const mark = (kind: string, shape: Feature["shape"], part: Line): Feature => ({
    kind,
    shape,
    parts: [part],
    properties: {},
  });
  return {
    feature: {
      kind: "domain",
      label: domain.name,
      properties: { clipped: isClipped ? window.join() : undefined, yAxis: domain.yAxis },
    },
    areas: projection ? areas.flatMap((area) => onGlobe(area, projection)) : areas,
    walls: [
      ...[...(domain.slits ?? []), ...walls.map(({ points }) => points)].map((slit) => mark("slit", "line", slit)),
      ...(domain.punctures ?? []).map((at) => mark("puncture", "point", [at])),
    ],
  };
}

function contourFeatures({ field, label }: FieldLayer, domain?: DomainSpec): Feature[] {
  const { levels, bandsPerContour } = contoursOf(field, domain);
  return levels
    .filter((_, band) => band > 0 && band % bandsPerContour === 0)
    .map(({ value, lines }): Feature => {
      const parts = lines.flatMap((line) => clipLine(line, field.box));
      return { kind: "contour", shape: "line", parts, label, properties: { distance: Number(value.toPrecision(12)) } };
    })
    .filter(({ parts }) => parts.length > 0);
}

function geometryOf({ shape, parts }: Feature, projection?: Projection): object {
  if (shape === "point") return { type: "Point", coordinates: projection?.toDegrees(parts[0][0]) ?? parts[0][0] };
  if (shape === "area") {
    const [outer, ...holes] = parts;
    return polygonsOf(projection ? unprojectArea(outer, holes, projection) : [{ outer, holes }]);
  }
  const lines = projection ? parts.flatMap((part) => unprojectLine(part, projection)) : parts;
  return lines.length === 1
    ? { type: "LineString", coordinates: lines[0] }
    : { type: "MultiLineString", coordinates: lines };
}

function polygonsOf(areas: readonly Area[]): object {
  const polygons = areas.map(({ outer, holes }) => [wound(outer, true), ...holes.map((hole) => wound(hole, false))]);
  return polygons.length === 1
    ? { type: "Polygon", coordinates: polygons[0] }
    : { type: "MultiPolygon", coordinates: polygons };
}

/** RFC 7946 wants closed rings: the outer one anticlockwise, and the holes clockwise. */
function wound(ring: Line, anticlockwise: boolean): Line {
  const closed = closeRing(ring);
  let area = 0;
  for (let i = 1; i < closed.length; i++) {
    area += (closed[i - 1][0] - closed[i][0]) * (closed[i - 1][1] - closed[0][1] + (closed[i][1] - closed[0][1]));
  }
  return area > 0 === anticlockwise ? closed : closed.toReversed();
}

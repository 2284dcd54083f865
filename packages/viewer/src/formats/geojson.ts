import type { Box, DomainSpec } from "@hypath/geometry";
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

/** A FeatureCollection of the domain and the layers. Circles become polygons, and a field becomes its contours. */
export function toGeoJson(figure: Figure): string {
  const { title, domain, layers = [] } = figure;
  const features = [
    ...(domain ? domainFeatures(domain, windowOf(isBounded(domain) ? { domain } : figure)) : []),
    ...layers.flatMap((layer) => (layer.type === "field" ? contourFeatures(layer, domain) : featuresOf(layer))),
  ].map((feature) => ({
    type: "Feature",
    properties: { kind: feature.kind, label: feature.label, ...feature.properties },
    geometry: geometryOf(feature),
  }));
  return `${JSON.stringify({ type: "FeatureCollection", name: title, features })}\n`;
}

function domainFeatures(domain: DomainSpec, window: Box): Feature[] {
  const { outer, holes } = outlineOf(domain, window, CIRCLE_TOLERANCE * (window[2] - window[0]));
  const parts = [outer, ...holes].map((ring) => clipRing(ring, window)).filter((ring) => ring.length > 2);
  const clipped = isBounded(domain) ? undefined : window.join();
  return [
    { kind: "domain", shape: "area", parts, label: domain.name, properties: { clipped } },
    ...(domain.slits ?? []).map((slit): Feature => ({ kind: "slit", shape: "line", parts: [slit], properties: {} })),
    ...(domain.punctures ?? []).map(
      (at): Feature => ({ kind: "puncture", shape: "point", parts: [[at]], properties: {} }),
    ),
  ];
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

function geometryOf({ shape, parts }: Feature): object {
  if (shape === "point") return { type: "Point", coordinates: parts[0][0] };
  if (shape === "area") return { type: "Polygon", coordinates: parts.map((ring, i) => wound(ring, i === 0)) };
  if (parts.length === 1) return { type: "LineString", coordinates: parts[0] };
  return { type: "MultiLineString", coordinates: parts };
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

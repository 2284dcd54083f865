import type { ConformalMap, Crowding } from "@hypath/conformal";
import type { Point } from "@hypath/geometry";
import { formatPoint } from "@hypath/geometry/internal";
import { columns, sections } from "../output/columns.js";
import { rounded, roundedPoint, roundedUp } from "../output/digits.js";

export interface Mapped {
  readonly point: Point;
  readonly image: Point;
  /** Null on the boundary. */
  readonly derivative: Point | null;
}

export function crowdingNote({ vertices, log10Gap }: Crowding): string {
  const [a, b] = vertices.map((vertex) => roundedPoint(vertex));
  return (
    `The map is crowded: the prevertices of ${a} and ${b} lie about 1e${Math.round(log10Gap)} apart, which doubles ` +
    "cannot resolve. Hyperbolic distances and geodesics are right all the same."
  );
}

export function mapText(map: ConformalMap, points: readonly Mapped[], inverse: boolean): string {
  const digits = Math.max(1, Math.min(12, Math.floor(-Math.log10(map.accuracy)) - 1));
  const shown = (point: Point | null): string => (point ? roundedPoint(point, digits) : "");
  const summary = columns([
    ["to", map.to],
    ["center", roundedPoint(map.center)],
    ["method", map.method],
    ["accuracy", roundedUp(map.accuracy)],
  ]);
  const corners = map.prevertices.map(({ vertex, angle, prevertex }) => [
    roundedPoint(vertex),
    rounded(angle / Math.PI),
    shown(prevertex),
  ]);
  const images = points.map(({ point, image, derivative }) => [formatPoint(point), shown(image), shown(derivative)]);
  const places = ["in the domain", `in the ${map.to}`];
  return sections(
    summary,
    corners.length > 0 && columns([["vertex", "angle/π", "prevertex"], ...corners]),
    images.length > 0 && columns([[...(inverse ? places.toReversed() : places), "derivative"], ...images]),
  );
}

/** The mapped points, or without any the prevertices. */
export function mapCsv({ prevertices }: ConformalMap, points: readonly Mapped[]): string {
  const rows = points.length
    ? ["x,y,image_x,image_y", ...points.map(({ point, image }) => `${point},${image}`)]
    : [
        "x,y,prevertex_x,prevertex_y,angle",
        ...prevertices.map((each) => `${each.vertex},${each.prevertex},${each.angle}`),
      ];
  return `${rows.join("\n")}\n`;
}

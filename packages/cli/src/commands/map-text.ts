import type { Crowding } from "@hypath/conformal";
import type { Point } from "@hypath/geometry";
import { formatPoint } from "@hypath/geometry/internal";
import { columns, sections } from "../output/columns.js";
import { rounded, roundedPoint, roundedUp } from "../output/digits.js";
import type { AnyMap } from "./map-figure.js";

export interface Mapped {
  readonly point: Point;
  readonly image: Point;
  /** Null on the boundary. Only maps onto the disk and the half-plane have it. */
  readonly derivative?: Point | null;
}

export function crowdingNote({ vertices, log10Gap }: Crowding): string {
  const [a, b] = vertices.map((vertex) => roundedPoint(vertex));
  return (
    `The map is crowded: the prevertices of ${a} and ${b} lie about 1e${Math.round(log10Gap)} apart, which doubles ` +
    "cannot resolve. Hyperbolic distances and geodesics are right all the same."
  );
}

export function mapSummary(map: AnyMap): object {
  const { to, accuracy } = map;
  if ("center" in map) {
    return { to, center: map.center, method: map.method, accuracy, crowded: map.crowded, prevertices: map.prevertices };
  }
  return { to, modulus: map.modulus, ...(map.to === "annulus" && { innerRadius: map.innerRadius }), accuracy };
}

export function mapText(map: AnyMap, points: readonly Mapped[], inverse: boolean): string {
  const digits = Math.max(1, Math.min(12, Math.floor(-Math.log10(map.accuracy)) - 1));
  const shown = (point?: Point | null): string => (point ? roundedPoint(point, digits) : "");
  const facts = [["to", map.to]];
  if ("center" in map) facts.push(["center", roundedPoint(map.center)], ["method", map.method]);
  else facts.push(["modulus", rounded(map.modulus, digits)]);
  if (map.to === "annulus") facts.push(["inner radius", rounded(map.innerRadius, digits)]);
  const summary = columns([...facts, ["accuracy", roundedUp(map.accuracy)]]);
  const corners = ("center" in map ? map.prevertices : []).map(({ vertex, angle, prevertex }) => [
    roundedPoint(vertex),
    rounded(angle / Math.PI),
    shown(prevertex),
  ]);
  const images = points.map(({ point, image, derivative }) => [formatPoint(point), shown(image), shown(derivative)]);
  const places = ["in the domain", `in the ${map.to}`];
  return sections(
    summary,
    corners.length > 0 && columns([["vertex", "angle/π", "prevertex"], ...corners]),
    images.length > 0 &&
      columns([[...(inverse ? places.toReversed() : places), "center" in map ? "derivative" : ""], ...images]),
  );
}

/** The mapped points, or without any the prevertices. */
export function mapCsv(map: AnyMap, points: readonly Mapped[]): string {
  const prevertices = "center" in map ? map.prevertices : [];
  const rows = points.length
    ? ["x,y,image_x,image_y", ...points.map(({ point, image }) => `${point},${image}`)]
    : [
        "x,y,prevertex_x,prevertex_y,angle",
        ...prevertices.map((each) => `${each.vertex},${each.prevertex},${each.angle}`),
      ];
  return `${rows.join("\n")}\n`;
}

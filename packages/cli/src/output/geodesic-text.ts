import type { Geodesic, Piece, Site } from "@hypath/geometry";
import { columns, type TextRow } from "./columns.js";
import { justified, rounded, roundedPoint, roundedUp } from "./digits.js";

/** A grid path's length has no error of its own: it is that of the graph. */
export function distanceText({ distance, error }: Pick<Geodesic, "distance" | "error">): string {
  return error === null ? rounded(distance) : justified(distance, error);
}

/** Short enough for a legend. */
export function distanceLabel({ distance, error }: Pick<Geodesic, "distance" | "error">): string {
  return justified(distance, Math.max(error ?? 0, 1e-8 * distance));
}

export function geodesicRows(result: Geodesic): TextRow[] {
  const { error, bounds, method } = result;
  const proof = bounds?.global ? "" : ", for this route around the obstacles";
  return [
    ["distance", distanceText(result)],
    ["error", error === null ? "unknown: this is the length in the grid's graph" : roundedUp(error)],
    ...(bounds ? [["bounds", `${bounds.lower} to ${bounds.upper}${proof}`]] : []),
    ["method", method],
    ...(result.routeProved === false ? [["route", "the shortest that the search found; not proved"]] : []),
  ];
}

export function piecesText(pieces: readonly Piece[]): string {
  const rows = pieces.map(({ kind, length, from, to, sites }) => [
    kind,
    rounded(length),
    roundedPoint(from, 10),
    roundedPoint(to, 10),
    sitesText(sites),
  ]);
  return columns([["piece", "length", "from", "to", "nearest boundary"], ...rows]);
}

function sitesText(sites: readonly Site[]): string {
  return sites.map(siteText).join("; ");
}

function siteText(site: Site): string {
  if (site.type === "point") return `point ${roundedPoint(site.at, 10)}`;
  if (site.type === "side") return `side ${roundedPoint(site.from, 10)} to ${roundedPoint(site.to, 10)}`;
  return `circle of radius ${rounded(site.radius)} about ${roundedPoint(site.center, 10)}`;
}

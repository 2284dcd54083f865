// What a vehicle needs of a geodesic: ends that are allowed, lengths on the ground, and waypoints.
import { type Geodesic, InputError, nearestInside, type Point, type Waypoint, waypoints } from "@hypath/geometry";
import {
  formatPoint,
  groundMeasures,
  groundWaypoints,
  type Route,
  requireInside,
  separation,
} from "@hypath/geometry/internal";
import { grouped, refuse, repeated, single, toggle, type ValuesOf } from "../arguments/option.js";
import { number, point, text } from "../arguments/parsers.js";
import type { LoadedDomain } from "../input/load-domain.js";
import { rounded, roundedPoint } from "../output/digits.js";
import { OutputFile } from "../output/output-file.js";
import { isGpx, waypointWriter } from "../output/waypoint-files.js";
import type { Terminal } from "../terminal.js";
import { UsageError } from "../usage-error.js";

export const TRAVEL_OPTIONS = grouped("Route", {
  via: repeated("point", "a point to pass through", point),
  route: repeated("point", "go round the obstacles as the polyline through these points does", point),
  snap: toggle("move a point that is outside, or within the margin, to the nearest allowed place"),
  waypoints: repeated("file", "write the path as straight legs: .csv .geojson .gpx", text),
  thin: single("clearance", "as few waypoints as keep this clearance", number),
});

type Values = ValuesOf<typeof TRAVEL_OPTIONS> & { readonly output: readonly string[]; readonly margin?: number };

/** A moved point is this share of the trip inside the boundary, or the next share of a margin inside that. */
const SNAP_DEPTH = 1e-3;
const SNAP_BEYOND_MARGIN = 0.1;
/** A smaller share of the margin is not worth a warning. */
const MARGIN_SHORTFALL = 1e-3;

export interface WaypointFile {
  readonly file: OutputFile;
  write(route: Route): string;
}

/** `--output route.gpx` can only mean waypoints, so it is taken for them. */
export function openWaypointFiles(values: Values, inputs: readonly string[]): WaypointFile[] {
  const paths = [...values.waypoints, ...values.output.filter(isGpx)];
  const twice = values.waypoints.find((path) => values.output.includes(path));
  if (twice) throw new UsageError(`${twice} is given to both --waypoints and --output. Use two files.`);
  return paths.map((path) => ({ write: waypointWriter(path), file: new OutputFile(path, inputs) }));
}

export function refuseGpx(files: readonly WaypointFile[], { coordinates }: LoadedDomain): void {
  if (coordinates.projection || !files.some(({ file }) => isGpx(file.path))) return;
  throw new UsageError("GPX holds longitude and latitude. Add --geographic, or write the waypoints as .csv.");
}

/** The start, the points of --via and the end in the domain's plane, each moved if --snap asks for it. */
export function stopsOf(
  ends: readonly [Point, Point],
  values: Values,
  loaded: LoadedDomain,
  terminal: Terminal,
): Point[] {
  const { domain, coordinates } = loaded;
  const names = ["from", ...values.via.map(() => "via"), "to"];
  const stops = [ends[0], ...values.via, ends[1]].map((stop, i) => coordinates.toPlane(stop, names[i]));
  if (!values.snap) return stops;
  const trip = stops.reduce((sum, stop, i) => sum + separation(stops[i - 1] ?? stop, stop), 0);
  return stops.map((stop, i) => {
    const scale = coordinates.projection?.scaleAt(stop) ?? 1;
    const margin = (values.margin ?? 0) * scale;
    try {
      if (domain.clearance(requireInside(domain, stop, names[i])) > margin) return stop;
    } catch (error) {
      if (!(error instanceof InputError && error.at)) throw error;
    }
    const depth = margin * (1 + SNAP_BEYOND_MARGIN) || SNAP_DEPTH * (trip || domain.clearance(stop) || 1);
    const moved = nearestInside(domain, stop, depth);
    const unit = coordinates.projection ? " m" : "";
    const [from, to] = coordinates.shown([stop, moved]);
    const [by, clearance] = [separation(stop, moved), depth].map((length) => rounded(length / scale, 4) + unit);
    terminal.note(
      `Moved --${names[i]} ${formatPoint(from)} by ${by} to ${roundedPoint(to, 10)}, where the clearance is ${clearance}.`,
    );
    return moved;
  });
}

/** On a map, in metres on the ground and with the projection's scale. */
export function measuresOf(
  result: Geodesic,
  { domain, coordinates }: LoadedDomain,
): Partial<ReturnType<typeof groundMeasures>> & Pick<Geodesic, "euclideanLength" | "leastClearance"> {
  if (coordinates.projection) return groundMeasures(domain, result);
  return { euclideanLength: result.euclideanLength, leastClearance: result.leastClearance };
}

/** The plane's margin is that of the stops. A path that swings far from them on a wide map may keep less on the ground. */
export function warnOfShortMargin(
  results: readonly Geodesic[],
  { margin }: Pick<Values, "margin">,
  loaded: LoadedDomain,
  terminal: Terminal,
): void {
  if (!margin || !loaded.coordinates.projection) return;
  const least = results.reduce((most, result) => Math.min(most, measuresOf(result, loaded).leastClearance), margin);
  if (least >= margin * (1 - MARGIN_SHORTFALL)) return;
  terminal.note(
    `warning: the map's scale grows along the path, so it keeps only ${rounded(least, 4)} m of the margin of ${margin} m. Raise --margin.`,
  );
}

export function waypointsOf(
  result: Geodesic,
  { thin }: Pick<Values, "thin">,
  { domain, coordinates }: LoadedDomain,
): Waypoint[] {
  return (coordinates.projection ? groundWaypoints : waypoints)(domain, result, { thin });
}

export function refuseSeveralRoutes(
  values: Values & { all: boolean; metric?: readonly string[] },
  files: readonly WaypointFile[],
): void {
  if (!values.all && (values.metric ?? []).length < 2) return;
  const complaint = "needs one path. Leave out --all, and give one metric.";
  refuse(values, ["thin"], complaint);
  if (files.length) throw new UsageError(`--waypoints ${complaint}`);
}

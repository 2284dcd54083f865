import { extname } from "node:path";
import { type Route, waypointsToCsv, waypointsToGeoJson, waypointsToGpx } from "@hypath/geometry/internal";
import { UsageError } from "../usage-error.js";

const WRITERS = new Map([
  [".csv", waypointsToCsv],
  [".geojson", waypointsToGeoJson],
  [".gpx", waypointsToGpx],
]);

export function isGpx(path: string): boolean {
  return extname(path).toLowerCase() === ".gpx";
}

export function waypointWriter(path: string): (route: Route) => string {
  const writer = WRITERS.get(extname(path).toLowerCase());
  if (writer) return writer;
  throw new UsageError(
    `--waypoints ${path} does not end in a known format. Use one of ${[...WRITERS.keys()].join(" ")}`,
  );
}

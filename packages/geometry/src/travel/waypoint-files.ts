import type { Waypoint } from "./waypoints.js";

export interface Route {
  readonly name: string;
  readonly waypoints: readonly Waypoint[];
  readonly isGeographic: boolean;
}

export function waypointsToCsv({ waypoints, isGeographic }: Route): string {
  const rows = waypoints.map(({ point, along, heading, clearance }) => [...point, along, heading, clearance].join());
  return `${[`${isGeographic ? "longitude,latitude" : "x,y"},along,heading,clearance`, ...rows].join("\n")}\n`;
}

export function waypointsToGeoJson({ name, waypoints }: Route): string {
  const features = waypoints.map(({ point, ...properties }, i) => ({
    type: "Feature",
    properties: { kind: "waypoint", number: i + 1, ...properties },
    geometry: { type: "Point", coordinates: point },
  }));
  return `${JSON.stringify({ type: "FeatureCollection", name, features })}\n`;
}

export function waypointsToGpx({ name, waypoints }: Route): string {
  const title = name
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ")
    .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const points = waypoints.map(({ point: [longitude, latitude], along, heading, clearance }, i) => {
    // GPX has no longitude 180, and no exponents.
    const place = `lat="${latitude.toFixed(9)}" lon="${longitude.toFixed(9).replace(/^180\.0+$/, "-$&")}"`;
    const facts = `${along.toFixed(1)} m from the start, heading ${heading.toFixed(1)}°, clearance ${clearance.toFixed(1)} m`;
    return `    <rtept ${place}><name>${i + 1}</name><desc>${facts}</desc></rtept>`;
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gpx version="1.1" creator="hypath" xmlns="http://www.topografix.com/GPX/1/1">',
    `  <rte>\n    <name>${title}</name>`,
    ...points,
    "  </rte>\n</gpx>\n",
  ].join("\n");
}

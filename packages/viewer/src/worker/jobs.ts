import type { Ball, Box, DomainSpec, Field, Geodesic, Point, Waypoint } from "@hypath/geometry";
import type { Figure } from "../figure/model.js";
import type { PackedContours } from "./packing.js";

export const METRIC_NAMES = ["quasihyperbolic", "hyperbolic", "euclidean", "weighted"] as const;
export type MetricName = (typeof METRIC_NAMES)[number];

/** The switches of `readDomain` that a reader can ask for. */
export const FILE_OPTIONS = ["obstacles", "unite", "repair", "geographic"] as const;
export type FileOption = (typeof FILE_OPTIONS)[number];

/** A result as it crosses from the Worker: all its fields, without its method. */
export type PlainGeodesic = Omit<Geodesic, "pointAt" | "euclideanLength" | "leastClearance">;

export interface GeodesicsResult {
  readonly layer: MetricName | "grid";
  readonly from: Point;
  readonly to: Point;
  readonly distance: number;
  /** One, or with the `ties` layer all of them. */
  readonly geodesics: readonly PlainGeodesic[];
  /** True if there are more ties than these. */
  readonly truncated: boolean;
  /** With the `third` layer, the geodesic from `from` to the third point. */
  readonly toThird?: PlainGeodesic;
  /** Empty without the `bifurcations` layer. */
  readonly bifurcations: readonly Point[];
  /** Set if the default tolerance was missed. Each geodesic's `error` says by how much. */
  readonly warning?: string;
}

export interface WaypointsResult {
  readonly layer: "waypoints";
  /** On a map, in degrees and in metres on the ground. */
  readonly waypoints: readonly Waypoint[];
  /** Their points in the plane. */
  readonly path: readonly Point[];
  /** The clearance that every leg keeps; 0 for a path that touches the boundary. */
  readonly thin: number;
}

export type ViewerResult =
  | GeodesicsResult
  | WaypointsResult
  | { readonly layer: "conformal-grid"; readonly paths: readonly (readonly Point[])[] }
  | { readonly layer: "medial-axis"; readonly paths: readonly (readonly Point[])[] }
  | { readonly layer: "balls"; readonly balls: readonly Ball[] }
  | { readonly layer: "field"; readonly field: Field };

/** An error of the library as plain data. */
export interface ViewerFault {
  readonly code: string;
  readonly message: string;
  readonly at?: Point;
  readonly argument?: string;
}

export interface MetricChoice {
  readonly metric: MetricName;
  /** With the `weighted` metric, its formula. */
  readonly weight?: string;
  readonly margin: number;
}

interface Trip extends MetricChoice {
  readonly from: Point;
  readonly to: Point;
  readonly via: readonly Point[];
}

export interface GeodesicsJob extends Trip {
  readonly type: MetricName | "grid";
  readonly third?: Point;
  readonly ties?: boolean;
  readonly bifurcations?: boolean;
  readonly grid?: { readonly h: number; readonly m: number; readonly box?: Box };
}

export interface WaypointsJob extends Trip {
  readonly type: "waypoints";
  readonly thin?: number;
}

export interface LoadJob {
  readonly type: "load";
  /** A built-in name, the text of a file, a domain, or a file with those that belong to it. */
  readonly source: string | DomainSpec | File[];
  readonly options?: Partial<Record<FileOption, boolean>>;
  /** These choose among the polygons of a file. */
  readonly points: readonly Point[];
}

/** A format whose code the Worker holds already, and the page need not. */
export interface WriteJob {
  readonly type: "write";
  readonly format: "geojson" | "csv";
  readonly figure: Figure;
}

export type Job =
  | GeodesicsJob
  | WaypointsJob
  | LoadJob
  | { readonly type: "check" }
  | { readonly type: "medial-axis"; readonly box?: Box }
  | { readonly type: "conformal-grid"; readonly from: Point; readonly box?: Box }
  | (MetricChoice & { readonly type: "balls"; readonly from: Point; readonly radii: readonly number[] })
  | (MetricChoice & { readonly type: "field"; readonly from: Point; readonly box?: Box });

export interface Example {
  readonly name: string;
  readonly description: string;
  /** The names of its parameters and their usual values, as text. */
  readonly parameters: string;
  readonly defaults: string;
}

export interface Loaded {
  readonly domain: DomainSpec;
  /** The built-in name, if the domain came from one. */
  readonly example?: string;
  /** What was chosen from a file, or left out of it. */
  readonly remark?: string;
  /** Suggested points. */
  readonly from: Point;
  readonly to: Point;
  readonly third: Point;
}

export interface Request {
  readonly job: Job | WriteJob;
  /** Sent only when it differs from the one that the Worker holds. */
  readonly domain?: DomainSpec;
}

export interface Reply {
  readonly result?: ViewerResult;
  /** Traced in the Worker, since it takes longer than a frame. */
  readonly contours?: PackedContours;
  /** In place of a result that is a list of paths. */
  readonly lines?: { readonly layer: "medial-axis" | "conformal-grid"; readonly packed: Float64Array };
  readonly text?: string;
  readonly loaded?: Loaded;
  readonly examples?: readonly Example[];
  readonly fault?: ViewerFault;
}

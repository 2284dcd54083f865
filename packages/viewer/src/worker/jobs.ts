import type { Ball, Box, DomainSpec, Field, Geodesic, Point } from "@hypath/geometry";
import type { PackedContours } from "./packing.js";

export type MetricName = "quasihyperbolic" | "hyperbolic";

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

export type ViewerResult =
  | GeodesicsResult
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

export interface GeodesicsJob {
  readonly type: MetricName | "grid";
  readonly metric: MetricName;
  readonly from: Point;
  readonly to: Point;
  readonly third?: Point;
  readonly ties?: boolean;
  readonly bifurcations: boolean;
  readonly grid?: { readonly h: number; readonly m: number; readonly box?: Box };
}

export interface LoadJob {
  readonly type: "load";
  /** A built-in name, the text or the bytes of a file, or a domain. */
  readonly source: string | Uint8Array | DomainSpec;
  readonly filename?: string;
  /** These choose among the polygons of a file. */
  readonly points: readonly Point[];
}

export type Job =
  | GeodesicsJob
  | LoadJob
  | { readonly type: "check" }
  | { readonly type: "medial-axis"; readonly box?: Box }
  | { readonly type: "balls"; readonly metric: MetricName; readonly from: Point; readonly radii: readonly number[] }
  | { readonly type: "field"; readonly metric: MetricName; readonly from: Point; readonly box?: Box };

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
  readonly job: Job;
  /** Sent only when it differs from the one that the Worker holds. */
  readonly domain?: DomainSpec;
}

export interface Reply {
  readonly result?: ViewerResult;
  /** Traced in the Worker, since it takes longer than a frame. */
  readonly contours?: PackedContours;
  /** The medial axis, packed in place of a result. */
  readonly axis?: Float64Array;
  readonly loaded?: Loaded;
  readonly examples?: readonly Example[];
  readonly fault?: ViewerFault;
}

// The layers that the experiments share, so that their figures look alike.
import type { Geodesic, Point } from "@hypath/geometry";
import type { Layer } from "@hypath/viewer/figure";

const CURVES = {
  exact: { metric: "quasihyperbolic", label: "quasihyperbolic" },
  grid: { metric: "quasihyperbolic", label: "grid path" },
  hyperbolic: { metric: "hyperbolic", label: "hyperbolic" },
  hyperbolicGrid: { metric: "hyperbolic", label: "hyperbolic grid path" },
} as const;

export function curves(kind: keyof typeof CURVES, geodesics: readonly Pick<Geodesic, "path">[]): Layer {
  return { type: "geodesics", geodesics, ...CURVES[kind] };
}

export function forks(kind: "exact" | "grid", points: readonly Point[]): Layer {
  // The grid's markers stay hollow, like its nodes.
  const metric = kind === "exact" ? "quasihyperbolic" : undefined;
  return { type: "bifurcations", points, metric, label: `${kind} bifurcation` };
}

export function named(points: Readonly<Record<string, Point>>): Layer {
  return { type: "points", points: Object.entries(points).map(([label, at]) => ({ at, label })) };
}

export function dots(points: readonly Point[]): Layer {
  return { type: "points", points: points.map((at) => ({ at })) };
}

export function polar(radius: number, turns: number): Point {
  return [radius * Math.cos(2 * Math.PI * turns), radius * Math.sin(2 * Math.PI * turns)];
}

/** The mirror image in the real axis, of which only the path is kept. */
export function mirrored({ method, path }: Geodesic): Pick<Geodesic, "method" | "path"> {
  return { method, path: path.map(([x, y]) => [x, -y]) };
}

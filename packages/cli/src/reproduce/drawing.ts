// The layers that the experiments share, so that their figures look alike.
import type { Geodesic, Point } from "@hypath/geometry";
import type { Layer } from "@hypath/viewer/figure";

export const SERIES = { exact: 0, grid: 1, hyperbolic: 2, hyperbolicGrid: 3 } as const;

type Kind = keyof typeof SERIES;

const LABELS: Record<Kind, string> = {
  exact: "quasihyperbolic",
  grid: "grid path",
  hyperbolic: "hyperbolic",
  hyperbolicGrid: "hyperbolic grid path",
};
const CIRCLE_STEPS = 120;

export function curves(kind: Kind, geodesics: readonly Pick<Geodesic, "path">[], label = LABELS[kind]): Layer {
  return { type: "geodesics", geodesics, series: SERIES[kind], label };
}

export function forks(kind: "exact" | "grid", points: readonly Point[]): Layer {
  // The grid's markers stay hollow, like its nodes.
  return {
    type: "bifurcations",
    points,
    series: kind === "exact" ? SERIES.exact : undefined,
    label: `${kind} bifurcation`,
  };
}

export function named(points: Readonly<Record<string, Point>>): Layer {
  return { type: "points", points: Object.entries(points).map(([label, at]) => ({ at, label })) };
}

export function dots(points: readonly Point[]): Layer {
  return { type: "points", points: points.map((at) => ({ at })) };
}

/** About the origin. */
export function circle(radius: number): Point[] {
  return Array.from({ length: CIRCLE_STEPS + 1 }, (_, step) => polar(radius, step / CIRCLE_STEPS));
}

export function polar(radius: number, turns: number): Point {
  return [radius * Math.cos(2 * Math.PI * turns), radius * Math.sin(2 * Math.PI * turns)];
}

/** The mirror image in the real axis, of which only the path is kept. */
export function mirrored({ method, path }: Geodesic): Pick<Geodesic, "method" | "path"> {
  return { method, path: path.map(([x, y]) => [x, -y]) };
}

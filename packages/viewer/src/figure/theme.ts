import type { Piece } from "@hypath/geometry";
import type { Scene } from "./marks.js";
import type { MetricName } from "./model.js";

export interface Theme {
  readonly paper: string;
  readonly inside: string;
  readonly ink: string;
  readonly muted: string;
  readonly faint: string;
  readonly series: readonly string[];
  /** The heat map from near to far. Its lightness is monotone. */
  readonly ramp: readonly string[];
  /** The band that a margin closes, and the line along it. */
  readonly margin: { readonly fill: string; readonly stroke: string };
  readonly font: Scene["font"];
  readonly dotRadius: number;
  /** Whether areas are filled, or left as the paper. */
  readonly isTinted: boolean;
}

export const THEMES: Record<"light" | "dark" | "print", Theme> = {
  light: {
    paper: "#ffffff",
    inside: "#edf2f9",
    ink: "#1c2430",
    muted: "#5c6675",
    faint: "#b4bcc8",
    series: ["#1559cf", "#d4480f", "#0b8560", "#9334b8", "#a87400", "#c2266f", "#00879e", "#7a4a2b"],
    ramp: ["#fffde6", "#e4f3bd", "#a9dcbd", "#6dbfca", "#5596c8", "#5a6bb0"],
    margin: { fill: "#f3dcd6", stroke: "#b5786b" },
    font: "sans",
    dotRadius: 4,
    isTinted: true,
  },
  dark: {
    paper: "#11151c",
    inside: "#1e2735",
    ink: "#e4e9f1",
    muted: "#98a3b3",
    faint: "#465163",
    series: ["#6db0ff", "#ff9457", "#45d3a2", "#d398f5", "#ecc653", "#ff86b5", "#5fd8ea", "#cfa688"],
    ramp: ["#7d7c3d", "#4b7349", "#27625c", "#1e4a61", "#23305a", "#1d183a"],
    margin: { fill: "#3d2c32", stroke: "#b5837c" },
    font: "sans",
    dotRadius: 4,
    isTinted: true,
  },
  print: {
    paper: "#ffffff",
    inside: "#ededed",
    ink: "#000000",
    muted: "#000000",
    faint: "#000000",
    series: ["#000000"],
    ramp: ["#ffffff", "#9c9c9c"],
    margin: { fill: "#d2d2d2", stroke: "#000000" },
    font: "serif",
    dotRadius: 3.3,
    isTinted: true,
  },
};

export const WALL_WIDTH = 1.4;

/** Among TeX's letters, a lone one is a variable and so italic. */
export function isVariable(text: string, { font }: Theme): boolean {
  return font === "serif" && /^[a-z]$/i.test(text);
}

export function untinted(theme: Theme): Theme {
  return { ...theme, inside: theme.paper, isTinted: false };
}

/** In the order of the series' colours. */
export const METRICS: readonly MetricName[] = [
  "quasihyperbolic",
  "hyperbolic",
  "euclidean",
  "weight",
  "ferrand",
  "kulkarni-pinkall",
  "tensor",
  "surface",
];

const DASHES = [
  undefined,
  [7, 5],
  [0.5, 4.5],
  [9, 4, 0.5, 4],
  [3, 4.5],
  [14, 5],
  [9, 4, 0.5, 4, 0.5, 4],
  [14, 4, 4, 4],
];

export function seriesColour({ series }: Theme, index: number): string {
  return series[index % series.length];
}

/** Each series differs from the others in its dashes too, for print without colour. */
export function seriesDash(index: number): readonly number[] | undefined {
  return DASHES[index % DASHES.length];
}

export function metricColour(theme: Theme, metric: MetricName): string {
  return seriesColour(theme, METRICS.indexOf(metric));
}

/** Pieces along the medial axis are the heavy ones. */
export const PIECE_STYLES: Record<Piece["kind"], { label: string; series: number; width: number; dash?: number[] }> = {
  arc: { label: "circular arc", series: 0, width: 2.2 },
  clairaut: { label: "Clairaut curve", series: 6, width: 2.2, dash: [5, 4] },
  spiral: { label: "logarithmic spiral", series: 3, width: 2.2, dash: [12, 4] },
  line: { label: "line to or from the boundary", series: 2, width: 2.6, dash: [1, 4] },
  "axis-line": { label: "medial axis, straight", series: 4, width: 4.2 },
  "axis-parabola": { label: "medial axis, parabola", series: 5, width: 4.2, dash: [3, 6] },
  "axis-conic": { label: "medial axis, ellipse or hyperbola", series: 1, width: 4.2, dash: [9, 5] },
};

export const TAUT_STYLES: Pick<typeof PIECE_STYLES, "line" | "arc"> = {
  line: { label: "straight line", series: 2, width: 2.2 },
  arc: { label: "circular arc", series: 4, width: 4.2 },
};

/** The colour at t in [0, 1]. */
export function rampColour({ ramp }: Theme, t: number): string {
  const along = t * (ramp.length - 1);
  const stop = Math.min(Math.floor(along), ramp.length - 2);
  const channel = (offset: number): string => {
    const [a, b] = [ramp[stop], ramp[stop + 1]].map((colour) => Number.parseInt(colour.slice(offset, offset + 2), 16));
    return Math.round(a + (along - stop) * (b - a))
      .toString(16)
      .padStart(2, "0");
  };
  return `#${channel(1)}${channel(3)}${channel(5)}`;
}

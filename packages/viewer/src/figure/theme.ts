import type { Piece } from "@hypath/geometry";
import type { Paint } from "./marks.js";

export interface Theme {
  readonly paper: string;
  readonly inside: string;
  readonly ink: string;
  readonly muted: string;
  readonly faint: string;
  readonly series: readonly string[];
  /** The heat map from near to far. Its lightness is monotone. */
  readonly ramp: readonly string[];
}

export const THEMES: Record<"light" | "dark", Theme> = {
  light: {
    paper: "#ffffff",
    inside: "#edf2f9",
    ink: "#1c2430",
    muted: "#5c6675",
    faint: "#b4bcc8",
    series: ["#1559cf", "#d4480f", "#0b8560", "#9334b8", "#a87400", "#c2266f"],
    ramp: ["#fffde6", "#e4f3bd", "#a9dcbd", "#6dbfca", "#5596c8", "#5a6bb0"],
  },
  dark: {
    paper: "#11151c",
    inside: "#1e2735",
    ink: "#e4e9f1",
    muted: "#98a3b3",
    faint: "#465163",
    series: ["#6db0ff", "#ff9457", "#45d3a2", "#d398f5", "#ecc653", "#ff86b5"],
    ramp: ["#7d7c3d", "#4b7349", "#27625c", "#1e4a61", "#23305a", "#1d183a"],
  },
};

const DASHES = [undefined, [7, 5], [1, 4], [9, 4, 1, 4], [3, 4], [13, 5]];

/** Each series differs from the others in its dashes too, for print without colour. */
export function seriesPaint(theme: Theme, series: number): Paint {
  return { stroke: theme.series[series % theme.series.length], dash: DASHES[series % DASHES.length] };
}

/** Pieces along the medial axis are the heavy ones. */
export const PIECE_STYLES: Record<Piece["kind"], { label: string; series: number; width: number; dash?: number[] }> = {
  arc: { label: "circular arc", series: 0, width: 2.2 },
  clairaut: { label: "Clairaut curve", series: 0, width: 2.2 },
  spiral: { label: "logarithmic spiral", series: 3, width: 2.2, dash: [12, 4] },
  line: { label: "line to or from the boundary", series: 2, width: 2.6, dash: [1, 4] },
  "axis-line": { label: "medial axis, straight", series: 4, width: 4.2 },
  "axis-parabola": { label: "medial axis, parabola", series: 5, width: 4.2, dash: [3, 6] },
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

import { type DomainSpec, InputError, type Point } from "@hypath/geometry";
import { clipLine, clipRing } from "./clip.js";
import { type LegendEntry, lineSample } from "./legend.js";
import { contourEdges } from "./marching-squares.js";
import { grown, type Line, type Mark, type Paint, rectangle } from "./marks.js";
import type { Figure } from "./model.js";
import { outlineOf } from "./outline.js";
import { closeRing, type Plot } from "./plot.js";
import { simplify, squaredGap } from "./simplify.js";
import { formatNumber } from "./text.js";
import type { Theme } from "./theme.js";

/** The clearance is sampled on at most about this many cells along the picture, and fewer for a wide margin. */
const [MOST_CELLS, FEWEST_CELLS, CELLS_PER_MARGIN] = [640, 200, 16];
/** Nodes beyond each side of the frame. The outermost stay clear, so that every contour closes. */
const PAD = 2;

export function marginOf({ margin, layers = [] }: Figure): number | undefined {
  if (margin !== undefined && !(margin >= 0 && margin < Infinity)) {
    throw new InputError("invalid-option", `margin must be 0 or more, not ${margin}.`, { argument: "margin" });
  }
  const curves = layers.flatMap((layer) =>
    layer.type === "geodesics" ? layer.geodesics : layer.type === "polygon" ? layer.polygon.sides : [],
  );
  return margin ?? curves.find((curve) => curve.margin)?.margin;
}

function edgePaint({ margin }: Theme): Paint {
  return { stroke: margin.stroke, width: 0.7, dash: [3, 2.5] };
}

export function marginEntry(plot: Plot, { projection }: DomainSpec, margin: number): LegendEntry {
  const { theme } = plot;
  // On a map the margin in the plane is not quite that on the ground, which is the one that the reader knows.
  const label = projection ? "margin" : `margin ${formatNumber(margin, 6)}`;
  if (!cellFor(plot, margin / plot.pixel)) return { label: `${label}, too narrow to show`, sample: () => [] };
  const sample = ([x, y]: Point): Mark[] => [
    ...(theme.isTinted ? [rectangle([x - 14, y - 3, x + 14, y + 4], { fill: theme.margin.fill })] : []),
    ...lineSample(edgePaint(theme))([x, theme.isTinted ? y - 3 : y]),
  ];
  return { label, sample };
}

/** The band within the margin of the boundary, on both its sides: the outside is to be painted over it. */
export function marginMarks(plot: Plot, domain: DomainSpec, margin: number): Mark[] {
  const { theme, frame } = plot;
  const rings = bandOf(plot, boundaryNear(plot, domain, margin), margin / plot.pixel);
  const band = rings.map((ring) => clipRing(ring, frame)).filter((ring) => ring.length > 2);
  const edge = rings.flatMap((ring) => clipLine(closeRing(ring), frame));
  // On a coastline the margin may be a pixel or two, where dashes would only blur the wall.
  const paint = margin < 3 * plot.pixel ? { ...edgePaint(theme), width: 0.3, dash: undefined } : edgePaint(theme);
  return [
    { type: "path", lines: band, closed: true, fill: theme.isTinted ? theme.margin.fill : theme.paper },
    { type: "path", lines: edge, ...paint, givesWay: true },
  ];
}

/** In pixels. A puncture is a line of no length. */
function boundaryNear(plot: Plot, domain: DomainSpec, margin: number): Line[] {
  const reach = grown(plot.window, margin + 8 * plot.pixel);
  const { walls } = outlineOf(domain, reach, 0.03 * plot.pixel);
  return [...walls, ...(domain.slits ?? []), ...(domain.punctures ?? []).map((at) => [at, at])]
    .flatMap((line) => clipLine(line, reach))
    .map((line) => simplify(line.map(plot.toPixels), 0.05));
}

/** In pixels, the spacing at which to sample the clearance. None, if the walls' own ink would hide the band. */
function cellFor({ frame: [left, top, right, bottom] }: Plot, radius: number): number | undefined {
  const size = Math.max(right - left, bottom - top);
  const cell = Math.min(Math.max(size / MOST_CELLS, radius / CELLS_PER_MARGIN), size / FEWEST_CELLS);
  return radius < Math.SQRT1_2 * cell ? undefined : cell;
}

/** The contours of the distance from the lines, at the radius. */
function bandOf(plot: Plot, lines: readonly Line[], radius: number): Line[] {
  const [left, top, right, bottom] = plot.frame;
  const cell = cellFor(plot, radius);
  if (!cell) return [];
  const [stride, rows] = [right - left, bottom - top].map((side) => Math.ceil(side / cell) + 2 * PAD + 1);
  const inCells = ([x, y]: Point): Point => [(x - left) / cell + PAD, (y - top) / cell + PAD];
  const reach = radius / cell + 1.5;
  // Less the squared distance, so that the band is the high ground.
  const depths = new Float64Array(stride * rows).fill(-(reach ** 2));
  const stamp = (a: Point, b: Point): void => {
    const [x0, y0] = [0, 1].map((k) => Math.max(1, Math.ceil(Math.min(a[k], b[k]) - reach)));
    const [x1, y1] = [stride, rows].map((count, k) => Math.min(count - 2, Math.max(a[k], b[k]) + reach));
    for (let y = y0; y <= y1; y++) {
      for (let x = x0; x <= x1; x++)
        depths[y * stride + x] = Math.max(depths[y * stride + x], -squaredGap([x, y], a, b));
    }
  };
  for (const line of lines) {
    for (let i = 1; i < line.length; i++) {
      const [a, b] = [inCells(line[i - 1]), inCells(line[i])];
      // A long slanted side goes in parts, whose boxes cover far less than its own.
      const parts = Math.ceil(Math.min(Math.abs(b[0] - a[0]), Math.abs(b[1] - a[1])) / (4 * reach)) || 1;
      const at = (part: number): Point => [
        a[0] + ((b[0] - a[0]) * part) / parts,
        a[1] + ((b[1] - a[1]) * part) / parts,
      ];
      for (let part = 0; part < parts; part++) stamp(at(part), at(part + 1));
    }
  }
  return contourEdges(depths, stride, -((radius / cell) ** 2)).map((cycle) => {
    const ring = cycle.map(([far, near]): Point => {
      const [outer, inner] = [Math.sqrt(-depths[far]), Math.sqrt(-depths[near])];
      const t = (outer - radius / cell) / (outer - inner);
      const column = (far % stride) + t * ((near % stride) - (far % stride));
      const row = Math.floor(far / stride) + t * (Math.floor(near / stride) - Math.floor(far / stride));
      return [left + (column - PAD) * cell, top + (row - PAD) * cell];
    });
    return simplify(ring, 0.05);
  });
}

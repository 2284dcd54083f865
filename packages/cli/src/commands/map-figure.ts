import {
  type AnnulusMap,
  type ConformalMap,
  conformalGrid,
  fillingGrid,
  type GridLine,
  type RectangleMap,
} from "@hypath/conformal";
import type { Box, Point } from "@hypath/geometry";
import { boxOf } from "@hypath/geometry/internal";
import type { Figure, Layer } from "@hypath/viewer/figure";
import { letter, markedPoints } from "../output/marked-points.js";
import { circle } from "../output/shapes.js";
import { windowOnFeatures } from "../output/window-around.js";

export type AnyMap = ConformalMap | RectangleMap | AnnulusMap;

export interface MapFigureRequest {
  readonly levels?: number;
  readonly rays?: number;
  readonly cells?: number;
  readonly vertices: readonly Point[];
  /** Points of the domain, each with its image. */
  readonly pairs: readonly (readonly [Point, Point])[];
  /** False for data, in which the target would be mistaken for a part of the domain. */
  readonly showsTarget: boolean;
}

type Line = Pick<GridLine, "kind" | "points"> & { readonly image: readonly Point[] };

/** Between the domain and its target, as a share of their size. */
const GAP = 0.12;

/** The grid in the domain and, beside a bounded domain, the same grid in the target. */
export function mapFigure(map: AnyMap, request: MapFigureRequest): Omit<Figure, "title"> {
  const { domain } = map;
  const { vertices, pairs, showsTarget } = request;
  const box = domain.box ?? gridWindow(map, vertices);
  const grid = gridOf(map, box, request);
  const outlines = outlinesOf(map);
  const extent = boxOf(outlines.flat());
  const isBeside = showsTarget && domain.box !== null;
  const placed = placement(box, extent);
  const inView = ([x, y]: Point): boolean => x >= extent[0] && x <= extent[2] && y <= extent[3];
  const both = (own: readonly Point[], images: readonly Point[]): Point[] => [
    ...own,
    ...(isBeside ? images.filter(inView).map(placed) : []),
  ];

  const isPolar = map.to === "disk" || map.to === "annulus";
  const names = isPolar ? { level: "circles", ray: "radii" } : { level: "horizontal lines", ray: "vertical lines" };
  const layers: Layer[] = (["level", "ray"] as const).map((kind) => ({
    type: "lines",
    role: "grid",
    label: `images of ${names[kind]}`,
    lines: grid
      .filter((line) => line.kind === kind)
      .flatMap(({ points, image }) => [points, both([], image)])
      .filter((line) => line.length > 1),
  }));
  if (isBeside) {
    const lines = outlines.map((outline) => outline.map(placed));
    layers.push({ type: "lines", role: "outline", label: `the ${map.to}, scaled to fit`, lines });
  }
  if ("center" in map) layers.push(markedPoints(both([map.center], [[0, map.to === "disk" ? 0 : 1]]), () => ""));
  if (map.to === "rectangle")
    layers.push(markedPoints(both(vertices, outlines[0].slice(0, 4)), (i) => `${1 + (i % 4)}`));
  for (const [i, [point, image]] of pairs.entries()) {
    layers.push(markedPoints(both([point], [image]), () => (pairs.length > 26 ? "" : letter(i))));
  }
  return { domain: domain.spec, layers, window: domain.box ? undefined : box };
}

/** Whole lines if their numbers are given, and otherwise a grid that fills the domain. */
function gridOf(map: AnyMap, box: Box, { levels, rays, cells }: MapFigureRequest): Line[] {
  if (!("center" in map) || (levels === undefined && rays === undefined)) return fillingGrid(map, { cells, box });
  return conformalGrid(map, { levels, rays }).map(({ kind, value, points }) => {
    if (map.to === "disk") {
      const end: Point = [Math.cos(value), Math.sin(value)];
      return { kind, points, image: kind === "level" ? circle(value) : [[0, 0], end] };
    }
    return {
      kind,
      points,
      image:
        kind === "level"
          ? [
              [-2, value],
              [2, value],
            ]
          : [
              [value, 0],
              [value, 2],
            ],
    };
  });
}

/** Of the half-plane, the part [−4, 4] × [0, 4] is shown. */
function outlinesOf(map: AnyMap): Point[][] {
  const frame = (x0: number, x1: number, top: number): Point[] => [
    [x0, 0],
    [x1, 0],
    [x1, top],
    [x0, top],
    [x0, 0],
  ];
  if (map.to === "rectangle") return [frame(0, 1, map.modulus)];
  if (map.to === "annulus") return [circle(1), circle(map.innerRadius)];
  return [map.to === "disk" ? circle(1) : frame(-4, 4, 4)];
}

/** The target goes to the right of a tall or square domain, and below a wide one. */
function placement([x0, y0, x1, y1]: Box, target: Box): (point: Point) => Point {
  const [width, height] = [target[2] - target[0], target[3] - target[1]];
  const size = Math.max(x1 - x0, y1 - y0);
  const isBelow = x1 - x0 > 2 * (y1 - y0);
  const scale = Math.min(size / width, (isBelow ? size / 2 : Math.max(y1 - y0, size / 2)) / height);
  const left = isBelow ? (x0 + x1 - scale * width) / 2 : x1 + GAP * size;
  const bottom = isBelow ? y0 - (GAP / 2) * size - scale * height : (y0 + y1 - scale * height) / 2;
  return ([x, y]) => [left + scale * (x - target[0]), bottom + scale * (y - target[1])];
}

/** In an unbounded domain, grid lines run off to infinity. */
function gridWindow(map: AnyMap, vertices: readonly Point[]): Box {
  if (!("center" in map)) return windowOnFeatures(map.domain, vertices);
  const [x, y] = map.center;
  const reach = map.domain.clearance([x, y]);
  return [x - 4 * reach, y - 2.5 * reach, x + 4 * reach, y + 2.5 * reach];
}

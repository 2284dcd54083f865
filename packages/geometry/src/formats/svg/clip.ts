// What a viewport, a clip path or a mask leaves of some shapes.
import { BoundaryIndex } from "@hypath/core-as/internal";
import { boxOf } from "../../domain/box.js";
import type { Feature } from "../../domain/features.js";
import { type AnyRing, asRing, boxOfShape, isAnyRing } from "../../domain/rings.js";
import type { ClosedShape, Ring } from "../../domain/spec.js";
import { type Area, loopsOf, overlay, ringOfBox } from "../../overlay/overlay.js";
import { featuresOf, joinAll, type Loop, withoutRepeats } from "../../overlay/plane-graph.js";
import type { Box, Point } from "../../point.js";
import type { Line, Polygon } from "../drawing.js";

export interface Shape extends Polygon {
  readonly outer: ClosedShape;
  readonly holes?: readonly AnyRing[];
  /** In a mask: it hides what lies under it. */
  readonly isBlack?: boolean;
}

/** In the order of painting. */
export interface Painted {
  readonly shapes: Shape[];
  readonly lines: Line[];
}

/** Is told of the vertices that go into each overlay, since a clip is overlaid anew with every shape on its edge. */
export type Spend = (vertices: number) => void;

function loopsIn({ outer, holes = [] }: Shape, gain: number): Loop[] {
  return loopsOf([{ outer: asRing(outer), holes: [...holes] }], gain);
}

function verticesIn(features: readonly Feature[]): number {
  return features.reduce((sum, { points }) => sum + points.length, 0);
}

/** The area that the shapes cover, less what black ones paint over. */
export function coveredBy(shapes: readonly Shape[], spend: Spend): Area<AnyRing>[] {
  let areas: Area<AnyRing>[] = [];
  for (let start = 0, end = 0; start < shapes.length; start = end) {
    const { isBlack } = shapes[start];
    while (end < shapes.length && shapes[end].isBlack === isBlack) end++;
    const loops = [
      ...loopsOf(areas, 1),
      ...shapes.slice(start, end).flatMap((each) => loopsIn(each, isBlack ? -1 : 1)),
    ];
    spend(verticesIn(featuresOf(loops)));
    areas = overlay(loops).areas;
  }
  return areas;
}

export class Clip {
  private readonly loops: Loop[];
  private readonly features: Feature[];
  private readonly index?: BoundaryIndex;
  private readonly spend: () => void;

  constructor(areas: readonly Area<AnyRing>[], spend: Spend) {
    this.loops = loopsOf(areas, 1);
    this.features = featuresOf(this.loops);
    if (this.features.length) this.index = new BoundaryIndex(this.features);
    const cost = verticesIn(this.features);
    this.spend = () => spend(cost);
  }

  cut({ shapes, lines }: Painted): Painted {
    return {
      shapes: shapes.flatMap((shape) => this.cutShape(shape)),
      lines: lines.flatMap((line) => this.cutLine(line.points).map((points) => ({ ...line, points }))),
    };
  }

  private cutShape(shape: Shape): Shape[] {
    const { outer } = shape;
    const side = isAnyRing(outer) ? this.sideOfBox(boxOfShape(outer)) : this.sideOfDisk(outer.center, outer.radius);
    if (side) return side > 0 ? [shape] : [];
    this.spend();
    const slits = shape.slits?.flatMap((slit) => this.cutLine(slit));
    const { areas } = overlay([...loopsIn(shape, 1), ...this.loops], (winding) => winding === 2);
    return areas.map((area) => ({ ...shape, ...area, slits }));
  }

  /** The stretches of a line that lie in the clip or along its edge. */
  private cutLine(line: Ring): Ring[] {
    const points = withoutRepeats(line, false);
    const side = points.length > 1 ? this.sideOfBox(boxOf(points)) : this.holds(points[0]) ? 1 : -1;
    if (side) return side > 0 ? [line] : [];
    this.spend();
    const feature: Feature = { kind: "polyline", points, radius: 0, gain: 0, role: "loop", number: -1 };
    const stretches: Point[][] = [];
    joinAll([feature, ...this.features]).strands[0].points.forEach((b, i, all) => {
      const a = all[i - 1];
      if (!a || !this.holds([(a[0] + b[0]) / 2, (a[1] + b[1]) / 2])) return;
      if (stretches.at(-1)?.at(-1) === a) stretches.at(-1)?.push(b);
      else stretches.push([a, b]);
    });
    return stretches;
  }

  private holds(point: Point): boolean {
    return (
      this.index !== undefined && (!this.index.segmentClear(point, point, 0) || this.index.winding(...point) !== 0)
    );
  }

  /** 1 if the disk is all inside, −1 if it is all outside, and 0 if the edge runs through it. */
  private sideOfDisk(center: Point, radius: number): number {
    if (this.index && this.index.clearance(...center) < radius) return 0;
    return this.holds(center) ? 1 : -1;
  }

  /** The same for a box, which the band about its longer midline covers. It may give 0 for one that is near the edge. */
  private sideOfBox([x0, y0, x1, y1]: Box): number {
    const [x, y] = [(x0 + x1) / 2, (y0 + y1) / 2];
    const [a, , b] = ringOfBox(x1 - x0 > y1 - y0 ? [x0, y, x1, y] : [x, y0, x, y1]);
    if (this.index && !this.index.segmentClear(a, b, Math.min(x1 - x0, y1 - y0) / 2)) return 0;
    return this.holds([x, y]) ? 1 : -1;
  }
}

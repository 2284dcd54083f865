import { geodesic, type MetricOptions, type Point } from "@hypath/geometry";
import type { Pair } from "@hypath/geometry/formats";
import type { Figure, Layer, MetricName } from "@hypath/viewer/figure";
import type { LoadedDomain } from "../input/load-domain.js";
import { rounded } from "../output/digits.js";
import { markedPoints } from "../output/marked-points.js";
import { windowOnMap } from "../output/window-around.js";
import type { Matrix } from "./matrix.js";

const MOST_DRAWN = 500;

/** The picture of a batch: its first geodesics, and the quadruple that gives δ. */
export class BatchFigure {
  readonly #pairs: Pair[] = [];
  readonly #metric: MetricName;
  #count = 0;

  constructor(metric: MetricName) {
    this.#metric = metric;
  }

  /** Takes x1, y1, x2, y2, x1, … */
  add(coordinates: Float64Array): void {
    for (let at = 0; at < coordinates.length && this.#pairs.length < MOST_DRAWN; at += 4) {
      const [x1, y1, x2, y2] = coordinates.subarray(at);
      this.#pairs.push([
        [x1, y1],
        [x2, y2],
      ]);
    }
    this.#count += coordinates.length / 4;
  }

  draw({ domain, name, coordinates }: LoadedDomain, options: MetricOptions, matrix?: Matrix): Figure {
    const inPlane = (point: Point): Point => coordinates.toPlane(point, "point");
    const solved = (pairs: readonly Pair[]) =>
      pairs
        .map((pair) => pair.map(inPlane))
        .map((ends) => geodesic(domain, ends[0], ends[1], coordinates.optionsAt(options, ends)));
    const label = this.#count > MOST_DRAWN ? `the first ${MOST_DRAWN} of ${this.#count} geodesics` : "geodesics";
    const [drawn, metric] = [solved(this.#pairs), this.#metric];
    const layers: Layer[] = [{ type: "lines", lines: drawn.map(({ path }) => path), metric, label }];
    if (matrix?.gromov) {
      const corners = matrix.gromov.quadruple.flatMap((i) => (matrix.points[i].at ? [matrix.points[i].at] : []));
      const pairs = corners.flatMap((a, i) => corners.slice(i + 1).map((b): Pair => [a, b]));
      const label = `the quadruple with δ = ${rounded(matrix.gromov.delta, 6)}`;
      layers.push({ type: "geodesics", geodesics: solved(pairs), metric, label });
    }
    const listed = matrix?.points.flatMap(({ at, error }, i) => (at && !error ? [{ at, label: String(i + 1) }] : []));
    const points = listed?.map(({ at }) => at) ?? this.#pairs.flat();
    layers.push(markedPoints(points.map(inPlane), (i) => listed?.[i].label ?? ""));
    return { title: name, domain: domain.spec, layers, window: windowOnMap(domain, layers), margin: drawn[0]?.margin };
  }
}

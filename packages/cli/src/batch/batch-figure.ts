import { geodesic, type MetricOptions } from "@hypath/geometry";
import type { Pair } from "@hypath/geometry/formats";
import type { Figure, Layer } from "@hypath/viewer/figure";
import type { LoadedDomain } from "../input/load-domain.js";
import { rounded } from "../output/digits.js";
import { markedPoints } from "../output/marked-points.js";
import type { Matrix } from "./matrix.js";
import type { Row } from "./row.js";

const MOST_DRAWN = 500;

/** The picture of a batch: its first geodesics, and the quadruple that gives δ. */
export class BatchFigure {
  readonly #pairs: Pair[] = [];
  #count = 0;

  add(rows: readonly Row[]): void {
    for (const { pair, error } of rows) if (pair && !error && this.#count++ < MOST_DRAWN) this.#pairs.push(pair);
  }

  draw({ domain, name }: LoadedDomain, options: MetricOptions, matrix?: Matrix): Figure {
    const solved = (pairs: readonly Pair[]) => pairs.map(([from, to]) => geodesic(domain, from, to, options));
    const label = this.#count > MOST_DRAWN ? `the first ${MOST_DRAWN} of ${this.#count} geodesics` : "geodesics";
    const layers: Layer[] = [{ type: "lines", lines: solved(this.#pairs).map(({ path }) => path), label }];
    if (matrix?.gromov) {
      const corners = matrix.gromov.quadruple.flatMap((i) => (matrix.points[i].at ? [matrix.points[i].at] : []));
      const pairs = corners.flatMap((a, i) => corners.slice(i + 1).map((b): Pair => [a, b]));
      const label = `the quadruple with δ = ${rounded(matrix.gromov.delta, 6)}`;
      layers.push({ type: "geodesics", geodesics: solved(pairs), label });
    }
    const listed = matrix?.points.flatMap(({ at, error }, i) => (at && !error ? [{ at, label: String(i + 1) }] : []));
    const points = listed?.map(({ at }) => at) ?? this.#pairs.flat();
    layers.push(markedPoints(points, (i) => listed?.[i].label ?? ""));
    return { title: name, domain: domain.spec, layers };
  }
}

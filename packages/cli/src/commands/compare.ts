import {
  type Comparison,
  compare,
  ferrand,
  geodesic,
  kulkarniPinkall,
  type Point,
  quasihyperbolic,
  type SupremumMetric,
} from "@hypath/geometry";
import { formatPoint } from "@hypath/geometry/internal";
import type { Layer } from "@hypath/viewer/figure";
import { defineCommand } from "../arguments/command.js";
import { single, toggle } from "../arguments/option.js";
import { point } from "../arguments/parsers.js";
import { DOMAIN_OPERAND, DOMAIN_OPTIONS, loadDomain, pointOrSample } from "../input/load-domain.js";
import { columns, sections } from "../output/columns.js";
import { rounded, roundedPoint } from "../output/digits.js";
import { markedPoints } from "../output/marked-points.js";
import { deliver, OUTPUT_OPTIONS, openOutputs, type Report } from "../output/outputs.js";
import { windowOnMap } from "../output/window-around.js";

/** In the order of the table: the name, the usual symbol, and the digits that are sure. */
const ROWS: Readonly<Record<string, readonly [name: string, symbol: string, digits: number]>> = {
  quasihyperbolic: ["quasihyperbolic", "k", 8],
  hyperbolic: ["hyperbolic", "ρ", 8],
  ferrand: ["Ferrand", "σ", 6],
  kulkarniPinkall: ["Kulkarni–Pinkall", "μ", 6],
  j: ["distance ratio", "j", 12],
  jStar: ["tanh(j/2)", "j*", 12],
  pointPair: ["point pair", "p", 12],
  triangularRatio: ["triangular ratio", "s", 12],
  cassinian: ["Cassinian", "c", 12],
  visualAngle: ["visual angle", "v", 12],
  apollonian: ["Apollonian", "α", 12],
  seittenranta: ["Seittenranta", "δ", 12],
};

/** Fixed, so that each keeps its colour in a domain where another is not defined. */
const SERIES: Record<SupremumMetric, number> = {
  triangularRatio: 2,
  cassinian: 3,
  visualAngle: 4,
  apollonian: 5,
  seittenranta: 6,
};

/** Points within this share of the distance between the two ends share a label. */
const SHARED_LABEL = 0.03;

export const command = defineCommand({
  summary: "compare the hyperbolic type metrics between two points",
  details:
    "Each supremum is exact, and comes with the boundary points that attain it, which a figure marks. The " +
    "hyperbolic metric is listed where the domain has one.",
  operand: DOMAIN_OPERAND,
  options: {
    from: single("point", "the first point (default: a built-in domain's sample point)", point),
    to: single("point", "the second (likewise)", point),
    all: toggle("add the Ferrand and Kulkarni–Pinkall metrics, which take longer"),
    ...OUTPUT_OPTIONS,
    ...DOMAIN_OPTIONS,
  },
  examples: ["compare l-shape --from 2.5,0.2 --to 0.3,1.2 --output compare.svg", "compare disk --all --json"],
  async run(operand, values, terminal) {
    const outputs = await openOutputs(values, [operand]);
    const containing = [values.from, values.to];
    const { domain, name, sample, coordinates } = await loadDomain(operand, { ...values, containing }, terminal);
    const from = coordinates.toPlane(pointOrSample("--from", values.from, sample?.from), "from");
    const to = coordinates.toPlane(pointOrSample("--to", values.to, sample?.to), "to");
    const { hyperbolic } = await import("@hypath/conformal");
    const pathMetrics = [quasihyperbolic, hyperbolic, ...(values.all ? [ferrand, kulkarniPinkall] : [])];
    const comparison = terminal.during("solving", () => compare(domain, from, to, { pathMetrics }));
    const ends = [
      ["from", formatPoint(coordinates.shown(from))],
      ["to", formatPoint(coordinates.shown(to))],
    ];
    const report: Report = {
      text: () => sections(columns(ends), tableOf(coordinates.shown(comparison))),
      json: () => coordinates.shown(comparison),
      csv: () => `${Object.keys(comparison.metrics)}\n${Object.values(comparison.metrics)}\n`,
      figure: () => {
        const layers: Layer[] = [
          {
            type: "geodesics",
            geodesics: [geodesic(domain, from, to)],
            metric: "quasihyperbolic",
            label: "geodesic (quasihyperbolic)",
          },
          markedPoints([from, to]),
          ...marksOf(comparison, from, to),
        ];
        return { title: name, domain: domain.spec, layers, window: windowOnMap(domain, layers) };
      },
    };
    return deliver(report, { outputs, values, terminal });
  },
});

function tableOf({ metrics, attainedAt }: Comparison): string {
  const rows = Object.entries(ROWS).flatMap(([key, [name, symbol, digits]]) => {
    const [value, points = []] = [metrics[key], attainedAt[key as SupremumMetric]];
    const places = points.map((at) => (at ? roundedPoint(at, 8) : "∞")).join(" and ");
    return value === undefined ? [] : [[name, symbol, rounded(value, digits), places]];
  });
  return columns([["metric", "", "value", "attained at"], ...rows]);
}

/** Each boundary point is joined to the points whose distances from it are in the denominator, and has its symbols. */
function marksOf({ metrics, attainedAt }: Comparison, from: Point, to: Point): Layer[] {
  const symbols: { at: Point; label: string }[] = [];
  const gap = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const layers = Object.entries(attainedAt).map(([key, points]): Layer => {
    const [name, symbol] = ROWS[key];
    const lines = points.flatMap((at, index) => {
      if (!at) return [];
      const near = symbols.find((other) => gap(other.at, at) <= SHARED_LABEL * gap(from, to));
      if (near) near.label += `, ${symbol}`;
      symbols.push({ at, label: near ? "" : symbol });
      return [points.length === 1 ? [from, at, to] : [index === 0 ? from : to, at]];
    });
    return {
      type: "lines",
      lines,
      series: SERIES[key as SupremumMetric],
      label: `${name} ${symbol} = ${rounded(metrics[key] ?? 0, 6)}`,
    };
  });
  return [...layers, { type: "points", points: symbols }];
}

import { type GeodesicPolygon, geodesicPolygon, inscribedRadius, type Point } from "@hypath/geometry";
import { formatPoint } from "@hypath/geometry/internal";
import type { Layer, MetricName } from "@hypath/viewer/figure";
import { defineCommand } from "../arguments/command.js";
import { METRIC_OPTIONS, metricKind, metricName, metricOptions } from "../arguments/metric-options.js";
import { repeated, single } from "../arguments/option.js";
import { point } from "../arguments/parsers.js";
import { DOMAIN_OPERAND, DOMAIN_OPTIONS, loadDomain } from "../input/load-domain.js";
import { BACKDROP_OPTIONS, withBackdrop } from "../output/backdrop.js";
import { columns, sections } from "../output/columns.js";
import { justified, rounded, roundedPoint, roundedUp } from "../output/digits.js";
import { distanceLabel, distanceText } from "../output/geodesic-text.js";
import { letter, markedPoints } from "../output/marked-points.js";
import { deliver, OUTPUT_OPTIONS, openOutputs, type Report } from "../output/outputs.js";
import { circle } from "../output/shapes.js";
import { UsageError } from "../usage-error.js";

interface Inscribed {
  readonly center: Point;
  readonly radius: number;
  readonly at: Point;
}

export const command = defineCommand({
  summary: "join points into a geodesic triangle or polygon",
  details:
    "It gives the sides' lengths and the perimeter. For a triangle it adds the thinness δ: the farthest that a " +
    "point of one side lies from the other two.",
  operand: DOMAIN_OPERAND,
  options: {
    vertex: { ...repeated("point", "the next vertex", point), libraryName: "vertices" },
    center: {
      ...single("point", "add the Euclidean radius of the inscribed circle about this point", point),
      libraryName: "point",
    },
    ...METRIC_OPTIONS,
    ...OUTPUT_OPTIONS,
    ...BACKDROP_OPTIONS,
    ...DOMAIN_OPTIONS,
  },
  examples: [
    "polygon half-plane --vertex -3,0.1 --vertex 3,0.1 --vertex 0,4 --output triangle.svg",
    "polygon asterisk:4 --vertex 5 --vertex 5i --vertex -5 --vertex -5i --center 0",
  ],
  async run(operand, values, terminal) {
    const { length } = values.vertex;
    if (length < 3) throw new UsageError(`a polygon needs --vertex at least 3 times, not ${length}.`);
    const outputs = await openOutputs(values, [operand]);
    const asked = await metricOptions(values);
    const loaded = await loadDomain(operand, { ...values, containing: values.vertex }, terminal);
    const { domain, name, coordinates } = loaded;
    const vertices = values.vertex.map((vertex) => coordinates.toPlane(vertex, "vertices"));
    const center = values.center && coordinates.toPlane(values.center, "point");
    const options = coordinates.optionsAt(asked, vertices);
    const polygon = terminal.during("solving", () => geodesicPolygon(domain, vertices, options));
    const inscribed = center && { center, ...inscribedRadius(polygon, center) };
    const perimeter = { distance: polygon.perimeter, error: perimeterError(polygon) };
    loaded.warnOfCrossing(polygon.sides.map(({ path }) => path));
    const shown = coordinates.shown({ polygon, inscribed });
    const report: Report = {
      text: () => sections(summaryOf(shown.polygon, metricName(values), shown.inscribed), sidesOf(shown.polygon)),
      json: () => ({ ...shown.polygon, inscribed: shown.inscribed }),
      figure: () => {
        const label = `sides (${metricName(values)}), perimeter ${distanceLabel(perimeter)}`;
        const layers: Layer[] = [
          { type: "polygon", polygon, metric: metricKind(values), label },
          ...(inscribed ? [circleLayer(inscribed, metricKind(values))] : []),
          markedPoints(vertices),
        ];
        const backdrop = { domain, center: vertices[0], options, values };
        return withBackdrop({ title: name, domain: domain.spec, layers }, backdrop);
      },
    };
    return deliver(report, { outputs, values, terminal });
  },
});

function perimeterError({ sides }: GeodesicPolygon): number {
  return sides.reduce((sum, { error }) => sum + (error ?? 0), 0);
}

function summaryOf(polygon: GeodesicPolygon, metric: string, inscribed?: Inscribed): string {
  const { perimeter, thinness } = polygon;
  return columns([
    ["metric", metric],
    ["perimeter", justified(perimeter, perimeterError(polygon))],
    thinness && ["thinness δ", `${justified(thinness.delta, thinness.error)}, at ${roundedPoint(thinness.at, 5)}`],
    inscribed && ["inscribed radius", `${rounded(inscribed.radius, 7)}, touching at ${roundedPoint(inscribed.at, 5)}`],
  ]);
}

function sidesOf({ sides, vertices }: GeodesicPolygon): string {
  const rows = sides.map((side, i) => {
    const next = (i + 1) % vertices.length;
    const ends = [vertices[i], vertices[next]].map(formatPoint);
    return [letter(i) + letter(next), ...ends, distanceText(side), roundedUp(side.error ?? 0)];
  });
  return columns([["side", "from", "to", "length", "error"], ...rows]);
}

function circleLayer({ center, radius }: Inscribed, metric: MetricName): Layer {
  const label = `inscribed circle, radius ${rounded(radius, 6)}`;
  return { type: "lines", lines: [circle(radius, center)], metric, series: 1, label };
}

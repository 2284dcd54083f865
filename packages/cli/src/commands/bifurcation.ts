import { allGeodesics, bifurcations, type Geodesic, geodesic, type Point } from "@hypath/geometry";
import { formatPoint } from "@hypath/geometry/internal";
import type { Layer, MetricName } from "@hypath/viewer/figure";
import { defineCommand } from "../arguments/command.js";
import { GRID_OPTIONS, gridOptions } from "../arguments/grid-options.js";
import {
  METRIC_OPTIONS,
  methodOption,
  metricKind,
  metricOptions,
  toleranceOption,
} from "../arguments/metric-options.js";
import { refuse, repeated, single } from "../arguments/option.js";
import { number, point } from "../arguments/parsers.js";
import { DOMAIN_OPERAND, DOMAIN_OPTIONS, loadDomain, pointOrSample } from "../input/load-domain.js";
import { BACKDROP_OPTIONS, withBackdrop } from "../output/backdrop.js";
import { columns, sections } from "../output/columns.js";
import { counted, roundedPoint } from "../output/digits.js";
import { distanceLabel, distanceText } from "../output/geodesic-text.js";
import { markedPoints, pointName } from "../output/marked-points.js";
import { deliver, OUTPUT_OPTIONS, openOutputs, type Report } from "../output/outputs.js";
import { UsageError } from "../usage-error.js";

/** The shortest paths from one start to one end. */
interface Connection {
  readonly from: Point;
  readonly to: Point;
  readonly label: string;
  readonly geodesics: readonly Geodesic[] & { readonly truncated?: boolean };
}

export const command = defineCommand({
  summary: "find the points where geodesics part or meet",
  details:
    "It compares the shortest paths from every --from to every --to. With one of each, these are the tied " +
    "geodesics between the two. The grid method gives the points of the paper's Algorithm 2.",
  operand: DOMAIN_OPERAND,
  options: {
    from: repeated("point", "a start", point),
    to: repeated("point", "an end", point),
    metric: METRIC_OPTIONS.metric,
    weight: { ...METRIC_OPTIONS.weight, help: `with --method grid, ${METRIC_OPTIONS.weight.help}` },
    tolerance: toleranceOption("the relative error to reach (default 1e-8)"),
    margin: METRIC_OPTIONS.margin,
    method: methodOption("grid"),
    ...GRID_OPTIONS,
    limit: single("count", "the most tied geodesics to compare (default 64)", number),
    ...OUTPUT_OPTIONS,
    ...BACKDROP_OPTIONS,
    ...DOMAIN_OPTIONS,
  },
  examples: [
    "bifurcation octagon --from -2,0 --to i --to -i --output fork.svg",
    "bifurcation octagon --from -2,0 --to i --to -i --method grid --h 0.05 --m 4",
    "bifurcation punctured-chain:3",
  ],
  async run(operand, values, terminal) {
    const outputs = await openOutputs(values, [operand]);
    const { grid } = gridOptions(values, terminal);
    if (!grid && (values.metric === "ferrand" || values.metric === "kulkarni-pinkall")) {
      throw new UsageError(`--metric ${values.metric} has no exact bifurcation points. Add --method grid.`);
    }
    if (!grid) refuse(values, ["weight"], "has no exact bifurcation points. Add --method grid.");
    else {
      refuse(values, ["limit"], "does not apply to the grid method, which finds one path for each pair.");
      if (values.from.length < 2 && values.to.length < 2) {
        throw new UsageError("the grid method finds one path for each pair of ends. Give --to or --from twice.");
      }
    }
    const asked = await metricOptions(values);
    const containing = [...values.from, ...values.to];
    const { domain, name, sample, coordinates } = await loadDomain(operand, { ...values, containing }, terminal);
    const starts = [pointOrSample("--from", values.from[0], sample?.from), ...values.from.slice(1)].map((start) =>
      coordinates.toPlane(start, "from"),
    );
    const ends = [pointOrSample("--to", values.to[0], sample?.to), ...values.to.slice(1)].map((end) =>
      coordinates.toPlane(end, "to"),
    );

    const options = coordinates.optionsAt(asked, [...starts, ...ends]);
    const between = (from: Point, to: Point): Connection["geodesics"] =>
      grid
        ? [geodesic(domain, from, to, { ...options, grid })]
        : terminal.during("solving", () => allGeodesics(domain, from, to, { ...options, limit: values.limit }));
    const connections = starts.flatMap((from, i) =>
      ends.map((to, k) => ({
        from,
        to,
        label: `${pointName(values, i)} to ${pointName(values, starts.length + k)}`,
        geodesics: between(from, to),
      })),
    );
    const truncated = connections.find(({ geodesics }) => geodesics.truncated);
    if (truncated) terminal.note(`Only ${truncated.geodesics.length} tied geodesics were compared. Raise --limit.`);
    const points = bifurcations(connections.flatMap(({ geodesics }) => geodesics));

    const report: Report = {
      text: () => textOf(coordinates.shown(points), coordinates.shown(connections)),
      json: () => ({ points: coordinates.shown(points), truncated: truncated && true }),
      csv: () => `${["x,y", ...coordinates.shown(points).map(formatPoint)].join("\n")}\n`,
      figure: () => {
        const layers: Layer[] = [
          ...connections.map((connection) => layerOf(connection, metricKind(values))),
          { type: "bifurcations", points },
          markedPoints([...starts, ...ends]),
        ];
        return withBackdrop(
          { title: name, domain: domain.spec, layers },
          { domain, center: starts[0], options, values },
        );
      },
    };
    return deliver(report, { outputs, values, terminal });
  },
});

function textOf(points: readonly Point[], connections: readonly Connection[]): string {
  const rows = connections.map(({ from, to, geodesics }) => [
    formatPoint(from),
    formatPoint(to),
    distanceText(geodesics[0]),
    String(geodesics.length),
  ]);
  return sections(
    columns([[counted(points.length, "bifurcation point")], ...points.map((each) => [roundedPoint(each, 10)])]),
    columns([["from", "to", "distance", "paths"], ...rows]),
  );
}

function layerOf({ label, geodesics }: Connection, metric: MetricName): Layer {
  return { type: "geodesics", geodesics, metric, label: `${label}, length ${distanceLabel(geodesics[0])}` };
}

import { allGeodesics, type GeodesicOptions, geodesic } from "@hypath/geometry";
import { defineCommand } from "../arguments/command.js";
import { GRID_OPTIONS, gridOptions } from "../arguments/grid-options.js";
import {
  formulaFlag,
  METRIC_NAMES,
  METRIC_OPTIONS,
  type MetricChoice,
  methodOption,
  metricOptions,
} from "../arguments/metric-options.js";
import { refuse, repeated, single, toggle, type ValuesOf } from "../arguments/option.js";
import { number, oneOf, point } from "../arguments/parsers.js";
import { DOMAIN_OPERAND, DOMAIN_OPTIONS, loadDomain, pointOrSample } from "../input/load-domain.js";
import { BACKDROP_OPTIONS, withBackdrop } from "../output/backdrop.js";
import { deliver, OUTPUT_OPTIONS, openOutputs } from "../output/outputs.js";
import { isGpx } from "../output/waypoint-files.js";
import { UsageError } from "../usage-error.js";
import { type Answer, geodesicReport, type Station } from "./geodesic-report.js";
import {
  openWaypointFiles,
  refuseGpx,
  refuseSeveralRoutes,
  stopsOf,
  TRAVEL_OPTIONS,
  warnOfShortMargin,
  waypointsOf,
} from "./geodesic-travel.js";

const OPTIONS = {
  from: single("point", "the start (default: a built-in domain's sample point)", point),
  to: single("point", "the end (likewise)", point),
  ...TRAVEL_OPTIONS,
  ...METRIC_OPTIONS,
  metric: {
    ...METRIC_OPTIONS.metric,
    ...single("names", `${METRIC_OPTIONS.metric.help}. Join several with commas; "both" is the first two`, metrics),
  },
  method: methodOption("polyline", "grid"),
  ...GRID_OPTIONS,
  all: toggle("find every shortest path"),
  limit: single("count", "the most paths that --all gives (default 64)", number),
  pieces: toggle("list the exact arcs, and colour them in the figure"),
  at: {
    ...repeated("distance", "the point at this distance, or share, such as 50%", station),
    libraryName: "distance",
  },
  j: toggle("add the distance ratio metric j, and the distance over j"),
  ...OUTPUT_OPTIONS,
  ...BACKDROP_OPTIONS,
  ...DOMAIN_OPTIONS,
};

export const command = defineCommand({
  summary: "find the shortest path between two points, and its length",
  details:
    "The default method solves for the curve itself, to the tolerance. Only the digits that its error justifies " +
    "are printed. The grid method is the paper's Algorithm 1.",
  operand: DOMAIN_OPERAND,
  options: OPTIONS,
  examples: [
    "geodesic octagon --from -2,0 --to i --pieces",
    "geodesic hole --margin 0.3 --metric quasihyperbolic,euclidean -o hole.svg",
    "geodesic hole --field --ball 2 --medial-axis --theme print -o hole.pdf",
    "geodesic punctured-chain --all --output chain.png",
    "geodesic hole --method grid --h 0.1 --m 4",
    "geodesic hole --route 1,7 --route 7,7 --thin 0.2 --waypoints route.csv",
    'geodesic l-shape --weight "1/d^2" --at 50% --json',
  ],
  async run(operand, values, terminal) {
    refuseMisfits(values);
    const routeFiles = openWaypointFiles(values, [operand, ...values.obstaclesFrom]);
    refuseSeveralRoutes(values, routeFiles);
    const outputs = await openOutputs({ ...values, output: values.output.filter((path) => !isGpx(path)) }, [operand]);
    const grid = gridOptions(values, terminal);
    const requests: [MetricChoice, GeodesicOptions][] = [];
    for (const choice of choicesOf(values)) {
      requests.push([choice, { ...(await metricOptions(choice)), ...grid }]);
    }

    const loaded = await loadDomain(operand, { ...values, containing: [values.from, values.to] }, terminal);
    refuseGpx(routeFiles, loaded);
    const start = pointOrSample("--from", values.from, loaded.sample?.from);
    const end = pointOrSample("--to", values.to, loaded.sample?.to);
    const stops = stopsOf([start, end], values, loaded, terminal);
    const [from, via, to] = [stops[0], stops.slice(1, -1), stops[stops.length - 1]];
    const corners = values.route.map((corner) => loaded.coordinates.toPlane(corner, "route"));
    const inPlane = (request: GeodesicOptions): GeodesicOptions =>
      loaded.coordinates.optionsAt(request, [...stops, ...corners]);
    const answer = ([choice, request]: [MetricChoice, GeodesicOptions]): Answer => {
      const options = { ...inPlane(request), via, ...(corners.length > 0 && { route: corners }) };
      if (!values.all) return { choice, geodesics: [geodesic(loaded.domain, from, to, options)], truncated: false };
      const geodesics = allGeodesics(loaded.domain, from, to, { ...options, limit: values.limit });
      return { choice, geodesics, truncated: geodesics.truncated };
    };
    // The grid method has a progress bar.
    const answers = grid.grid ? requests.map(answer) : terminal.during("solving", () => requests.map(answer));

    const truncated = answers.find((each) => each.truncated);
    if (truncated) {
      terminal.note(`There are more shortest paths than the limit of ${truncated.geodesics.length}. Raise --limit.`);
    }
    if (values.pieces && !answers.some(({ geodesics }) => geodesics[0].pieces)) {
      terminal.note("This geodesic was solved as a polyline, so it has no exact pieces.");
    }
    loaded.warnOfCrossing(answers.flatMap(({ geodesics }) => geodesics.map(({ path }) => path)));
    warnOfShortMargin(
      answers.flatMap(({ geodesics }) => geodesics),
      values,
      loaded,
      terminal,
    );
    const wantsRoute = routeFiles.length > 0 || values.thin !== undefined;
    const route = wantsRoute ? waypointsOf(answers[0].geodesics[0], values, loaded) : undefined;
    for (const { file, write } of routeFiles) {
      file.write(write({ name: loaded.name, waypoints: route ?? [], isGeographic: !!loaded.coordinates.projection }));
      terminal.note(`Wrote ${file.path}`);
    }
    const report = geodesicReport(answers, { ...values, ...loaded, from, via, to, waypoints: route });
    const [[choice, request]] = requests;
    const backdrop = {
      domain: loaded.domain,
      center: from,
      options: inPlane(request),
      values: { ...values, metric: choice.metric },
    };
    return deliver({ ...report, figure: () => withBackdrop(report.figure(), backdrop) }, { outputs, values, terminal });
  },
});

function metrics(text: string, flag: string): (typeof METRIC_NAMES)[number][] {
  const names = text.split(",").map((name) => oneOf(...METRIC_NAMES, "both")(name.trim(), flag));
  return [...new Set(names.flatMap((name) => (name === "both" ? METRIC_NAMES.slice(0, 2) : name)))];
}

function choicesOf(values: ValuesOf<typeof OPTIONS>): MetricChoice[] {
  return (values.metric ?? [undefined]).map((metric) => ({ ...values, metric }));
}

function refuseMisfits(values: ValuesOf<typeof OPTIONS>): void {
  const { method = "exact", metric, all } = values;
  if (!all) refuse(values, ["limit"], "applies only with --all.");
  if (values.via.length > 0) refuse(values, ["route"], "does not go with --via. Solve each leg with its own route.");
  if (values.margin) refuse(values, ["j"], "is measured to the boundary itself, so leave --margin out.");
  if (method === "grid") refuse(values, ["all"], "does not apply to the grid method, which finds one path.");
  const hasPieces = !metric || metric.includes("quasihyperbolic") || metric.includes("euclidean");
  if (method !== "exact" || !hasPieces || formulaFlag(values)) {
    refuse(values, ["pieces"], "applies only to the quasihyperbolic and euclidean metrics with the exact method.");
  }
}

function station(text: string, flag: string): Station {
  const isShare = text.endsWith("%");
  const amount = number(isShare ? text.slice(0, -1) : text, flag);
  if (amount < 0 || (isShare && amount > 100)) {
    throw new UsageError(`${flag} must be a distance from the start, or a share from 0% to 100%, not ${text}.`);
  }
  return (length) => (isShare ? (amount / 100) * length : amount);
}

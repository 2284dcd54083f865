import { type Ball, balls } from "@hypath/geometry";
import { formatPoint } from "@hypath/geometry/internal";
import type { Layer } from "@hypath/viewer/figure";
import { defineCommand } from "../arguments/command.js";
import { METRIC_OPTIONS, metricKind, metricName, metricOptions, toleranceOption } from "../arguments/metric-options.js";
import { repeated, single } from "../arguments/option.js";
import { number, point } from "../arguments/parsers.js";
import { DOMAIN_OPERAND, DOMAIN_OPTIONS, loadDomain, pointOrSample } from "../input/load-domain.js";
import { BACKDROP_OPTIONS, withBackdrop } from "../output/backdrop.js";
import { columns, sections } from "../output/columns.js";
import { roundedUp } from "../output/digits.js";
import { markedPoints } from "../output/marked-points.js";
import { deliver, OUTPUT_OPTIONS, openOutputs, type Report } from "../output/outputs.js";
import { UsageError } from "../usage-error.js";

export const command = defineCommand({
  summary: "trace metric balls about a point",
  details: "It says whether each ball is convex, and how many holes it has.",
  operand: DOMAIN_OPERAND,
  options: {
    center: single("point", "the center (default: a built-in domain's sample point)", point),
    radius: repeated("number", "the radius of a ball", radius),
    ...METRIC_OPTIONS,
    tolerance: toleranceOption("the error as a share of the radius (default: 1e-6 in all)"),
    ...OUTPUT_OPTIONS,
    field: BACKDROP_OPTIONS.field,
    medialAxis: BACKDROP_OPTIONS.medialAxis,
    ...DOMAIN_OPTIONS,
  },
  examples: [
    "ball punctured-plane --center 1 --radius 1 --radius 3.3 --output balls.svg",
    "ball l-shape --center 0.5,0.5 --radius 2 --metric hyperbolic --json",
  ],
  async run(operand, values, terminal) {
    if (values.radius.length === 0) throw new UsageError("--radius is needed. Give it once for each ball.");
    const outputs = await openOutputs(values, [operand]);
    const asked = await metricOptions(values);
    const { domain, name, sample, coordinates } = await loadDomain(
      operand,
      { ...values, containing: [values.center] },
      terminal,
    );
    const center = coordinates.toPlane(pointOrSample("--center", values.center, sample?.from), "center");
    const options = coordinates.optionsAt(asked, [center]);
    const found = terminal.during("tracing", () => balls(domain, center, values.radius, options));
    const summary = [
      ["metric", metricName(values)],
      ["center", formatPoint(coordinates.shown(center))],
    ];
    const report: Report = {
      text: () => sections(columns(summary), tableOf(found)),
      json: () => coordinates.shown({ balls: found }),
      figure: () => {
        const layers: Layer[] = [
          { type: "balls", balls: found, metric: metricKind(values) },
          markedPoints([center], () => (values.field ? "A" : "")),
        ];
        const title = [name, metricName(values)].filter(Boolean).join(", ");
        return withBackdrop({ title, domain: domain.spec, layers }, { domain, center, options, values });
      },
    };
    return deliver(report, { outputs, values, terminal });
  },
});

function radius(text: string, flag: string): number {
  if (!text.includes(",")) return number(text, flag);
  throw new UsageError(`${flag} must be one number, such as 1.5, not "${text}". Give it once for each ball.`);
}

function tableOf(found: readonly Ball[]): string {
  const rows = found.map(({ radius, convex, rings, error }) =>
    [radius, convex ? "yes" : "no", rings.length - 1, rings.flat().length, roundedUp(error)].map(String),
  );
  return columns([["radius", "convex", "holes", "points", "error"], ...rows]);
}

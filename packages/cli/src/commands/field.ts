import { distanceField, type Field } from "@hypath/geometry";
import { formatPoint } from "@hypath/geometry/internal";
import type { Layer } from "@hypath/viewer/figure";
import { defineCommand } from "../arguments/command.js";
import { METRIC_OPTIONS, metricName, metricOptions, toleranceOption } from "../arguments/metric-options.js";
import { single } from "../arguments/option.js";
import { box, number, point } from "../arguments/parsers.js";
import type { Coordinates } from "../input/coordinates.js";
import { DOMAIN_OPERAND, DOMAIN_OPTIONS, loadDomain, pointOrSample } from "../input/load-domain.js";
import { BACKDROP_OPTIONS, fieldLabel, withBackdrop } from "../output/backdrop.js";
import { columns } from "../output/columns.js";
import { justified, roundedPoint, roundedUp } from "../output/digits.js";
import { markedPoints } from "../output/marked-points.js";
import { deliver, OUTPUT_OPTIONS, openOutputs, type Report } from "../output/outputs.js";
import { progressBar } from "../output/progress-bar.js";
import { cellCenter } from "../output/shapes.js";
import { nearSideOf } from "../output/window-around.js";

export const command = defineCommand({
  summary: "find the distance from one point over the whole domain",
  details: "A figure shows it as a heat map with contours. CSV has x, y and the distance for each cell inside.",
  operand: DOMAIN_OPERAND,
  options: {
    from: single("point", "the source (default: a built-in domain's sample point)", point),
    box: single("x0,y0,x1,y1", "the part of the plane to cover", box),
    resolution: single("cells", "the number of cells along the longer side (default 256)", number),
    ...METRIC_OPTIONS,
    tolerance: toleranceOption("refine until the error is this share of the greatest distance"),
    ...OUTPUT_OPTIONS,
    ball: BACKDROP_OPTIONS.ball,
    medialAxis: BACKDROP_OPTIONS.medialAxis,
    ...DOMAIN_OPTIONS,
  },
  examples: [
    "field hole --from 2,1 --output field.png",
    "field half-plane --from i --box -3,0,3,3 --resolution 60 --output field.csv",
  ],
  async run(operand, values, terminal) {
    const outputs = await openOutputs(values, [operand]);
    const asked = await metricOptions(values);
    const { domain, name, sample, coordinates } = await loadDomain(
      operand,
      { ...values, containing: [values.from] },
      terminal,
    );
    const from = coordinates.toPlane(pointOrSample("--from", values.from, sample?.from), "from");
    const options = coordinates.optionsAt(asked, [from]);
    const onProgress = progressBar(terminal, "field");
    const field = distanceField(domain, from, {
      ...options,
      box: values.box ?? nearSideOf(domain),
      resolution: values.resolution,
      onProgress,
    });
    const report: Report = {
      text: () => textOf(coordinates.shown(field), metricName(values)),
      json: () => ({ ...coordinates.shown(field), values: Array.from(field.values) }),
      csv: () => csvOf(field, coordinates),
      figure: () => {
        const layers: Layer[] = [{ type: "field", field, label: fieldLabel(values) }, markedPoints([from])];
        const figure = { title: name, domain: domain.spec, layers, window: domain.box ? values.box : field.box };
        return withBackdrop(figure, { domain, center: from, options, values });
      },
    };
    return deliver(report, { outputs, values, terminal });
  },
});

function textOf(field: Field, metric: string): string {
  const [x0, y0, x1, y1] = field.box;
  const inside = field.values.filter(Number.isFinite);
  const greatest = inside.reduce((most, value) => Math.max(most, value), 0);
  return columns([
    ["metric", metric],
    ["from", formatPoint(field.from)],
    ["box", `${roundedPoint([x0, y0])},${roundedPoint([x1, y1])}`],
    ["cells", `${field.columns} × ${field.rows}, of which ${inside.length} have a distance`],
    ["greatest", justified(greatest, field.error)],
    ["error", roundedUp(field.error)],
  ]);
}

function csvOf(field: Field, coordinates: Coordinates): string {
  const lines = ["x,y,distance"];
  for (const [cell, value] of field.values.entries()) {
    if (Number.isFinite(value)) lines.push(`${coordinates.shown(cellCenter(field, cell))},${value}`);
  }
  return `${lines.join("\n")}\n`;
}

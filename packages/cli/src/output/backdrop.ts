// The layers that a command's figure can have under its own result.
import { balls, type Domain, distanceField, type MetricOptions, medialAxis, type Point } from "@hypath/geometry";
import type { Figure } from "@hypath/viewer/figure";
import { type MetricChoice, metricKind, metricName } from "../arguments/metric-options.js";
import { grouped, repeated, toggle, type ValuesOf } from "../arguments/option.js";
import { positive } from "../arguments/parsers.js";
import { FIGURES, type FigureValues } from "./figure-options.js";
import { pointName } from "./marked-points.js";
import { pointsOf, windowAround, windowOnMap } from "./window-around.js";

export const BACKDROP_OPTIONS = grouped(FIGURES, {
  ball: { ...repeated("radius", "add the ball of this radius about the first point", positive), libraryName: "radius" },
  field: toggle("add the distance from the first point, as a heat map"),
  medialAxis: toggle("add the medial axis"),
});

export type BackdropValues = Partial<ValuesOf<typeof BACKDROP_OPTIONS>>;

export interface Backdrop {
  readonly domain: Domain;
  /** Of the balls and the field. */
  readonly center: Point;
  readonly options: MetricOptions;
  readonly values: BackdropValues & MetricChoice & Pick<FigureValues, "window" | "label" | "tex">;
}

/** Also gives the figure the margin of the options. */
export function withBackdrop(figure: Figure, { domain, center, options, values }: Backdrop): Figure {
  // The tolerance is that of the command's own result, and means something else to a ball or a field.
  const { metric, weight, margin } = options;
  const metricOnly = { metric, weight, margin };
  const layers = [...(figure.layers ?? [])];
  if (values.ball?.length) {
    layers.unshift({
      type: "balls",
      balls: balls(domain, center, values.ball, metricOnly),
      metric: metricKind(values),
    });
  }
  // A field and a medial axis have no end in an unbounded domain.
  const isEndless = !domain.box && (values.field || values.medialAxis);
  const window =
    values.window ??
    figure.window ??
    (isEndless ? windowAround(domain, layers.flatMap(pointsOf)) : windowOnMap(domain, layers));
  if (values.medialAxis) layers.unshift({ type: "medial-axis", edges: medialAxis(domain, { box: window }) });
  if (values.field) {
    const field = distanceField(domain, center, { ...metricOnly, box: window });
    layers.unshift({ type: "field", field, label: fieldLabel(values) });
  }
  return { ...figure, layers, window, margin };
}

export function fieldLabel(values: MetricChoice & Pick<FigureValues, "label" | "tex">): string {
  return `distance from ${pointName(values, 0)} (${metricName(values)})`;
}

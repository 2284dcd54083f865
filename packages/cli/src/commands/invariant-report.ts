import type { Invariant } from "@hypath/conformal";
import type { Box, Domain, Point } from "@hypath/geometry";
import type { FieldLayer, Layer } from "@hypath/viewer/figure";
import { single } from "../arguments/option.js";
import { number } from "../arguments/parsers.js";
import { PLANE_DOMAIN_OPTIONS } from "../input/load-domain.js";
import { columns } from "../output/columns.js";
import { justified, roundedUp } from "../output/digits.js";
import { OUTPUT_OPTIONS, type Report } from "../output/outputs.js";
import { windowOnFeatures } from "../output/window-around.js";

export const INVARIANT_OPTIONS = {
  tolerance: single("number", "the relative accuracy to reach (default 1e-8)", number),
  ...OUTPUT_OPTIONS,
  ...PLANE_DOMAIN_OPTIONS,
};

const CELLS = 320;

export interface Subject {
  readonly domain: Domain;
  readonly name: string;
  readonly quantity: string;
  /** What the level lines are of. */
  readonly legend: string;
  readonly points?: readonly Point[];
  readonly layers?: readonly Layer[];
  readonly window?: Box;
}

export function invariantReport(invariant: Invariant, subject: Subject): Report {
  const { value, error } = invariant;
  const { domain, name, quantity, legend, points = [], layers = [], window } = subject;
  return {
    text: () =>
      columns([
        [quantity, justified(value, error)],
        ["error", roundedUp(error)],
      ]),
    json: () => ({ value, error }),
    csv: () => `value,error\n${value},${error}\n`,
    figure: () => {
      const field = sampled(invariant, domain, window ?? domain.box ?? windowOnFeatures(domain, points));
      return {
        title: `${name && `${name}: `}${quantity} ${justified(value, error)}`,
        domain: domain.spec,
        layers: [{ type: "field", field, label: legend }, ...layers],
      };
    },
  };
}

function sampled({ potential }: Invariant, domain: Domain, box: Box): FieldLayer["field"] {
  const [width, height] = [box[2] - box[0], box[3] - box[1]];
  const [across, rows] = [width, height].map((side) =>
    Math.max(16, Math.round((CELLS * side) / Math.max(width, height))),
  );
  const values = Float64Array.from({ length: across * rows }, (_, cell) => {
    const x = box[0] + (((cell % across) + 0.5) / across) * width;
    const point: Point = [x, box[1] + ((Math.floor(cell / across) + 0.5) / rows) * height];
    return domain.contains(point) ? potential(point) : Number.NaN;
  });
  return { box, columns: across, rows, values };
}

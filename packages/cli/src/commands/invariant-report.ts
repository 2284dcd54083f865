import type { Invariant } from "@hypath/conformal";
import type { Box, Domain, Point } from "@hypath/geometry";
import type { Layer } from "@hypath/viewer/figure";
import { single } from "../arguments/option.js";
import { number } from "../arguments/parsers.js";
import { PLANE_DOMAIN_OPTIONS } from "../input/load-domain.js";
import { columns } from "../output/columns.js";
import { justified, roundedUp } from "../output/digits.js";
import { OUTPUT_OPTIONS, type Report } from "../output/outputs.js";
import { sampledField } from "../output/shapes.js";
import { windowOnFeatures } from "../output/window-around.js";

export const INVARIANT_OPTIONS = {
  tolerance: single("number", "the relative accuracy to reach (default 1e-8)", number),
  ...OUTPUT_OPTIONS,
  ...PLANE_DOMAIN_OPTIONS,
};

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

export function invariantReport({ value, error, potential }: Invariant, subject: Subject): Report {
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
      const field = sampledField(domain, window ?? domain.box ?? windowOnFeatures(domain, points), potential);
      return {
        title: `${name && `${name}: `}${quantity} ${justified(value, error)}`,
        domain: domain.spec,
        layers: [{ type: "field", field, label: legend }, ...layers],
      };
    },
  };
}

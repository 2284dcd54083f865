import { closedGeodesic } from "@hypath/conformal";
import { defineCommand } from "../arguments/command.js";
import { refuse, repeated } from "../arguments/option.js";
import { point } from "../arguments/parsers.js";
import { DOMAIN_OPERAND, loadDomain } from "../input/load-domain.js";
import { columns } from "../output/columns.js";
import { justified, roundedUp } from "../output/digits.js";
import { deliver, openOutputs, type Report } from "../output/outputs.js";
import { INVARIANT_OPTIONS } from "./invariant-report.js";

export const command = defineCommand({
  summary: "find the closed hyperbolic geodesic round some obstacles",
  details: "It goes round all the holes, free slits and punctures unless --around or --loop says otherwise.",
  operand: DOMAIN_OPERAND,
  options: {
    around: repeated("point", "go round the obstacle that is nearest to this point", point),
    loop: repeated("point", "go round as the closed polyline through these points does", point),
    ...INVARIANT_OPTIONS,
  },
  examples: ["closed-geodesic hole --output closed.svg", "closed-geodesic punctured-chain --around 0 --around 1"],
  async run(operand, values, terminal) {
    const [around, loop] = [values.around, values.loop].map((points) => (points.length > 0 ? points : undefined));
    if (around) refuse(values, ["loop"], "says itself what to go round, so leave out --around.");
    const outputs = await openOutputs(values, [operand]);
    const { domain, name } = await loadDomain(operand, { ...values, containing: loop }, terminal);
    const result = terminal.during("solving", () =>
      closedGeodesic(domain, { around, loop, tolerance: values.tolerance }),
    );
    const length = justified(result.length, result.error);
    const report: Report = {
      text: () =>
        columns([
          ["length", length],
          ["error", roundedUp(result.error)],
        ]),
      json: () => result,
      figure: () => ({
        title: name,
        domain: domain.spec,
        layers: [
          {
            type: "geodesics",
            geodesics: [{ path: result.path }],
            metric: "hyperbolic",
            label: `closed geodesic, length ${length}`,
          },
        ],
      }),
    };
    return deliver(report, { outputs, values, terminal });
  },
});

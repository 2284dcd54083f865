import { harmonicMeasure } from "@hypath/conformal";
import { defineCommand } from "../arguments/command.js";
import { single } from "../arguments/option.js";
import { point } from "../arguments/parsers.js";
import { DOMAIN_OPERAND, loadDomain, pointOrSample } from "../input/load-domain.js";
import { markedPoints, pointName } from "../output/marked-points.js";
import { deliver, openOutputs } from "../output/outputs.js";
import { UsageError } from "../usage-error.js";
import { INVARIANT_OPTIONS, invariantReport } from "./invariant-report.js";

export const command = defineCommand({
  summary: "find the harmonic measure of a part of the boundary",
  details:
    "The part runs from --from to --to with the domain on its left, and once round if they are the same. " +
    "A figure shows the level lines of its measure as seen from every point.",
  operand: DOMAIN_OPERAND,
  options: {
    at: single("point", "where it is seen from (default: a built-in domain's sample point)", point),
    from: single("point", "the point of the boundary where the part starts", point),
    to: single("point", "the point of the boundary where it ends", point),
    ...INVARIANT_OPTIONS,
  },
  examples: ["harmonic-measure l-shape --at 0.5,0.5 --from 3,0 --to 1,1 --output measure.png"],
  async run(operand, values, terminal) {
    const { from, to, tolerance, window } = values;
    if (!from || !to) throw new UsageError("--from and --to are needed. Give two points of the boundary.");
    const outputs = await openOutputs(values, [operand]);
    const { domain, name, sample } = await loadDomain(operand, { ...values, containing: [values.at] }, terminal);
    const at = pointOrSample("--at", values.at, sample?.from);
    const result = terminal.during("solving", () => harmonicMeasure(domain, at, from, to, { tolerance }));
    const points = [at, from, to];
    const layers = [markedPoints(points, (i) => ["P", "A", "B"][i])];
    const legend = `measure of the boundary from ${pointName(values, 1, "A")} to ${pointName(values, 2, "B")}`;
    const subject = { domain, name, quantity: "harmonic measure", legend, points, layers, window };
    return deliver(invariantReport(result, subject), { outputs, values, terminal });
  },
});

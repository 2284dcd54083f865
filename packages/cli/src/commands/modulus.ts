import { modulus } from "@hypath/conformal";
import { defineCommand } from "../arguments/command.js";
import { repeated } from "../arguments/option.js";
import { point } from "../arguments/parsers.js";
import { DOMAIN_OPERAND, loadDomain } from "../input/load-domain.js";
import { markedPoints } from "../output/marked-points.js";
import { deliver, openOutputs } from "../output/outputs.js";
import { INVARIANT_OPTIONS, invariantReport } from "./invariant-report.js";

export const command = defineCommand({
  summary: "find the conformal modulus of a quadrilateral",
  details:
    "It is the h for which a conformal map takes the four vertices to 0, 1, 1 + ih and ih. " +
    "A figure shows the level lines of the map's real part.",
  operand: DOMAIN_OPERAND,
  options: {
    vertex: { ...repeated("point", "four points of the boundary, anticlockwise", point), libraryName: "vertices" },
    ...INVARIANT_OPTIONS,
  },
  examples: ["modulus l-shape --vertex 0,0 --vertex 3,0 --vertex 3,1 --vertex 0,3 --output modulus.png"],
  async run(operand, values, terminal) {
    const { vertex: points, tolerance, window } = values;
    const outputs = await openOutputs(values, [operand]);
    const { domain, name } = await loadDomain(operand, values, terminal);
    const result = terminal.during("solving", () => modulus(domain, points, { tolerance }));
    const layers = [markedPoints(points, (i) => ["0", "1", "1 + ih", "ih"][i])];
    const subject = { domain, name, quantity: "modulus", legend: "real part of the map", points, layers, window };
    return deliver(invariantReport(result, subject), { outputs, values, terminal });
  },
});

import { capacity } from "@hypath/conformal";
import { defineCommand } from "../arguments/command.js";

import { DOMAIN_OPERAND, loadDomain } from "../input/load-domain.js";
import { deliver, openOutputs } from "../output/outputs.js";
import { INVARIANT_OPTIONS, invariantReport } from "./invariant-report.js";

export const command = defineCommand({
  summary: "find the capacity of a domain with holes",
  details:
    "It is the Dirichlet energy of the potential that is 0 on the outer boundary, and 1 on the holes and free slits. " +
    "A figure shows the level lines of that potential.",
  operand: DOMAIN_OPERAND,
  options: INVARIANT_OPTIONS,
  examples: ["capacity hole --output capacity.png", "capacity annulus --tolerance 1e-10 --json"],
  async run(operand, values, terminal) {
    const { tolerance, window } = values;
    const outputs = await openOutputs(values, [operand]);
    const { domain, name } = await loadDomain(operand, values, terminal);
    const result = terminal.during("solving", () => capacity(domain, { tolerance }));
    const subject = { domain, name, quantity: "capacity", legend: "potential", window };
    return deliver(invariantReport(result, subject), { outputs, values, terminal });
  },
});

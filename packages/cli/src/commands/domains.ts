import { builtinDomains } from "@hypath/conformal";
import { writeDomain } from "@hypath/geometry/formats";
import { builtinUsage } from "@hypath/geometry/internal";
import { defineCommand } from "../arguments/command.js";
import { refuse } from "../arguments/option.js";
import { CONTAINING_OPTION, DOMAIN_KEYS, DOMAIN_OPERAND, DOMAIN_OPTIONS, loadDomain } from "../input/load-domain.js";
import { columns } from "../output/columns.js";
import { FIGURE_KEYS } from "../output/figure-options.js";
import { markedPoints } from "../output/marked-points.js";
import { deliver, OUTPUT_OPTIONS, openOutputs, type Report } from "../output/outputs.js";
import { UsageError } from "../usage-error.js";

export const command = defineCommand({
  summary: "list the built-in domains, or show or convert one domain",
  details: "Given a domain, it checks it and prints it as native JSON, or writes it to --output.",
  operand: { ...DOMAIN_OPERAND, help: "a file, - for standard input, or a built-in name", optional: true },
  options: {
    ...OUTPUT_OPTIONS,
    ...DOMAIN_OPTIONS,
    ...CONTAINING_OPTION,
  },
  examples: ["domains", "domains asterisk:5 --output asterisk.svg", "domains sector:pi/3 --json"],
  async run(operand, values, terminal) {
    if (!operand) {
      const options = ["containing", "output", ...FIGURE_KEYS, ...DOMAIN_KEYS] as const;
      refuse(values, options, "applies only to one domain. Name it.");
      await terminal.print(values.json ? `${JSON.stringify({ domains: catalogue() })}\n` : listing());
      return 0;
    }
    const outputs = await openOutputs(values, [operand]);
    if (outputs.some(({ format }) => format === "csv")) {
      throw new UsageError("a table cannot hold holes, slits and circles. Write the domain as .json or .geojson.");
    }
    const { domain, name, sample } = await loadDomain(
      operand,
      { ...values, containing: [values.containing] },
      terminal,
    );
    const layers = sample ? [markedPoints([sample.from, sample.to])] : [];
    const report: Report = {
      text: () => (outputs.length > 0 ? "" : writeDomain(domain.spec)),
      json: () => domain.spec,
      figure: () => ({ title: name, domain: domain.spec, layers }),
    };
    return deliver(report, { outputs, values, terminal });
  },
});

function listing(): string {
  return columns(builtinDomains.map((entry) => [builtinUsage(entry), entry.description]));
}

function catalogue(): object[] {
  return builtinDomains.map(({ name, aliases = [], description, parameters = [], make }) => {
    const { from, to } = make(...parameters.map((parameter) => parameter.default));
    return { name, aliases, description, parameters, from, to };
  });
}

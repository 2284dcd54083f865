import { type Box, centerline, type Domain, type MedialEdge, medialAxis } from "@hypath/geometry";
import { defineCommand } from "../arguments/command.js";
import { single, toggle } from "../arguments/option.js";
import { box, number } from "../arguments/parsers.js";
import { CONTAINING_OPTION, DOMAIN_OPERAND, DOMAIN_OPTIONS, loadDomain } from "../input/load-domain.js";
import { columns, sections } from "../output/columns.js";
import { counted, rounded, roundedPoint } from "../output/digits.js";
import { deliver, OUTPUT_OPTIONS, openOutputs, type Report } from "../output/outputs.js";
import { windowAround } from "../output/window-around.js";

const MOST_LISTED = 100;

export const command = defineCommand({
  summary: "find the medial axis, as segments and conic arcs",
  details: "The medial axis is the set of points that have more than one nearest boundary point.",
  operand: DOMAIN_OPERAND,
  options: {
    box: single("x0,y0,x1,y1", "only the part of the axis in this box", box),
    centerline: toggle("drop the spurs, and keep the centreline"),
    prune: single("radii", "for the centreline, drop branches that reach less far than this (default 1)", number),
    ...OUTPUT_OPTIONS,
    ...DOMAIN_OPTIONS,
    ...CONTAINING_OPTION,
  },
  examples: ["medial-axis octagon", "medial-axis asterisk:5 --output axis.svg", "medial-axis sector --box 0,-2,5,2"],
  async run(operand, values, terminal) {
    const outputs = await openOutputs(values, [operand]);
    const request = { ...values, containing: [values.containing] };
    const { domain, name, coordinates } = await loadDomain(operand, request, terminal);
    const window = values.box ?? defaultWindow(domain);
    const axis = terminal.during("tracing", () => medialAxis(domain, { box: window }));
    const edges = values.centerline || values.prune !== undefined ? centerline(axis, { prune: values.prune }) : axis;
    const report: Report = {
      text: () => textOf(coordinates.shown(edges)),
      json: () => coordinates.shown({ edges }),
      figure: () => ({
        title: name,
        domain: domain.spec,
        layers: [{ type: "medial-axis", edges }],
        window,
      }),
    };
    return deliver(report, { outputs, values, terminal });
  },
});

/** The axis of an unbounded domain is cut off where its figure ends, so that it does not seem to stop. */
function defaultWindow(domain: Domain): Box | undefined {
  if (domain.box) return undefined;
  const axis = medialAxis(domain).flatMap(({ path }) => path);
  return axis.length ? windowAround(domain, axis) : undefined;
}

function textOf(edges: readonly MedialEdge[]): string {
  const heading = counted(edges.length, "edge");
  if (edges.length > MOST_LISTED) return `${heading}. Use --json or --output axis.csv to get them.\n`;
  const rows = edges.map(({ kind, from, to, clearance }) => [
    kind,
    roundedPoint(from, 10),
    roundedPoint(to, 10),
    ...[clearance.from, clearance.to, clearance.least].map((value) => rounded(value)),
  ]);
  const header = ["kind", "from", "to", "clearance at start", "at end", "least"];
  return sections(`${heading}\n`, rows.length > 0 && columns([header, ...rows]));
}

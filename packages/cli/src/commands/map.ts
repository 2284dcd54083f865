import { type ConformalMap, conformalGrid, conformalMap, type GridLine } from "@hypath/conformal";
import { type Box, InputError, type Point } from "@hypath/geometry";
import type { Layer } from "@hypath/viewer/figure";
import { defineCommand } from "../arguments/command.js";
import { refuse, repeated, single, toggle } from "../arguments/option.js";
import { number, oneOf, point, text } from "../arguments/parsers.js";
import { DOMAIN_OPERAND, loadDomain, PLANE_DOMAIN_OPTIONS } from "../input/load-domain.js";
import { loadPoints, requireOneStdin } from "../input/load-points.js";
import { markedPoints } from "../output/marked-points.js";
import { deliver, isFigure, NEEDS_FIGURE, OUTPUT_OPTIONS, openOutputs, type Report } from "../output/outputs.js";
import type { Terminal } from "../terminal.js";
import { crowdingNote, type Mapped, mapCsv, mapText } from "./map-text.js";

export const command = defineCommand({
  summary: "map a domain conformally onto the disk or the half-plane",
  details:
    "It prints the prevertices and the measured accuracy, maps points either way, and draws the conformal grid. " +
    "The domain must be simply connected.",
  operand: DOMAIN_OPERAND,
  options: {
    to: single("target", "disk (the default) or half-plane", oneOf("disk", "half-plane")),
    center: single("point", "the point that goes to 0 in the disk, or to i in the half-plane", point),
    point: repeated("point", "a point to map", point),
    points: single("file", "a list of points to map, or - for standard input", text),
    inverse: toggle("the points lie in the disk or half-plane: map them into the domain"),
    tolerance: single("number", "the relative accuracy to reach (default 1e-8)", number),
    levels: single("count", "figure: circles, or horizontal lines (default 9)", number),
    rays: single("count", "figure: radii, or vertical lines (default 24)", number),
    ...OUTPUT_OPTIONS,
    ...PLANE_DOMAIN_OPTIONS,
  },
  examples: [
    "map l-shape --center 0.5,0.5 --output grid.svg",
    "map square --to half-plane --point 0.5,0.25",
    "map asterisk:5 --inverse --point 0.9i --json",
  ],
  async run(operand, values, terminal) {
    const { to, center, tolerance, inverse, levels, rays } = values;
    requireOneStdin([operand, values.points]);
    const outputs = await openOutputs(values, [operand, values.points]);
    if (!outputs.some(isFigure)) refuse(values, ["levels", "rays"], NEEDS_FIGURE);
    const given = await givenPoints(values, terminal);
    if (given.length === 0) refuse(values, ["inverse"], "needs points to map. Add --point or --points.");
    const containing = [center, ...(inverse ? [] : given.slice(0, 100).map(({ at }) => at))];
    const { domain, name } = await loadDomain(operand, { ...values, containing }, terminal);

    const map = terminal.during("solving for the map", () => conformalMap(domain, { to, center, tolerance }));
    if (map.crowded) terminal.note(crowdingNote(map.crowded));
    const points = given.map((each) => mapped(map, each, inverse));
    const { method, accuracy, crowded, prevertices } = map;
    const report: Report = {
      text: () => mapText(map, points, inverse),
      json: () => ({ to: map.to, center: map.center, method, accuracy, crowded, prevertices, points }),
      csv: () => mapCsv(map, points),
      figure: () => ({
        title: name,
        domain: domain.spec,
        layers: [
          ...gridLayers(
            terminal.during("mapping the grid", () => conformalGrid(map, { levels, rays })),
            map.to,
          ),
          markedPoints([map.center], () => ""),
          markedPoints(points.map(({ point, image }) => (inverse ? image : point))),
        ],
        window: domain.box ? undefined : gridWindow(map),
      }),
    };
    return deliver(report, { outputs, values, terminal });
  },
});

interface GivenPoint {
  readonly at: Point;
  /** Where it was given, if in a file. */
  readonly place?: string;
}

async function givenPoints(values: { point: Point[]; points?: string }, terminal: Terminal): Promise<GivenPoint[]> {
  const rows = values.points === undefined ? [] : await loadPoints(values.points, terminal);
  const listed = rows.map(({ line, value, error }) => {
    if (error) throw new InputError(error.code, `${values.points}: ${error.message}`);
    return { at: value, place: `${values.points}: line ${line}` };
  });
  return [...values.point.map((at) => ({ at })), ...listed];
}

function mapped(map: ConformalMap, { at, place }: GivenPoint, inverse: boolean): Mapped {
  try {
    if (!inverse) return { point: at, image: map.fromDomain(at), derivative: map.fromDomainDerivative(at) };
    const image = map.toDomain(at);
    const isInner = map.to === "disk" ? Math.hypot(...at) < 1 : at[1] > 0;
    return { point: at, image, derivative: isInner ? map.toDomainDerivative(at) : null };
  } catch (error) {
    throw place && error instanceof InputError ? new InputError(error.code, `${place}: ${error.message}`) : error;
  }
}

function gridLayers(grid: readonly GridLine[], target: ConformalMap["to"]): Layer[] {
  const labels =
    target === "disk" ? { level: "circles", ray: "radii" } : { level: "horizontal lines", ray: "vertical lines" };
  return (["level", "ray"] as const).map((kind) => ({
    type: "lines",
    label: `images of ${labels[kind]}`,
    lines: grid.filter((line) => line.kind === kind).map(({ points }) => points),
  }));
}

/** In an unbounded domain, grid lines run off to infinity. */
function gridWindow({ domain, center: [x, y] }: ConformalMap): Box {
  const reach = domain.clearance([x, y]);
  return [x - 4 * reach, y - 2.5 * reach, x + 4 * reach, y + 2.5 * reach];
}

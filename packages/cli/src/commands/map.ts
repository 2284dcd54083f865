import { annulusMap, conformalMap, rectangleMap } from "@hypath/conformal";
import { InputError, type Point } from "@hypath/geometry";
import { defineCommand } from "../arguments/command.js";
import { grouped, refuse, repeated, single, toggle } from "../arguments/option.js";
import { number, oneOf, point, text } from "../arguments/parsers.js";
import { DOMAIN_OPERAND, loadDomain, PLANE_DOMAIN_OPTIONS } from "../input/load-domain.js";
import { loadPoints, requireOneStdin } from "../input/load-points.js";
import { FIGURES, NEEDS_FIGURE } from "../output/figure-options.js";
import { deliver, isFigure, OUTPUT_OPTIONS, openOutputs, type Report } from "../output/outputs.js";
import type { Terminal } from "../terminal.js";
import { type AnyMap, mapFigure } from "./map-figure.js";
import { crowdingNote, type Mapped, mapCsv, mapSummary, mapText } from "./map-text.js";

export const command = defineCommand({
  summary: "map a domain conformally onto a disk, half-plane, rectangle or annulus",
  details:
    "It prints the prevertices and the measured accuracy, maps points either way, and draws the conformal grid. " +
    "The domain must have one hole for an annulus, and none for the others.",
  operand: DOMAIN_OPERAND,
  options: {
    to: single(
      "target",
      "disk (the default), half-plane, rectangle or annulus",
      oneOf("disk", "half-plane", "rectangle", "annulus"),
    ),
    center: single("point", "the point that goes to 0 in the disk, or to i in the half-plane", point),
    vertex: {
      ...repeated("point", "the four that go to the rectangle's corners, anticlockwise", point),
      libraryName: "vertices",
    },
    point: repeated("point", "a point to map", point),
    points: single("file", "a list of points to map, or - for standard input", text),
    inverse: toggle("the points lie in the target: map them into the domain"),
    tolerance: single("number", "the relative accuracy to reach (default 1e-8)", number),
    ...OUTPUT_OPTIONS,
    ...grouped(FIGURES, {
      cells: single("count", "about how many cells of the grid span the domain (default 24)", number),
      levels: single("count", "a plain grid with so many circles, or horizontal lines", number),
      rays: single("count", "a plain grid with so many radii, or vertical lines", number),
    }),
    ...PLANE_DOMAIN_OPTIONS,
  },
  examples: [
    "map l-shape --center 0.5,0.5 --output grid.svg",
    "map square --to half-plane --point 0.5,0.25",
    "map hole --to annulus --output ring.png",
    "map asterisk:5 --inverse --point 0.9i --json",
  ],
  async run(operand, values, terminal) {
    const { to, center, tolerance, inverse, levels, rays, cells, vertex } = values;
    if (to !== "rectangle") refuse(values, ["vertex"], "applies only to --to rectangle.");
    if (to === "rectangle" || to === "annulus") {
      refuse(values, ["center", "levels", "rays"], "applies only to the disk and the half-plane.");
    }
    if (cells !== undefined) refuse(values, ["levels", "rays"], "asks for a plain grid, so leave out --cells.");
    requireOneStdin([operand, values.points]);
    const outputs = await openOutputs(values, [operand, values.points]);
    if (!outputs.some(isFigure)) refuse(values, ["levels", "rays", "cells"], NEEDS_FIGURE);
    const given = await givenPoints(values, terminal);
    if (given.length === 0) refuse(values, ["inverse"], "needs points to map. Add --point or --points.");
    const containing = [center, ...(inverse ? [] : given.slice(0, 100).map(({ at }) => at))];
    const { domain, name } = await loadDomain(operand, { ...values, containing }, terminal);

    const map = terminal.during("solving for the map", (): AnyMap => {
      if (to === "rectangle") return rectangleMap(domain, vertex, { tolerance });
      return to === "annulus" ? annulusMap(domain, { tolerance }) : conformalMap(domain, { to, center, tolerance });
    });
    if ("crowded" in map && map.crowded) terminal.note(crowdingNote(map.crowded));
    const points = given.map((each) => mapped(map, each, inverse));
    const request = {
      ...{ levels, rays, cells, vertices: vertex },
      pairs: points.map(({ point, image }) => (inverse ? ([image, point] as const) : ([point, image] as const))),
      showsTarget: outputs.every(({ format }) => format !== "geojson"),
    };
    const report: Report = {
      text: () => mapText(map, points, inverse),
      json: () => ({ ...mapSummary(map), points }),
      csv: () => mapCsv(map, points),
      figure: () => ({ title: name, ...mapFigure(map, request) }),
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

function mapped(map: AnyMap, { at, place }: GivenPoint, inverse: boolean): Mapped {
  try {
    if (!("center" in map)) return { point: at, image: inverse ? map.toDomain(at) : map.fromDomain(at) };
    if (!inverse) return { point: at, image: map.fromDomain(at), derivative: map.fromDomainDerivative(at) };
    const image = map.toDomain(at);
    const isInner = map.to === "disk" ? Math.hypot(...at) < 1 : at[1] > 0;
    return { point: at, image, derivative: isInner ? map.toDomainDerivative(at) : null };
  } catch (error) {
    throw place && error instanceof InputError ? new InputError(error.code, `${place}: ${error.message}`) : error;
  }
}

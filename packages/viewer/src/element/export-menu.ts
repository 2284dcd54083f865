import { type Route, waypointsToCsv, waypointsToGeoJson, waypointsToGpx } from "@hypath/geometry/internal";
import type { Figure, FigureOptions } from "../figure/model.js";
import { toSvg } from "../formats/svg.js";
import { toTikz } from "../formats/tikz.js";
import { button, type Control, create } from "../stage/dom.js";
import { figureOf } from "../state/figure-of.js";
import type { Model } from "../state/model.js";
import { shows } from "../state/state.js";
import type { WriteJob } from "../worker/jobs.js";
import { download, svgToPng } from "./files.js";
import { createMenu } from "./menu.js";

type Content = BlobPart | Promise<BlobPart>;
type Format<Write> = readonly [label: string, filename: string, write: Write];

const PICTURES: readonly Format<(figure: Figure, options: FigureOptions) => Content>[] = [
  ["SVG figure", "hypath.svg", toSvg],
  ["PNG image", "hypath.png", (figure, options) => svgToPng(toSvg(figure, options))],
  ["TikZ picture", "hypath.tikz", toTikz],
  ["LaTeX document", "hypath.tex", (figure, options) => toTikz(figure, { ...options, document: true })],
];

const DATA: readonly Format<WriteJob["format"]>[] = [
  ["Layers as GeoJSON", "hypath.geojson", "geojson"],
  ["Layers as CSV", "hypath.csv", "csv"],
];

const WAYPOINTS: readonly Format<(route: Route) => Content>[] = [
  ["Waypoints as CSV", "waypoints.csv", waypointsToCsv],
  ["Waypoints as GeoJSON", "waypoints.geojson", waypointsToGeoJson],
  ["Waypoints as GPX", "waypoints.gpx", waypointsToGpx],
];

function routeOf(model: Model): Route {
  const { domain } = model.state;
  const waypoints = model.result("waypoints")?.waypoints;
  if (!waypoints) throw new Error("there is no path from A to B.");
  return { name: domain?.name ?? "route", waypoints, isGeographic: Boolean(domain?.projection) };
}

/** A file waits for the layers, so that it never holds the curves of other points. */
async function save(model: Model, filename: string, content: () => Content): Promise<void> {
  try {
    if (model.isBusy) {
      model.mention("The file will be saved when the layers are ready.");
      await model.settled();
      model.mention(undefined);
    }
    download(await content(), filename);
  } catch (error) {
    model.tell(`The export failed: ${(error as Error).message}`);
  }
}

export function createExportMenu(model: Model): Control {
  const items = <Write>(formats: readonly Format<Write>[], content: (write: Write) => Content): HTMLElement[] =>
    formats.map(([label, filename, write]) => button(label, () => save(model, filename, () => content(write))));
  const print = create("input", { type: "checkbox" });
  const routes = items(WAYPOINTS, (write) => write(routeOf(model)));
  const element = createMenu(create("summary", {}, ["Export"]), [
    ...items(PICTURES, (write) => write(figureOf(model), { theme: print.checked ? "print" : "light" })),
    create("label", {}, [print, "Black and white, for print"]),
    create("hr"),
    button("Domain as JSON", () => download(`${JSON.stringify(model.state.domain ?? {})}\n`, "hypath.json")),
    ...items(DATA, (format) => model.solver.write(format, figureOf(model))),
    ...routes,
  ]);
  const refresh = (): void => {
    for (const [i, [, , write]] of WAYPOINTS.entries()) {
      routes[i].hidden =
        !shows(model.state, "waypoints") || (write === waypointsToGpx && !model.state.domain?.projection);
    }
  };
  return { element, refresh };
}

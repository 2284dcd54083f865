import { describeValue } from "../domain/validate-spec.js";
import { invalidOption } from "../options.js";
import type { Point } from "../point.js";
import { specOf } from "./assembly/assemble.js";
import { GlobeDrawing, withoutArcs } from "./assembly/project-drawing.js";
import type { Drawing, Labels, Notify, Polygon } from "./drawing.js";
import { naming } from "./file-error.js";
import { type DomainInput, readDrawing } from "./read-drawing.js";
import type { ReadDomainOptions } from "./read-options.js";

function selected(drawing: Drawing, names: readonly string[]): Drawing {
  if (names.length === 0) return drawing;
  const isCalled = ({ name, layer }: Labels, wanted: string): boolean =>
    [name, layer].some((label) => label?.toLowerCase() === String(wanted).toLowerCase());
  const shapes: Labels[] = [...drawing.polygons, ...drawing.lines];
  const missing = names.find((wanted) => !shapes.some((shape) => isCalled(shape, wanted)));
  if (missing !== undefined) {
    const known = [...new Set(shapes.flatMap(({ layer, name }) => [layer, name]).filter(Boolean))];
    const advice = known.length
      ? `It has ${known
          .slice(0, 8)
          .map((label) => describeValue(label))
          .join(", ")}${known.length > 8 ? ", …" : "."}`
      : "Its shapes have no names.";
    throw invalidOption("select", `${describeValue(missing)} names no shape or layer of the file. ${advice}`);
  }
  const isWanted = (shape: Labels): boolean => names.some((wanted) => isCalled(shape, wanted));
  return { ...drawing, polygons: drawing.polygons.filter(isWanted), lines: drawing.lines.filter(isWanted) };
}

/** Native JSON with no outer boundary lists obstacles already. */
function asObstacles({ polygons, lines }: Drawing): Pick<Drawing, "polygons" | "lines"> {
  const marks = polygons.flatMap(({ slits = [], punctures = [] }) => [...slits, ...punctures.map((point) => [point])]);
  return {
    polygons: polygons.flatMap(({ outer, holes = [] }): Polygon[] =>
      outer ? [{ outer, holes }] : holes.map((hole) => ({ outer: hole })),
    ),
    lines: [...lines, ...marks.map((points) => ({ points }))],
  };
}

/** The shapes of a file, with those of the files of obstacles. */
export interface Scene {
  readonly drawing: Drawing;
  readonly extra: Pick<Drawing, "polygons" | "lines">;
  /** The places in the drawing of the polygons that are to be united. */
  readonly pieces: readonly number[];
}

export function projected(
  { drawing, extra }: Scene,
  points: readonly Point[],
  curveTolerance: number,
  meet: boolean,
): Scene {
  const [polygonCount, lineCount] = [drawing.polygons.length, drawing.lines.length];
  const all = [...drawing.polygons, ...extra.polygons].map((polygon) => withoutArcs(polygon, curveTolerance));
  // Projecting drops a position that is no pair of numbers, which must not pass silently in a shape that is used.
  if (meet || all.length === 1) for (const polygon of all) specOf(polygon);
  const globe = new GlobeDrawing(all, [...drawing.lines, ...extra.lines], points, polygonCount);
  for (const polygon of globe.chosen) specOf(polygon);
  const plane = globe.project(curveTolerance, meet);
  const lines = plane.lines.map((points) => ({ points }));
  const projection = { type: "stereographic", center: globe.center } as const;
  return {
    drawing: { polygons: plane.polygons.slice(0, polygonCount), lines: lines.slice(0, lineCount), projection },
    extra: { polygons: plane.polygons.slice(polygonCount), lines: lines.slice(lineCount) },
    pieces: globe.pieces,
  };
}

export function readScene(
  input: DomainInput,
  options: ReadDomainOptions,
  curveTolerance: number,
  notify: Notify,
): Scene {
  const { decoders, companion, obstaclesFrom = [], select = [] } = options;
  const drawing = selected(readDrawing(input, { curveTolerance, decoders, companion, notify }), select);
  const files = obstaclesFrom.map(({ input, filename = "the obstacles", companion }) => {
    const reading = {
      curveTolerance,
      decoders,
      companion,
      notify: (notice: string) => notify(`${filename}: ${notice}`),
    };
    return asObstacles(naming(filename, () => readDrawing(input, { ...reading, isObstacles: true })));
  });
  const extra = { polygons: files.flatMap(({ polygons }) => polygons), lines: files.flatMap(({ lines }) => lines) };
  return { drawing, extra, pieces: [] };
}

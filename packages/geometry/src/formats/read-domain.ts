import { requirePoint } from "../domain/domain.js";
import type { DomainSpec } from "../domain/spec.js";
import { describeValue } from "../domain/validate-spec.js";
import { errorInDegrees, textInDegrees } from "../geography/in-degrees.js";
import { projectionOf, requireDegrees } from "../geography/projection.js";
import { invalidOption, requireKnownOptions } from "../options.js";
import type { Point } from "../point.js";
import { type Assembled, assemble, specOf } from "./assembly/assemble.js";
import { Candidate } from "./assembly/choose-polygon.js";
import { type Cutting, unite } from "./assembly/cut-out.js";
import { fitsOnlySwapped, looksGeographic } from "./assembly/degree-hints.js";
import { Mender } from "./assembly/mender.js";
import { GlobeDrawing } from "./assembly/project-drawing.js";
import { piecesAtSeam } from "./assembly/seam-jumps.js";
import type { Drawing, Labels, Notify, Polygon } from "./drawing.js";
import { naming } from "./file-error.js";
import { type Decoders, type DomainInput, readDrawing } from "./read-drawing.js";

/** What goes with the content of a file. */
export interface FileOptions {
  /** Starts each message. The format is told from the content, not from the name. */
  readonly filename?: string;
  /** The bytes of a file beside it, if there is one: a ROS map's image, or for ".dbf" and ".prj" a shapefile's. */
  readonly companion?: (name: string) => Uint8Array | undefined;
}

export interface ReadDomainOptions extends FileOptions {
  /** Of several polygons, the one that contains these is used. Without them it is the largest. */
  readonly containing?: readonly Point[];
  /** How far the polygon of a curve may stray from it, as a share of its shape's size. The default is 1e-4. */
  readonly curveTolerance?: number;
  /** Told of each choice made, and of each thing left out or mended. */
  readonly onNotice?: (notice: string) => void;
  /** The file's other shapes are holes, its lines slits and its points punctures. */
  readonly obstacles?: boolean;
  /** More files, all of whose shapes are obstacles. */
  readonly obstaclesFrom?: readonly (FileOptions & { readonly input: DomainInput })[];
  /** Polygons that adjoin or overlap are made one. */
  readonly unite?: boolean;
  /** Only the shapes with these names, or in these layers, are read. */
  readonly select?: readonly string[];
  /** Also mend a ring whose crossings are not small. */
  readonly repair?: boolean;
  /** The file and `containing` are in longitude and latitude. The spec is in metres: see `projectionOf`. */
  readonly geographic?: boolean;
  /** From `@hypath/geometry/decoders`, for PNG, YAML and ZIP. */
  readonly decoders?: Decoders;
}

const DEFAULT_CURVE_TOLERANCE = 1e-4;
const SWITCHES = ["obstacles", "unite", "repair", "geographic"] as const;
const LISTS = ["containing", "obstaclesFrom", "select"] as const;

function requireOptions(options: ReadDomainOptions): void {
  requireKnownOptions(options, [
    "filename",
    "curveTolerance",
    "onNotice",
    "companion",
    "decoders",
    ...LISTS,
    ...SWITCHES,
  ]);
  const { curveTolerance = DEFAULT_CURVE_TOLERANCE } = options;
  if (!(typeof curveTolerance === "number" && curveTolerance > 0 && curveTolerance < 1)) {
    throw invalidOption("curveTolerance", `must be between 0 and 1, not ${describeValue(curveTolerance)}.`);
  }
  const demand = (
    keys: readonly (keyof ReadDomainOptions)[],
    test: (value: unknown) => boolean,
    what: string,
  ): void => {
    const wrong = keys.find((key) => options[key] !== undefined && !test(options[key]));
    if (wrong) throw invalidOption(wrong, `must be ${what}.`);
  };
  demand(["onNotice", "companion"], (value) => typeof value === "function", "a function");
  demand(SWITCHES, (value) => typeof value === "boolean", "true or false");
  demand(LISTS, Array.isArray, "a list");
  demand(
    ["obstaclesFrom"],
    (files) => (files as { input?: unknown }[]).every((file) => file?.input),
    "a list of { input }",
  );
  for (const point of options.containing ?? []) requirePoint(point, "containing");
}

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

interface Scene {
  readonly drawing: Drawing;
  readonly extra: Pick<Drawing, "polygons" | "lines">;
  /** The places in the drawing of the polygons that are to be united. */
  readonly pieces: readonly number[];
}

function projected({ drawing, extra }: Scene, points: readonly Point[], curveTolerance: number, meet: boolean): Scene {
  const [polygonCount, lineCount] = [drawing.polygons.length, drawing.lines.length];
  const all = [...drawing.polygons, ...extra.polygons];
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

function readScene(input: DomainInput, options: ReadDomainOptions, curveTolerance: number, notify: Notify): Scene {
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

/** The polygons to choose from: united as asked, or in a flat map cut where they jump across it. */
function candidatesOf(
  { drawing, pieces }: Scene,
  options: ReadDomainOptions,
  cutting: Cutting,
  notify: Notify,
): Candidate[] {
  let candidates = drawing.polygons.map((polygon) => new Candidate(polygon));
  if (!options.geographic && looksGeographic(drawing, candidates)) {
    notify("These look like longitude and latitude, but are taken as x and y. For true shapes add --geographic.");
    const cuts = candidates.map(({ polygon, box }) =>
      box[2] - box[0] > 180 ? piecesAtSeam(polygon, cutting.mender) : undefined,
    );
    if (cuts.some(Boolean)) notify("Shapes that cross 180° are cut there. With --geographic they stay whole.");
    candidates = candidates.flatMap((candidate, i) => cuts[i]?.map((piece) => new Candidate(piece)) ?? candidate);
  }
  const joined = new Set(options.unite ? candidates : pieces.map((place) => candidates[place]));
  if (joined.size === 0) return candidates;
  const united = unite(
    Array.from(joined, ({ polygon }) => specOf(polygon)),
    cutting,
  );
  return [...united.map((polygon) => new Candidate(polygon)), ...candidates.filter((each) => !joined.has(each))];
}

function assembleScene(scene: Scene, options: ReadDomainOptions, curveTolerance: number): Assembled {
  const { containing = [], onNotice, geographic, obstacles = false, repair = false } = options;
  const { drawing, extra } = scene;
  const projection = geographic ? projectionOf(drawing) : undefined;
  const inPlane = (points: readonly Point[]): Point[] => points.map((point) => projection?.toPlane(point) ?? point);
  const notify: Notify = (notice) => onNotice?.(projection ? textInDegrees(notice, projection) : notice);
  const explained = <Fault>(error: Fault): Fault => (projection ? errorInDegrees(error, projection) : error);
  const cutting = { points: inPlane(containing), mender: new Mender(repair), curveTolerance };
  try {
    const candidates = candidatesOf(scene, options, cutting, notify);
    if (!obstacles && (geographic || drawing.degrees) && fitsOnlySwapped(candidates, containing, inPlane)) {
      notify("The points lie in the map only with their coordinates swapped. Give the longitude first.");
    }
    const assembled = assemble(drawing, candidates, { ...cutting, cutsOthers: obstacles, extra, notify });
    if (cutting.mender.notice && !assembled.crossing) notify(cutting.mender.notice);
    return { ...assembled, crossing: explained(assembled.crossing) };
  } catch (error) {
    throw explained(error);
  }
}

/** As `readDomain`, with what the command line needs besides. */
export function readDomainFile(input: DomainInput, options: ReadDomainOptions = {}): Assembled {
  requireOptions(options);
  const { containing = [], curveTolerance = DEFAULT_CURVE_TOLERANCE, onNotice = () => {}, geographic } = options;
  if (geographic) for (const point of containing) requireDegrees(point, "containing");
  return naming(options.filename, () => {
    const scene = readScene(input, options, curveTolerance, onNotice);
    const { kind, projection, polygons } = scene.drawing;
    const hasExtra = Boolean(options.obstaclesFrom?.length);
    if (projection && hasExtra)
      throw invalidOption("obstaclesFrom", "cannot be added to a domain that is projected already.");
    if (geographic && !projection) {
      const meet = Boolean(options.obstacles || hasExtra || options.unite);
      return assembleScene(projected(scene, containing, curveTolerance, meet), options, curveTolerance);
    }
    if (kind === "native" && !options.repair && !hasExtra)
      return { spec: polygons[0], unused: { polygons: [], lines: [] } };
    return assembleScene(scene, options, curveTolerance);
  });
}

/**
 * Reads a domain from the text or bytes of a file, or from parsed JSON. Small faults are mended, except in native JSON;
 * `createDomain` refuses what is left.
 */
export function readDomain(input: DomainInput, options: ReadDomainOptions = {}): DomainSpec {
  const { spec, crossing } = readDomainFile(input, options);
  if (crossing) options.onNotice?.(`Not mended: ${crossing.message}`);
  if (options.geographic)
    options.onNotice?.("The domain is in metres. Convert points with projectionOf(spec).toPlane.");
  return spec;
}

import type { DomainSpec } from "../domain/spec.js";
import { errorInDegrees, textInDegrees } from "../geography/in-degrees.js";
import { projectionOf, requireDegrees } from "../geography/projection.js";
import { invalidOption } from "../options.js";
import type { Point } from "../point.js";
import { type Assembled, assemble, specOf } from "./assembly/assemble.js";
import { Candidate } from "./assembly/choose-polygon.js";
import { type Cutting, unite } from "./assembly/cut-out.js";
import { fitsOnlySwapped, looksGeographic } from "./assembly/degree-hints.js";
import { Mender } from "./assembly/mender.js";
import { piecesAtSeam } from "./assembly/seam-jumps.js";
import type { Notify } from "./drawing.js";
import { naming } from "./file-error.js";
import type { DomainInput } from "./read-drawing.js";
import { DEFAULT_CURVE_TOLERANCE, type ReadDomainOptions, requireOptions } from "./read-options.js";
import { projected, readScene, type Scene } from "./read-scene.js";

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

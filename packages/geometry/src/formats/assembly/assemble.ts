// From the shapes of a file to the spec of one domain.
import { createDomain, type Domain } from "../../domain/domain.js";
import { isClosedShape } from "../../domain/rings.js";
import type { DomainSpec, Ring } from "../../domain/spec.js";
import { describeValue, validateSpec } from "../../domain/validate-spec.js";
import { InputError } from "../../errors.js";
import { formatPoint, type Point } from "../../point.js";
import type { Drawing, Line, Notify, Polygon } from "../drawing.js";
import { type Candidate, choosePolygon, requireOnePolygon } from "./choose-polygon.js";
import { type Cutting, cutOut } from "./cut-out.js";
import { CrossingError } from "./mender.js";

export interface Assembly extends Cutting {
  /** Whether the drawing's other shapes are obstacles. */
  readonly cutsOthers: boolean;
  /** The obstacles of other files. */
  readonly extra: Pick<Drawing, "polygons" | "lines">;
  readonly notify: Notify;
}

export interface Assembled {
  readonly spec: DomainSpec;
  /** Of the spec, if that had to be made to check it. */
  readonly domain?: Domain;
  /** The shapes that are not part of the domain. */
  readonly unused: { readonly polygons: readonly Candidate[]; readonly lines: readonly Line[] };
  /** The fault of a ring that was left as it is. */
  readonly crossing?: InputError;
}

function fieldsOf({ name, outer, holes, slits, punctures }: Polygon, frame: Partial<Drawing> = {}): DomainSpec {
  const listed = <Item>(list?: readonly Item[]) => (list?.length ? list : undefined);
  const { yAxis, projection } = frame;
  const lists = { holes: listed(holes), slits: listed(slits), punctures: listed(punctures) };
  return { name, outer, ...lists, yAxis, projection };
}

/** Checks the form of a polygon. */
export function specOf(polygon: Polygon, frame?: Drawing): DomainSpec {
  return validateSpec(fieldsOf(polygon, frame));
}

function chooseAlone(candidates: readonly Candidate[], { points, notify }: Assembly): Candidate {
  if (candidates.length === 0) {
    const advice = "With --obstacles, the domain is the plane less its lines and points.";
    throw new InputError("invalid-file", `the file has no polygon or other closed outline. ${advice}`);
  }
  if (candidates.length === 1) return candidates[0];
  const choice = choosePolygon(candidates, points);
  const why = "they lie in different polygons of the file. If those adjoin, --unite makes them one.";
  requireOnePolygon(candidates, choice, points, (ends) => `there is no path from ${ends}: ${why}`);
  const { chosen, reason } = choice;
  const name = chosen.polygon.name ? ` (${describeValue(chosen.polygon.name)})` : "";
  notify(
    `The file has ${candidates.length} polygons. Using number ${candidates.indexOf(chosen) + 1}${name}, ${reason}.`,
  );
  const [x0, y0, x1, y1] = chosen.outer ? chosen.box : [-Infinity, -Infinity, Infinity, Infinity];
  for (const { outer, box } of candidates) {
    if (outer === chosen.outer || box[0] > x1 || box[2] < x0 || box[1] > y1 || box[3] < y0) continue;
    const inside = outer?.points.find((point) => chosen.holds(point));
    if (!inside) continue;
    notify(
      `Another polygon overlaps it at ${formatPoint(inside)}. Cut the others out with --obstacles, or add --unite.`,
    );
    break;
  }
  return chosen;
}

/** The shape around most of the points, or with no points around most of the other shapes. */
function chooseEnclosure(candidates: readonly Candidate[], lines: readonly Line[], points: readonly Point[]) {
  if (candidates.length === 0) return undefined;
  const { chosen, held } = choosePolygon(candidates, points);
  // A point on the outline, or just outside it, is better told so than that the other lies in an obstacle.
  if (points.length && 2 * held > points.length) return chosen;
  if (points.length && held === 0) return undefined;
  const largest = choosePolygon(candidates, []).chosen;
  const others = [
    ...candidates.filter((each) => each !== largest).map(({ outer }) => outer?.points ?? []),
    ...lines.map((line) => line.points),
  ];
  const within = others.filter((vertices) => vertices.some((point) => (largest.outer?.sideOf(point) ?? 1) >= 0));
  const encloses = points.length ? 2 * within.length > others.length : 2 * within.length >= others.length;
  return encloses ? largest : undefined;
}

function withLines(base: Polygon, lines: readonly Line[]): Polygon {
  const ofLength = (test: (length: number) => boolean): Ring[] =>
    lines.map(({ points }) => points).filter(({ length }) => test(length));
  return {
    ...base,
    slits: [...(base.slits ?? []), ...ofLength((length) => length > 1)],
    punctures: [...(base.punctures ?? []), ...ofLength((length) => length === 1).flat()],
  };
}

/** The spec as it is written if `createDomain` takes that, and otherwise mended. */
function finish(
  drawing: Drawing,
  base: Polygon,
  obstacles: readonly Polygon[],
  assembly: Assembly,
): Omit<Assembled, "unused"> {
  const checked = obstacles.map((obstacle) => specOf(obstacle));
  const solid = checked.flatMap(({ outer, holes }) => (isClosedShape(outer) && !holes ? [outer] : []));
  const written = fieldsOf({ ...base, holes: [...(base.holes ?? []), ...solid] }, drawing);
  if (solid.length === obstacles.length) {
    if (base.isSound && obstacles.length === 0) return { spec: validateSpec(written) };
    try {
      const domain = createDomain(written);
      return { spec: domain.spec, domain };
    } catch (error) {
      if (!(error instanceof InputError && error.code === "invalid-domain")) throw error;
    }
  }
  const spec = validateSpec(written);
  try {
    const mended = cutOut(specOf(base), checked, assembly);
    if (mended) return { spec: specOf({ ...mended, name: base.name }, drawing) };
    if (obstacles.length) throw new InputError("invalid-domain", "the obstacles cover the whole domain.");
    assembly.mender.forget();
    return { spec };
  } catch (error) {
    if (error instanceof CrossingError && obstacles.length === 0) return { spec, crossing: error };
    throw error;
  }
}

export function assemble(drawing: Drawing, candidates: readonly Candidate[], assembly: Assembly): Assembled {
  const { points, extra, notify } = assembly;
  const cutsOthers = assembly.cutsOthers && !drawing.kind;
  const chosen = cutsOthers ? chooseEnclosure(candidates, drawing.lines, points) : chooseAlone(candidates, assembly);
  const others = drawing.kind ? [] : candidates.filter((candidate) => candidate !== chosen);
  // A shape that holds the points too, such as a page's background, is no obstacle.
  const isAround = (other: Candidate): boolean =>
    other.size >= (chosen?.size ?? Infinity) && points.some((point) => other.holds(point));
  const own = cutsOthers ? others.filter((other) => !isAround(other)).map(({ polygon }) => polygon) : [];
  const obstacles = [...own, ...extra.polygons];
  const lines = [...(cutsOthers ? drawing.lines : []), ...extra.lines];
  if (cutsOthers || obstacles.length + lines.length > 0) {
    const name = chosen?.polygon.name;
    const from = chosen
      ? name
        ? describeValue(name)
        : "the shape around them"
      : "the plane, since no shape encloses them";
    notify(`Obstacles (polygons: ${obstacles.length}, lines and points: ${lines.length}) are cut out of ${from}.`);
  }
  if (!cutsOthers && drawing.lines.length) {
    notify(
      `Open lines and points are left out (${drawing.lines.length}). With --obstacles they are slits and punctures.`,
    );
  }
  const polygon = chosen?.polygon ?? {};
  const base = lines.length ? { ...withLines(polygon, lines), isSound: false } : polygon;
  const unused = cutsOthers ? { polygons: [], lines: [] } : { polygons: others, lines: drawing.lines };
  return { ...finish(drawing, base, obstacles, assembly), unused };
}

import { existsSync, statSync } from "node:fs";
import { basename } from "node:path";
import { type BuiltinDomain, builtinDomains, createDomain, type Domain, limits, type Point } from "@hypath/geometry";
import {
  crossedShape,
  findBuiltin,
  isOnGlobe,
  makeBuiltin,
  naming,
  needsDecoders,
  readDomainFile,
} from "@hypath/geometry/internal";
import type { Operand } from "../arguments/command.js";
import { grouped, refuse, repeated, single, toggle, type ValuesOf } from "../arguments/option.js";
import { number, point, text } from "../arguments/parsers.js";
import { didYouMean } from "../arguments/suggest.js";
import { roundedPoint } from "../output/digits.js";
import type { Terminal } from "../terminal.js";
import { UsageError } from "../usage-error.js";
import { Coordinates } from "./coordinates.js";
import { readDomainBytes } from "./domain-bytes.js";
import { requireOneStdin } from "./load-points.js";
import { similarFile } from "./read-input.js";

export const DOMAIN_OPERAND: Operand = {
  name: "domain",
  help: "a file, - for standard input, or a built-in name (see `hypath domains`)",
};

const FILE = "Reading the domain";

/** For a command whose results have no meaning in degrees. */
export const PLANE_DOMAIN_OPTIONS = grouped(FILE, {
  obstacles: toggle("the file's other shapes are holes, its lines slits and its points punctures"),
  obstaclesFrom: repeated("file", "a file all of whose shapes are obstacles", text),
  select: repeated("name", "read only the shapes with this name, or in this layer", text),
  unite: toggle("make one of polygons that adjoin or overlap"),
  repair: toggle("also mend a ring whose crossings are not small"),
  curveTolerance: single("number", "how closely a file's curves are followed (default 1e-4)", number),
});

export const DOMAIN_OPTIONS = grouped(FILE, {
  geographic: toggle("coordinates are longitude and latitude; lengths are in metres"),
  ...PLANE_DOMAIN_OPTIONS,
});

/** For a command that has no points of its own to choose a polygon by. */
export const CONTAINING_OPTION = grouped(FILE, {
  containing: single("point", "of several polygons, use the one with this point", point),
});

export const DOMAIN_KEYS = Object.keys(DOMAIN_OPTIONS) as (keyof typeof DOMAIN_OPTIONS)[];

export interface DomainRequest extends Partial<ValuesOf<typeof DOMAIN_OPTIONS>> {
  /** Of several polygons in a file, the one that contains these is used. */
  readonly containing?: readonly (Point | undefined)[];
  readonly output?: string | readonly string[];
}

export interface LoadedDomain {
  readonly domain: Domain;
  /** The domain's own name, or else its file's. */
  readonly name: string;
  /** A built-in domain's sample points. */
  readonly sample?: { readonly from: Point; readonly to: Point };
  readonly coordinates: Coordinates;
  /** Says so if a path crosses a shape of the file that is no part of the domain. */
  warnOfCrossing(paths: readonly (readonly Point[])[]): void;
}

/** A file goes before a built-in domain of the same name. */
export async function loadDomain(operand: string, request: DomainRequest, terminal: Terminal): Promise<LoadedDomain> {
  const { obstaclesFrom = [], containing = [], curveTolerance, obstacles, select, unite, repair, geographic } = request;
  const isFile = operand === "-" || (existsSync(operand) && !statSync(operand).isDirectory());
  const builtin = isFile ? undefined : await builtinNamed(operand);
  const name = builtin?.spec.name ?? (operand === "-" ? "" : basename(operand));
  if (builtin) refuse(request, ["geographic", "obstacles", "select", "unite", "repair"], "applies only to a file.");
  if (builtin && obstaclesFrom.length === 0) {
    refuse(request, ["curveTolerance"], "applies only to an SVG or DXF file, or a map.");
    const coordinates = new Coordinates(builtin.spec);
    return { domain: createDomain(builtin.spec), name, sample: builtin, coordinates, warnOfCrossing() {} };
  }
  const outputs = [request.output ?? []].flat();
  requireOneStdin([operand, ...obstaclesFrom]);
  const file = builtin ? { input: builtin.spec, filename: operand } : await readDomainBytes(operand, outputs, terminal);
  const { input, ...about } = file;
  const others = await Promise.all(obstaclesFrom.map((path) => readDomainBytes(path, outputs, terminal)));
  const isHeavy = [file, ...others].some((each) => each.input instanceof Uint8Array && needsDecoders(each.input));
  const onNotice = (notice: string): void => terminal.note(`${file.filename}: ${notice}`);
  const points = containing.filter(isUsable).filter((point) => !geographic || isOnGlobe(point));
  const { spec, unused, crossing, ...read } = readDomainFile(input, {
    ...about,
    ...{ curveTolerance, obstacles, select, unite, repair, geographic, onNotice },
    containing: points,
    obstaclesFrom: others,
    decoders: isHeavy ? (await import("@hypath/geometry/decoders")).decoders : undefined,
  });
  const coordinates = new Coordinates(spec);
  const domain = naming(file.filename, () => {
    if (crossing) throw crossing;
    terminal.explained = (error) => coordinates.explained(error);
    return read.domain ?? createDomain(spec);
  });
  const warnOfCrossing = (paths: readonly (readonly Point[])[]): void => {
    const at = paths.map((path) => crossedShape(unused, path, coordinates.projection)).find(Boolean);
    if (!at) return;
    const place = roundedPoint(coordinates.shown(at), 6);
    terminal.note(
      `warning: the path crosses another shape of the file near ${place}. Add --obstacles to go around it.`,
    );
  };
  return { domain, name: spec.name ?? name, sample: builtin, coordinates, warnOfCrossing };
}

/** A point beyond the limit is left for the solver to refuse, under the name of its own option or row. */
function isUsable(point: Point | undefined): point is Point {
  return point?.every((coordinate) => Math.abs(coordinate) <= limits.coordinate) ?? false;
}

/** Nothing if the operand is best taken for a path. */
async function builtinNamed(operand: string): Promise<BuiltinDomain | undefined> {
  const [family] = operand.split(":");
  if (/[./\\]/.test(family) || /^[a-z]:[\\/]/i.test(operand)) return undefined;
  if (findBuiltin(operand, builtinDomains)) return makeBuiltin(operand, builtinDomains);
  const { builtinDomains: all } = await import("@hypath/conformal");
  if (findBuiltin(operand, all)) return makeBuiltin(operand, all);
  if (existsSync(operand)) return undefined;
  const names = all.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  const wayOut = didYouMean(family, names) || similarFile(operand) || " Run `hypath domains` for the built-in ones.";
  throw new UsageError(`"${operand}" is neither a file nor a built-in domain.${wayOut}`);
}

/** The point of an option, or in its absence a sample point, which only a built-in domain has. */
export function pointOrSample(flag: string, given: Point | undefined, sample: Point | undefined): Point {
  const chosen = given ?? sample;
  if (chosen) return chosen;
  throw new UsageError(`${flag} is needed. Give a point of the domain, written like 1.5,-2.`);
}

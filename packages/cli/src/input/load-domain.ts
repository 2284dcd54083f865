import { existsSync, statSync } from "node:fs";
import { basename } from "node:path";
import { type BuiltinDomain, builtinDomains, createDomain, type Domain, limits, type Point } from "@hypath/geometry";
import { readDomain } from "@hypath/geometry/formats";
import { findBuiltin, makeBuiltin, naming } from "@hypath/geometry/internal";
import type { Operand } from "../arguments/command.js";
import { single, type ValuesOf } from "../arguments/option.js";
import { number } from "../arguments/parsers.js";
import { didYouMean } from "../arguments/suggest.js";
import type { Terminal } from "../terminal.js";
import { UsageError } from "../usage-error.js";
import { openInput, readWhole, similarFile } from "./read-input.js";

export const DOMAIN_OPERAND: Operand = {
  name: "domain",
  help: "a file, - for standard input, or a built-in name (see `hypath domains`)",
};

export const DOMAIN_OPTIONS = {
  curveTolerance: single("number", "how closely an SVG file's curves are followed (default 1e-4)", number),
};

export interface DomainRequest extends Partial<ValuesOf<typeof DOMAIN_OPTIONS>> {
  /** Of several polygons in a file, the one that contains these is used. */
  readonly containing?: readonly (Point | undefined)[];
}

export interface LoadedDomain {
  readonly domain: Domain;
  /** The domain's own name, or else its file's. */
  readonly name: string;
  /** A built-in domain's sample points. */
  readonly sample?: { readonly from: Point; readonly to: Point };
}

/** A file goes before a built-in domain of the same name. */
export async function loadDomain(operand: string, request: DomainRequest, terminal: Terminal): Promise<LoadedDomain> {
  const { curveTolerance, containing = [] } = request;
  const isFile = operand === "-" || (existsSync(operand) && !statSync(operand).isDirectory());
  const builtin = isFile ? undefined : await builtinNamed(operand);
  if (builtin) {
    if (curveTolerance !== undefined) throw new UsageError("--curve-tolerance applies only to an SVG file.");
    return { domain: createDomain(builtin.spec), name: builtin.spec.name ?? operand, sample: builtin };
  }
  const input = openInput(operand, terminal);
  const bytes = await readWhole(input);
  const onNotice = (notice: string): void => terminal.note(`${input.name}: ${notice}`);
  const points = containing.filter(isUsable);
  const spec = readDomain(bytes, { filename: input.name, containing: points, curveTolerance, onNotice });
  const domain = naming(input.name, () => createDomain(spec));
  return { domain, name: spec.name ?? (operand === "-" ? "" : basename(operand)) };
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
  const point = given ?? sample;
  if (point) return point;
  throw new UsageError(`${flag} is needed. Give a point of the domain, written like 1.5,-2.`);
}

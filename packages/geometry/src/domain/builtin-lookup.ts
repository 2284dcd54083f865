import { InputError } from "../errors.js";
import type { Point } from "../point.js";
import type { DomainSpec } from "./spec.js";
import { describeValue } from "./validate-spec.js";

/** A domain with two sample points in it. */
export interface BuiltinDomain {
  readonly spec: DomainSpec;
  readonly from: Point;
  readonly to: Point;
  readonly description: string;
}

export interface BuiltinParameter {
  readonly name: string;
  readonly default: number;
  /** The values that it takes, in words. */
  readonly range: string;
  accepts(value: number): boolean;
}

/** A family of domains, named as `name` or `name:value,value`. */
export interface BuiltinEntry {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly description: string;
  readonly parameters?: readonly BuiltinParameter[];
  /** Gets one accepted value for each parameter. */
  make(...values: number[]): Omit<BuiltinDomain, "description">;
}

/** The way to write an entry, such as `rectangle[:width,height]`. */
export function builtinUsage({ name, parameters }: BuiltinEntry): string {
  return parameters?.length ? `${name}[:${parameters.map((parameter) => parameter.name).join(",")}]` : name;
}

/** The entry that a name such as `asterisk:5` belongs to, if there is one. */
export function findBuiltin(name: string, entries: readonly BuiltinEntry[]): BuiltinEntry | undefined {
  const family = name.split(":")[0].trim().toLowerCase();
  return entries.find((entry) => entry.name === family || entry.aliases?.includes(family));
}

/** Reads `0.25`, `5/13`, `3pi/2` or `60deg`, and gives NaN for anything else. */
function parseValue(text: string): number {
  const match = /^([-+]?[\d.]+(?:e[-+]?\d+)?)?(?:\*?(pi|π)|(deg|°))?(?:\/([\d.]+))?$/.exec(text);
  if (!match || !(match[1] || match[2])) return NaN;
  const value = Number(match[1] ?? 1) / Number(match[4] ?? 1);
  return match[3] ? (value / 180) * Math.PI : value * (match[2] ? Math.PI : 1);
}

/** Makes the domain of a name, from a list of entries. Values left out take their defaults. */
export function makeBuiltin(name: string, entries: readonly BuiltinEntry[]): BuiltinDomain {
  const entry = typeof name === "string" ? findBuiltin(name, entries) : undefined;
  if (!entry) {
    const known = entries.map((each) => each.name).join(", ");
    throw new InputError("invalid-domain", `there is no built-in domain ${describeValue(name)}. They are: ${known}.`);
  }
  const { parameters = [], description } = entry;
  const given = name.toLowerCase().replace(/\s/g, "").split(/[:,]/).slice(1);
  if (given.length > parameters.length) {
    throw new InputError("invalid-domain", `${describeValue(name)} has too many values. Write ${builtinUsage(entry)}.`);
  }
  const values = parameters.map((parameter, i) => {
    const value = i < given.length ? parseValue(given[i]) : parameter.default;
    if (Number.isFinite(value) && parameter.accepts(value)) return value;
    const message = `in ${builtinUsage(entry)}, ${parameter.name} must be ${parameter.range}, not ${describeValue(given[i])}.`;
    throw new InputError("invalid-domain", message);
  });
  const { spec, from, to } = entry.make(...values);
  return {
    spec: { name: given.length ? `${entry.name}:${given.join(",")}` : entry.name, ...spec },
    from,
    to,
    description,
  };
}

import { InputError } from "../errors.js";
import { formatPoint, type Point, samePoint } from "../point.js";
import { limits } from "./limits.js";
import type { ArcRing, ClosedShape, Disk, DomainSpec, Outer } from "./spec.js";

type Fields = Readonly<Record<string, unknown>>;

const SPEC_KEYS = ["outer", "holes", "slits", "punctures", "name", "yAxis", "projection"];

function invalid(message: string): InputError {
  return new InputError("invalid-domain", message);
}

/** A short rendering of any value, for messages. */
export function describeValue(value: unknown, depth = 0): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (value === undefined && depth === 0) return "left out";
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  if (!Array.isArray(value)) return ArrayBuffer.isView(value) ? "a typed array" : "an object";
  if (depth > 1) return "[…]";
  const items = Array.from(value.slice(0, 3), (item) => describeValue(item, depth + 1));
  return `[${items.join(", ")}${value.length > 3 ? ", …" : ""}]`;
}

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

/** True for two finite numbers, in an array or a typed array. */
export function isPoint(value: unknown): value is Point {
  const pair = value as Point | null | undefined;
  return pair?.length === 2 && Number.isFinite(pair[0]) && Number.isFinite(pair[1]);
}

export function isWithinRange(point: Point): boolean {
  return Math.abs(point[0]) <= limits.coordinate && Math.abs(point[1]) <= limits.coordinate;
}

function requireKeys(fields: Fields, known: readonly string[], owner: string): void {
  for (const key of Object.keys(fields)) {
    if (known.includes(key)) continue;
    const similar = known.find((name) => name.slice(0, 3) === key.slice(0, 3).toLowerCase());
    const advice = similar ? `Did you mean "${similar}"?` : `Its keys are ${known.join(", ")}.`;
    throw invalid(`${owner} has the unknown key ${describeValue(key)}. ${advice}`);
  }
}

function pointError(value: unknown, label: string): InputError {
  if (!isPoint(value)) return invalid(`${label} must be two finite numbers [x, y], not ${describeValue(value)}.`);
  return new InputError("limit-exceeded", `${label} has a coordinate beyond ±${limits.coordinate}. Scale it down.`);
}

function copyPoint(value: unknown, label: string): Point {
  if (!isPoint(value) || !isWithinRange(value)) throw pointError(value, label);
  return [value[0], value[1]];
}

function requireList(value: unknown, label: string, items: string): readonly unknown[] {
  if (!Array.isArray(value)) throw invalid(`${label} must be a list of ${items}, not ${describeValue(value)}.`);
  return value;
}

function copyPoints(value: unknown, label: string): Point[] {
  const list = requireList(value, label, "points [[x, y], …]");
  const points = new Array<Point>(list.length);
  for (let i = 0; i < list.length; i++) {
    const point = list[i];
    if (!isPoint(point) || !isWithinRange(point)) throw pointError(point, `point ${i + 1} of ${label}`);
    points[i] = [point[0], point[1]];
  }
  return points;
}

function requireLength(value: unknown, label: string): number {
  if (typeof value !== "number" || !(value > 0 && value < Infinity)) {
    throw invalid(`${label} must be a positive number, not ${describeValue(value)}.`);
  }
  if (value < limits.smallestSize || value > limits.coordinate) {
    const range = `between ${limits.smallestSize} and ${limits.coordinate}`;
    throw new InputError("limit-exceeded", `${label} must be ${range}, not ${value}. Rescale the domain.`);
  }
  return value;
}

function copyDisk(fields: Fields, label: string): Disk {
  requireKeys(fields, ["type", "center", "radius"], label);
  const center = copyPoint(fields.center, `the center of ${label}`);
  return { type: "disk", center, radius: requireLength(fields.radius, `the radius of ${label}`) };
}

function copyArcRing(fields: Fields, label: string): ArcRing {
  requireKeys(fields, ["type", "vertices", "bulges"], label);
  const vertices = copyPoints(fields.vertices, `the vertices of ${label}`);
  const list = requireList(fields.bulges, `the bulges of ${label}`, "numbers");
  if (list.length !== vertices.length) {
    const counts = `${vertices.length} vertices but ${list.length} bulges`;
    throw invalid(`${label} has ${counts}. Give one for the side that starts at each vertex, 0 if it is straight.`);
  }
  const bulges = Array.from(list, (bulge, i) => {
    const name = `bulge ${i + 1} of ${label}`;
    if (typeof bulge !== "number" || !Number.isFinite(bulge)) {
      throw invalid(`${name} must be a finite number, not ${describeValue(bulge)}.`);
    }
    const advice = "A whole circle takes two arcs, or the type disk.";
    if (Math.abs(bulge) > limits.bulge) {
      throw new InputError("limit-exceeded", `${name} is beyond ±${limits.bulge}. ${advice}`, { at: vertices[i] });
    }
    if (bulge !== 0 && samePoint(vertices[i], vertices[(i + 1) % vertices.length])) {
      const message = `${name} belongs to a side that starts and ends at ${formatPoint(vertices[i])}. ${advice}`;
      throw new InputError("invalid-domain", message, { at: vertices[i] });
    }
    return bulge;
  });
  return { type: "arcs", vertices, bulges };
}

function copyOuter(value: unknown): Outer {
  const label = "the outer boundary";
  if (!isFields(value)) return copyPoints(value, label);
  switch (value.type) {
    case "disk":
      return copyDisk(value, label);
    case "arcs":
      return copyArcRing(value, label);
    case "half-plane":
      requireKeys(value, ["type"], "the half-plane");
      return { type: "half-plane" };
    case "strip":
      requireKeys(value, ["type", "halfWidth"], "the strip");
      return { type: "strip", halfWidth: requireLength(value.halfWidth, "the halfWidth of the strip") };
    case "sector": {
      requireKeys(value, ["type", "angle"], "the sector");
      const angle = requireLength(value.angle, "the angle of the sector");
      if (angle > 2 * Math.PI) throw invalid(`the angle of the sector must be in radians, at most 2π, not ${angle}.`);
      return { type: "sector", angle };
    }
    default:
      throw invalid(
        `the type of ${label} must be arcs, disk, half-plane, strip or sector, not ${describeValue(value.type)}.`,
      );
  }
}

function copyHole(value: unknown, index: number): ClosedShape {
  const label = `hole ${index + 1}`;
  if (!isFields(value)) return copyPoints(value, label);
  if (value.type === "disk") return copyDisk(value, label);
  if (value.type === "arcs") return copyArcRing(value, label);
  throw invalid(
    `${label} must be a list of points or have the type "disk" or "arcs", not ${describeValue(value.type)}.`,
  );
}

function copyProjection(value: unknown): DomainSpec["projection"] {
  if (isFields(value) && value.type === "stereographic" && isPoint(value.center) && Math.abs(value.center[1]) <= 90) {
    return { type: value.type, center: [value.center[0], value.center[1]] };
  }
  throw invalid('the projection must be {"type": "stereographic", "center": [longitude, latitude]}.');
}

function requireFewVertices({ outer, holes, slits, punctures }: Fields): void {
  const lengthOf = (value: unknown): number => {
    const list = isFields(value) ? value.vertices : value;
    return Array.isArray(list) ? list.length : 0;
  };
  let count = lengthOf(outer) + lengthOf(punctures);
  for (const list of [holes, slits]) {
    for (let i = 0; i < lengthOf(list) && count <= limits.vertices; i++) {
      count += lengthOf((list as unknown[])[i]) || 1;
    }
  }
  if (count > limits.vertices) {
    throw new InputError("limit-exceeded", `the domain has more than ${limits.vertices} vertices. Simplify it first.`);
  }
}

/** Checks the form of any value, and returns it as a spec that shares nothing with it. A null counts as absent. */
export function validateSpec(value: unknown): DomainSpec {
  if (!isFields(value)) {
    throw invalid(
      `a domain must be an object such as {"outer": [[0, 0], [1, 0], [0, 1]]}, not ${describeValue(value)}.`,
    );
  }
  if (isFields(value.spec)) throw invalid("the domain is an object that holds a spec. Pass its `spec` instead.");
  requireKeys(value, SPEC_KEYS, "the domain");
  requireFewVertices(value);
  const { name, outer, holes, slits, punctures, yAxis, projection } = value;
  const spec: { -readonly [Key in keyof DomainSpec]: DomainSpec[Key] } = {};
  if (name != null) {
    if (typeof name !== "string") throw invalid(`the name of the domain must be text, not ${describeValue(name)}.`);
    spec.name = name;
  }
  if (outer != null) spec.outer = copyOuter(outer);
  if (holes != null) spec.holes = Array.from(requireList(holes, "holes", "rings and disks"), copyHole);
  if (slits != null) {
    spec.slits = Array.from(requireList(slits, "slits", "polylines"), (slit, i) => copyPoints(slit, `slit ${i + 1}`));
  }
  if (punctures != null) spec.punctures = copyPoints(punctures, "the punctures");
  if (yAxis === "down") spec.yAxis = yAxis;
  else if (yAxis != null && yAxis !== "up") throw invalid(`yAxis must be "up" or "down", not ${describeValue(yAxis)}.`);
  if (projection != null) spec.projection = copyProjection(projection);
  return spec;
}

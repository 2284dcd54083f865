import { describeValue, isFields } from "../domain/validate-spec.js";
import { InputError } from "../errors.js";
import { Drawing } from "./drawing.js";

type Fields = Readonly<Record<string, unknown>>;

/** A field by its name in any letter case. */
export function fieldOf(value: unknown, name: string): unknown {
  if (!isFields(value)) return undefined;
  return value[name] ?? Object.entries(value).find(([key]) => key.toLowerCase() === name)?.[1];
}

function addGeoJson(drawing: Drawing, value: unknown, name?: string): void {
  if (value === null || value === undefined) return;
  if (Array.isArray(value)) {
    for (const item of value) addGeoJson(drawing, item, name);
    return;
  }
  const written = fieldOf(value, "type");
  const type = typeof written === "string" ? written.trim().toLowerCase() : "";
  if (type === "feature") {
    const title = fieldOf(fieldOf(value, "properties"), "name");
    addGeoJson(drawing, fieldOf(value, "geometry"), typeof title === "string" ? title : undefined);
  } else if (type === "featurecollection" || type === "geometrycollection") {
    addGeoJson(drawing, fieldOf(value, "features") ?? fieldOf(value, "geometries"), name);
  } else if (type.endsWith("polygon") && !Array.isArray(fieldOf(value, "coordinates"))) {
    throw new InputError("invalid-file", `a ${describeValue(written)} has no list of "coordinates".`);
  } else if (!drawing.add(type, fieldOf(value, "coordinates"), name)) {
    const isOuter = /^(disk|half-plane|strip|sector)$/.test(type);
    const advice = isOuter ? 'Write it as {"outer": {"type": …}}.' : "Give a Polygon, a Feature or a collection.";
    throw new InputError("invalid-file", `${describeValue(written ?? value)} is not a type of GeoJSON. ${advice}`);
  }
}

export function readGeoJson(value: unknown): Drawing {
  const drawing = new Drawing();
  addGeoJson(drawing, value);
  return drawing;
}

/** Native JSON with its keys and types in the letter case that `createDomain` takes. */
export function inNativeCase(fields: Fields): Fields {
  const fixed = (value: unknown): unknown => (isFields(value) ? inNativeCase(value) : value);
  const entries = new Map<string, unknown>();
  for (const [written, value] of Object.entries(fields)) {
    const key = written.toLowerCase().replace("halfwidth", "halfWidth");
    if (entries.has(key))
      throw new InputError("invalid-file", `the key ${describeValue(key)} is given twice. Keep one.`);
    if (key === "type" && typeof value === "string") entries.set(key, value.trim().toLowerCase());
    else entries.set(key, key === "holes" && Array.isArray(value) ? value.map(fixed) : fixed(value));
  }
  return Object.fromEntries(entries);
}

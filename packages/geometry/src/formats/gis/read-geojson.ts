import { limits } from "../../domain/limits.js";
import { describeValue, isFields } from "../../domain/validate-spec.js";
import { InputError } from "../../errors.js";
import { type Drawing, type Labels, type Notify, SimpleFeatures } from "../drawing.js";
import { limitError } from "../file-error.js";

/** A field by its name in any letter case. */
export function fieldOf(value: unknown, name: string): unknown {
  if (!isFields(value)) return undefined;
  if (value[name] != null) return value[name];
  for (const key in value) if (key.length === name.length && key.toLowerCase() === name) return value[key];
  return undefined;
}

function textOf(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}

function addGeoJson(features: SimpleFeatures, value: unknown, labels: Labels, depth: number): void {
  if (value === null || value === undefined) return;
  if (depth > limits.nesting) throw limitError(`features nest over ${limits.nesting} deep.`);
  if (Array.isArray(value)) {
    for (const item of value) addGeoJson(features, item, labels, depth + 1);
    return;
  }
  const written = fieldOf(value, "type");
  const type = textOf(written)?.trim().toLowerCase() ?? "";
  if (type === "feature") {
    const [name, layer] = ["name", "layer"].map((key) => textOf(fieldOf(fieldOf(value, "properties"), key)));
    addGeoJson(features, fieldOf(value, "geometry"), { name, layer }, depth + 1);
  } else if (type === "featurecollection" || type === "geometrycollection") {
    addGeoJson(features, fieldOf(value, "features") ?? fieldOf(value, "geometries"), labels, depth + 1);
  } else if (type.endsWith("polygon") && !Array.isArray(fieldOf(value, "coordinates"))) {
    throw new InputError("invalid-file", `a ${describeValue(written)} has no list of "coordinates".`);
  } else if (!features.add(type, fieldOf(value, "coordinates"), labels)) {
    const isOuter = /^(arcs|disk|half-plane|strip|sector)$/.test(type);
    const advice = isOuter ? 'Write it as {"outer": {"type": …}}.' : "Give a Polygon, a Feature or a collection.";
    throw new InputError("invalid-file", `${describeValue(written ?? value)} is not a type of GeoJSON. ${advice}`);
  }
}

/** Our own output starts with the domain, and marks its slits and punctures. The results beside them are no part of it. */
function readOwnOutput(list: readonly unknown[], notify: Notify): Drawing {
  const read = (...kinds: unknown[]): Drawing => {
    const features = new SimpleFeatures();
    const wanted = list.filter((feature) => kinds.includes(fieldOf(fieldOf(feature, "properties"), "kind")));
    addGeoJson(features, wanted, {}, 0);
    return features.drawing(notify);
  };
  const properties = fieldOf(list[0], "properties");
  const { polygons, lines, degrees } = read("domain", "slit", "puncture");
  const slits = lines.map(({ points }) => points).filter(({ length }) => length > 1);
  const punctures = lines.flatMap(({ points }) => (points.length === 1 ? points : []));
  const name = textOf(fieldOf(properties, "label"));
  if (fieldOf(properties, "clipped")) notify("The domain was unbounded, and this file has only a window of it.");
  const yAxis = fieldOf(properties, "yaxis") === "down" ? "down" : undefined;
  return { polygons: polygons.map((polygon) => ({ ...polygon, name, slits, punctures })), lines: [], degrees, yAxis };
}

export function readGeoJson(values: readonly unknown[], notify: Notify): Drawing {
  const list = values.length === 1 ? fieldOf(values[0], "features") : undefined;
  if (Array.isArray(list) && fieldOf(fieldOf(list[0], "properties"), "kind") === "domain") {
    const isOurs = list.every((feature) => textOf(fieldOf(fieldOf(feature, "properties"), "kind")));
    if (isOurs) return readOwnOutput(list, notify);
  }
  const features = new SimpleFeatures();
  addGeoJson(features, values, {}, 0);
  const crs = textOf(fieldOf(fieldOf(fieldOf(values[0], "crs"), "properties"), "name"));
  return features.drawing(notify, crs === undefined ? undefined : /CRS84|\b4(?:326|269|258)$/i.test(crs));
}

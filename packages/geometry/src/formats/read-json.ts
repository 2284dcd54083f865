import { describeValue, isFields, validateSpec } from "../domain/validate-spec.js";
import { InputError } from "../errors.js";
import { type Drawing, type Notify, SimpleFeatures } from "./drawing.js";
import { foreignError } from "./foreign.js";
import { fieldOf, readGeoJson } from "./gis/read-geojson.js";
import { topologyFeatures } from "./gis/read-topojson.js";

type Fields = Readonly<Record<string, unknown>>;

/** Native JSON with its keys and types in the letter case that `createDomain` takes. */
function inNativeCase(fields: Fields, depth = 0): Fields {
  const fixed = (value: unknown): unknown => (isFields(value) && depth < 2 ? inNativeCase(value, depth + 1) : value);
  const entries = new Map<string, unknown>();
  for (const [written, value] of Object.entries(fields)) {
    const key = written.toLowerCase().replace("halfwidth", "halfWidth").replace("yaxis", "yAxis");
    if (entries.has(key))
      throw new InputError("invalid-file", `the key ${describeValue(key)} is given twice. Keep one.`);
    if (/^(?:type|yAxis)$/.test(key) && typeof value === "string") entries.set(key, value.trim().toLowerCase());
    else entries.set(key, key === "holes" && Array.isArray(value) ? value.map(fixed) : fixed(value));
  }
  return Object.fromEntries(entries);
}

/** How deep the first number of nested lists lies, up to 5, or 0 if there is something else first. */
export function depthOfNumbers(value: unknown): number {
  let [first, depth] = [value, 0];
  for (; Array.isArray(first) && depth < 5; depth++) first = first[0];
  return typeof first === "number" ? depth : 0;
}

/** Native JSON, GeoJSON, TopoJSON, or the bare coordinates of a ring, a polygon or several. */
export function readJson(values: readonly unknown[], notify: Notify): Drawing {
  const [first] = values;
  const depth = depthOfNumbers(first);
  if (depth > 1 && values.length === 1) {
    const features = new SimpleFeatures();
    features.add(depth > 3 ? "multipolygon" : "polygon", depth > 2 ? first : [first]);
    return features.drawing(notify);
  }
  const type = fieldOf(first, "type");
  if (String(type).trim().toLowerCase() === "topology") return readGeoJson(topologyFeatures(first), notify);
  if (!isFields(first) || type !== undefined) return readGeoJson(values, notify);
  if (["spatialreference", "geometrytype"].some((key) => fieldOf(first, key)))
    throw foreignError("Esri JSON", "GeoJSON");
  if (values.length > 1) throw new InputError("invalid-file", "the file holds several domains. Keep one.");
  const spec = validateSpec(inNativeCase(first));
  return { kind: "native", polygons: [spec], lines: [], yAxis: spec.yAxis, projection: spec.projection };
}

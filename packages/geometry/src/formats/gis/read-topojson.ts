import { feature } from "topojson-client";
import { limits } from "../../domain/limits.js";
import { describeValue, isFields } from "../../domain/validate-spec.js";
import { InputError } from "../../errors.js";
import { limitError } from "../file-error.js";

type Topology = Parameters<typeof feature>[0];

/** Arcs may be used many times over, so a small file can stand for a huge one. */
const MOST_POSITIONS = 5 * limits.vertices;

function invalid(fault: string): InputError {
  return new InputError("invalid-file", `this is not valid TopoJSON: ${fault}.`);
}

function countPositions(value: unknown, arcs: readonly unknown[], depth: number): number {
  if (depth > limits.nesting) throw limitError(`geometries nest over ${limits.nesting} deep.`);
  if (isFields(value)) return countPositions(value.geometries ?? value.arcs ?? [], arcs, depth + 1);
  if (Array.isArray(value)) return value.reduce((sum, item) => sum + countPositions(item, arcs, depth + 1), 0);
  const arc = typeof value === "number" ? arcs[value < 0 ? -1 - value : value] : undefined;
  if (!Array.isArray(arc)) throw invalid(`there is no arc ${describeValue(value)}`);
  return arc.length;
}

/** The objects of a topology as GeoJSON features, each in the layer of its object's name. */
export function topologyFeatures(topology: unknown): unknown[] {
  const { objects, arcs = [] } = topology as Record<string, unknown>;
  if (!isFields(objects) || !Array.isArray(arcs)) throw invalid('it needs "objects" and "arcs"');
  if (countPositions(Object.values(objects), arcs, 0) > MOST_POSITIONS) {
    throw limitError(`the arcs make over ${MOST_POSITIONS} vertices. Simplify or split the file.`);
  }
  return Object.entries(objects).flatMap(([layer, object]) => {
    try {
      const decoded = feature(topology as Topology, object as Topology["objects"][string]);
      const features = "features" in decoded ? decoded.features : [decoded];
      return features.map((each) => ({ ...each, properties: { ...each.properties, layer } }));
    } catch {
      throw invalid(`the object ${describeValue(layer)} or one of its arcs is malformed`);
    }
  });
}

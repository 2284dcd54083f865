import { limits } from "../domain/limits.js";
import { type Point, samePoint } from "../point.js";
import { fileError, limitError } from "./file-error.js";
import { readList } from "./read-list.js";
import { createPointReader, rowsOf } from "./read-rows.js";

/** The ring of a table or list of vertices. */
export function readVertices(text: string): Point[] {
  // Vertices on a single line can only be a list, even without its brackets.
  if (!text.trim().includes("\n")) return readList(text, 1, 1).map(({ point }) => point);
  const ring: Point[] = [];
  let closingLine = 0;
  for (const { line, value, error } of rowsOf(text, createPointReader())) {
    if (error) throw error;
    if (ring.length > 2 && samePoint(value, ring[0]) && !samePoint(value, ring[ring.length - 1])) closingLine ||= line;
    if (ring.push(value) > limits.vertices) throw limitError(`there are more than ${limits.vertices} vertices.`);
  }
  // Two rings, one after the other, would pass for one ring with a wall between them.
  if (closingLine && !samePoint(ring[0], ring[ring.length - 1])) {
    throw fileError(
      closingLine,
      "the ring closes here, but more vertices follow. For holes, use JSON, GeoJSON or WKT.",
    );
  }
  return ring;
}

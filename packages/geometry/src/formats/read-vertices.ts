import { limits } from "../domain/limits.js";
import { type Point, samePoint } from "../point.js";
import type { Notify } from "./drawing.js";
import { fileError, limitError } from "./file-error.js";
import { readList } from "./read-list.js";
import { rowsOf } from "./read-rows.js";
import { cellsOf } from "./table/cells.js";
import { readRow } from "./table/read-row.js";
import type { Row } from "./table/row.js";
import { PointRowReader } from "./table/row-reader.js";

const ADVICE = "For holes, use JSON, GeoJSON or WKT.";

/** Follows a column, to tell whether it numbers rings: its values then come in runs of three rows or more. */
class Runs {
  private value?: string;
  private length = 0;
  private hasShortRun = false;
  private firstChange = 0;

  /** The line where the second ring would start, or 0. */
  get secondRing(): number {
    return this.hasShortRun || this.length < 3 ? 0 : this.firstChange;
  }

  add(value: string, line: number): void {
    if (this.length && value !== this.value) {
      this.hasShortRun ||= this.length < 3;
      this.firstChange ||= line;
      this.length = 0;
    }
    this.value = value;
    this.length++;
  }
}

/** The ring of a table or list of vertices. */
export function readVertices(text: string, notify: Notify): Point[] {
  // Vertices on a single line can only be a list, even without its brackets.
  if (!text.trim().includes("\n")) return readList(text, 1, 1).map(({ point }) => point);
  const otherColumns: Runs[] = [];
  const reader = new PointRowReader<Row<Point[]>>(1, {
    fromLine(line, layout) {
      const { width, columns, delimiter } = layout;
      for (const [column, cell] of width > columns.length ? cellsOf(line.text, delimiter).entries() : []) {
        otherColumns[column] ??= new Runs();
        if (!columns.includes(column)) otherColumns[column].add(cell, line.number);
      }
      return readRow(line, layout, 1);
    },
    fromPoints: (line, value) => ({ line, value }),
  });
  const ring: Point[] = [];
  let closingLine = 0;
  for (const { line, value, error } of rowsOf(text, reader)) {
    if (error) throw error;
    const [point] = value;
    if (ring.length > 2 && samePoint(point, ring[0]) && !samePoint(point, ring[ring.length - 1])) closingLine ||= line;
    if (ring.push(point) > limits.vertices) throw limitError(`there are more than ${limits.vertices} vertices.`);
  }
  // Two rings, one after the other, would pass for one ring with a wall between them.
  if (closingLine && !samePoint(ring[0], ring[ring.length - 1])) {
    throw fileError(closingLine, `the ring closes here, but more vertices follow. ${ADVICE}`);
  }
  const column = otherColumns.findIndex(({ secondRing }) => secondRing);
  if (column >= 0) {
    const line = otherColumns[column].secondRing;
    notify(`Column ${column + 1} seems to start another ring at line ${line}, but all rows are read as one. ${ADVICE}`);
  }
  return ring;
}

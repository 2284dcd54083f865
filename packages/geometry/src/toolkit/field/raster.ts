import { boxSize } from "../../domain/box.js";
import { clamp, norm } from "../../numerics/scalars.js";
import type { Box, Point } from "../../point.js";
import type { Space } from "../space.js";

/** The cells of a field, which are as nearly square as the box allows. */
export class Raster {
  readonly columns: number;
  readonly rows: number;
  /** The cells whose centres lie in the domain. */
  readonly inside: number[] = [];
  readonly isInside: Uint8Array;
  private readonly width: number;
  private readonly height: number;

  constructor(
    space: Space,
    readonly box: Box,
    resolution: number,
  ) {
    const [x0, y0, x1, y1] = box;
    this.columns = Math.max(1, Math.round((resolution * (x1 - x0)) / boxSize(box)));
    this.rows = Math.max(1, Math.round((resolution * (y1 - y0)) / boxSize(box)));
    this.width = (x1 - x0) / this.columns;
    this.height = (y1 - y0) / this.rows;
    this.isInside = new Uint8Array(this.columns * this.rows);
    for (let cell = 0; cell < this.isInside.length; cell++) {
      const point = this.centerOf(cell);
      const rounding = 4 * Number.EPSILON * (Math.max(-x0, x1) + Math.max(-y0, y1));
      if (!space.contains(point) || space.clearance(point) <= rounding) continue;
      this.isInside[cell] = 1;
      this.inside.push(cell);
    }
  }

  get spacing(): number {
    return Math.max(this.width, this.height);
  }

  centerOf(cell: number): Point {
    const { box, columns, width, height } = this;
    return [box[0] + ((cell % columns) + 0.5) * width, box[1] + (Math.floor(cell / columns) + 0.5) * height];
  }

  /** The distance to the nearest centre in the domain, or a lower bound of it if that is more than a cell away. */
  gapTo(x: number, y: number): number {
    const { box, columns, rows, width, height } = this;
    const [across, up] = [(x - box[0]) / width - 0.5, (y - box[1]) / height - 0.5];
    let gap = this.spacing + norm(x - clamp(x, box[0], box[2]), y - clamp(y, box[1], box[3]));
    for (let corner = 0; corner < 4; corner++) {
      const column = clamp(Math.floor(across) + (corner & 1), 0, columns - 1);
      const row = clamp(Math.floor(up) + (corner >> 1), 0, rows - 1);
      if (this.isInside[row * columns + column])
        gap = Math.min(gap, norm((across - column) * width, (up - row) * height));
    }
    return gap;
  }
}

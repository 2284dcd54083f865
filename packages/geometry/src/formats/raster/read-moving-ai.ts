import { describeValue } from "../../domain/validate-spec.js";
import { fileError } from "../file-error.js";
import { type Grid, requireSize } from "./image.js";

/** Ground and swamp can be walked on. Walls, trees and water cannot. */
const FREE = ".GS";
const TERRAIN = /[^.GS@OTW]/;

export function isMovingAi(text: string): boolean {
  return /^\s*type[ \t]+\w+\s+(?:height|width)[ \t]/i.test(text);
}

/** A grid of the pathfinding benchmarks at movingai.com. */
export function readMovingAi(text: string): Grid {
  const lines = text.trimEnd().split("\n");
  const start = lines.findIndex((line) => /^\s*map\s*$/i.test(line)) + 1;
  if (start === 0) throw fileError(1, 'this MovingAI grid has no line "map".');
  const header = lines.slice(0, start).join("\n");
  const [width, height] = [/width[ \t]+(\d+)/i, /height[ \t]+(\d+)/i].map((key) => Number(key.exec(header)?.[1]));
  requireSize(width, height);
  if (lines.length - start !== height)
    throw fileError(lines.length, `the grid has ${lines.length - start} rows, not ${height}.`);
  const cells = new Uint8Array(width * height);
  for (let row = 0; row < height; row++) {
    const [written, line] = [lines[start + row].trim().toUpperCase(), start + row + 1];
    if (written.length !== width) throw fileError(line, `this row has ${written.length} cells, not ${width}.`);
    const stray = TERRAIN.exec(written);
    if (stray)
      throw fileError(line, `${describeValue(stray[0])} is no terrain. Use . for a free cell and @ for a blocked one.`);
    for (let column = 0; column < width; column++) if (FREE.includes(written[column])) cells[row * width + column] = 1;
  }
  return { width, height, cells };
}

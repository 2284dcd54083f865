import type { Point } from "@hypath/geometry";
import { projectionOf } from "@hypath/geometry/formats";
import type { FieldLayer, Figure } from "../figure/model.js";
import { plainText } from "../figure/text.js";
import { featuresOf } from "./features.js";

/**
 * One row for each vertex of the layers. `path` numbers the polylines, and `value` is a geodesic's length, a ball's
 * radius, a medial edge's least clearance or the field's distance. On a map, x and y are longitude and latitude.
 */
export function toCsv({ domain, layers = [] }: Figure): string {
  const shown = domain?.projection ? projectionOf(domain).toDegrees : (point: Point) => point;
  let path = 0;
  const rows = layers.flatMap((layer) => {
    if (layer.type === "field") return fieldRows(layer, shown);
    return featuresOf(layer).flatMap(({ kind, parts, label, properties }) => {
      const value = Object.values(properties)[0] ?? "";
      return parts.flatMap((part) => {
        const start = `${kind},${textCell(label)},${++path}`;
        return part.map((point) => `${start},${shown(point)},${value}`);
      });
    });
  });
  return `${["kind,label,path,x,y,value", ...rows].join("\n")}\n`;
}

function fieldRows(
  { field: { box, columns, rows, values }, label }: FieldLayer,
  shown: (point: Point) => Point,
): string[] {
  const start = `field,${textCell(label)},`;
  const lines: string[] = [];
  for (let cell = 0; cell < columns * rows; cell++) {
    if (!Number.isFinite(values[cell])) continue;
    const x = box[0] + (((cell % columns) + 0.5) / columns) * (box[2] - box[0]);
    const y = box[1] + ((Math.floor(cell / columns) + 0.5) / rows) * (box[3] - box[1]);
    lines.push(`${start},${shown([x, y])},${values[cell]}`);
  }
  return lines;
}

/** The apostrophe stops a spreadsheet from running the text as a formula. */
function textCell(label = ""): string {
  const text = plainText(label).replace(/^\s*[=+\-@]/, "'$&");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

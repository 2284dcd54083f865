import { limits } from "../../domain/limits.js";
import { describeValue } from "../../domain/validate-spec.js";
import { Flattener } from "../curves/flatten.js";
import { type Drawing, type Notify, SimpleFeatures } from "../drawing.js";
import { fileError, limitError, lineAt } from "../file-error.js";
import { parseReal, plainMinus } from "../numbers.js";
import { addCurved, type Item, isCurvedType } from "./wkt-curves.js";

const TYPES =
  "(?:multi)?(?:polygon|linestring|point)|linearring|curvepolygon|multisurface|(?:multi|compound)curve|circularstring";
/** The start of a geometry. MATLAB's `polygon([…])` is not one, nor is a name such as Rocky Point (2). */
const START = /* @__PURE__ */ new RegExp(
  `\\b(${TYPES})\\s*(?:(zm|z|m)\\s*)?(?=\\(\\s*(?:\\(|empty\\b|circular|compound|curvepolygon|polygon|linestring|[-+−\\d.][^\\s(),]{0,99}[\\s,]+[-+−\\d.])|empty\\b)`,
  "gi",
);

const MEMBER_TYPE = /\s*(?:circularstring|compoundcurve|linestring|(?:curve)?polygon)/iy;

export function isWkt(text: string): boolean {
  const lines = "(?:linestring|linearring)[zm\\s]*\\(\\s*[-+−\\d.(]";
  const points = "point[zm\\s]*\\([\\s(]*[-+−\\d.]+\\s+[-+−\\d.]";
  const areas = "polygon[zm\\s]*(?:\\(\\s*\\(|(?:\\(\\s*)?empty\\b)";
  const curves = "(?:curvepolygon|multisurface|(?:multi|compound)curve|circularstring)[zm\\s]*(?:\\(|empty\\b)";
  return new RegExp(`\\b(?:multi)?(?:${areas}|${lines}|${curves})|^"?(?:multi)?${points}`, "im").test(text);
}

/** Reads nested lists of positions, from an opening bracket. */
class ListReader {
  offset = 0;
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  /** In a curved geometry, a member may have a type. */
  item(depth: number, isCurved: boolean): Item {
    if (depth > limits.nesting) throw limitError(`brackets nest over ${limits.nesting} deep.`);
    const type = isCurved && this.take(MEMBER_TYPE).trim().toLowerCase();
    if (type) {
      this.take(/\s*(?:zm|z|m)?/iy);
      return Object.assign(this.item(depth + 1, true), { type });
    }
    if (this.take(/\s*empty/iy)) return [];
    if (!this.take(/\s*\(/y)) return this.position();
    const list = [this.item(depth + 1, isCurved)];
    while (this.take(/\s*,/y)) list.push(this.item(depth + 1, isCurved));
    if (!this.take(/\s*\)/y)) this.fail("a comma or )", this.text.slice(this.offset, this.offset + 20));
    return list;
  }

  private position(): number[] {
    this.take(/\s*/y);
    const written = this.take(/[^,()]*/y);
    const position = written.trimEnd().split(/\s+/, 5).map(parseReal);
    if (position.length >= 2 && position.length <= 4 && !position.some(Number.isNaN)) return position;
    this.offset -= written.length;
    return this.fail("a position such as 1.5 2, with decimal points", written);
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.offset;
    const taken = pattern.exec(this.text)?.[0] ?? "";
    this.offset += taken.length;
    return taken;
  }

  private fail(expected: string, found: string): never {
    const instead = this.offset < this.text.length ? `found ${describeValue(found)}` : "the file ends";
    throw fileError(lineAt(this.text, this.offset), `this is not valid WKT: expected ${expected}, but ${instead}.`);
  }
}

/** A missing comma joins two positions into one of four numbers, which must not pass for x, y, z and m. */
function hasMixedPositions(list: readonly unknown[]): boolean {
  const items = list.filter((item) => Array.isArray(item));
  if (typeof items[0]?.[0] === "number") return items.some((item) => item.length !== items[0].length);
  return items.some(hasMixedPositions);
}

/** Reads every geometry in a text. What lies between them, such as a title or other columns of a table, is skipped. */
export function readWkt(source: string, curveTolerance: number, notify: Notify): Drawing {
  const text = plainMinus(source);
  const drawing = new SimpleFeatures();
  const reader = new ListReader(text);
  const start = new RegExp(START);
  for (let match = start.exec(text); match; match = start.exec(text)) {
    const fail = (message: string): never => {
      throw fileError(lineAt(text, match.index), message);
    };
    const type = match[1].toLowerCase().replace("linearring", "linestring");
    reader.offset = start.lastIndex;
    const coordinates = reader.item(0, isCurvedType(type));
    if (hasMixedPositions(coordinates)) fail(`the positions of this ${match[1]} differ in length. Is a comma missing?`);
    // A bracket too many closes a polygon early, and its other rings must not be skipped as stray text.
    if (/^\s*\)*\s*,?\s*\(/.test(text.slice(reader.offset, reader.offset + 200))) {
      fail(`a ring follows the closing bracket of this ${match[1]}. Check its brackets.`);
    }
    if (isCurvedType(type)) addCurved(drawing, Object.assign(coordinates, { type }), fail);
    else drawing.add(type, coordinates);
    start.lastIndex = reader.offset;
  }
  const srid = /\bSRID=(\d+)/i.exec(text.slice(0, 2000))?.[1];
  const read = drawing.drawing(notify, srid ? srid === "4326" : undefined);
  const flattener = new Flattener(curveTolerance);
  const lines = read.lines.map((line) => ({ points: flattener.polyline(line) }));
  if (flattener.notice) notify(flattener.notice);
  return { ...read, lines };
}

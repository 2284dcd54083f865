// ESRI's shapefile: the geometry in .shp, the names in .dbf, and the kind of coordinates in .prj.
import { signedArea } from "../../domain/predicates.js";
import { InputError } from "../../errors.js";
import { isUsable, Outline } from "../../overlay/outline.js";
import { nested } from "../../overlay/overlay.js";
import type { Point } from "../../point.js";
import { decodeNarrow } from "../decode.js";
import { type Drawing, type Notify, SimpleFeatures } from "../drawing.js";

const HEADER_BYTES = 100;
/** Shape types, less 10 for those with heights and 20 for those with measures. */
const [NOTHING, POINT, LINES, POLYGON, POINTS] = [0, 1, 3, 5, 8];

function invalid(fault: string): InputError {
  return new InputError("invalid-file", `this is not a valid shapefile: ${fault}.`);
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** For each record of a dBASE table, its field NAME, or null if the record is deleted. */
function namesIn(table: Uint8Array): (string | undefined | null)[] {
  if (table.length < 32) return [];
  const view = viewOf(table);
  const [start, width] = [view.getUint16(8, true), view.getUint16(10, true) || 1];
  const textAt = (from: number, length: number): string =>
    decodeNarrow(table.subarray(from, from + length))
      .split("\0")[0]
      .trim();
  let field: [offset: number, length: number] | undefined;
  for (let at = 32, offset = 1; at + 32 < Math.min(start, table.length); offset += table[at + 16], at += 32) {
    if (textAt(at, 11).toLowerCase() === "name") field = [offset, table[at + 16]];
  }
  const count = Math.max(0, Math.min(view.getUint32(4, true), Math.floor((table.length - start) / width)));
  return Array.from({ length: count }, (_, record) => {
    const at = start + record * width;
    return table[at] === 0x2a ? null : (field && textAt(at + field[0], field[1])) || undefined;
  });
}

/** The parts of a record, each a list of points. */
function partsOf(record: DataView, type: number, number: number): Point[][] {
  const require = (bytes: number): void => {
    if (bytes > record.byteLength) throw invalid(`record ${number} is shorter than its contents`);
  };
  require(type === POINT ? 20 : type === POINTS ? 40 : 44);
  const hasParts = type === LINES || type === POLYGON;
  const partCount = hasParts ? record.getUint32(36, true) : 0;
  const pointCount = type === POINT ? 1 : record.getUint32(hasParts ? 40 : 36, true);
  const first = type === POINT ? 4 : hasParts ? 44 + 4 * partCount : 40;
  require(first + 16 * pointCount);
  const points = Array.from({ length: pointCount }, (_, i): Point => {
    return [record.getFloat64(first + 16 * i, true), record.getFloat64(first + 16 * i + 8, true)];
  });
  if (!points.every(isUsable)) throw invalid(`record ${number} has a coordinate that is no finite number`);
  if (!hasParts) return [points];
  const starts = Array.from({ length: partCount }, (_, i) => record.getUint32(44 + 4 * i, true));
  if (starts.some((start, i) => start > (starts[i + 1] ?? pointCount)))
    throw invalid(`record ${number} has its parts out of order`);
  return starts.map((start, i) => points.slice(start, starts[i + 1])).filter(({ length }) => length > 1);
}

/** Outer rings run clockwise, and holes the other way. A "hole" in no outer ring was written the wrong way round. */
function polygonsOf(rings: readonly Point[][]): (readonly Point[])[][] {
  const outers = rings.filter((ring) => signedArea(ring) < 0);
  const outlines = outers.map((ring) => new Outline(ring));
  const others = rings.filter((ring) => !(signedArea(ring) < 0));
  const isHole = (ring: Point[]): boolean =>
    outlines.some((outline) => outline.size > signedArea(ring) && ring.some((point) => outline.sideOf(point) > 0));
  const holes = new Set(others.filter(isHole));
  const strays = others.filter((ring) => !holes.has(ring));
  // With no clockwise ring at all, the directions say nothing, and the first ring is the outer one as in GeoJSON.
  if (outers.length === 0 && rings.length > 1 && signedArea(rings[0]) > 0)
    return polygonsOf([rings[0].toReversed(), ...rings.slice(1)]);
  return [...nested(outers, [...holes]).map(({ outer, holes }) => [outer, ...holes]), ...strays.map((ring) => [ring])];
}

export function readShapefile(
  bytes: Uint8Array,
  companion: (name: string) => Uint8Array | undefined,
  notify: Notify,
): Drawing {
  const view = viewOf(bytes);
  if (bytes.length < HEADER_BYTES || 2 * view.getUint32(24) > bytes.length) throw invalid("it is cut short");
  const end = 2 * view.getUint32(24);
  if (end > HEADER_BYTES + 4 && view.getUint32(HEADER_BYTES) === HEADER_BYTES / 2) {
    throw new InputError("invalid-file", "this is the index of a shapefile. Give the .shp file.");
  }
  const names = namesIn(companion(".dbf") ?? new Uint8Array(0));
  const features = new SimpleFeatures();
  for (let at = HEADER_BYTES, number = 1; at + 12 <= end; number++) {
    const length = 2 * view.getUint32(at + 4);
    if (length < 4 || at + 8 + length > end) throw invalid(`record ${number} runs past the end of the file`);
    const record = viewOf(bytes.subarray(at + 8, at + 8 + length));
    at += 8 + length;
    const [written, name] = [record.getUint32(0, true), names[number - 1]];
    const type = written < 30 ? written % 10 : written;
    if (type === NOTHING || name === null) continue;
    if (![POINT, LINES, POLYGON, POINTS].includes(type))
      throw invalid(`record ${number} has the shape type ${written}, which is not read`);
    const parts = partsOf(record, type, number);
    if (type === POLYGON) features.add("multipolygon", polygonsOf(parts), { name });
    else if (type === LINES) features.add("multilinestring", parts, { name });
    else features.add("multipoint", parts[0], { name });
  }
  const system = companion(".prj");
  return features.drawing(notify, system && /^\W*GEOG/i.test(decodeNarrow(system)));
}

// Tells the format of a file from its content, and hands it to its reader.
import { describeValue, isFields } from "../domain/validate-spec.js";
import { InputError } from "../errors.js";
import type { Point } from "../point.js";
import { isDxf } from "./cad/parse-dxf.js";
import { readDxf } from "./cad/read-dxf.js";
import { decodeText, doubleByteTexts, plainLineEnds, requireFileSize, type TextInput } from "./decode.js";
import type { Drawing, Notify } from "./drawing.js";
import { naming } from "./file-error.js";
import { foreignError, foreignXml, refuseForeign } from "./foreign.js";
import { readKml } from "./gis/read-kml.js";
import { readShapefile } from "./gis/read-shapefile.js";
import { isWkt, readWkt } from "./gis/read-wkt.js";
import { parseJson } from "./parse-json.js";
import { parseXml } from "./parse-xml.js";
import { type Grid, type Image, lightCells } from "./raster/image.js";
import { isMovingAi, readMovingAi } from "./raster/read-moving-ai.js";
import { isNetpbm, readNetpbm } from "./raster/read-netpbm.js";
import { isRosMap, readRosMap } from "./raster/read-ros-map.js";
import { traceGrid } from "./raster/trace-grid.js";
import { depthOfNumbers, readJson } from "./read-json.js";
import { readVertices } from "./read-vertices.js";
import { readSvg } from "./svg/read-svg.js";

/** The text or bytes of a file, or JSON that is parsed already. */
export type DomainInput = TextInput | object;

/** The formats that need a library of some size. Its members are no part of the public interface. */
export interface Decoders {
  png(bytes: Uint8Array): Image;
  yaml(text: string): unknown;
  /** The files of an archive whose names pass a test. */
  zip(bytes: Uint8Array, isWanted: (name: string) => boolean): Record<string, Uint8Array>;
}

export interface Reading {
  readonly curveTolerance: number;
  readonly decoders?: Decoders;
  readonly companion?: (name: string) => Uint8Array | undefined;
  readonly notify: Notify;
  /** Of a grid, the blocked cells are then the shapes. */
  readonly isObstacles?: boolean;
}

const [PNG, ZIP, SHAPEFILE] = ["\x89PNG", "PK\x03\x04", "\0\0\x27\x0a"];
const DOCUMENT =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: RFC 8142 starts each text with a record separator
  /^[ \t\xa0\x1e]*(?:\{|\[\s{0,200}\{|<(?:[?!]|(?:\w+:)?(?:svg|kml|html|gpx|osm|featurecollection)))/im;
const FORMATS = "JSON, GeoJSON, TopoJSON, WKT, KML, a shapefile, SVG, DXF, an image, a ROS map or a list of vertices";

function headOf(input: TextInput, length = 200): string {
  return typeof input === "string" ? input.slice(0, length) : String.fromCharCode(...input.subarray(0, length));
}

/** True for the files that `decoders` must be loaded for. */
export function needsDecoders(bytes: Uint8Array): boolean {
  const head = headOf(bytes, 40_000);
  return head.startsWith(PNG) || head.startsWith(ZIP) || /resolution/.test(head.replaceAll("\0", ""));
}

function decodersFor(format: string, { decoders }: Reading): Decoders {
  if (decoders) return decoders;
  const advice = "The command line reads it, and so does readDomain with the `decoders` of @hypath/geometry/decoders.";
  throw new InputError("invalid-file", `this is ${format}. ${advice}`);
}

function readImage(bytes: Uint8Array, reading: Reading): Image | undefined {
  if (headOf(bytes).startsWith(PNG)) return decodersFor("a PNG image", reading).png(bytes);
  return isNetpbm(bytes) ? readNetpbm(bytes) : undefined;
}

function drawingOf(grid: Grid, { isObstacles }: Reading, place?: (column: number, row: number) => Point): Drawing {
  const cells = isObstacles ? grid.cells.map((cell) => 1 - cell) : grid.cells;
  const polygons = traceGrid({ ...grid, cells }, place ?? ((column, row) => [column, row]));
  if (polygons.length === 0 && !isObstacles)
    throw new InputError("invalid-file", "no cell is free. Dark cells are blocked.");
  return { kind: "grid", polygons, lines: [], yAxis: place ? undefined : "down" };
}

function readRos(text: string, reading: Reading): Drawing {
  const imageNamed = (name: string): Image => {
    const bytes = reading.companion?.(name);
    if (!bytes) throw new InputError("invalid-file", `the map's image ${describeValue(name)} is not beside it.`);
    return naming(name, () => {
      refuseForeign(headOf(bytes));
      const image = readImage(bytes, reading);
      if (image) return image;
      throw new InputError("invalid-file", "this is neither a PGM nor a PNG image.");
    });
  };
  const { grid, place } = readRosMap(decodersFor("a ROS map", reading).yaml(text), imageNamed, reading.notify);
  return drawingOf(grid, reading, place);
}

/** A zipped shapefile, or KMZ. */
function readArchive(bytes: Uint8Array, reading: Reading): Drawing {
  const isWanted = (name: string): boolean =>
    /\.(?:shp|dbf|prj|kml)$|^xl\/workbook.xml$|^mimetype$/i.test(name) && !name.startsWith("__MACOSX");
  const files = decodersFor("a ZIP archive, not a text file", reading).zip(bytes, isWanted);
  const names = Object.keys(files);
  const maps = names.filter((name) => /\.(?:shp|kml)$/i.test(name));
  if (maps.length === 0 && names.some((name) => /xml$|^mimetype$/.test(name)))
    throw foreignError("a spreadsheet", "CSV");
  if (maps.length !== 1 || headOf(files[maps[0]]).startsWith(ZIP)) {
    throw new InputError(
      "invalid-file",
      `this ZIP archive has ${maps.length} shapefiles or KML files. Unpack it, and give one.`,
    );
  }
  const companion = (ending: string): Uint8Array | undefined =>
    files[names.find((name) => name.toLowerCase() === maps[0].slice(0, -4).toLowerCase() + ending) ?? ""];
  return naming(maps[0], () => readDrawing(files[maps[0]], { ...reading, companion }));
}

/** The text with blank lines for the titles and comments above a JSON or XML document, if it is one. */
function documentIn(text: string): string | undefined {
  const start = DOCUMENT.exec(text);
  const above = text.slice(0, start?.index);
  return start && !/^[ \t]*[-+[(\d]/m.test(above) ? above.replace(/.+/g, "") + text.slice(start.index) : undefined;
}

function attempt(text: string): unknown[] | undefined {
  try {
    return parseJson(text);
  } catch {
    return undefined;
  }
}

/** A bare list of rings, as JSON or Python writes it. A list of lists of one point each is a ring, as OpenCV has it. */
function ringsIn(text: string): unknown[] | undefined {
  const start = /^[ \t]*(?:\w+[ \t]*=[ \t]*)?(?=\[\s*[[(]\s*[[(])/m.exec(text);
  if (!start || /^[ \t]*[-+[(\d]/m.test(text.slice(0, start.index))) return undefined;
  const values = attempt(
    text
      .slice(start.index + start[0].length)
      .replaceAll("(", "[")
      .replaceAll(")", "]"),
  );
  const depth = depthOfNumbers(values?.[0]);
  return depth === 4 || (depth === 3 && (values as unknown[][][])[0][0].length > 2) ? values : undefined;
}

function jsonIn(document: string, input: TextInput): unknown[] {
  try {
    return parseJson(document);
  } catch (error) {
    const values = doubleByteTexts(input).map(attempt).find(Boolean);
    if (values) return values;
    throw error;
  }
}

function readXml(document: string, { curveTolerance, notify }: Reading): Drawing {
  if (/^\s*<(?:!doctype\s+)?html/i.test(document)) throw foreignXml("html");
  const { children } = parseXml(document);
  const root = children.find(({ name }) => name === "svg" || name === "kml");
  if (!root) throw foreignXml(children[0]?.name);
  return root.name === "svg" ? readSvg(root, curveTolerance, notify) : readKml(root, notify);
}

function readText(input: TextInput, reading: Reading): Drawing {
  const decoded = decodeText(input);
  const text = decoded.includes("```") ? decoded.replace(/^```.*/gm, "") : decoded;
  if (!/\d|\{|</.test(text)) {
    throw new InputError(
      "invalid-file",
      `the file ${/\S/.test(text) ? "has no domain" : "is empty"}. Give ${FORMATS}.`,
    );
  }
  if (isDxf(text)) return readDxf(text, reading.curveTolerance, reading.notify);
  if (isMovingAi(text)) return drawingOf(readMovingAi(text), reading);
  if (isRosMap(text)) return readRos(text, reading);
  if (/^P[123]\s/.test(text)) {
    const bytes = Uint8Array.from(text, (character) => character.charCodeAt(0));
    if (isNetpbm(bytes)) return drawingOf(lightCells(readNetpbm(bytes)), reading);
  }
  const document = documentIn(text);
  if (document?.trimStart().startsWith("<")) return readXml(document, reading);
  const values = document ? jsonIn(document, input) : ringsIn(text);
  if (values) return readJson(values, reading.notify);
  const plain = plainLineEnds(text);
  if (isWkt(plain)) return readWkt(plain, reading.curveTolerance, reading.notify);
  const degrees = /\blat(?:itude)?\b/i.test(plain.slice(0, 1000)) ? "declared" : undefined;
  return { polygons: [{ outer: readVertices(plain, reading.notify) }], lines: [], degrees };
}

export function readDrawing(input: DomainInput, reading: Reading): Drawing {
  if (typeof input !== "string" && !(input instanceof Uint8Array) && !ArrayBuffer.isView(input)) {
    const isJson = Array.isArray(input) || (isFields(input) && Object.keys(input).length > 0);
    if (isJson) return readJson([input], reading.notify);
    throw new InputError(
      "invalid-file",
      "the input must be the text of a file, its bytes as a Uint8Array, or parsed JSON.",
    );
  }
  const content = typeof input === "string" ? input : new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  requireFileSize(content.length);
  const head = headOf(content);
  refuseForeign(head);
  if (typeof content !== "string") {
    if (head.startsWith(ZIP)) return readArchive(content, reading);
    if (head.startsWith(SHAPEFILE))
      return readShapefile(content, reading.companion ?? (() => undefined), reading.notify);
    const image = readImage(content, reading);
    if (image) return drawingOf(lightCells(image), reading);
  }
  return readText(content, reading);
}

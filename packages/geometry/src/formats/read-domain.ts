import { requirePoint } from "../domain/domain.js";
import type { DomainSpec } from "../domain/spec.js";
import { describeValue, isFields, validateSpec } from "../domain/validate-spec.js";
import { InputError } from "../errors.js";
import { invalidOption, requireKnownOptions } from "../options.js";
import type { Point } from "../point.js";
import { choosePolygon } from "./choose-polygon.js";
import { decodeText, type TextInput } from "./decode.js";
import type { Notify, Polygon } from "./drawing.js";
import { naming } from "./file-error.js";
import { parseJson } from "./parse-json.js";
import { fieldOf, inNativeCase, readGeoJson } from "./read-json.js";
import { readVertices } from "./read-vertices.js";
import { isWkt, readWkt } from "./read-wkt.js";
import { readSvg } from "./svg/read-svg.js";

export interface ReadDomainOptions {
  /** Starts each message. The format is told from the content, not from the name. */
  readonly filename?: string;
  /** Of several polygons, the one that contains these is used. Without them it is the largest. */
  readonly containing?: readonly Point[];
  /** How far the polygon of a curve in SVG may stray from it, as a share of its shape's size. The default is 1e-4. */
  readonly curveTolerance?: number;
  /** Told of each choice made, and of each thing left out. */
  readonly onNotice?: (notice: string) => void;
}

const DEFAULT_CURVE_TOLERANCE = 1e-4;

/** The text with blank lines for the titles and comments above a JSON or XML document, if it is one. */
function documentIn(text: string): string | undefined {
  const start = /^[ \t\xa0]*(?:\{|\[\s{0,200}\{|<(?:[?!]|(?:\w+:)?svg|kml|html))/im.exec(text);
  const above = text.slice(0, start?.index);
  return start && !/^[ \t]*[-+[(\d]/m.test(above) ? above.replace(/.+/g, "") + text.slice(start.index) : undefined;
}

/** A spec, or the polygons to choose one from. */
function readContent(text: string, curveTolerance: number, notify: Notify): DomainSpec | Polygon[] {
  if (!/\d|\{|</.test(text)) {
    const formats = "JSON, GeoJSON, WKT, SVG or a list of vertices";
    throw new InputError(
      "invalid-file",
      `the file ${/\S/.test(text) ? "has no domain" : "is empty"}. Give ${formats}.`,
    );
  }
  const document = documentIn(text);
  if (!document) return isWkt(text) ? readWkt(text).polygons(notify) : { outer: readVertices(text) };
  if (document.trimStart().startsWith("<")) return readSvg(document, curveTolerance, notify);
  const values = parseJson(document);
  const [first] = values;
  if (!isFields(first) || fieldOf(first, "type") !== undefined) return readGeoJson(values).polygons(notify);
  if (values.length > 1) throw new InputError("invalid-file", "the file holds several domains. Keep one.");
  return inNativeCase(first);
}

/**
 * Reads a domain from native JSON, GeoJSON, WKT, SVG or a list of vertices. It checks the form of the spec;
 * `createDomain` checks its geometry.
 */
export function readDomain(input: TextInput, options: ReadDomainOptions = {}): DomainSpec {
  requireKnownOptions(options, ["filename", "containing", "curveTolerance", "onNotice"]);
  const { filename, containing = [], curveTolerance = DEFAULT_CURVE_TOLERANCE, onNotice = () => {} } = options;
  if (!(typeof curveTolerance === "number" && curveTolerance > 0 && curveTolerance < 1)) {
    throw invalidOption("curveTolerance", `must be between 0 and 1, not ${describeValue(curveTolerance)}.`);
  }
  if (typeof onNotice !== "function") throw invalidOption("onNotice", "must be a function.");
  if (!Array.isArray(containing)) throw invalidOption("containing", "must be a list of points.");
  for (const point of containing) requirePoint(point, "containing");
  return naming(filename, () => {
    const content = readContent(decodeText(input).replace(/^```.*/gm, ""), curveTolerance, onNotice);
    return validateSpec(Array.isArray(content) ? choosePolygon(content, containing, onNotice) : content);
  });
}

// Formats that are known, but not read.
import { InputError } from "../errors.js";

const [GIS, IMAGE, DRAWING, TABLE] = ["GeoJSON, as ogr2ogr can", "PNG", "SVG", "CSV"];

/** By the first bytes, taken as Latin-1. */
const BINARY: readonly (readonly [start: string, name: string, instead: string])[] = [
  ["%PDF", "PDF", DRAWING],
  ["%!PS", "PostScript", DRAWING],
  ["\xff\xd8\xff", "JPEG", IMAGE],
  ["II*\0", "TIFF or GeoTIFF", IMAGE],
  ["MM\0*", "TIFF or GeoTIFF", IMAGE],
  ["GIF8", "GIF", IMAGE],
  ["RIFF", "WebP or another RIFF file", IMAGE],
  ["SQLite format", "GeoPackage or SQLite", GIS],
  ["fgb\x03", "FlatGeobuf", GIS],
  ["PAR1", "Parquet", GIS],
  ["CDF\x01", "netCDF", GIS],
  ["\x89HDF", "HDF5", TABLE],
  ["AutoCAD Binary DXF", "binary DXF", "DXF as text"],
  ["\xd0\xcf\x11\xe0", "an old Excel or Word file", TABLE],
  ["MATLAB 5.0 MAT", "a MAT-file", TABLE],
  ["MATLAB 7.3 MAT", "a MAT-file", TABLE],
  ["\x93NUMPY", "a NumPy array file", TABLE],
  ["\x1f\x8b", "gzip", "the file within, by unpacking it"],
];

const PATTERNS: readonly (readonly [start: RegExp, name: string, instead: string])[] = [
  [/^AC10\d\d\0/, "DWG", "DXF"],
  [/^BM.{4}\0{4}/s, "BMP", IMAGE],
  [/^.{4,8}OSMHeader/s, "OpenStreetMap PBF", GIS],
  [/^(?:\\x)?0(?:10[1-7]0000|00000000[1-7])[\da-f]{32}/i, "WKB", "WKT"],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the order of the bytes, and the type of geometry
  [/^(?:\x01[\x01-\x07]\0\0|\0\0\0\0[\x01-\x07])/, "WKB", "WKT"],
  [/^version\s+\d+\s+(?:charset|delimiter|coordsys|columns|data)\b/i, "MapInfo MIF", GIS],
  [/^(?:v(?: +[-\d.e]+){3}\s+){2}/m, "Wavefront OBJ", "DXF"],
  [/^ply\r?\nformat /, "PLY", "DXF"],
  [/^solid .*\s+facet /, "STL", "DXF"],
  [/^ISO-10303-21;/, "STEP or IFC", "DXF"],
  [/^ncols\s+\d+\s+nrows/i, "an Esri ASCII grid", IMAGE],
];

export function foreignError(name: string, instead: string): InputError {
  return new InputError("invalid-file", `this is ${name}, which hypath does not read. Convert it to ${instead}.`);
}

export function refuseForeign(head: string): void {
  // A table may start with a label such as PAR1.
  const mayBeBinary = /^%|^MATLAB/.test(head) || head[0] > "~" || /[^\P{Cc}\s]/u.test(head);
  const found =
    BINARY.find(([start]) => mayBeBinary && head.startsWith(start)) ?? PATTERNS.find(([start]) => start.test(head));
  if (found) throw foreignError(found[1], found[2]);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the version of dBASE, and a date
  if (/^\x03.[\x01-\x0c][\x01-\x1f]/s.test(head)) {
    throw new InputError("invalid-file", "this is the table of a shapefile. Give the .shp file beside it.");
  }
}

export function foreignXml(root = ""): InputError {
  const name =
    { gpx: "GPX", osm: "OpenStreetMap XML", html: "HTML" }[root] ??
    (/gml|featurecollection/.test(root) ? "GML" : undefined);
  return foreignError(
    typeof name === "string" ? name : "XML, but neither SVG nor KML",
    root === "html" ? DRAWING : GIS,
  );
}

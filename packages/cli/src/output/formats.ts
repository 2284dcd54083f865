import { extname } from "node:path";
import type { Figure, FigureOptions } from "@hypath/viewer/figure";
import { UsageError } from "../usage-error.js";

export const PICTURES = ["svg", "pdf", "png", "tex", "tikz"] as const;
const FORMATS = [...PICTURES, "geojson", "csv", "json"] as const;

export type Format = (typeof FORMATS)[number];

export const EXTENSIONS: string = FORMATS.map((format) => `.${format}`).join(" ");

export function formatOf(path: string): Format {
  const format = FORMATS.find((each) => `.${each}` === extname(path).toLowerCase());
  if (format) return format;
  throw new UsageError(`--output ${path} does not end in a known format. Use one of ${EXTENSIONS}`);
}

export function isPicture(format: Format): boolean {
  return PICTURES.some((picture) => picture === format);
}

export function isForTex(format: Format): boolean {
  return format === "tex" || format === "tikz";
}

export async function renderFigure(
  figure: Figure,
  format: Exclude<Format, "json">,
  options: FigureOptions,
): Promise<string | Uint8Array> {
  const { toCsv, toGeoJson, toSvg, toTikz } = await import("@hypath/viewer/figure");
  switch (format) {
    case "svg":
      return toSvg(figure, options);
    case "pdf":
      return (await import("@hypath/viewer/pdf")).toPdf(figure, options);
    case "png":
      return (await import("./png.js")).svgToPng(toSvg(figure, options), options);
    case "tex":
    case "tikz":
      return toTikz(figure, { ...options, document: format === "tex" });
    case "geojson":
      return toGeoJson(figure);
    case "csv":
      // Marked points would spoil a plot of the columns, and the user gave them.
      return toCsv({ domain: figure.domain, layers: figure.layers?.filter(({ type }) => type !== "points") });
  }
}

import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import type { FigureOptions } from "@hypath/viewer/figure";
import { type Face, loadFont } from "@hypath/viewer/internal";
import { initWasm, Resvg } from "@resvg/resvg-wasm";

/** Pixels of the image for each pixel of the figure, so that it stays sharp in print. */
const ZOOM = 2;
const GREATEST_SIDE = 10_000;

let renderer: Promise<void> | undefined;

function prepare(): Promise<void> {
  // Optimising the renderer takes V8 several times as long as the drawing, and Node waits for it before it exits.
  setFlagsFromString("--wasm-tiering-budget=2000000000");
  return initWasm(readFile(createRequire(import.meta.url).resolve("@resvg/resvg-wasm/index_bg.wasm")));
}

/** The same image on every machine, whatever fonts it has. */
export async function svgToPng(svg: string, { width = 0, theme }: FigureOptions): Promise<Uint8Array> {
  renderer ??= prepare();
  const faces: Face[] = theme === "print" ? ["serif", "italic", "sans"] : ["sans", "bold"];
  const [fontBuffers] = await Promise.all([Promise.all(faces.map(loadFont)), renderer]);
  const drawing = new Resvg(svg, {
    font: { fontBuffers, defaultFontFamily: "Arimo", sansSerifFamily: "Arimo" },
    fitTo: { mode: "zoom", value: Math.min(ZOOM, GREATEST_SIDE / width) },
  });
  const image = drawing.render();
  try {
    return image.asPng();
  } finally {
    image.free();
    drawing.free();
  }
}

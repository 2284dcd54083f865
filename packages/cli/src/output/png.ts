import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import { initWasm, Resvg } from "@resvg/resvg-wasm";

/** Pixels of the image for each pixel of the figure, so that it stays sharp in print. */
const ZOOM = 2;
const GREATEST_SIDE = 10_000;
/** Arimo has the metrics of Arial, for which figures are laid out. */
const FONTS = ["400Regular/Arimo_400Regular.ttf", "700Bold/Arimo_700Bold.ttf"];

let fonts: Promise<Uint8Array[]> | undefined;

function asset(name: string): Promise<Uint8Array> {
  return readFile(createRequire(import.meta.url).resolve(name));
}

async function prepare(): Promise<Uint8Array[]> {
  // Optimising the renderer takes V8 several times as long as the drawing, and Node waits for it before it exits.
  setFlagsFromString("--wasm-tiering-budget=2000000000");
  await initWasm(asset("@resvg/resvg-wasm/index_bg.wasm"));
  return Promise.all(FONTS.map((font) => asset(`@expo-google-fonts/arimo/${font}`)));
}

/** The same image on every machine, whatever fonts it has. */
export async function svgToPng(svg: string, width = 0): Promise<Uint8Array> {
  fonts ??= prepare();
  const renderer = new Resvg(svg, {
    font: { fontBuffers: await fonts, defaultFontFamily: "Arimo", sansSerifFamily: "Arimo" },
    fitTo: { mode: "zoom", value: Math.min(ZOOM, GREATEST_SIDE / width) },
  });
  const image = renderer.render();
  try {
    return image.asPng();
  } finally {
    image.free();
    renderer.free();
  }
}

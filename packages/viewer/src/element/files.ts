import type { Model } from "../state/model.js";
import { create } from "./dom.js";

const PNG_SCALE = 3;

export function openFile(model: Model, file: File): void {
  const source = file.arrayBuffer().then((buffer) => new Uint8Array(buffer));
  model.load({ source, filename: file.name, byUser: true });
}

/** A file or text that was dropped or pasted. Returns whether there was any. */
export function openTransfer(model: Model, transfer: DataTransfer | null): boolean {
  const [file, text] = [transfer?.files[0], transfer?.getData("text/plain")];
  if (file) openFile(model, file);
  else if (text) model.load({ source: text, byUser: true });
  return Boolean(file || text);
}

export async function fetchFile(address: string): Promise<Uint8Array> {
  const response = await fetch(address).catch(() => undefined);
  if (response?.ok) return new Uint8Array(await response.arrayBuffer());
  const cause = response ? `the server answered ${response.status}` : "it is unreachable, or not open to this page";
  throw new Error(`The domain file ${address} could not be fetched: ${cause}.`);
}

export function download(content: Blob | string, name: string): void {
  const href = URL.createObjectURL(typeof content === "string" ? new Blob([content]) : content);
  create("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

export async function svgToPng(svg: string): Promise<Blob> {
  const image = create("img", { src: URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" })) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(PNG_SCALE * image.naturalWidth, PNG_SCALE * image.naturalHeight);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

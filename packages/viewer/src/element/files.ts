import { create } from "../stage/dom.js";
import type { Model } from "../state/model.js";

const PNG_SCALE = 3;

export function openFiles(model: Model, files: FileList | null | undefined): boolean {
  if (files?.length) model.load({ source: [...files], byUser: true });
  return Boolean(files?.length);
}

/** Files or text that were dropped or pasted. Returns whether there were any. */
export function openTransfer(model: Model, transfer: DataTransfer | null): boolean {
  if (openFiles(model, transfer?.files)) return true;
  const text = transfer?.getData("text/plain");
  if (text) model.load({ source: text, byUser: true });
  return Boolean(text);
}

export async function fetchFile(address: string): Promise<File[]> {
  const response = await fetch(address).catch(() => undefined);
  if (response?.ok) return [new File([await response.blob()], address.split(/[?#]/)[0])];
  const cause = response ? `the server answered ${response.status}` : "it is unreachable, or not open to this page";
  throw new Error(`The domain file ${address} could not be fetched: ${cause}.`);
}

export function download(content: BlobPart, name: string): void {
  const href = URL.createObjectURL(new Blob([content]));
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

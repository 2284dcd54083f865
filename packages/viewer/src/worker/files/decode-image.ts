import { InputError, limits } from "@hypath/geometry";
import type { ReadDomainOptions } from "@hypath/geometry/formats";
import type { NamedBytes } from "./open-files.js";

export type Image = ReturnType<NonNullable<ReadDomainOptions["decoders"]>["png"]>;

/** PNG, JPEG, GIF, WebP and BMP, by their first bytes. */
const SIGNATURES = /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|BM.{4}\0{4})/s;

export function isImage(bytes: Uint8Array): boolean {
  return SIGNATURES.test(String.fromCharCode(...bytes.subarray(0, 12)));
}

/** The samples as they are in the file, with no colour profile applied: a ROS map's greys are data. */
export async function decodeImage({ name, bytes }: NamedBytes): Promise<Image> {
  const options = { colorSpaceConversion: "none", premultiplyAlpha: "none" } as const;
  const bitmap = await createImageBitmap(new Blob([bytes]), options).catch(() => {
    throw new InputError("invalid-file", `${name}: this image is damaged, or too large for the browser.`);
  });
  const { width, height } = bitmap;
  try {
    const isAllowed = width * height <= limits.pixels;
    const context = isAllowed && new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
    if (!context) {
      throw new InputError(
        "limit-exceeded",
        `${name}: ${width} × ${height} pixels are too many. Crop it or scale it down.`,
      );
    }
    context.drawImage(bitmap, 0, 0);
    return { width, height, channels: 4, white: 255, samples: context.getImageData(0, 0, width, height).data };
  } finally {
    bitmap.close();
  }
}

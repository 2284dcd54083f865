// An entry point of its own, so that these libraries are only in bundles that ask for them.
import { decode } from "fast-png";
import { unzipSync } from "fflate";
import { parse } from "yaml";
import { HypathError, InputError } from "./errors.js";
import { requireFileSize } from "./formats/decode.js";
import { type Image, requireSize } from "./formats/raster/image.js";
import type { Decoders } from "./formats/read-drawing.js";

function decoding<Result>(format: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof HypathError) throw error;
    const [cause] = String((error as Error).message).split(/:?\n/);
    throw new InputError("invalid-file", `this is not ${format}: ${cause}.`);
  }
}

function readPng(bytes: Uint8Array): Image {
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  requireSize(header.getUint32(16), header.getUint32(20));
  const { width, height, channels, depth, data, palette, transparency } = decode(bytes, { checkCrc: true });
  const white = 2 ** depth - 1;
  const rowBytes = Math.ceil((width * depth) / 8);
  const packed = (i: number): number => {
    const bit = (i % width) * depth;
    return (data[Math.floor(i / width) * rowBytes + (bit >> 3)] >> (8 - depth - (bit & 7))) & white;
  };
  if (depth < 8 && bytes[28])
    throw new InputError(
      "invalid-file",
      `an interlaced PNG of depth ${depth} is not read. Save it without interlacing.`,
    );
  const samples = depth < 8 ? new Uint8Array(width * height).map((_, i) => packed(i)) : data;
  if (!palette && !transparency) return { width, height, channels, white, samples };
  // Grey and alpha, from the palette or from the one colour that is transparent.
  const pairs = new Uint8Array(2 * width * height);
  const colours = palette?.map(([red, green, blue, alpha = 255]) => [(red + green + blue) / 3, alpha]);
  for (let i = 0; i < width * height; i++) {
    let [grey, alpha] = colours?.[samples[i]] ?? [0, 0];
    for (let k = 0; k < channels && !colours; k++) {
      grey += (255 * samples[channels * i + k]) / white / channels;
      if (samples[channels * i + k] !== transparency?.[k]) alpha = 255;
    }
    [pairs[2 * i], pairs[2 * i + 1]] = [Math.round(grey), alpha];
  }
  return { width, height, channels: 2, white: 255, samples: pairs };
}

/** Give these to `readDomain` for PNG images, ROS maps, KMZ and zipped shapefiles. */
export const decoders: Decoders = {
  png: (bytes) => decoding("a valid PNG image", () => readPng(bytes)),
  yaml: (text) =>
    decoding("valid YAML", () => parse(text.replace(/^%YAML:.*/, "").replaceAll("\xa0", " "), { logLevel: "error" })),
  zip(bytes, isWanted) {
    let size = 0;
    const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
      if (isWanted(name)) size += originalSize;
      requireFileSize(size);
      return isWanted(name);
    };
    return decoding("a valid ZIP archive", () => unzipSync(bytes, { filter }));
  },
};

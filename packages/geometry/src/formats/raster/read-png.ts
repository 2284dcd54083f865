import { decode } from "fast-png";
import { Unzlib } from "fflate";
import { InputError } from "../../errors.js";
import { limitError } from "../file-error.js";
import { type Image, requireSize } from "./image.js";

const SIGNATURE_BYTES = 8;
/** A chunk's length, type and checksum. */
const FRAME_BYTES = 12;
const PIECE_BYTES = 16_384;

/** The file with only the chunks that make its pixels. The decoder would inflate whatever they hold, so that is measured first. */
function pixelChunks(bytes: Uint8Array): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [width, height] = [view.getUint32(16), view.getUint32(20)];
  requireSize(width, height);
  // Four channels of this depth, and some bytes for each row.
  let room = height * ((width * bytes[24]) / 2 + 16) + PIECE_BYTES;
  const inflater = new Unzlib(({ length }) => {
    room -= length;
    if (room < 0) throw limitError(`the image has more data than ${width} × ${height} pixels hold.`);
  });
  const kept = new Uint8Array(bytes.length);
  kept.set(bytes.subarray(0, SIGNATURE_BYTES));
  let size = SIGNATURE_BYTES;
  for (let at = size, type = ""; at + FRAME_BYTES <= bytes.length && type !== "IEND"; ) {
    const chunk = bytes.subarray(at, at + FRAME_BYTES + view.getUint32(at));
    type = String.fromCharCode(...chunk.subarray(4, 8));
    at += chunk.length;
    if (!/PLTE|tRNS|IDAT|IEND/.test(type) && size > SIGNATURE_BYTES) continue;
    const data = chunk.subarray(8, type === "IDAT" ? -4 : 8);
    for (let start = 0; start < data.length; start += PIECE_BYTES)
      inflater.push(data.subarray(start, start + PIECE_BYTES));
    kept.set(chunk, size);
    size += chunk.length;
  }
  return kept.subarray(0, size);
}

export function readPng(bytes: Uint8Array): Image {
  const { width, height, channels, depth, data, palette, transparency } = decode(pixelChunks(bytes), {
    checkCrc: true,
  });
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

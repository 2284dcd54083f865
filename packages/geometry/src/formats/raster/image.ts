import { limits } from "../../domain/limits.js";
import { InputError } from "../../errors.js";
import { limitError } from "../file-error.js";

/** Samples row by row from the top. The channels are grey or red, green and blue, and then perhaps alpha. */
export interface Image {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  /** The value of a sample at its brightest. */
  readonly white: number;
  readonly samples: ArrayLike<number>;
}

/** 1 for a free cell and 0 for a blocked one, row by row from the top. */
export interface Grid {
  readonly width: number;
  readonly height: number;
  readonly cells: Uint8Array;
}

export function requireSize(width: number, height: number): void {
  if (!(width > 0 && height > 0)) throw new InputError("invalid-file", "the image has no width or no height.");
  if (width * height <= limits.pixels) return;
  throw limitError(`${width} × ${height} is over ${limits.pixels / 1e6} million cells. Crop it or scale it down.`);
}

/** `isFree` gets the mean of a pixel's colours and its opacity, each from 0 to 1. */
export function gridOf(image: Image, isFree: (brightness: number, opacity: number) => boolean): Grid {
  const { width, height, channels, white, samples } = image;
  const cells = new Uint8Array(width * height);
  const [colours, hasAlpha] = [channels > 2 ? 3 : 1, channels % 2 === 0];
  for (let cell = 0, at = 0; cell < cells.length; cell++, at += channels) {
    const sum = colours > 1 ? samples[at] + samples[at + 1] + samples[at + 2] : samples[at];
    if (isFree(sum / (colours * white), hasAlpha ? samples[at + colours] / white : 1)) cells[cell] = 1;
  }
  return { width, height, cells };
}

/** Dark is blocked. What is transparent lies on white paper. */
export function lightCells(image: Image): Grid {
  return gridOf(image, (brightness, opacity) => (1 - brightness) * opacity < 0.5);
}

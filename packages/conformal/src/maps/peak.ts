import type { Point } from "@hypath/geometry";
import { abs, subtract } from "../numeric/complex.js";

/** In steps of a lattice that is 10 to 100 times finer than the room around the start. */
const STRIDES = [27, 9, 3, 1];
const MOST_MOVES = 20;
/** Keeps rounding from moving the centre along a channel. */
const LEAST_GAIN = 1e-6;

/** A peak of the conformal radius. It climbs on a decimal lattice, so that the result is a short number. */
export function peakNear(map: { density(point: Point): number }, start: Point): Point {
  let [peak, least] = [start, map.density(start)];
  const power = Math.floor(-Math.log10(10 * least));
  for (const stride of STRIDES) {
    for (let move = 0, from: Point | undefined; move < MOST_MOVES && from !== peak; move++) {
      from = peak;
      // By Koebe's theorem the boundary is at least 1 / (2 density) away.
      const reach = 0.45 / least;
      const [xs, ys] = from.map((value) =>
        [0, -stride, stride].map((k) => Number(`${Math.round(value / 10 ** power) + k}e${power}`)),
      );
      for (const point of xs.flatMap((x) => ys.map((y): Point => [x, y]))) {
        const density = abs(subtract(point, from)) < reach ? map.density(point) : Infinity;
        if (density < (1 - LEAST_GAIN) * least) [peak, least] = [point, density];
      }
    }
  }
  return peak;
}

import type { Box, Point } from "@hypath/geometry";
import { roundStep, roundTo } from "../figure/ticks.js";
import type { Model } from "../state/model.js";

/** Pixels kept clear around the home window, for the tick labels and, if there is room, the hint and the zoom buttons. */
const INSET = { least: 14, above: 22, beside: 32 };
const ROOMY_WIDTH = 480;
const LATTICE_PIXELS = 18;
const MAGNET_PIXELS = 5;
/** Below this share of the coordinates, doubles cannot tell pixels apart. */
const FINEST_WINDOW = 1e-11;
const WIDEST_ZOOM = 1e6;

/** The state's window, widened to the shape of the picture. */
export class View {
  width = 1;
  height = 1;
  readonly #model: Model;

  constructor(model: Model) {
    this.#model = model;
  }

  /** The length of a pixel in the plane. */
  get pixel(): number {
    const { window, home } = this.#model.state;
    const [x0, y0, x1, y1] = window ?? home;
    const inside = (pixels: number, inset: number): number => Math.max(1, pixels - (window ? 0 : 2 * inset));
    const [beside, above] = this.width < ROOMY_WIDTH ? [INSET.least, INSET.least] : [INSET.beside, INSET.above];
    return Math.max((x1 - x0) / inside(this.width, beside), (y1 - y0) / inside(this.height, above));
  }

  get window(): Box {
    const { window, home } = this.#model.state;
    const [x0, y0, x1, y1] = window ?? home;
    const [dx, dy] = [(this.width * this.pixel) / 2, (this.height * this.pixel) / 2];
    return [(x0 + x1) / 2 - dx, (y0 + y1) / 2 - dy, (x0 + x1) / 2 + dx, (y0 + y1) / 2 + dy];
  }

  /** True for a drawing or an image, whose y axis points down the page. */
  get isDown(): boolean {
    return this.#model.state.domain?.yAxis === "down";
  }

  get middle(): Point {
    return [this.width / 2, this.height / 2];
  }

  /** The spacing of the round numbers that vertices cling to. */
  get lattice(): number {
    return roundStep(LATTICE_PIXELS * this.pixel);
  }

  toPlane([x, y]: Point): Point {
    const { window, pixel } = this;
    return [window[0] + x * pixel, this.isDown ? window[1] + y * pixel : window[3] - y * pixel];
  }

  toPixels([x, y]: Point): Point {
    const { window, pixel } = this;
    return [(x - window[0]) / pixel, (this.isDown ? y - window[1] : window[3] - y) / pixel];
  }

  /** Rounds to the decimals that a pixel can tell, or to a near line of the lattice. Ties need exact symmetry. */
  snap([x, y]: Point, magnetic: boolean): Point {
    const { pixel, lattice } = this;
    const snapped = (value: number): number => {
      const round = roundTo(value, lattice);
      const clings = magnetic && Math.abs(round - value) < MAGNET_PIXELS * pixel;
      return clings ? round : roundTo(value, 10 ** Math.floor(Math.log10(pixel)));
    };
    return [snapped(x), snapped(y)];
  }

  /** Magnifies by a factor, and brings what is at one pixel to another. */
  move(from: Point, to: Point, factor = 1): void {
    const [x, y] = this.toPlane(from);
    const { home } = this.#model.state;
    const finest = (FINEST_WINDOW * Math.max(Math.abs(x), Math.abs(y), 1e-100)) / this.width;
    const widest = (WIDEST_ZOOM * (home[2] - home[0])) / this.width;
    const pixel = Math.max(finest, Math.min(widest, this.pixel / factor));
    const step = 10 ** Math.floor(Math.log10(pixel) - 2);
    const [x0, y1] = [x - to[0] * pixel, y + (this.isDown ? this.height - to[1] : to[1]) * pixel];
    const edges = [x0, y1 - this.height * pixel, x0 + this.width * pixel, y1];
    this.#model.update({ window: edges.map((edge) => roundTo(edge, step)) as unknown as Box });
  }

  zoom(factor: number): void {
    this.move(this.middle, this.middle, factor);
  }

  /** Pans to a point that is out of sight. */
  reveal(point: Point): void {
    const [x, y] = this.toPixels(point);
    if (x < 0 || y < 0 || x > this.width || y > this.height) this.move([x, y], this.middle);
  }
}

import type { Box, Point } from "@hypath/geometry";
import { withBulge } from "./arcs.js";
import { clipLine, clipRing, inBox } from "./clip.js";
import type { Line, Paint, PathMark, Vertex } from "./marks.js";
import { simplify } from "./simplify.js";
import type { Theme } from "./theme.js";

const UNSEEN_PIXELS = 0.06;

/**
 * A window of the plane laid on a frame of pixels. It clips first, so no format meets a huge coordinate. An arc
 * must lie wholly inside the window, as those of `outlineOf` do.
 */
export class Plot {
  constructor(
    readonly window: Box,
    readonly frame: Box,
    readonly theme: Theme,
    /** True for a drawing or an image, whose y axis points down the page. */
    readonly isDown = false,
  ) {}

  readonly toPixels = ([x, y]: Point): Point => {
    const { window, frame } = this;
    const rise = ((y - window[1]) / (window[3] - window[1])) * (frame[3] - frame[1]);
    return [
      frame[0] + ((x - window[0]) / (window[2] - window[0])) * (frame[2] - frame[0]),
      this.isDown ? frame[1] + rise : frame[3] - rise,
    ];
  };

  /** The length of a pixel in the plane. */
  get pixel(): number {
    return (this.window[2] - this.window[0]) / (this.frame[2] - this.frame[0]);
  }

  /** Those of the points that are in the window, in pixels. */
  visible(points: readonly Point[]): Point[] {
    return points.filter((point) => inBox(point, this.window)).map(this.toPixels);
  }

  stroke(lines: readonly Line[], paint: Paint): PathMark {
    return { type: "path", lines: this.#placed(lines.flatMap((line) => clipLine(line, this.window))), ...paint };
  }

  fill(rings: readonly Line[], paint: Paint): PathMark {
    const lines = this.#placed(rings.map((ring) => clipRing(ring, this.window)));
    const hasArea = (ring: Line): boolean => ring.length > 2 || ring.some(({ bulge }) => bulge);
    return { type: "path", lines: lines.filter(hasArea), closed: true, ...paint };
  }

  #placed(lines: readonly Line[]): Line[] {
    const place = (vertex: Vertex): Vertex => {
      const at = this.toPixels(vertex);
      return vertex.bulge ? withBulge(at, this.isDown ? vertex.bulge : -vertex.bulge) : at;
    };
    return lines.map((line) => simplify(line.map(place), UNSEEN_PIXELS));
  }
}

export function closeRing(ring: Line): Line {
  const [first, last] = [ring[0], ring[ring.length - 1]];
  return !first || (first[0] === last[0] && first[1] === last[1]) ? ring : [...ring, first];
}

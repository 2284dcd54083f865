import type { Projection } from "../cover/cover.js";
import { abs, add, type Complex, conjugate, divide, multiply, scale, subtract } from "../numeric/complex.js";
import { mantissa, type Wide, wide } from "../numeric/wide.js";
import { type Annulus, cornerAnnulus, MARGIN } from "../series/annulus.js";
import { continued, type Expansion, type Jet, match } from "../series/expansion.js";
import { Ray, STEP_RATIO, type Stretch } from "../series/ray.js";
import { distanceToSources, type Integrand, placeOf } from "../series/sources.js";
import { taylorExpansion } from "../series/taylor-expansion.js";
import type { ChartFrame } from "./chart-frame.js";
import type { Outline } from "./outline.js";

/**
 * The map at a point, in the frame of a wall: along it from the chart's vertex, and up from its line. Next to a wall
 * the series is real on it, so the height keeps its digits however small it is.
 */
export interface ChartValue extends Jet {
  readonly patch: Patch;
}

export interface Patch {
  readonly map: Expansion;
  readonly wall: number;
  /** The height of the chart's vertex above that wall. */
  readonly vertexHeight: number;
  /** A lower bound of the distance from z to the nearest prevertex, over |z|. */
  room(z: Wide): number;
  /** Set if the patch is half of an annulus. */
  readonly annulus?: { readonly from: Wide; readonly until: Wide; readonly opening: number };
}

/** A square of a quadtree over the half-plane. */
interface Square {
  readonly center: Wide;
  readonly size: number;
  readonly jet: Jet;
  readonly patch?: Patch;
  readonly quarters: (Square | undefined)[];
}

export interface ChartSetup {
  readonly outline: Outline;
  readonly frame: ChartFrame;
  /** Good on the ray and in annuli, or else about a point. */
  readonly integrand: (near?: Wide) => Integrand;
  /** The true length of the unit in which the corner's series is written. */
  readonly unit: number;
}

/**
 * The Schwarz–Christoffel map about one vertex, with both the vertex and its prevertex as origins. It is a set of
 * series that are made when first needed, each continued from a fixed neighbour, so that no value depends on the
 * order of the queries.
 */
export class VertexChart {
  readonly frame: ChartFrame;
  readonly unit: number;
  readonly corner: Annulus;
  readonly #setup: ChartSetup;
  readonly #ray: Ray;
  readonly #halves = new Map<Stretch, readonly [Patch, Patch]>();
  readonly #roots = new Map<number, (Square | undefined)[]>();

  constructor(setup: ChartSetup) {
    this.#setup = setup;
    this.frame = setup.frame;
    this.unit = setup.unit;
    this.corner = cornerAnnulus(setup.integrand(), setup.frame.radius);
    this.#ray = new Ray(setup.integrand, this.corner, [0, 1]);
  }

  at(z: Wide): ChartValue {
    const patch = this.#patchAt(z);
    const { value, rate } = patch.map(z);
    return { value, rate, patch };
  }

  /** The map at a point of the imaginary axis, in the frame of the wall after the vertex. It needs no square. */
  onAxis(radius: Wide): Complex {
    return scale(this.#ray.at(radius).value, this.unit);
  }

  project(z: Wide): Projection {
    const { outline } = this.#setup;
    const { value, rate, patch } = this.at(z);
    const [dx, dy] = outline.fromFrame(value, patch.wall, this.frame.anchor);
    const [x, y] = outline.nodes[this.frame.anchor].position;
    const slope = divide(multiply(rate, outline.direction(patch.wall)), mantissa(z));
    return { point: [x[0] + (x[1] + dx), y[0] + (y[1] + dy)], stretch: scale(slope, z.y) };
  }

  /** z f′(z), in the polygon's own axes. */
  rate(z: Wide): Complex {
    const { rate, patch } = this.at(z);
    return multiply(rate, this.#setup.outline.direction(patch.wall));
  }

  #patchAt(z: Wide): Patch {
    const stretch = this.#ray.stretchAt(wide(abs(mantissa(z)), 0, z.level));
    if (stretch.annulus) return this.#halvesOf(stretch, stretch.annulus)[z.x < 0 ? 0 : 1];
    let square = this.#rootSquare(z);
    while (!square.patch) {
      const { center, size, jet, quarters } = square;
      const right = z.x >= center.x ? 1 : 0;
      const up = z.y >= center.y ? 1 : 0;
      quarters[2 * up + right] ??= this.#square(
        { x: center.x + (right - 0.5) * (size / 2), y: center.y + (up - 0.5) * (size / 2), level: z.level },
        size / 2,
        [center, jet],
      );
      square = quarters[2 * up + right] as Square;
    }
    return square.patch;
  }

  #rootSquare({ x, level }: Wide): Square {
    const roots = this.#roots.get(level) ?? [];
    if (roots.length === 0) this.#roots.set(level, roots);
    const side = x < 0 ? 0 : 1;
    if (!roots[side]) {
      const start = { x: 0, y: 1.5, level };
      const jet = this.#inTrueUnits(this.#ray.at(wide(start.y, 0, level)));
      roots[side] = this.#square({ x: 2 * side - 1, y: 1, level }, 2, [start, jet]);
    }
    return roots[side];
  }

  /** Makes a square, given the map at a point nearby. It gets a patch if one series can cover it. */
  #square(center: Wide, size: number, [from, known]: readonly [Wide, Jet]): Square {
    const touchesWall = center.y < size;
    const origin = touchesWall ? { ...center, y: 0 } : center;
    const radius = size * (touchesWall ? Math.sqrt(1.25) : Math.SQRT1_2);
    const integrand = this.#setup.integrand(origin);
    const reach = distanceToSources(integrand, origin);

    const middle = { x: (from.x + center.x) / 2, y: (from.y + center.y) / 2, level: center.level };
    const bridge = taylorExpansion(integrand, middle, abs(subtract(mantissa(center), mantissa(middle))));
    const jet = continued(bridge, from, known)(center);
    if (radius > STEP_RATIO * reach && size > Number.EPSILON)
      return { center, size, jet, patch: undefined, quarters: new Array(4) };

    const series = taylorExpansion(integrand, origin, radius);
    const room = (z: Wide): number => (reach - abs(subtract(mantissa(z), mantissa(origin)))) / abs(mantissa(z));
    const patch = touchesWall
      ? { ...this.#onWall(series, wallBelow(integrand, origin), [center, jet]), room }
      : { map: continued(series, center, jet), wall: this.frame.anchor, vertexHeight: 0, room };
    return { center, size, jet, patch, quarters: [] };
  }

  #halvesOf(stretch: Stretch, annulus: Annulus): readonly [Patch, Patch] {
    let halves = this.#halves.get(stretch);
    if (!halves) {
      const isCorner = annulus === this.corner;
      const z = this.#ray.pointAt(isCorner ? stretch.until : stretch.from);
      const known = [z, this.#inTrueUnits(stretch.map(z))] as const;
      const half = (series: Expansion, wall: number): Patch => ({
        ...(isCorner ? this.#atCorner(series, wall) : this.#onWall(series, wall, known)),
        room: () => 1 - MARGIN,
        annulus: { from: stretch.from, until: stretch.until, opening: annulus.opening },
      });
      halves = [half(annulus.left, annulus.first - 1), half(annulus.right, annulus.last)];
      this.#halves.set(stretch, halves);
    }
    return halves;
  }

  #atCorner(series: Expansion, wall: number): Omit<Patch, "room"> {
    return { map: (z) => this.#inTrueUnits(series(z)), wall, vertexHeight: 0 };
  }

  /** Continues the map by a series that is real on a wall, with a real factor and a real constant. */
  #onWall(series: Expansion, wall: number, [z, known]: readonly [Wide, Jet]): Omit<Patch, "room"> {
    const { outline } = this.#setup;
    const node = this.frame.anchor;
    const { factor, constant } = match(series(z), known);
    const stretch = abs(factor);
    const [shift] = multiply(multiply(constant, outline.direction(node)), conjugate(outline.direction(wall)));
    const map: Expansion = (other) => {
      const { value, rate } = series(other);
      return { value: add([shift, 0], scale(value, stretch)), rate: scale(rate, stretch) };
    };
    return { map, wall, vertexHeight: outline.inFrame(outline.nodes[node].position, wall, node)[1] };
  }

  #inTrueUnits({ value, rate }: Jet): Jet {
    return { value: scale(value, this.unit), rate: scale(rate, this.unit) };
  }
}

/** A wall on the line that the real axis maps to at a point. */
function wallBelow({ anchor, sources }: Integrand, { x, level }: Wide): number {
  let wall = x > 0 ? anchor : anchor - 1;
  for (const source of sources) {
    const place = placeOf(source, level);
    if (place < x) wall = Math.max(wall, source.node);
    else wall = Math.min(wall, source.node - 1);
  }
  return wall;
}

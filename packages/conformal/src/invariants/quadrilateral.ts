import type { Point } from "@hypath/geometry";
import type { Wall } from "../atlas/wall.js";
import { add, arg, type Complex, conjugate, divide, multiply, subtract } from "../numeric/complex.js";
import { precise, rounded } from "../numeric/double-double.js";
import { RectangleCorner } from "../special/rectangle-corner.js";
import type { AtlasCover } from "../uniformization/atlas-cover.js";
import { backwards, CORNER_DEPTH, cornerEnd } from "../uniformization/corners.js";
import { planePoint } from "../uniformization/half-plane.js";
import { Route } from "../uniformization/route.js";
import type { Surface } from "../uniformization/surface.js";
import { type Candidate, Wavefront } from "../uniformization/wavefront.js";

const QUARTER_TURNS: readonly Complex[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];
/** Below this angle between two directions, their errors may hide which is on the left. */
const LEAST_ANGLE = 1e-6;

/**
 * A simply connected region with four vertices, and its map onto a rectangle. Hyperbolic distances between the vertices
 * give the logarithm of their cross-ratio, and those from a point give its place, so nothing is lost to crowding.
 */
export class Quadrilateral {
  readonly modulus: number;
  readonly error: number;
  readonly #wavefronts: Wavefront[];
  /** From each vertex to the next, and to the opposite one. */
  readonly #sides: Candidate[];
  readonly #diagonals: Candidate[];
  readonly #corner: RectangleCorner;
  readonly #isTall: boolean;

  /** Each of the four sides is given as its walls. */
  constructor(
    readonly cover: AtlasCover,
    readonly surface: Surface,
    readonly walls: readonly (readonly Wall[])[],
  ) {
    const ends = walls.map(([first]) => cornerEnd(cover.atlas.cornerBefore(first)));
    this.#wavefronts = ends.map((end) => new Wavefront(surface, [end]));
    const routes = (step: number): Candidate[] =>
      this.#wavefronts.map((wavefront, j) => wavefront.routesTo([ends[(j + step) % 4]], 0)[0]);
    [this.#sides, this.#diagonals] = [routes(1), routes(2)];
    const [a, b, c, d] = this.#sides.map(({ distance }) => distance);
    const spread = (b + d - a - c) / 2;
    this.#isTall = spread >= 0;
    this.#corner = new RectangleCorner(Math.abs(spread));
    const { height } = this.#corner;
    this.modulus = this.#isTall ? height : 1 / height;
    // The height grows by less than a third for each unit of spread.
    const doubt = this.#sides.reduce((sum, side) => sum + side.error + 8 * Number.EPSILON * side.distance, 0) / 6;
    this.error = this.modulus * (doubt / height + 16 * Number.EPSILON);
  }

  toRectangle(point: Point): Point {
    const ends = this.cover.endsOf(this.cover.locate(point), this.surface);
    const routes = this.#wavefronts.map((wavefront) => wavefront.routesTo(ends, 0)[0]);
    // With half of the three distances among the other vertices added, the four are measured alike.
    const remoteness = routes.map(({ distance }, j) => {
      const far = [this.#sides[(j + 1) % 4], this.#sides[(j + 2) % 4], this.#diagonals[(j + 1) % 4]];
      return distance + far.reduce((sum, side) => sum + side.distance, 0) / 2;
    });
    const j = remoteness.indexOf(Math.min(...remoteness));
    const page = this.cover.atlas.cornerBefore(this.walls[j][0]);
    if (ends.some((end) => end.page === page && end.depth > CORNER_DEPTH - 10)) return this.#vertex(j);

    // In the half-plane that has this vertex at 0 and the opposite one at infinity:
    const [near, far] = [routes[j], routes[(j + 2) % 4]];
    const size = (near.distance - far.distance) / 2 - this.#origin(j);
    let angle = arg(divide(backwards(near), backwards(far))) / 2;
    if (Math.abs(angle) >= LEAST_ANGLE) angle += angle < 0 ? Math.PI : 0;
    else angle = this.#isAhead(j, point, 1 / ends[0].jet.density) ? Math.abs(angle) : Math.PI - Math.abs(angle);
    const isPlain = this.#isPlain(j);
    const [x, y] = this.#corner.at([size, Math.max(isPlain ? angle : Math.PI - angle, 1e-17)]).value;
    const unit = Math.min(1, this.modulus);
    return add(this.#vertex(j), multiply(isPlain ? [unit * x, unit * y] : [unit * y, unit * x], QUARTER_TURNS[j]));
  }

  toDomain(point: Point): Point {
    const j = point[1] < this.modulus / 2 ? (point[0] < 0.5 ? 0 : 1) : point[0] < 0.5 ? 3 : 2;
    const unit = Math.min(1, this.modulus);
    const [x, y] = multiply(subtract(point, this.#vertex(j)), conjugate(QUARTER_TURNS[j]));
    if (Math.hypot(x, y) < 1e-16 * unit) return rounded(this.walls[j][0].from);
    const isPlain = this.#isPlain(j);
    const [size, turn] = this.#corner.inverse(isPlain ? [x / unit, y / unit] : [y / unit, x / unit]);
    const { legs, distance } = this.#diagonals[j];
    const aside = planePoint((isPlain ? 1 : -1) * Math.cos(turn), Math.max(Math.sin(turn), 1e-16));
    return new Route(this.surface, legs()).project(size + this.#origin(j) + distance / 2, aside).point;
  }

  #vertex(j: number): Point {
    return [j === 1 || j === 2 ? 1 : 0, j < 2 ? 0 : this.modulus];
  }

  /** True if the side that starts at a vertex is a short one. */
  #isPlain(j: number): boolean {
    return this.#isTall === (j % 2 === 0);
  }

  /** log |w| of the other end of a vertex's short side, before that is made 0. */
  #origin(j: number): number {
    const [near, far] = this.#isPlain(j) ? [j, j + 1] : [j + 3, j + 2];
    return (this.#sides[near % 4].distance - this.#sides[far % 4].distance) / 2;
  }

  /** True if a point that is far from the diagonal lies by one of the two sides that follow a vertex. */
  #isAhead(j: number, point: Point, guess: number): boolean {
    const { wall } = this.cover.atlas.boundary.nearest(precise(point), guess);
    return [j, (j + 1) % 4].some((side) => this.walls[side].includes(wall as Wall));
  }
}

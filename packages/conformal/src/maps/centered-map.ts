import { type Domain, InputError, type Point, SolveError } from "@hypath/geometry";
import {
  boxSize,
  formatPoint,
  requireConnected,
  requireInside,
  requirePoint,
  samePoint,
} from "@hypath/geometry/internal";
import type { Cover, Lift } from "../cover/cover.js";
import { abs, type Complex, divide, multiply, scale, subtract, timesI, unit } from "../numeric/complex.js";
import { imaginaryPart, narrow, realPart, wide, wideQuotient, wideSum, wideTimes } from "../numeric/wide.js";
import { cornersFrom } from "../polygon/corners.js";
import { isPolygonCover } from "../polygon/polygon-cover.js";
import { AtlasCover } from "../uniformization/atlas-cover.js";
import { atlasCorrespondence } from "./atlas-corners.js";
import {
  type Crowding,
  findCrowding,
  onCircle,
  polygonCorrespondence,
  widestArcMiddle,
} from "./boundary-correspondence.js";
import type { ConformalMap, ConformalMapOptions, Prevertex } from "./conformal-map.js";
import { applyMobius, DISK, halfPlaneModel, inverseMobius, type Mobius, type Model, type Target } from "./models.js";

/** A point this little outside the unit circle is on it. */
const ROUNDING = 4 * Number.EPSILON;

/** A cover, composed with the Möbius map that puts a chosen centre in the middle of the disk or the half-plane. */
export class CenteredMap implements ConformalMap {
  readonly domain: Domain;
  readonly to: Target;
  readonly center: Point;
  readonly method: Cover["method"];
  readonly accuracy: number;
  readonly prevertices: readonly Prevertex[];
  readonly crowded: Crowding | null;
  readonly #cover: Cover;
  readonly #located: unknown;
  readonly #tolerance: number;
  readonly #model: Model;
  /** The centre lifted alone, and the map from the model to the half-plane that has that lift at i. */
  readonly #home: Lift;
  readonly #toHome: Mobius;
  readonly #size: number;
  /** The points of the edge at which a closed form is singular. */
  readonly #ends: { at: Point; limit: Point | "infinity" }[] = [];

  constructor(domain: Domain, cover: Cover, { to, center, tolerance }: Required<ConformalMapOptions>) {
    [this.domain, this.to, this.center] = [domain, to, [...center]];
    [this.method, this.accuracy] = [cover.method, cover.accuracy];
    [this.#cover, this.#located, this.#tolerance] = [cover, cover.locate(center), tolerance];
    this.#home = cover.lift(this.#located, this.#located, 1);
    const { stretch } = this.#home.project(this.#home.start, "start");
    this.#size = domain.box ? boxSize(domain.box) : abs(stretch);

    const corners = isPolygonCover(cover) ? cornersFrom(cover.map, cover.locate(center)) : [];
    const outlook = { corners, z: this.#home.start, direction: unit(stretch) };
    const seen = cover instanceof AtlasCover ? atlasCorrespondence(cover, center) : polygonCorrespondence(outlook);
    const infinities = cover.unbounded ? [timesI(outlook.direction)] : seen.infinities;
    const pole = infinities[0] ?? widestArcMiddle(seen.corners.map(({ inDisk }) => inDisk));
    const onEdge = (u: Complex): Point => (to === "disk" ? u : [-divide(pole, subtract(pole, u))[1] * 2, 0]);
    this.#model = to === "disk" ? DISK : halfPlaneModel(pole);
    this.#toHome = inverseMobius(this.#model.fromLifted(outlook.direction));
    this.crowded = findCrowding(seen, tolerance * this.#size);
    this.prevertices = seen.corners.map(({ vertex, angle, inDisk }) => ({ vertex, prevertex: onEdge(inDisk), angle }));
    for (const end of infinities.slice(to === "disk" ? 0 : 1)) this.#ends.push({ at: onEdge(end), limit: "infinity" });
    const limit = cover.unbounded?.atZero;
    if (limit) this.#ends.push({ at: onEdge(onCircle(outlook, wide(0))), limit });
  }

  fromDomain(point: Point): Point {
    return this.#imageOf(point).value;
  }

  fromDomainDerivative(point: Point): Point {
    return this.#imageOf(point).derivative;
  }

  toDomain(point: Point): Point {
    const depth = this.#model.depth(requirePoint(point, "point"));
    if (depth < -ROUNDING) throw this.#notInside(point, "point-outside");
    if (depth <= ROUNDING) {
      const hits = this.prevertices.filter(({ prevertex }) => samePoint(prevertex, point));
      if (hits.length === 1) return hits[0].vertex;
      const end = this.#ends.find(({ at }) => abs(subtract(at, point)) <= ROUNDING * Math.max(1, abs(at)));
      if (end?.limit === "infinity") {
        const message = `point ${formatPoint(point)} is mapped to infinity. Move it into the ${this.to}.`;
        throw new InputError("point-on-boundary", message, { at: point, argument: "point" });
      }
      if (end) return [...end.limit];
    }
    return this.#preimageOf(depth > 0 ? point : this.#model.inward(point)).value;
  }

  toDomainDerivative(point: Point): Point {
    const depth = this.#model.depth(requirePoint(point, "point"));
    if (depth <= 0) throw this.#notInside(point, depth < -ROUNDING ? "point-outside" : "point-on-boundary");
    return this.#preimageOf(point).derivative;
  }

  #imageOf(asked: Point): { value: Complex; derivative: Complex } {
    const point = requireInside(this.domain, asked, "point");
    requireConnected(this.domain, this.center, point);
    const lift = this.#cover.lift(this.#located, this.#cover.locate(point), 1);
    const height = imaginaryPart(lift.start);
    const [x] = narrow(wideQuotient(realPart(lift.step), height));
    const [y] = narrow(wideQuotient(imaginaryPart(lift.end), height));
    const toModel = this.#model.fromLifted(unit(lift.project(lift.start, "start").stretch));
    const { value, derivative: slope } = applyMobius(toModel, [x, y]);
    const derivative = divide(scale(slope, y), lift.project(lift.end, "end").stretch);

    const blur = (Number.EPSILON * Math.max(1, abs(value))) / abs(derivative);
    const allowance = this.#tolerance * Math.max(this.#size, abs(subtract(point, this.center)));
    if (blur <= allowance && this.#model.depth(value) > 0) return { value, derivative };
    throw new SolveError(
      "crowded",
      `the image of ${formatPoint(point)} is too near the edge of the ${this.to} for doubles to hold it. ` +
        "Choose a center nearer to it. Hyperbolic distances and geodesics are not affected.",
    );
  }

  #preimageOf(point: Point): { value: Complex; derivative: Complex } {
    const { value: lifted, derivative: slope } = applyMobius(this.#toHome, point);
    const y = abs(slope) * this.#model.depth(point);
    const { start } = this.#home;
    const z = wideSum(realPart(start), wideTimes(imaginaryPart(start), [lifted[0], y]));
    const { point: value, stretch } = this.#home.project(z, "start");
    return { value, derivative: multiply(scale(stretch, 1 / y), slope) };
  }

  #notInside(point: Point, code: "point-outside" | "point-on-boundary"): InputError {
    const place = code === "point-outside" ? "outside" : "on the edge of";
    const model = this.to === "disk" ? "unit disk" : "upper half-plane";
    return new InputError(code, `point ${formatPoint(point)} is ${place} the ${model}.`, {
      at: point,
      argument: "point",
    });
  }
}

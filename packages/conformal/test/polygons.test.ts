import { builtinDomain, conformalMap, hyperbolic } from "@hypath/conformal";
import { createDomain, distance, geodesic } from "@hypath/geometry";
import { describe, expect, test } from "vitest";
import { Outline } from "../src/polygon/outline.js";
import { solveParameters } from "../src/polygon/parameter-problem.js";
import { curveOf, errorOf, expectClose, expectNear } from "./expectations.js";
import { families, gap, mirrored, pointIn, rectangle, ring, seeded } from "./shapes.js";

const measure = (spec, [x1, y1, x2, y2]) =>
  geodesic(createDomain(spec), [x1, y1], [x2, y2], { metric: hyperbolic, tolerance: 1e-12 });

/** Between the points half a width from either end. Each further width adds π, up to terms in e^(−πL). */
const endToEnd = (length) => 59.77861130334995 + Math.PI * (length - 20);
/** HYPATH_SEEDS=100 makes a long sweep of the random polygons. */
const SEEDS = Array.from({ length: Number(process.env.HYPATH_SEEDS ?? 2) }, (_, i) => i + 1);
const SIX_BY_ONE = 15.79631415309284;

describe("known values", () => {
  const square = { outer: rectangle(1) };
  const collinear = [...Array.from({ length: 48 }, (_, i) => [i / 8, 0]), ...ring(6, 0, 6, 1, 3, 1, 0, 1)];
  const surveyed = rectangle(6).map(([x, y]) => [4e6 + 4 * x - 3 * y, 7e6 + 3 * x + 4 * y]);
  const parted = { outer: rectangle(7), slits: [ring(6, 0, 6, 1)], punctures: [[6.5, 0.5]] };
  // The square's are from Jacobi's sn in mpmath, at 60 digits.
  test.each([
    ["1e-12 from a corner", square, [1e-12, 2e-12, 0.6, 0.7], 54.19445256586793],
    ["both 1e-12 from a side", square, [0.3, 1e-12, 0.300000000005, 2e-12], 2.70357597007439],
    ["near a side and a corner", square, [0.999999999, 0.4, 1e-9, 0.999999999], 60.66219565762773],
    ["close, and nearest to different corners", square, [0.4999999999, 1e-9, 0.5000000001, 1e-9], 0.1996681742643644],
    ["a 1e6:1 rectangle", { outer: rectangle(1e6) }, [0.5, 0.5, 1e6 - 0.5, 0.5], endToEnd(1e6)],
    ["a 1e12:1 rectangle", { outer: rectangle(1e12) }, [0.5, 0.5, 1e12 - 0.5, 0.5], endToEnd(1e12)],
    ["the middle of a channel", { outer: rectangle(1e6) }, [5e5 - 1, 0.5, 5e5 + 1, 0.5], 2 * Math.PI],
    ["a stretch of a long channel", { outer: rectangle(1e9) }, [5e8 - 100, 0.5, 5e8 + 1, 0.5], 101 * Math.PI],
    ["collinear vertices", { outer: collinear }, [0.5, 0.5, 5.5, 0.5], SIX_BY_ONE],
    ["map coordinates", { outer: surveyed }, [4e6 + 0.5, 7e6 + 3.5, 4e6 + 20.5, 7e6 + 18.5], SIX_BY_ONE],
    ["a tiny polygon", { outer: rectangle(6e-50, 1e-50) }, [0.5e-50, 0.5e-50, 5.5e-50, 0.5e-50], SIX_BY_ONE],
    ["a part beside one with a puncture", parted, [0.5, 0.5, 5.5, 0.5], SIX_BY_ONE],
  ])("%s", (_, spec, ends, expected) => {
    const result = measure(spec, ends);
    expect(result.method).toBe("schwarz-christoffel");
    expect(Math.abs(result.distance - expected)).toBeLessThanOrEqual(result.error + 1e-15 * expected);
  });

  test.each([1e-3, 1e-9, 1e-14])("the tip of a spike of half-angle %s is a sector", (slope) => {
    const { distance } = measure({ outer: ring(0, 0, 1, -slope, 1, slope) }, [0.125, 0, 0.75, 0]);
    expectClose(distance, (Math.PI / (2 * Math.atan(slope))) * Math.log(6), 1e-13);
  });

  test("opposite banks at a slit's tip are far apart, also at a tolerance near rounding", () => {
    const slit = createDomain({ outer: ring(-1, -1, 1, -1, 1, 1, -1, 1), slits: [ring(-1, 0, 0, 0)] });
    const plane = createDomain({ outer: { type: "sector", angle: 2 * Math.PI } });
    const [a, b] = ring(-1e-20, 1e-32, -1e-20, -1e-32);
    const [curve] = hyperbolic.solve(slit, a, b, { tolerance: 1e-15, limit: 1 }).curves;
    expectClose(curve.distance, curveOf(plane, a, b).distance, 1e-14);
  });

  test("halving a narrow gap between two slits adds log 4", () => {
    const across = (width) => {
      const slits = [ring(1, -1, 1, -width), ring(1, 1, 1, width)];
      return measure({ outer: ring(0, -1, 2, -1, 2, 1, 0, 1), slits }, [0.3, 0.2, 1.6, -0.4]).distance;
    };
    expectClose(across(1e-12) - across(2e-12), Math.log(4), 1e-12);
  });
});

describe.each(Object.entries(families))("random polygons: %s", (_, make) => {
  test.each(SEEDS)("seed %i", (seed) => {
    const random = seeded(seed);
    const spec = make(random);
    const [domain, mirror] = [createDomain(spec), createDomain(mirrored(spec))];
    const density = hyperbolic.density(domain);
    for (let pair = 0; pair < 8; pair++) {
      const [a, b] = [pointIn(domain, random, 9), pointIn(domain, random, 9)];
      const [curve, other] = [curveOf(domain, a, b), curveOf(mirror, b.toReversed(), a.toReversed())];
      expect(curve.error).toBeLessThan(1e-12 * curve.distance);
      expect(Math.abs(curve.distance - other.distance)).toBeLessThan(curve.error + other.error);

      const koebe = density(...a, 0) * domain.clearance(a);
      expect(Math.abs(Math.log2(koebe))).toBeLessThan(1 + 1e-9);

      const along = random() * curve.distance;
      const point = curve.pointAt(along);
      const rounding = 4 * Number.EPSILON * Math.hypot(...point) * density(...point, 0);
      expect(Math.abs(curveOf(domain, a, point).distance - along)).toBeLessThan(1e-12 * curve.distance + rounding);
    }
  });
});

describe.each(["star", "untangled", "slitBox"])("maps of random polygons: %s", (family) => {
  test.each(SEEDS)("seed %i", (seed) => {
    const random = seeded(seed);
    const domain = createDomain(families[family](random));
    const a = pointIn(domain, random);
    const far = curveOf(domain, a, pointIn(domain, random));
    const [b, c] = [far.pointAt(Math.min(far.distance, 2)), far.pointAt(Math.min(far.distance / 2, 5))];
    const rho = curveOf(domain, a, b).distance;
    for (const center of [a, b, c]) {
      const map = conformalMap(domain, { to: "half-plane", center });
      const [z, w] = [map.fromDomain(a), map.fromDomain(b)];
      expectNear(map.toDomain(z), a, 1e-12);
      expectClose(2 * Math.asinh(gap(z, w) / (2 * Math.sqrt(z[1] * w[1]))), rho, 1e-11);
    }
    const k = distance(domain, a, far.pointAt(far.distance), { tolerance: 1e-4 });
    expect(Math.abs(Math.log2(far.distance / k))).toBeLessThan(1 + 1e-3);
  });
});

describe("refusals", () => {
  test("the plane less one point", () => {
    const spec = { punctures: [[0, 0]] };
    for (const work of [() => measure(spec, [1, 1, 1, 2]), () => hyperbolic.density(createDomain(spec))]) {
      expect(errorOf(work)).toMatchObject({
        code: "unsupported-domain",
        message: expect.stringContaining("has no hyperbolic metric"),
      });
    }
  });

  test("too many vertices", () => {
    const { message, code } = errorOf(() => measure(builtinDomain("polygon:30001").spec, [0, 0, 0.5, 0]));
    expect(code).toBe("limit-exceeded");
    expect(message).toContain("30001");
  });

  test("a solver that is stopped early reports its residual", () => {
    const { code, residual } = errorOf(() => solveParameters(new Outline(ring(0, 0, 3, 0, 3, 1, 1, 1, 1, 2, 0, 2)), 2));
    expect(code).toBe("not-converged");
    expect(residual).toBeGreaterThan(1e-6);
    expect(residual).toBeLessThan(1);
  });

  test("a channel too long for the exponents", () => {
    expect(errorOf(() => measure({ outer: rectangle(1e15) }, [1, 0.5, 2, 0.5])).code).toBe("not-converged");
  });
});

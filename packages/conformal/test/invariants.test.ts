import {
  annulusMap,
  capacity,
  conformalMap,
  fillingGrid,
  harmonicMeasure,
  modulus,
  rectangleMap,
} from "@hypath/conformal";
import { createDomain } from "@hypath/geometry";
import { describe, expect, test } from "vitest";
import { add, arg, divide, multiply, polar, subtract } from "../src/numeric/complex.js";
import { errorOf, expectClose, expectNear } from "./expectations.js";
import { fixture, gap, rectangle, ring } from "./shapes.js";

const disk = (x, y, radius) => ({ type: "disk", center: [x, y], radius });
const ell = createDomain({ outer: ring(0, 0, 3, 0, 3, 1, 1, 1, 1, 3, 0, 3) });

function solve({ quantity, domain: spec, vertices, at, from, to }, options) {
  const domain = createDomain(spec);
  if (quantity === "modulus") return modulus(domain, vertices, options);
  return quantity === "capacity" ? capacity(domain, options) : harmonicMeasure(domain, at, from, to, options);
}

function expectWithinError({ value, error }, expected, accuracy = 1e-15) {
  expect(Math.abs(value - expected)).toBeLessThanOrEqual(error + accuracy * expected);
}

describe("reference values", () => {
  const rows = fixture("invariants");
  test.each(rows)("$id", (row) => expectWithinError(solve(row), row.value, row.accuracy));

  test.each(["L-8467", "square-in-square-0.5", "siam-problem-10-one-end"])("%s to 1e-10", (id) => {
    const row = rows.find((each) => each.id === id);
    const result = solve(row, { tolerance: 1e-10 });
    expect(result.error).toBeLessThanOrEqual(1e-10 * row.value);
    expectWithinError(result, row.value, row.accuracy);
  });

  test("the half disk, cut out by a slit", () => {
    const { vertices, value } = rows.find(({ id }) => id.startsWith("half-disk"));
    const halves = createDomain({ outer: disk(0, 0, 1), slits: [ring(-1, 0, 1, 0)] });
    expectWithinError(modulus(halves, vertices), value, 1e-14);
  });
});

describe("harmonic measure", () => {
  test.each([
    [
      "far along a channel",
      { outer: rectangle(100) },
      [50, 0.5, 100, 0, 100, 1],
      (4 / Math.PI) * Math.exp(-50 * Math.PI),
    ],
    ["in the half-plane", { outer: { type: "half-plane" } }, [0, 1, 0, 0, 1, 0], 0.25],
    ["through infinity", { outer: { type: "half-plane" } }, [0, 1, 1, 0, 0, 0], 0.75],
    ["of a whole small hole", { outer: disk(0, 0, 1), holes: [disk(0, 0, 1e-9)] }, [0, 0.1, 1e-9, 0, 1e-9, 0], 1 / 9],
    ["of one bank of a slit", { slits: [ring(-1, 0, 1, 0)], punctures: [[5, 5]] }, [3, 0, -1, 0, 1, 0], 0.5],
  ])("%s", (_, spec, points, expected) => {
    expectWithinError(harmonicMeasure(createDomain(spec), ...ring(...points)), expected, 1e-13);
  });

  test("is the angle between prevertices", () => {
    const { prevertices } = conformalMap(ell, { center: [0.3, 2] });
    const [a, b] = ring(3, 0, 1, 1).map((corner) => prevertices.find(({ vertex }) => gap(vertex, corner) === 0));
    const expected = arg(divide(b.prevertex, a.prevertex)) / (2 * Math.PI);
    expectWithinError(harmonicMeasure(ell, [0.3, 2], [3, 0], [1, 1]), expected, 1e-13);
  });
});

describe("maps", () => {
  test.each([1, 3, 0.001, 1000])("a rectangle of height %d goes onto itself", (height) => {
    const map = rectangleMap(createDomain({ outer: rectangle(1, height) }), rectangle(1, height));
    for (const [x, y] of ring(0.1, 0.2, 0.9, 0.45, 0.5, 0.5, 0.999, 0.9999, 1e-9, 0.7, 0.4, 1 - 1e-12)) {
      expectNear(map.fromDomain([x, y * height]), [x, y * height], 1e-9 * Math.max(1, height));
      expectNear(map.toDomain([x, y * height]), [x, y * height], 1e-9 * Math.max(1, height));
    }
  });

  test("the far end of a pocket goes to the side that the pocket is in", () => {
    const outer = ring(0, 0, 2, 0, 2, 0.9, 9, 0.9, 9, 1, 2, 1, 2, 2, 0, 2);
    const domain = createDomain({ outer });
    const [x, y] = rectangleMap(domain, ring(0, 0, 2, 0, 2, 2, 0, 2)).fromDomain([8.9, 0.95]);
    expectNear([x, y], [1, 0.475], 0.01);
    expect(rectangleMap(domain, ring(2, 2, 0, 2, 0, 0, 2, 0)).fromDomain([8.9, 0.95])[0]).toBeLessThan(1e-9);
  });

  test("the outside of a square has the modulus 1", () => {
    expectWithinError(modulus(createDomain({ holes: [rectangle(1)] }), rectangle(1).reverse()), 1);
  });

  test("an eccentric annulus goes onto a concentric one by a Möbius map", () => {
    const map = annulusMap(createDomain({ outer: disk(0, 0, 1), holes: [disk(0.4, 0, 0.4)] }));
    const mobius = (z) => divide(subtract(z, [0.5, 0]), subtract([1, 0], multiply(z, [0.5, 0])));
    expectClose(map.innerRadius, 0.5, 1e-9);
    const turn = divide(map.fromDomain([-0.5, 0]), mobius([-0.5, 0]));
    for (const point of ring(0.9, 0.05, -0.99, 0, 0.1, -0.5, 0.4, 0.400001)) {
      const image = multiply(turn, mobius(point));
      expectNear(map.fromDomain(point), image, 1e-9);
      expectNear(map.toDomain(image), point, 1e-9);
    }
  });

  test("a half disk goes onto the half-plane as ((1 + z) / (1 − z))² does", () => {
    const center = [0, Math.SQRT2 - 1];
    const map = conformalMap(createDomain({ outer: disk(0, 0, 1), slits: [ring(-1, 0, 1, 0)] }), { center });
    const inDisk = (z) => {
      const root = divide(add([1, 0], z), subtract([1, 0], z));
      const w = multiply(root, root);
      return multiply([0, 1], divide(subtract(w, [0, 1]), add(w, [0, 1])));
    };
    const turn = divide(map.fromDomain([0.5, 0.5]), inDisk([0.5, 0.5]));
    for (const point of [[-0.9, 0.01], polar(0.999, 1)]) {
      expectNear(map.fromDomain(point), multiply(turn, inDisk(point)), 1e-9);
      expectNear(map.toDomain(map.fromDomain(point)), point, 1e-8);
    }
    expect(map.prevertices).toHaveLength(2);
    for (const { vertex, prevertex, angle } of map.prevertices) {
      expectNear(prevertex, vertex, 1e-9);
      expectClose(angle, Math.PI / 2, 1e-15);
    }
  });

  test("a slit half-plane keeps infinity where it is, as √(z² + 1) does", () => {
    const domain = createDomain({ outer: { type: "half-plane" }, slits: [ring(0, 0, 0, 1)] });
    const map = conformalMap(domain, { to: "half-plane", center: [0, Math.SQRT2] });
    const image = map.fromDomain([3, 0.5]);
    expectNear(multiply(image, image), [9.75, 3], 1e-8);
    expect(domain.contains(conformalMap(domain).center)).toBe(true);
  });

  test("the filling grid reaches the ends of the arms", () => {
    const points = fillingGrid(conformalMap(ell), { cells: 12 }).flatMap((piece) => piece.points);
    for (const place of ring(2.8, 0.5, 2.5, 0.2, 0.5, 2.8, 0.8, 2.4, 0.2, 0.2)) {
      expect(Math.min(...points.map((point) => gap(point, place)))).toBeLessThan(0.2);
    }
  });
});

test("misuse", () => {
  const holed = createDomain({ outer: rectangle(4, 4), holes: [ring(1, 1, 2, 1, 2, 2)], slits: [ring(3, 1, 3, 2)] });
  const slit = createDomain({ outer: rectangle(2), slits: [ring(1, 0, 1, 0.5)] });
  const faults = [
    [() => modulus(ell, ring(0, 0, 3, 0, 3, 1)), /four points/],
    [() => modulus(ell, ring(0, 0, 0, 3, 3, 1, 3, 0)), /anticlockwise/],
    [() => modulus(ell, ring(0, 0, 3, 0, 3, 0, 0, 3)), /different/],
    [() => modulus(ell, ring(0, 0, 3, 0, 2, 0.9, 0, 3)), /nearest point of its boundary is 2,1/],
    [() => modulus(holed, rectangle(4, 4)), /hole/],
    [() => modulus(slit, ring(0, 0, 1, 0.25, 2, 1, 0, 1)), /two banks/],
    [() => capacity(ell), /no condenser/],
    [() => capacity(createDomain({ holes: [rectangle(1)] })), /no outer boundary/],
    [() => capacity(holed, { tol: 1 }), /not an option/],
    [() => harmonicMeasure(holed, [0.5, 0.5], [0, 0], [1, 1]), /same connected piece/],
    [() => harmonicMeasure(ell, [2, 2], [0, 0], [1, 1]), /^at /],
    [() => harmonicMeasure(ell, [0.5, 0.5], [0, 0], [1, 1], { tolerance: 1e-17 }), /looser/],
    [() => annulusMap(holed), /2 holes/],
  ];
  for (const [work, message] of faults) expect(errorOf(work).message).toMatch(message);
});

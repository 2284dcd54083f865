import { beta, builtinDomain, gamma, hypergeometric2F1, kytheMap, quadrilateralMap } from "@hypath/conformal";
import { describe, expect, test } from "vitest";
import { errorOf, expectClose, expectNear } from "./expectations.js";
import { fixture } from "./shapes.js";

const reference = fixture("conformal-maps");

// Values that are not from the fixture are from mpmath.
test.each([
  [0.5, Math.sqrt(Math.PI)],
  [11, 3628800],
  [-2.5, -0.945308720482942],
  [1e-8, 99999999.42278434],
  [33.3, 7.48757759652263e35],
  [170.5, 5.56209241456e305],
  [-20.25, -8.569032663885127e-19],
])("gamma(%s)", (x, expected) => expectClose(gamma(x), expected, 1e-14));

test.each([
  [0.625, 0.4, 3.226602802850513],
  [0.5, 1e6, 0.001772454072462261],
  [200, 2, 1 / (200 * 201)],
  [30, 30, 1 / (30 * Number(59132290782430712n))],
  [-2.5, 40, -8550.468205063105],
  [-30.25, 3, -8.001295209662064e-5],
])("beta(%s, %s)", (a, b, expected) => expectClose(beta(a, b), expected, 2e-14));

test.each([
  ...reference.hypergeometric.values,
  { note: "c far below 0", a: 2.5, b: 3.5, c: -6.25, z: [70, -30], value: [-9.29455804068799e-4, -0.0016735869214441] },
  { note: "a polynomial, on the cut", a: -3, b: 2, c: 1.5, z: 4, value: [-55.22857142857143, 0] },
  { note: "the smaller solution", a: 5, b: 0.5, c: 0.5, z: [-1e6, 1], value: [9.99995e-31, 4.99997000007e-36] },
  { note: "Gauss's sum", a: 0.3, b: 0.4, c: 1.9, z: 1, value: [1.115179788723777, 0] },
  { note: "large parameters", a: 20, b: 30, c: 10.5, z: [0.7, 0.4], value: [264782154979078.72, 723682006520487.5] },
])("2F1: $note", ({ a, b, c, z, value }) => {
  expectNear(hypergeometric2F1(a, b, c, z), value, 1e-13 * Math.hypot(...value));
});

describe.each([
  ["quadrilateral", quadrilateralMap],
  ["kythe", kytheMap],
])("the %s map", (name, make) => {
  const { parameters, samples, vertices, anglesOverPi } = reference[name];

  test("gives the reference values", () => {
    const map = make(parameters);
    for (const { z, f } of samples) expectNear(map.toDomain(z), f, 1e-13);
    for (const [k, vertex] of vertices.entries()) {
      expectNear(map.vertices[k], vertex, 1e-13);
      expectNear(map.toDomain([Math.min(map.prevertices[k], 1e100), 0]), vertex, 1e-13);
      expectClose(map.angles[k], Math.PI * anglesOverPi[k], 1e-15);
    }
    expect(builtinDomain(name).spec.outer).toEqual(map.vertices);
  });
});

test.each([
  { a: 0.5, b: 0.5, c: 1, r: 0.3 },
  { a: 0.9, b: 0.2, c: 1.2, r: 0.999 },
  { a: 0.7, b: 0.8, c: 1.5, r: 1e-9 },
])("the vertex formulas agree with the integral for %o", (parameters) => {
  const map = quadrilateralMap(parameters);
  for (const [k, vertex] of map.vertices.entries()) {
    expectNear(map.toDomain([Math.min(map.prevertices[k], 1e300), 0]), vertex, 1e-12 * Math.hypot(...map.vertices[2]));
  }
});

test("arguments out of range are named", () => {
  const faults = [
    [() => gamma(-3), "x"],
    [() => beta(1, Number.NaN), "b"],
    [() => hypergeometric2F1(0.5, 0.5, -2, 0.1), "c"],
    [() => hypergeometric2F1(0.5, 0.5, 1, 2), "z"],
    [() => hypergeometric2F1(1e9, 0.5, 1, 0.1), "a"],
    [() => quadrilateralMap({ r: 1 }), "r"],
    [() => quadrilateralMap({ a: 0.6, b: 0.6, c: 1.1 }), "c"],
    [() => quadrilateralMap({ a: 0.25, b: 0.5, c: 1.25 }), "c"],
    [() => kytheMap({ xi1: 1.25 }), "xi1"],
    [() => kytheMap().toDomain([0, -1]), "z"],
    [() => builtinDomain("kythe:1.1,0.7,0.8"), "xi1"],
  ];
  expect(faults.map(([work]) => errorOf(work).argument)).toEqual(faults.map(([, argument]) => argument));
});

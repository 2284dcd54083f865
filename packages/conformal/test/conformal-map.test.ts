import { builtinDomain, conformalGrid, conformalMap, gamma, hyperbolic, kytheMap } from "@hypath/conformal";
import { createDomain } from "@hypath/geometry";
import { describe, expect, test } from "vitest";
import { errorOf, expectClose, expectNear } from "./expectations.js";
import { gap, rectangle, ring } from "./shapes.js";

const named = (name) => createDomain(builtinDomain(name).spec);

describe.each(["disk", "half-plane"])("onto the %s", (to) => {
  test.each(["disk", "half-plane", "strip", "sector", "kythe", "slit-square", "l-shape"])("%s", (name) => {
    const { spec, from, to: center } = builtinDomain(name);
    const map = conformalMap(createDomain(spec), { to, center });
    const image = map.fromDomain(from);
    expectNear(map.fromDomain(center), to === "disk" ? [0, 0] : [0, 1], 1e-15);
    expectNear(map.toDomain(image), from, 1e-8);

    const [re, im] = map.toDomainDerivative(image);
    const square = re * re + im * im;
    expectNear(map.fromDomainDerivative(from), [re / square, -im / square], 1e-8 / Math.sqrt(square));
    const [ahead, behind] = [1e-6, -1e-6].map((step) => map.fromDomain([center[0] + step, center[1]]));
    const quotient = ahead.map((value, i) => (value - behind[i]) / 2e-6);
    expectNear(map.fromDomainDerivative(center), quotient, 1e-8 * Math.hypot(...quotient));
  });

  test("prevertices go to their vertices, and the boundary between them to the sides", () => {
    const domain = named("slit-square");
    const map = conformalMap(domain, { to });
    expect(map.prevertices).toHaveLength(7);
    for (const { vertex, prevertex } of map.prevertices) {
      expect(map.toDomain(prevertex)).toEqual(vertex);
      const beside = to === "disk" ? prevertex.map((value) => value * (1 - 1e-12)) : [prevertex[0], 1e-12];
      expectNear(map.toDomain(beside), vertex, 1e-4);
    }
    for (const t of [0, 1, 2, 3, 4, 5]) {
      const edge = to === "disk" ? [Math.cos(t), Math.sin(t)] : [t - 2.2, 0];
      expect(domain.clearance(map.toDomain(edge))).toBeLessThan(1e-12);
    }
  });

  test("the grid lines are images of lines, and the rays end on the boundary", () => {
    const domain = named("l-shape");
    const map = conformalMap(domain, { to });
    const lines = conformalGrid(map, { levels: 3, rays: 5 });
    expect(lines.map(({ kind }) => kind).join()).toBe("level,level,level,ray,ray,ray,ray,ray");
    for (const { kind, value, points } of lines) {
      const [x, y] = map.fromDomain(points[5]);
      if (kind === "level") expectClose(to === "disk" ? Math.hypot(x, y) : y, value, 1e-10);
      else expect(domain.clearance(points.at(-1))).toBeLessThan(1e-12);
    }
  });
});

test("the square has its known conformal radius and prevertices", () => {
  const map = conformalMap(named("square"));
  expectNear(map.center, [0, 0], 1e-15);
  expectNear(map.toDomainDerivative([0, 0]), [(8 * Math.sqrt(Math.PI)) / gamma(0.25) ** 2, 0], 1e-14);
  for (const { vertex, prevertex, angle } of map.prevertices) {
    expectNear(prevertex, [vertex[0] * Math.SQRT1_2, vertex[1] * Math.SQRT1_2], 1e-14);
    expectClose(angle, Math.PI / 2, 1e-15);
  }
  expect(map.accuracy).toBeLessThan(1e-14);
  expect(map.crowded).toBeNull();
});

test("the half-plane is mapped to itself by the identity", () => {
  expect(conformalMap(named("half-plane"), { to: "half-plane" }).fromDomain([-3, 0.25])).toEqual([-3, 0.25]);
});

test("a sector and a strip go to the half-plane by a power and an exponential", () => {
  const sector = conformalMap(createDomain({ outer: { type: "sector", angle: Math.PI / 2 } }), { to: "half-plane" });
  expectNear(sector.fromDomain([3, 1]), [-6, 8], 1e-13);
  expectNear(sector.toDomain([-8, 0]), [2, 2], 1e-14);
  const strip = conformalMap(createDomain({ outer: { type: "strip", halfWidth: Math.PI / 2 } }), { to: "half-plane" });
  expectNear(strip.fromDomain([2, 1]), [-Math.exp(2) * Math.sin(1), Math.exp(2) * Math.cos(1)], 1e-13);
  expect(conformalGrid(strip, { rays: 1, levels: 0 })[0].points[0][0]).toBeLessThan(-5);
});

test("the edge gives a sector's apex exactly, and no finite number for infinity", () => {
  expect(conformalMap(named("sector")).toDomain([-1, 0])).toEqual([0, 0]);
  expect(conformalMap(named("sector"), { to: "half-plane" }).toDomain([0, 0])).toEqual([0, 0]);
  for (const [name, to, point] of [
    ["sector", "disk", [1, 0]],
    ["strip", "disk", [1, 0]],
    ["strip", "disk", [-1, 0]],
    ["strip", "half-plane", [0, 0]],
    ["half-plane", "disk", [0, 1]],
  ]) {
    expect(errorOf(() => conformalMap(named(name), { to }).toDomain(point)).message).toContain("infinity");
  }
});

test("the default centre of an L is in its elbow, where the conformal radius peaks", () => {
  const domain = named("l-shape");
  const [x, y] = conformalMap(domain).center;
  expect(Math.max(x, y)).toBeLessThan(1);
  const radiusAt = (center) => conformalMap(domain, { center }).toDomainDerivative([0, 0])[0];
  for (const step of [-0.02, 0.02]) {
    expect(Math.max(radiusAt([x + step, y]), radiusAt([x, y + step]))).toBeLessThan(radiusAt([x, y]));
  }
});

test("the prevertices found for Kythe's polygon have the cross-ratios of the formula's", () => {
  const formula = kytheMap();
  const { prevertices } = conformalMap(named("kythe"), { to: "half-plane" });
  const found = formula.vertices.map((at) => prevertices.find(({ vertex }) => gap(vertex, at) === 0).prevertex[0]);
  const crossRatio = ([a, b, c], d) => ((a - c) * (b - d)) / ((a - d) * (b - c));
  for (let k = 3; k < 8; k++) {
    expectClose(crossRatio(found, found[k]), crossRatio(formula.prevertices, formula.prevertices[k]), 1e-13);
  }
});

test("crowding is reported, and a nearer centre gets round it", () => {
  const domain = createDomain({ outer: rectangle(1000) });
  const map = conformalMap(domain);
  expectClose(map.crowded.log10Gap, Math.log10(8) - (500 * Math.PI) / Math.LN10, 1e-13);
  expect(gap(...map.crowded.vertices)).toBe(1);
  expectNear(map.toDomain(map.fromDomain([501, 0.25])), [501, 0.25], 1e-11);
  expect(errorOf(() => map.fromDomain([10, 0.5])).code).toBe("crowded");
  expectNear(conformalMap(domain, { center: [9, 0.5] }).fromDomain([10, 0.5]), [Math.tanh(Math.PI / 2), 0], 1e-14);
});

test("bad requests name their cause", () => {
  const domain = named("square");
  const halves = createDomain({ outer: rectangle(2), slits: [ring(1, 0, 1, 1)] });
  const faults = [
    [() => conformalMap(domain, { to: "strip" }), "invalid-option"],
    [() => conformalMap(domain, { centre: [0, 0] }), "invalid-option"],
    [() => conformalMap(domain, { tolerance: 0 }), "invalid-option"],
    [() => conformalMap(domain, { tolerance: 1e-17 }), "tolerance-not-met"],
    [() => conformalMap(domain, { center: [2, 0] }), "point-outside"],
    [() => conformalMap(domain).fromDomain([1, 0]), "point-on-boundary"],
    [() => conformalMap(domain).toDomain([1, 1]), "point-outside"],
    [() => conformalMap(domain).toDomain([Number.NaN, 0]), "invalid-point"],
    [() => conformalMap(domain).toDomainDerivative([1, 0]), "point-on-boundary"],
    [() => conformalGrid(conformalMap(domain), { rays: 2.5 }), "invalid-option"],
    [() => conformalGrid(domain), "invalid-option"],
    [() => kytheMap({ K: 0.5 }), "invalid-option"],
    [() => kytheMap(0.5), "invalid-option"],
    [() => kytheMap({ k: "0.5" }), "invalid-option"],
    [() => kytheMap().toDomain([1, 2, 3]), "invalid-point"],
    [() => hyperbolic.density(named("disk"))(2, 0, 1), "point-outside"],
    [() => hyperbolic.density(named("strip"))(0, 4, 3), "point-outside"],
    [() => conformalMap(named("annulus")), "unsupported-domain"],
    [() => conformalMap(halves), "invalid-option"],
    [() => conformalMap(halves, { center: [0.5, 0.5] }).fromDomain([1.5, 0.5]), "no-path"],
    [() => conformalMap({ outer: rectangle(1) }), "invalid-domain"],
  ];
  expect(faults.map(([work]) => errorOf(work).code)).toEqual(faults.map(([, code]) => code));
});

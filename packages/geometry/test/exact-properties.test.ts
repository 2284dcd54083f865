import { createDomain, distance, geodesic, jDistance } from "@hypath/geometry";
import { describe, expect, test } from "vitest";
import { families } from "./support/awkward-domains.js";
import { expectSoundPieces, gap } from "./support/chain-checks.js";
import { randomPointIn, seededRandom, similar, similarPoint } from "./support/random-domains.js";

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

describe.each(Object.entries(families))("%s", (_name, family) => {
  const cases = (count) =>
    seeds(count)
      .map((seed) => ({ seed, ...family(seededRandom(seed)) }))
      .filter(({ from, to }) => String(from) !== String(to));

  test("ends on exact pieces, which are the same both ways", () => {
    for (const { seed, spec, from, to } of cases(30)) {
      const domain = createDomain(spec);
      const result = geodesic(domain, from, to, { tolerance: 1e-12 });
      expect(result.method, `seed ${seed}`).toBe("exact");
      expectSoundPieces(domain, result, from, to);
      const back = geodesic(domain, to, from, { tolerance: 1e-12 });
      expect(Math.abs(back.distance - result.distance), `seed ${seed}`).toBeLessThanOrEqual(result.error + back.error);
      expect(result.distance + result.error).toBeGreaterThanOrEqual(jDistance(domain, from, to) * (1 - 1e-15));
    }
  });

  test("agrees with the polyline method", () => {
    for (const { seed, spec, from, to } of cases(6)) {
      const domain = createDomain(spec);
      const [exact, polyline] = ["auto", "polyline"].map((method) => geodesic(domain, from, to, { method }));
      expect(Math.abs(exact.distance - polyline.distance), `seed ${seed}`).toBeLessThanOrEqual(
        exact.error + polyline.error,
      );
    }
  });
});

test.each([1e-9, 1e9])("a similarity of scale %s changes nothing", (scale) => {
  for (const seed of seeds(20)) {
    const { spec, from, to } = families.random(seededRandom(seed));
    const similarity = { scale, angle: seed, mirror: seed % 2 === 1 };
    const image = distance(
      createDomain(similar(spec, similarity)),
      ...[from, to].map((end) => similarPoint(end, similarity)),
    );
    expect(image / distance(createDomain(spec), from, to)).toBeCloseTo(1, 11);
  }
});

test("the triangle inequality holds, and a puncture only lengthens", () => {
  for (const seed of seeds(30)) {
    const random = seededRandom(seed);
    const { spec, from, to } = families.random(random);
    const domain = createDomain(spec);
    const third = randomPointIn(domain, random);
    const direct = distance(domain, from, to) * (1 - 1e-13);
    expect(distance(domain, from, third) + distance(domain, third, to)).toBeGreaterThanOrEqual(direct);
    expect(distance(createDomain({ ...spec, punctures: [...spec.punctures, third] }), from, to)).toBeGreaterThanOrEqual(
      direct,
    );
  }
});

const square = [
  [0, 0],
  [2, 0],
  [2, 2],
  [0, 2],
];

test("points 5e-12 apart on the two sides of the medial axis keep twelve digits", () => {
  const step = 2 ** -38;
  const { distance: k } = geodesic(createDomain({ outer: square }), [0.5, 0.5 + step], [0.5 + step, 0.5], {
    tolerance: 1e-12,
  });
  // The clearance rises from 1/2 by step/2 and falls back, so its mean is 1/2 + step/4.
  expect(k / ((Math.SQRT2 * step) / (0.5 + step / 4))).toBeCloseTo(1, 13);
});

test.each([
  [0.5 + 2 ** -53, 0.5],
  [0.5 + 2 ** -53, 0.5 - 2 ** -54],
  [0.5 + 2 ** -53, 0.5 + 2 ** -53],
])("a point on the medial axis has its distance to a neighbouring double %s, %s", (x, y) => {
  const k = distance(createDomain({ outer: square }), [0.5, 0.5], [x, y], { tolerance: 1e-12 });
  expect(k / (2 * Math.hypot(x - 0.5, y - 0.5))).toBeCloseTo(1, 13);
});

test("a wall that a slit splits is still measured to the last digit", () => {
  const outer = [
    [0, 0],
    [3, 1],
    [0, 4],
  ];
  const [from, to] = [
    [0.75, 0.25 + 2 ** -40],
    [0.375, 0.125 + 2 ** -40],
  ];
  const whole = distance(createDomain({ outer }), from, to);
  expect(
    distance(
      createDomain({
        outer,
        slits: [
          [
            [2.5, 0.5],
            [2.2, 1.1],
          ],
        ],
      }),
      from,
      to,
    ) / whole,
  ).toBeCloseTo(1, 13);
});

test("an end that is nearest to the outside of an acute bend finds the gap beyond it", () => {
  const slits = [
    [
      [-0.05, 0.49],
      [0.376, -0.02],
      [-0.06, -0.13],
    ],
    [
      [0.59, -0.43],
      [-0.12, 0.48],
    ],
    [
      [-0.09, 0.88],
      [-0.013, 0.458],
    ],
  ];
  const outer = [
    [-0.09, 0.88],
    [-0.69, -0.09],
    [0.35, -0.76],
    [0.59, -0.43],
    [0.44, 0.34],
    [0.11, 0.55],
  ];
  const [from, to] = [
    [0.428, -0.083],
    [-0.124, 0.614],
  ];
  const domain = createDomain({ outer, slits });
  // A simply connected domain needs no route search, so this sets the route graph against the medial axis.
  expect(distance(domain, from, to, { method: "polyline" }) / distance(domain, from, to)).toBeCloseTo(1, 7);
});

test("a slit's tip is a corner also where the slit is crossed", () => {
  const outer = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ];
  const slits = [
    [
      [0.742778241704218, -0.24939395608380435],
      [-0.3857344997115433, -0.043120419583283366],
    ],
    [
      [-0.22297842742409557, 0.28655255406629293],
      [-0.4787901780568063, -0.9378002999583259],
    ],
  ];
  const { pieces } = geodesic(createDomain({ outer, slits }), [-0.6, -0.4], [-0.55, 0.2]);
  expect(pieces.flatMap(({ sites }) => sites)).toContainEqual({ type: "point", at: slits[0][1] });
});

test("obstacles in a corridor 1e8 long each add their own detour", () => {
  const detour = (length, punctures) => {
    const outer = [
      [0, -1],
      [length, -1],
      [length, 1],
      [0, 1],
    ];
    return distance(createDomain({ outer, punctures }), [2, 0], [length - 2, 0]) - (length - 4);
  };
  const apart = detour(40, [[20, 0.25]]) + detour(40, [[20, -0.5]]);
  expect(
    detour(1e8, [
      [100, 0.25],
      [5e7, -0.5],
    ]),
  ).toBeCloseTo(apart, 6);
});

test("ends whose segment skims along a wall are solved at once", () => {
  const spec = {
    outer: [
      [-9, -9],
      [9, -9],
      [9, 9],
      [-9, 9],
    ],
    holes: [
      [
        [-0.2, -1],
        [0.2, -1],
        [0.2, 0],
        [-0.2, 0],
      ],
    ],
  };
  const skimming = (height) => distance(createDomain(spec), [-1, height], [1, height]);
  expect(skimming(1e-15)).toBeCloseTo(skimming(0), 13);
});

test("a thin slanted wedge has the length of its axis", () => {
  // The axis runs along (3, 4), and the sides leave it with slope 2⁻³⁰.
  const slope = 2 ** -30;
  const outer = [
    [0, 0],
    [3 + 4 * slope, 4 - 3 * slope],
    [3 - 4 * slope, 4 + 3 * slope],
  ];
  const k = distance(createDomain({ outer }), [0.375, 0.5], [1.5, 2], { tolerance: 1e-12 });
  expect(k / (Math.log(4) / Math.sin(Math.atan(slope)))).toBeCloseTo(1, 12);
});

test("a regular polygon of 2,000 sides is solved exactly, between its two disks", () => {
  const count = 2000;
  const outer = seeds(count).map((k) => [Math.cos((2 * Math.PI * k) / count), Math.sin((2 * Math.PI * k) / count)]);
  const [from, to] = [
    [0.65, 0.01],
    [-0.1, 0.62],
  ];
  const inDisk = (radius) => distance(createDomain({ outer: { type: "disk", center: [0, 0], radius } }), from, to);
  const result = geodesic(createDomain({ outer }), from, to, { tolerance: 1e-12 });
  expect(result.method).toBe("exact");
  expect(result.distance).toBeGreaterThan(inDisk(1));
  expect(result.distance).toBeLessThan(inDisk(Math.cos(Math.PI / count)));
});

test.each([450, 553, 564, 868, 1025, 1413])("the error covers a tangle of tiny edges, seed %s", (seed) => {
  const random = seededRandom(seed);
  const count = 20 + 2 * Math.floor(60 * random());
  const noise = 10 ** (-10 - 4 * random());
  const towards = (i) => [Math.cos((2 * Math.PI * i) / count), Math.sin((2 * Math.PI * i) / count)];
  const domain = createDomain({ outer: seeds(count).map((i) => towards(i).map((x) => x + noise * random())) });
  const radius = 0.03 * random();
  const [from, to] = [radius, -radius].map((reach) => towards(1).map((x) => reach * x));
  const [there, back] = [geodesic(domain, from, to), geodesic(domain, to, from)];
  expect([there.method, back.method]).toEqual(["exact", "exact"]);
  expect(Math.abs(there.distance - back.distance)).toBeLessThanOrEqual(there.error + back.error);
});

test("domains and their results can be used in any order", () => {
  // The middle one is large enough to get memory of its own.
  const domains = [7, 12_000, 9, 11].map((count) => {
    const angles = seeds(count).map((i) => (2 * Math.PI * i) / count);
    const outer = angles.map((angle) => [Math.cos(angle), Math.sin(angle)].map((x) => x * (2 + Math.cos(3 * angle))));
    return createDomain({ outer, punctures: count === 9 ? [[0, 0.1]] : [] });
  });
  const solve = (domain) => geodesic(domain, [1.5, 0.1], [-0.5, 0.6]);
  const middleOf = (result) => result.pointAt(result.distance / 2);
  const first = domains.map(solve).map((result) => ({ result, middle: middleOf(result) }));
  for (const index of [0, 2, 1, 3, 0, 1, 2]) {
    const again = solve(domains[index]);
    expect(again.method).toBe("exact");
    // Around a hole, a query starts from what the ones before it have learnt.
    expect(Math.abs(again.distance - first[index].result.distance)).toBeLessThanOrEqual(again.error);
    expect(gap(middleOf(again), first[index].middle)).toBeLessThan(1e-10);
    if (index !== 2) expect(again).toEqual(first[index].result);
    for (const { result, middle } of first) expect(middleOf(result)).toEqual(middle);
  }
});

describe("the plain disk", () => {
  const disk = createDomain({ outer: { type: "disk", center: [3, -2], radius: 2 } });

  test("has radial geodesics from its centre", () => {
    const result = geodesic(disk, [3, -2], [3, -0.5]);
    expect(result.distance).toBeCloseTo(Math.log(4), 14);
    expect(result.pieces[0].kind).toBe("line");
  });

  test("keeps its digits for close points", () => {
    expect(distance(disk, [4, -2], [4, -2 + 2 ** -30]) * 2 ** 30).toBeCloseTo(1, 14);
  });

  test("agrees with the polyline method", () => {
    const random = seededRandom(1);
    for (const _ of seeds(10)) {
      const [from, to] = [randomPointIn(disk, random), randomPointIn(disk, random)];
      const polyline = geodesic(disk, from, to, { method: "polyline", tolerance: 1e-10 });
      expect(Math.abs(distance(disk, from, to) - polyline.distance)).toBeLessThan(polyline.error);
    }
  });
});

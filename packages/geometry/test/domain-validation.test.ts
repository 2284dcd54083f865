import { readFileSync } from "node:fs";
import { builtinDomain, builtinDomains, createDomain, InputError, limits } from "@hypath/geometry";
import { describe, expect, test } from "vitest";
import { requireConnected, requireInside } from "../src/domain/checks.js";
import { thrownBy } from "./support/errors.js";

const points = (text) => text.split(" ").map((point) => point.split(",").map(Number));
const outer = points("0,0 8,0 8,8 0,8");
const hole = points("1,1 7,1 7,7 1,7");

test.each([
  [null, "must be an object"],
  [outer, "must be an object"],
  [{}, "the whole plane has no boundary"],
  [{ outer, hole: [] }, 'unknown key "hole". Did you mean "holes"?'],
  [{ outer, name: 7 }, "must be text"],
  [{ outer: "disk" }, "must be a list of points"],
  [{ outer: points("0,0 1,0 1,NaN") }, "point 3 of the outer boundary"],
  [{ outer: points("0,0,0 1,0,0 1,1,0") }, "two finite numbers"],
  [{ outer: { type: "ellipse" } }, "disk, half-plane, strip or sector"],
  [{ outer: { type: "disk", centre: [0, 0], radius: 1 } }, 'Did you mean "center"?'],
  [{ outer: { type: "disk", center: [0, 0], radius: -1 } }, "positive number, not -1"],
  [{ outer: { type: "strip" } }, "halfWidth"],
  [{ outer: { type: "sector", angle: 90 } }, "radians"],
  [{ outer, holes: hole }, "point 1 of hole 1"],
  [{ outer, holes: [{ type: "half-plane" }] }, "hole 1 must be"],
  [{ outer, holes: new Array(1) }, "hole 1 must be"],
  [{ outer, punctures: [1, 1] }, "point 1 of the punctures"],
])("%j is refused", (spec, words) => {
  expect(thrownBy(() => createDomain(spec))).toMatchObject({
    code: "invalid-domain",
    message: expect.stringContaining(words),
  });
});

test.each([
  [{ outer: points("0,0 2,2 2,0 0,2") }, "the outer boundary crosses itself", [1, 1]],
  [{ outer: points("0,0 1,1 3,3 3,-1 1,1 0,2") }, "crosses or repeats itself", [1, 1]],
  [{ outer: points("0,0 4,0 5,2 3,2 4,0 8,0 8,8 0,8") }, "crosses or repeats itself", [4, 0]],
  [{ outer: [...outer, ...outer] }, "crosses or repeats itself", [0, 0]],
  [{ outer: points("0,0 1,1 2,2") }, "encloses no area", [0, 0]],
  [{ outer: points("3,3 1,1 1,1 3,3") }, "needs at least 3 distinct points", [3, 3]],
  [{ outer, holes: [points("1,1 3,3 3,1 1,3")] }, "hole 1 crosses itself", [2, 2]],
  [{ outer, holes: [points("1,1 2,1 3,1")] }, "as a slit", [1, 1]],
  [{ outer, holes: [hole, points("2,2 3,2 3,3")] }, "hole 2 lies inside hole 1", [2, 2]],
  [{ outer, holes: [points("9,9 10,9 9,10")] }, "hole 1 lies outside the domain", [9, 9]],
  [{ outer: hole, holes: [outer] }, "swapped", [1, 1]],
  [{ outer, holes: [hole], punctures: [[4, 4]] }, "puncture 1 lies inside hole 1", [4, 4]],
  [{ outer: { type: "half-plane" }, punctures: points("0,1 0,-1") }, "puncture 2 lies outside", [0, -1]],
  [{ outer, slits: [points("9,9 10,9")] }, "slit 1 lies outside", [9, 9]],
  [{ outer, slits: [points("1,1 1,1")] }, "one alone is a puncture", [1, 1]],
])("the fault in %j is placed", (spec, words, at) => {
  const error = thrownBy(() => createDomain(spec));
  expect(error).toMatchObject({ code: "invalid-domain", at, message: expect.stringContaining(words) });
  expect(error.message).toContain(`${at}`);
});

test.each([
  ["too many vertices", { outer: new Array(limits.vertices + 1) }],
  ["a huge coordinate", { outer: points("0,0 1e200,0 0,1") }],
  ["a tiny ring", { outer: points("0,0 1e-200,0 0,1e-200") }],
])("%s is past the limits", (_, spec) => {
  expect(thrownBy(() => createDomain(spec)).code).toBe("limit-exceeded");
});

test("later changes to the input do no harm", () => {
  const spec = structuredClone({ outer, punctures: [[4, 4]] });
  const domain = createDomain(spec);
  spec.outer[0][0] = 5;
  spec.punctures.pop();
  expect(domain.spec).toEqual({ outer, punctures: [[4, 4]] });
  expect(domain.clearance([4, 5])).toBe(1);
});

describe("built-in domains", () => {
  const cases = JSON.parse(readFileSync(new URL("../../../fixtures/quasihyperbolic.json", import.meta.url), "utf8"));
  const rounded = (value) =>
    JSON.parse(JSON.stringify(value), (_, v) => (typeof v === "number" ? Number(v.toFixed(12)) + 0 : v));
  const variants = [
    "sector:2pi",
    "sector:1deg",
    "asterisk:40",
    "rectangle:1,1000",
    "annulus:0.99",
    "polygon:3",
    "Punctured-Chain:2",
  ];

  test.each([...builtinDomains.map(({ name }) => name), ...variants])("%s joins its sample points", (name) => {
    const { spec, from, to } = builtinDomain(name);
    const domain = createDomain(spec);
    expect(() =>
      requireConnected(domain, requireInside(domain, from, "from"), requireInside(domain, to, "to")),
    ).not.toThrow();
  });

  test.each([
    ["disk", "disk-paper"],
    ["strip", "strip"],
    ["sector", "sector-paper-j2"],
    ["non-convex", "octagon-paper"],
    ["punctured-chain", "punctured-chain-5"],
    ["rectangle:6,2", "rectangle-paper-1"],
    ["hole", "hole-paper"],
    ["l-shape", "l-shape"],
    ...[3, 4, 5, 6, 7, 8, 9].map((n) => [`asterisk:${n}`, `asterisk-${n}`]),
  ])("%s is the reference case %s", (name, id) => {
    const { spec, from, to } = builtinDomain(name);
    const reference = cases.find((each) => each.id === id);
    expect(rounded([{ ...spec, name: undefined }, from, to])).toEqual(
      rounded([reference.domain, reference.from, reference.to]),
    );
  });

  test("an angle may be given in three ways", () => {
    for (const angle of ["3pi/2", "270deg", `${1.5 * Math.PI}`]) {
      expect(builtinDomain(`sector:${angle}`).spec.outer.angle).toBe(1.5 * Math.PI);
    }
  });

  test.each(["constructor", "disk:2", "asterisk:2", "asterisk:3.5", "asterisk:", "sector:7", "annulus:1", 5])(
    "%s is refused",
    (name) => {
      expect(() => builtinDomain(name)).toThrow(InputError);
    },
  );
});

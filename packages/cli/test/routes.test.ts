import { describe, expect, test } from "vitest";
import { hypath, json } from "./support/in-process.js";

// In the punctured plane a path that turns by θ has the length √(θ² + log²(r₂/r₁)).
describe("--via and --route", () => {
  const PLANE = "geodesic punctured-plane --from 1 --to i";

  test("--via passes through its points in order", async () => {
    const { distance, path } = await json(`${PLANE} --via -2i --via -1`);
    expect(distance).toBeCloseTo(2 * Math.hypot(Math.PI / 2, Math.LN2) + Math.PI / 2, 7);
    const places = ["0,-2", "-1,0"].map((stop) => path.map(String).indexOf(stop));
    expect(0 < places[0] && places[0] < places[1]).toBe(true);
  });

  test.each([
    ["--route 5,5", 0.5],
    ["--route -7i --route -3", 1.5],
    ["--route 2i --route -2 --route -2i --route 2", 2.5],
  ])("%s turns by %d π, without visiting its points", async (route, turn) => {
    const { distance, euclideanLength } = await json(`${PLANE} ${route}`);
    expect([distance, euclideanLength]).toEqual([expect.closeTo(turn * Math.PI, 7), expect.closeTo(turn * Math.PI, 5)]);
  });

  test.each([
    ["--via 4,2", /^error: --via.* 4,2 .*hole/],
    ["--route 4,2", /^error: --route.* 4,2 .*hole/],
    ["--route 1,7", /^error: --route /],
  ])("refuses %s by name", async (options, message) => {
    const { code, stderr } = await hypath(`geodesic hole ${options}`);
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});

describe("--margin", () => {
  // With a margin of 1, the half-plane is the one above y = 1.
  test("moves the boundary in every command", async () => {
    const ask = (command, options) => json(`${command} half-plane --margin 1 ${options}`);
    expect(await ask("geodesic", "--from 2i --to 5i")).toMatchObject({
      distance: expect.closeTo(Math.log(4), 8),
      leastClearance: expect.closeTo(2, 8),
      margin: 1,
    });
    const { perimeter } = await ask("polygon", "--vertex 2i --vertex 5i --vertex 1+2i");
    expect(perimeter).toBeCloseTo(Math.log(4) + Math.acosh(2.25) + Math.acosh(1.5), 7);
    const { balls } = await ask("ball", "--center 2i --radius 1");
    for (const [x, y] of balls[0].rings[0]) expect(Math.hypot(x, y - 1 - Math.cosh(1))).toBeCloseTo(Math.sinh(1), 4);
    const { values, error } = await ask("field", "--from 2i --box -1,0,1,6 --resolution 3");
    expect(values[0]).toBeNull();
    expect(Math.abs(values[2] - Math.log(4))).toBeLessThanOrEqual(error + 1e-9);
  });

  test("gives the Euclidean path an arc round a puncture, beside another metric", async () => {
    const { euclidean, quasihyperbolic } = await json(
      "geodesic punctured-plane --from -2 --to 2 --margin 1 --metric quasihyperbolic,euclidean",
    );
    expect(euclidean.distance).toBeCloseTo(2 * Math.sqrt(3) + Math.PI / 3, 10);
    expect(quasihyperbolic.euclideanLength).toBeGreaterThan(euclidean.distance);
  });

  test("names the bottleneck that it closes", async () => {
    const stdin = '{"outer": {"type": "strip", "halfWidth": 1}, "punctures": [[0, 0.2]]}';
    const { code, stderr } = await hypath("geodesic - --from -3 --to 3 --margin 0.7", { stdin });
    expect([code, stderr]).toEqual([1, expect.stringMatching(/bottleneck is at 0,-0\.4\b.* 0\.6\b/)]);
  });

  test.each([
    ["--margin 1.5", /^error: --from .*margin/],
    ["--margin -1", /^error: --margin /],
    ["--margin 0.1 --metric hyperbolic", /^error: --margin .*hyperbolic/],
  ])("refuses %s", async (options, message) => {
    const { code, stderr } = await hypath(`geodesic hole ${options}`);
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  });

  test("--snap moves an end out of it", async () => {
    const { path } = await json("geodesic half-plane --from 0.5i --to 5i --margin 1 --snap");
    expect(path[0]).toEqual([expect.closeTo(0, 6), expect.closeTo(1.1, 6)]);
  });
});

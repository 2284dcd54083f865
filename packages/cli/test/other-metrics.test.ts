import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { hypath, json, scratch } from "./support/in-process.js";

test("compare lists ρ only where there is one, and marks the boundary points", async () => {
  const file = scratch()("compare.svg");
  const { metrics, attainedAt } = await json(`compare half-plane --from i --to 3i --output ${file}`);
  for (const name of ["quasihyperbolic", "hyperbolic", "apollonian"])
    expect(metrics[name]).toBeCloseTo(Math.log(3), 12);
  expect(attainedAt.apollonian).toEqual([[0, 0], null]);
  expect(readFileSync(file, "utf8")).toContain("Seittenranta δ = 1.09861");
  const { stdout } = await hypath("compare punctured-plane");
  expect(stdout).toMatch(/^quasihyperbolic +k /m);
  expect(stdout).not.toMatch(/^hyperbolic/m);
});

test("a surface is drawn over its relief, and its route is said to be unproved", async () => {
  const file = scratch()("cone.svg");
  const { stdout } = await hypath(`geodesic punctured-plane --from 1 --to 1.5i --surface r-9 --output ${file}`);
  expect(stdout).toMatch(/^distance +1\.95854/m);
  expect(stdout).toMatch(/^route .*not proved/m);
  expect(readFileSync(file, "utf8")).toContain("height above -9");
});

test("--metric kulkarni-pinkall is ρ in the half-plane", async () => {
  expect((await json("geodesic half-plane --from i --to 3i --metric kulkarni-pinkall")).distance).toBeCloseTo(
    Math.log(3),
    5,
  );
});

test.each([
  ["--weight 1 --surface x", "each define a metric"],
  ["--tensor 1;0;1 --metric hyperbolic", "leave --metric out"],
  ["--tensor 1;2;1", "--tensor is [1, 2, 1] at"],
  ["--metric ferrand --pieces", "--pieces applies only"],
])("%s is refused", async (options, words) => {
  const { code, stderr } = await hypath(`geodesic disk ${options}`);
  expect([code, stderr]).toEqual([2, expect.stringContaining(words)]);
});

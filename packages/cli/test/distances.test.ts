import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { setImmediate as turn } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { solveInOrder } from "../src/batch/solve-in-order.js";
import { useExecutable } from "./support/child-process.js";
import { scratch } from "./support/in-process.js";

const start = useExecutable();

/** In the half-plane, row n has the distance log(n + 2). */
const ladder = (count) => Array.from({ length: count }, (_, n) => `0,1,0,${n + 2}\n`).join("");
const cells = (csv) =>
  csv
    .trimEnd()
    .split("\n")
    .map((row) => row.split(","));

function expectLadder(csv) {
  const [header, ...rows] = cells(csv);
  expect(header.join()).toBe("x1,y1,x2,y2,distance,error");
  expect(csv.endsWith(",\n")).toBe(true);
  expect(rows.filter((row, n) => !(Math.abs(row[4] - Math.log(n + 2)) < 1e-7))).toEqual([]);
  return rows.length;
}

describe("pairs", () => {
  test("take a margin, and the self-contained executable draws them as PDF", async () => {
    const pdf = scratch()("pairs.pdf");
    const line = `distances half-plane --pairs - --margin 1 --theme print --legend -o ${pdf}`;
    const { code, stdout, stderr } = await start(line).feed("0,2,0,5\n");
    expect([code, Number(cells(stdout)[1][4])], stderr).toEqual([0, expect.closeTo(Math.log(4), 7)]);
    expect(readFileSync(pdf, "latin1")).toMatch(/^%PDF.*CMUSerif/s);
  });

  test("come out in the order of the input, whichever worker solves them", async () => {
    const { code, stdout } = await start("distances half-plane --pairs - --jobs 3").feed(ladder(3000));
    expect([code, expectLadder(stdout)]).toEqual([0, 3000]);
  });

  test("of a list in brackets come out as one JSON document, with their lines and all their digits", async () => {
    const pairs = Array.from({ length: 700 }, (_, n) => [
      [-1e-7 / 3, 1],
      [-1e-7 / 3, n + 2],
    ]);
    const input = `[\n${pairs.map((pair) => JSON.stringify(pair.flat())).join(",\n")}]`;
    const { code, stdout } = await start("distances half-plane --pairs - --json --jobs 2").feed(input);
    const expected = pairs.map(([from, to], n) => ({
      line: n + 2,
      from,
      to,
      distance: expect.closeTo(Math.log(n + 2), 12),
    }));
    expect([code, JSON.parse(stdout)]).toEqual([0, { pairs: expected }]);
  });

  test("a bad row gets its own error, and the others are kept", async () => {
    const input = "x1,y1,x2,y2\n0,1,0,2\n0,-1,0,2\n0,1,oops,2\n0,1,0,4\n";
    const { code, stdout, stderr } = await start("distances half-plane --pairs - --j").feed(input);
    const [header, first, outside, unread, last] = stdout.split("\n");
    expect([code, header]).toEqual([1, "x1,y1,x2,y2,distance,j,ratio,error"]);
    expect(first.split(",").slice(4, 7).map(Number)).toEqual([Math.LN2, Math.LN2, 1].map((x) => expect.closeTo(x, 9)));
    expect(outside).toMatch(/^0,-1,0,2,,,,"line 3: from 0,-1 lies outside/);
    expect(unread).toMatch(/^,,,,,,,"line 4: ""oops""/);
    expect(last).toMatch(/^0,1,0,4,1\.38629436/);
    expect(stderr).toMatch(/2 of 4 rows failed/);
  });

  test("a metric that does not suit the domain is refused once", async () => {
    const result = await start("distances punctured-plane --pairs - --metric hyperbolic").feed("1,1,2,2\n1,1,2,3\n");
    expect(result).toMatchObject({ code: 2, stdout: "", stderr: expect.stringMatching(/^error: .*\n$/) });
  });

  test("are answered while the input is still open, and a closed pipe ends it quietly", async () => {
    const { child, until, ended } = start("distances half-plane --pairs - --jobs 1");
    child.stdin.write(ladder(1));
    await until(/0\.693/);
    child.stdout.destroy();
    child.stdin.write(ladder(2));
    expect(await ended).toMatchObject({ code: 0, stderr: "" });
  });

  test("Ctrl-C leaves whole rows", async () => {
    const { child, until, ended } = start("distances half-plane --pairs - --jobs 2");
    child.stdin.write(ladder(100_000));
    await until(/^0,1,0,200,/m);
    child.kill("SIGINT");
    const { code, stdout, stderr } = await ended;
    expect([code, stderr]).toEqual([130, `Interrupted after ${expectLadder(stdout)} rows.\n`]);
  });

  test("Ctrl-C does not pass off a part of a file as the whole", async () => {
    const path = scratch();
    const { child, ended } = start(`distances half-plane --pairs - -o ${path("out.csv")}`);
    child.stdin.write(ladder(50));
    await vi.waitUntil(
      () => readdirSync(path()).some((name) => existsSync(path(name)) && statSync(path(name)).size),
      60_000,
    );
    child.kill("SIGINT");
    await ended;
    expect(readdirSync(path())).toEqual(["out.partial.csv"]);
    expectLadder(readFileSync(path("out.partial.csv"), "utf8"));
  });
});

describe("points", () => {
  // Four points at right angles about the puncture: neighbours are π/2 apart, and opposites π.
  const CROSS = "1\ni\n-1\n-i\n";

  test("give each pair once", async () => {
    const { stdout } = await start("distances punctured-plane --points -").feed(CROSS);
    const [header, ...rows] = cells(stdout);
    expect(header.join()).toBe("point1,point2,x1,y1,x2,y2,distance,error");
    const quarters = rows.map((row) => `${row[0]}${row[1]}:${(row[6] / (Math.PI / 2)).toFixed(7)}`);
    expect(quarters.join(" ").replaceAll(".0000000", "")).toBe("12:1 13:2 14:1 23:1 24:2 34:1");
  });

  test("give the matrix, δ and a figure, without the point that is bad", async () => {
    const path = scratch();
    const files = ["m.csv", "m.json", "m.svg"].map((name) => `-o ${path(name)}`).join(" ");
    const { code, stdout } = await start(`distances punctured-plane --points - --matrix --gromov ${files}`).feed(
      `0\n${CROSS}`,
    );
    expect([code, stdout]).toEqual([1, expect.stringMatching(/^delta +1\.570796\n/)]);
    const { matrix, gromov } = JSON.parse(readFileSync(path("m.json"), "utf8"));
    expect(gromov.quadruple.toSorted()).toEqual([1, 2, 3, 4]);
    expect(matrix[3]).toEqual([null, ...[2, 1, 0, 1].map((n) => expect.closeTo((n * Math.PI) / 2, 7))]);
    expect(readFileSync(path("m.csv"), "utf8")).toBe(`${matrix.join("\n")}\n`);
    expect(readFileSync(path("m.svg"), "utf8")).toContain("the quadruple with δ = 1.5708");
  });
});

test("a reader that stalls holds the input back", async () => {
  let taken = 0;
  async function* spans() {
    for (; taken < 1000; taken++) yield { length: 1, task: () => ({}) };
  }
  const pool = { size: 2, solve: async () => ({ distances: [0], milliseconds: 1 }) };
  let resume = () => {};
  const stalled = new Promise((resolve) => (resume = resolve));
  const done = solveInOrder(spans(), { pool, write: () => stalled, stop: new AbortController().signal });
  await turn();
  expect(taken).toBeLessThan(50);
  resume();
  await done;
  expect(taken).toBe(1000);
});

test("the compared metrics are added as columns, under a tensor too", async () => {
  const { stdout } = await start("distances half-plane --pairs - --compare --j --tensor 1;0;4").feed("0,1,0,3\n");
  const [names, cells] = stdout.split("\n").map((line) => line.split(","));
  const row = Object.fromEntries(names.map((name, i) => [name, Number(cells[i])]));
  expect(row.distance).toBeCloseTo(4, 6);
  expect(row.ratio).toBeCloseTo(4 / Math.log(3), 6);
  expect(row.triangularRatio).toBeCloseTo(0.5, 12);
});

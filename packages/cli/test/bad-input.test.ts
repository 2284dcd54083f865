import { readdirSync, truncateSync } from "node:fs";
import { limits } from "@hypath/geometry";
import { expect, test } from "vitest";
import { hypath, scratch } from "./support/in-process.js";

async function expectRefusal(line, pattern, { code = 2, stdin = "" } = {}) {
  const result = await hypath(line, { stdin });
  expect(result).toEqual({ code, stdout: "", stderr: expect.stringMatching(/^error: .+\n$/) });
  expect(result.stderr).toMatch(pattern);
}

test.each([
  ["geodesic hole --from 4,2", /--from 4,2 lies inside hole 1.*`hypath view hole`/],
  ["geodesic hole --to 20,2", /--to 20,2 lies outside/],
  ["geodesic disk --to 1", /--to 1,0 lies on/],
  ["geodesic disk --from NaN,0", /--from must be written as x,y/],
  ["geodesic disk --from 1e99,0", /--from has a coordinate beyond/],
  ["geodesic disk --from 0.1, 0.2", /"0.2" belongs to no option/],
  ["geodesic disk 0.1,0 0.2,0", /"0.1,0" belongs to no option/],
  ["ball disk --radius 1,2,3", /once for each ball/],
  ["geodesic disk --to 0 --to 0.5", /--to is given 2 times/],
  ["geodesic half-plane --method grid --h 0.1", /--box is needed/],
  ["geodesic disk --method grid --h 1e-7", /--h 1e-7 /],
  ["geodesic disk --method grid --h 0.1 --box 0,0,1", /--box must be four/],
  ["geodesic disk --method grid --h 0.1 --m 2.5", /--m must be a whole number/],
  ["geodesic disk --method grid", /--h/],
  ["geodesic disk --tolerance 0", /--tolerance is a relative error/],
  ["geodesic disk --tolerance 0x1", /--tolerance must be a finite number/],
  ["geodesic disk --weight process.exit()", /--weight has/],
  ["geodesic disk --weight x-2", /--weight is -.* at /],
  ["geodesic disk --at 9", /--at must lie between 0 and/],
  ["geodesic punctured-plane --metric hyperbolic", /quasihyperbolic/],
  ["geodesic asterisk:2", /n must be a whole number/],
  ["geodesic", /missing required argument 'domain'/],
  ["ball disk", /--radius is needed/],
  ["ball disk --radius -1", /--radius must be a positive/],
  ["polygon disk --vertex 0 --vertex 0.5", /at least 3/],
  ["polygon disk --vertex 0 --vertex 0.5 --vertex 2i", /--vertex 0,2 lies outside/],
  ["map annulus", /not simply connected/],
  ["map square --inverse --point 2", /--point 2,0 is outside the unit disk/],
  ["distances disk", /--pairs FILE.*--points FILE/],
  ["distances - --pairs -", /both come from standard input/],
  ["distances disk --pairs -", /standard input: .*no rows/],
  ["distances disk --pairs - --jobs 0", /--jobs must be a whole number/],
  ["view disk --output x.svg", /\.html/],
  ["view disk --layers pices --no-open", /--layers must be some of/],
])("refuses `%s`", (line, pattern) => expectRefusal(line, pattern));

test.each([
  ["geodesic disk --h 0.1", "--h"],
  ["geodesic disk --method grid --h 0.1 --tolerance 1e-6", "--tolerance"],
  ["geodesic disk --method grid --h 0.1 --all", "--all"],
  ["geodesic disk --limit 3", "--limit"],
  ["geodesic disk --metric hyperbolic --pieces", "--pieces"],
  ["geodesic disk --metric hyperbolic --method polyline", "--method"],
  ["geodesic disk --metric quasihyperbolic --weight d", "--weight"],
  ["geodesic disk --medial-axis", "--medial-axis"],
  ["geodesic disk --width 500", "--width"],
  ["geodesic disk --curve-tolerance 0.1", "--curve-tolerance"],
  ["map disk --rays 3", "--rays"],
  ["distances disk --pairs - --gromov", "--gromov"],
])("does not ignore what `%s` cannot use", (line, flag) => expectRefusal(line, new RegExp(`^error: ${flag} `)));

test.each([
  ["geodesc disk", "geodesic"],
  ["geodesic asterix:5", "asterisk"],
  ["geodesic disk --form 0", "--from"],
  ["geodesic disk --metric hyperbolc", "hyperbolic"],
  ["geodesic fixtures/grdi.json", "fixtures/grid.json"],
])("corrects `%s`", (line, meant) => expectRefusal(line, new RegExp(`Did you mean ${meant}\\?`)));

test.each([
  ['{"outer": [[0,0],[2,2],[2,0],[0,2]]}', /^error: standard input: .*crosses itself.* 1,1/],
  ['{"outer": [[0,0],[2,NaN],[0,2]]}', /NaN/],
  ["", /empty/],
])("names the fault in the file %j", (stdin, pattern) =>
  expectRefusal("geodesic - --from 0.1,1 --to 0.2,1", pattern, { stdin }),
);

test("a file has no sample points", () => expectRefusal("geodesic -", /--from is needed/, { stdin: "0,0\n1,0\n0,1" }));

test("refuses a folder, and a file that is too large", async () => {
  const path = scratch();
  await expectRefusal(["geodesic", path()], /is a folder/);
  truncateSync(path("huge.json", ""), limits.fileBytes + 1);
  await expectRefusal(["geodesic", path("huge.json")], /is over 200 MB/);
});

test("valid input that cannot be solved ends with 1, advice and no file", async () => {
  const path = scratch();
  const line = `geodesic octagon --method grid --h 0.5 --m 40 -o ${path("x.svg")}`;
  await expectRefusal(line, /too coarse.*smaller h/, { code: 1 });
  const stdin = '{"outer": [[0,0],[2,0],[2,2],[0,2]], "slits": [[[1,0],[1,2]]]}';
  await expectRefusal("geodesic - --from 0.5,1 --to 1.5,1", /no path/, { code: 1, stdin });
  expect(readdirSync(path())).toEqual([]);
});

test("a missed tolerance shows the best result, but not as a result", async () => {
  const { code, stdout, stderr } = await hypath("geodesic octagon --tolerance 1e-20 --json");
  expect([code, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/^error: .*\nbest result: 2\.570796326\d* ± \de-\d+ /);
});

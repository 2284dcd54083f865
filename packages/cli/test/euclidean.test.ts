import { expect, test } from "vitest";
import { json } from "./support/in-process.js";

test("--metric euclidean goes round a puncture's margin, for paths and balls", async () => {
  const options = "punctured-plane --metric euclidean --margin 1";
  const truth = 2 * Math.sqrt(3) + Math.PI / 3;
  const { distance, geodesics } = await json(`geodesic ${options} --from -2 --to 2 --all --pieces`);
  expect(distance).toBeCloseTo(truth, 14);
  expect(geodesics.map(({ pieces }) => pieces.length)).toEqual([3, 3]);

  // The two fronts meet behind the puncture at 1,0, after √3 + 2π / 3 = 3.83.
  const { balls } = await json(`ball ${options} --center -2 --radius 3.8 --radius 3.9`);
  expect(balls.map(({ rings }) => rings.length)).toEqual([1, 2]);
});

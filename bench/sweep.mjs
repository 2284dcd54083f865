// How often the default method ends on exact pieces, and whether the polyline method agrees with it.
// The argument is the number of seeded random polygons with holes, slits and punctures. Each awkward family gets a fifth,
// and the brute force over all routes five times as many.
import { createDomain, geodesic } from "@hypath/geometry";
import { families } from "../packages/geometry/test/support/awkward-domains.ts";
import { againstEveryRoute } from "../packages/geometry/test/support/every-route.ts";
import { seededRandom } from "../packages/geometry/test/support/random-domains.ts";
import { printTable } from "./timing.mjs";

const COUNT = Number(process.argv[2] ?? 1000);

function sweep(name, count) {
  let [exact, agreeing, worst] = [0, 0, 0];
  for (let seed = 0; seed < count; seed++) {
    const { spec, from, to } = families[name](seededRandom(seed));
    const domain = createDomain(spec);
    try {
      const result = geodesic(domain, from, to);
      if (result.method === "exact" && result.error <= 1e-12 * result.distance) exact++;
      const polyline = geodesic(domain, from, to, { method: "polyline" });
      const gap = Math.abs(result.distance - polyline.distance);
      worst = Math.max(worst, gap / (result.distance || 1));
      if (gap <= result.error + polyline.error) agreeing++;
      else console.error(`${name}, seed ${seed}: ${result.distance} against ${polyline.distance}`);
    } catch (error) {
      console.error(`${name}, seed ${seed}: ${error.message}`);
    }
  }
  if (agreeing < count) process.exitCode = 1;
  return [name, count, exact, agreeing, worst.toExponential(0)];
}

function bruteForce(count) {
  let [routeCount, wrong, tooHigh] = [0, 0, 0];
  for (let seed = 0; seed < count; seed++) {
    const { result, routes, shortest } = againstEveryRoute(seededRandom(seed));
    routeCount += routes.length;
    if (!(Math.abs(result.distance - shortest.length) <= result.error + shortest.error)) wrong++;
    tooHigh += routes.filter(({ length, error, bound }) => !(bound <= length + error)).length;
  }
  if (wrong + tooHigh > 0) process.exitCode = 1;
  return [count, routeCount, wrong, tooHigh];
}

printTable(
  ["Domains", "Routes solved", "Results that are not the shortest", "Bounds too high"],
  [bruteForce(5 * COUNT)],
);
printTable(
  ["Family", "Domains", "Exact to 1e-12", "Agree within their errors", "Largest relative gap"],
  Object.keys(families).map((name) => sweep(name, name === "random" ? COUNT : Math.ceil(COUNT / 5))),
);

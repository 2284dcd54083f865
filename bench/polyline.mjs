// The polyline method against the exact one: is its `error` ever optimistic?
// Every fifth query has a margin.
// The arguments are the number of queries in each family of random domains, and on each real outline.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createDomain, geodesic, HypathError } from "@hypath/geometry";
import { readDomain } from "@hypath/geometry/formats";
import { regionOf } from "@hypath/geometry/internal";
import { randomArcSpec } from "../packages/geometry/test/support/arc-domains.ts";
import { families } from "../packages/geometry/test/support/awkward-domains.ts";
import { randomDomain, randomPointIn, seededRandom } from "../packages/geometry/test/support/random-domains.ts";
import { printTable } from "./timing.mjs";

const [PER_FAMILY = 600, PER_OUTLINE = 24] = process.argv.slice(2).map(Number);
const TOLERANCES = [1e-4, 1e-6, 1e-8];
const FOLDERS = ["../shared/domains", "../shared/maps"].filter((folder) => existsSync(folder));

function anywhereIn(spec, random) {
  const domain = createDomain(spec);
  return { spec, from: randomPointIn(domain, random), to: randomPointIn(domain, random) };
}

const curved = {
  disks: (random) => anywhereIn(randomDomain(random, { disks: true }), random),
  arcs: (random) => anywhereIn(randomArcSpec(random), random),
};

function sweep(name, count, queryOf) {
  let [compared, refused, optimistic, worst] = [0, 0, 0, 0];
  for (let seed = 0; seed < count; seed++) {
    const { domain, from, to } = queryOf(seededRandom(seed));
    const margin = seed % 5 === 4 ? 0.1 * Math.min(domain.clearance(from), domain.clearance(to)) : 0;
    let exact;
    try {
      exact = geodesic(domain, from, to, { margin });
      if (exact.method !== "exact") continue;
      const polyline = geodesic(domain, from, to, { method: "polyline", margin, tolerance: TOLERANCES[seed % 3] });
      const share = Math.abs(polyline.distance - exact.distance) / (polyline.error + exact.error || 1);
      compared++;
      worst = Math.max(worst, share);
      if (share <= 1) continue;
      optimistic++;
      process.exitCode = 1;
      console.error(`${name}, seed ${seed}: ${polyline.distance} ± ${polyline.error} against ${exact.distance}`);
    } catch (error) {
      if (!(error instanceof HypathError)) throw error;
      if (!exact) continue;
      refused++;
      console.error(`${name}, seed ${seed}: ${error.message}`);
    }
  }
  return [name, count, compared, refused, optimistic, worst];
}

function familyRow([name, family]) {
  return sweep(name, PER_FAMILY, (random) => {
    const { spec, from, to } = family(random);
    return { domain: createDomain(spec), from, to };
  });
}

function outlineRows(folder, file) {
  let domain;
  try {
    domain = createDomain(readDomain(readFileSync(`${folder}/${file}`), { filename: file }));
  } catch (error) {
    if (!(error instanceof HypathError)) throw error;
    console.error(`left out: ${error.message}`);
    return [];
  }
  const queryOf = (random) => {
    for (;;) {
      const [from, to] = [randomPointIn(domain, random, 1e-5), randomPointIn(domain, random, 1e-5)];
      if (regionOf(domain, from) === regionOf(domain, to)) return { domain, from, to };
    }
  };
  return [sweep(file, PER_OUTLINE, queryOf)];
}

const outlines = FOLDERS.flatMap((folder) =>
  readdirSync(folder)
    .filter((file) => PER_OUTLINE > 0 && !/\.(md|csv|yaml)$/.test(file))
    .flatMap((file) => outlineRows(folder, file)),
);
printTable(
  ["Domains", "Queries", "Solved both ways", "Refused", "Optimistic", "Largest gap ÷ error"],
  [...Object.entries({ ...families, ...curved }).map(familyRow), ...outlines],
);

import { createDomain, HypathError } from "@hypath/geometry";
import { decoders } from "@hypath/geometry/decoders";
import { parsePoint, parseWeight, readDomain, readPairs, readPoints } from "@hypath/geometry/formats";
import { expect, test } from "vitest";
import { MAP_SAMPLES, mutated, SAMPLES } from "./support/mutations.js";
import { seededRandom } from "./support/random-domains.js";

const numbersOf = (rows) => rows.flatMap(({ value }) => value?.flat() ?? []);

/** Each gives numbers that must be finite. */
const READERS = {
  readDomain: (text) => [createDomain(readDomain(text, { containing: [[1, 3]] })).clearance([1, 3])],
  readPoints: (text) => numbersOf(readPoints(text)),
  readPairs: (text) => numbersOf(readPairs(text)),
  parsePoint: (text) => parsePoint(text.slice(-7)),
  parseWeight: (text) => [Number(parseWeight(text)(1, 2, 3) > 0)],
};

test.each(Object.entries(READERS))("%s answers damaged input with finite numbers or a typed error", (_, read) => {
  const random = seededRandom(8);
  const faults = [];
  let accepted = 0;
  for (let i = 0; i < 1000; i++) {
    const text = mutated(SAMPLES[i % SAMPLES.length], random);
    try {
      if (read(text).every(Number.isFinite)) accepted++;
      else faults.push(text);
    } catch (error) {
      if (!(error instanceof HypathError) || error.message.includes("\n")) faults.push(`${error} from ${text}`);
    }
  }
  expect(faults).toEqual([]);
  expect(accepted).toBeGreaterThan(0);
  expect(createDomain({ punctures: [[0, 0]] }).clearance([3, 4])).toBe(5);
});

test.each([{}, { obstacles: true, repair: true }, { geographic: true, unite: true }])(
  "with %j, a damaged map gives a domain or a typed error",
  (flags) => {
    const random = seededRandom(14);
    const options = { ...flags, decoders, curveTolerance: 0.01, companion: () => Buffer.from("P2 2 2 9 9 9 9 0") };
    const faults = [];
    let accepted = 0;
    for (let i = 0; i < Number(process.env.FUZZ_ROUNDS ?? 400); i++) {
      const text = mutated(MAP_SAMPLES[i % MAP_SAMPLES.length], random);
      try {
        createDomain(readDomain(Buffer.from(text, "latin1"), { ...options, containing: i % 5 ? [[1, 3]] : [] }));
        accepted++;
      } catch (error) {
        if (!(error instanceof HypathError) || error.message.includes("\n")) faults.push(`${error.stack} from ${text}`);
      }
    }
    expect(faults.slice(0, 3)).toEqual([]);
    expect(accepted).toBeGreaterThan(20);
  },
);

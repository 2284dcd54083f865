import { placeOf, type Source } from "../series/sources.js";
import { chebyshev, standIns } from "./stand-ins.js";

/** Seen from the rays at 45°, interpolation over an octave of distances converges like 4.6⁻ⁿ. */
const RULE = /* @__PURE__ */ chebyshev(24);
/** A run narrower than this share of its distance acts as a single source. */
const POINTLIKE = 4 * Number.EPSILON;

/** Replaces each long run of sources within an octave of distance from the anchor by a few stand-ins. */
export function thinSources(sources: Source[]): Source[] {
  if (sources.length <= RULE.nodes.length) return sources;
  const thinned: Source[] = [];
  for (let first = 0, end = 1; first < sources.length; first = end++) {
    const { mantissa, level } = sources[first];
    const isInOctave = (ratio: number): boolean => ratio > 0 && ratio <= 2;
    while (end < sources.length && isInOctave(placeOf(sources[end], level) / mantissa)) end++;
    if (end - first > RULE.nodes.length) thinned.push(...replaced(sources.slice(first, end)));
    else for (let i = first; i < end; i++) thinned.push(sources[i]);
  }
  return thinned;
}

/** Each stand-in carries the index of the farthest source, since an annulus holds the whole run or none of it. */
function replaced(run: readonly Source[]): Source[] {
  const { mantissa: start, level } = run[0];
  const { node } = run[run.length - 1];
  const half = (placeOf(run[run.length - 1], level) - start) / 2;
  const powers = run.map(({ power }) => power);
  if (half / start < POINTLIKE) return [{ mantissa: start + half, level, power: powers.reduce((a, b) => a + b), node }];
  const places = run.map((source) => (placeOf(source, level) - start) / half - 1);
  return standIns(RULE, places, powers).map((power, k) => {
    return { mantissa: start + half * (1 + RULE.nodes[k]), level, power, node };
  });
}

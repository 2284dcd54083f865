import { powerOfTwo, type Wide, wide, wideSum } from "../numeric/wide.js";
import { placeOf, type Source } from "../series/sources.js";
import { chebyshev, standIns } from "./stand-ins.js";

/** Seen from the rays at 45°, interpolation over an octave of distances converges like 4.6⁻ⁿ. */
const RULE = /* @__PURE__ */ chebyshev(24);

export interface Surroundings {
  readonly gaps: readonly Wide[];
  readonly powers: readonly number[];
  readonly range: readonly [first: number, last: number];
  readonly precision: number;
}

/** Few sources that, on the two rays from the anchor, act as all the prevertices of a range do. */
export function thinSources(anchor: number, surroundings: Surroundings): Source[] {
  return [-1, 1].flatMap((sign) => thinOctaves(mergedSources(anchor, sign, surroundings)));
}

/**
 * The sources on one side, going outwards. Crowding puts most of them in clusters narrower than √precision of their
 * distance. Such a cluster becomes two sources with its total power and first moment.
 */
function mergedSources(anchor: number, sign: number, { gaps, powers, range, precision }: Surroundings): Source[] {
  const sources: Source[] = [];
  const width = Math.sqrt(precision);
  let distance = wide(0);
  for (let node = anchor; node !== range[sign > 0 ? 1 : 0]; ) {
    distance = wideSum(distance, gaps[sign > 0 ? node : node - 1]);
    node += sign;
    const { x, level } = distance;
    let total = powers[node];
    let moment = 0;
    let offset = 0;
    while (node !== range[sign > 0 ? 1 : 0]) {
      const gap = gaps[sign > 0 ? node : node - 1];
      const next = offset + gap.x * powerOfTwo(gap.level - level);
      if (next > width * x) break;
      node += sign;
      offset = next;
      total += powers[node];
      moment += powers[node] * offset;
    }
    const outer = moment === 0 ? 0 : moment / offset;
    if (total !== outer) sources.push({ mantissa: sign * x, level, power: total - outer, node });
    if (outer !== 0) sources.push({ mantissa: sign * (x + offset), level, power: outer, node });
    if (offset > 0) distance = wide(x + offset, 0, level);
  }
  return sources;
}

/** Replaces each long run of sources within an octave of distance from the anchor by a few stand-ins. */
function thinOctaves(sources: Source[]): Source[] {
  if (sources.length <= RULE.nodes.length) return sources;
  const thinned: Source[] = [];
  for (let first = 0, end = 1; first < sources.length; first = end++) {
    const { mantissa, level } = sources[first];
    while (end < sources.length && placeOf(sources[end], level) / mantissa <= 2) end++;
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
  const places = run.map((source) => (placeOf(source, level) - start) / half - 1);
  return standIns(RULE, places, powers).map((power, k) => {
    return { mantissa: start + half * (1 + RULE.nodes[k]), level, power, node };
  });
}

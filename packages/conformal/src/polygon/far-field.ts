import type { Chord } from "../mesh/chord-tree.js";
import { powerOfTwo, type Wide } from "../numeric/wide.js";
import type { Prevertices } from "./prevertices.js";
import { chebyshev, standIns } from "./stand-ins.js";

/** A factor (z − place)^power, in the frame where a chord's interval is [−1/2, 1/2]. */
interface FarFactor {
  readonly place: number;
  readonly power: number;
}

/** The integrand near one chord: a range of prevertices as they are, and a few factors that stand for all others. */
export interface View {
  readonly near: readonly [first: number, last: number];
  readonly far: readonly FarFactor[];
}

/** Prevertices beyond this many interval lengths from its middle are far. */
const REACH = 2;
/** Interpolation in 1/place converges like 7.9⁻ⁿ on the chord's half disk. */
const RULE = /* @__PURE__ */ chebyshev(18);
const NEGLIGIBLE = 1e40;

/** The view of a chord, from that of its parent. This is what makes a residual cost far less than n² terms. */
export function narrowView(view: View, chord: Chord, prevertices: Prevertices, powers: readonly number[]): View {
  const parent = chord.parent as Chord;
  const span = prevertices.spans[chord.index];
  const inSpans = (length: Wide): number => (length.x * powerOfTwo(length.level - span.level)) / span.x;
  const zoom = inSpans(prevertices.spans[parent.index]);
  const side = chord.low === parent.low ? -0.5 : 0.5;
  const far = view.far.map(({ place, power }) => ({ place: (place - side) * zoom + side, power }));

  const [first, last] = [-1, 1].map((sign) => {
    let edge = sign < 0 ? chord.low : chord.high;
    let distance = 0.5;
    for (let node = edge + sign; node >= view.near[0] && node <= view.near[1]; node += sign) {
      distance += inSpans(prevertices.gaps[sign > 0 ? node - 1 : node]);
      if (distance < REACH) edge = node;
      else if (powers[node] !== 0) far.push({ place: sign * distance, power: powers[node] });
    }
    return edge;
  });
  const felt = far.filter(({ place }) => Math.abs(place) < NEGLIGIBLE);
  return { near: [first, last], far: felt.length > RULE.nodes.length ? replaced(felt) : felt };
}

/** A factor adds −βu / (1 − uz) to f″/f′, where u = 1/place. That is interpolated in u at Chebyshev's nodes. */
function replaced(factors: readonly FarFactor[]): FarFactor[] {
  const places = factors.map(({ place }) => REACH / place);
  const masses = factors.map(({ power }, j) => power * places[j]);
  return standIns(RULE, places, masses).map((mass, k) => ({
    place: REACH / RULE.nodes[k],
    power: mass / RULE.nodes[k],
  }));
}

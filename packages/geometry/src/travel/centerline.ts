import { describeValue } from "../domain/validate-spec.js";
import type { MedialEdge } from "../medial/medial-axis.js";
import { NodeQueue } from "../numerics/node-queue.js";
import { invalidOption, requireKnownOptions } from "../options.js";
import { type Point, separation } from "../point.js";

export interface CenterlineOptions {
  /** How many radii a branch must reach out of the inscribed disk at its root, to be kept. The default is 1. */
  readonly prune?: number;
}

interface Junction {
  readonly at: Point;
  readonly clearance: number;
  readonly edges: Set<number>;
  /** How far the longest branch that has burnt down to here reaches, with the clearance at its tip. */
  reach: number;
}

/** Ends that are this share of their clearance apart are one junction. */
const SAME_PLACE = 1e-7;

/** The junctions, and the numbers of those at the start and the end of each edge, in turn. */
function junctionsOf(edges: readonly MedialEdge[]): { junctions: Junction[]; ends: Int32Array } {
  const tips = edges.flatMap(({ from, to, clearance }) => [
    { at: from, clearance: clearance.from },
    { at: to, clearance: clearance.to },
  ]);
  // Along a slanted line, since the junctions of a grid's axis share their x and y.
  const key = ({ at }: { at: Point }): number => 0.6 * at[0] + 0.7853981633974483 * at[1];
  const junctions: Junction[] = [];
  const ends = new Int32Array(tips.length);
  for (const end of [...tips.keys()].sort((a, b) => key(tips[a]) - key(tips[b]))) {
    const { at, clearance } = tips[end];
    const gap = SAME_PLACE * clearance + (clearance > 0 ? 16 * Number.EPSILON * Math.hypot(at[0], at[1]) : 0);
    let same = junctions.length - 1;
    const isNear = (): boolean => same >= 0 && key(tips[end]) - key(junctions[same]) < gap;
    while (isNear() && separation(junctions[same].at, at) >= gap) same--;
    ends[end] = isNear() ? same : junctions.push({ at, clearance, edges: new Set(), reach: clearance }) - 1;
  }
  for (let edge = 0; edge < edges.length; edge++) {
    if (ends[2 * edge] !== ends[2 * edge + 1]) for (const k of [0, 1]) junctions[ends[2 * edge + k]].edges.add(edge);
  }
  return { junctions, ends };
}

/**
 * The medial axis without its spurs. A fire burns inwards from the tips, and a branch goes if it is short beside the
 * clearance where it arrives. Loops around holes never burn, and what is left of a connected axis is connected.
 */
export function centerline(edges: readonly MedialEdge[], options: CenterlineOptions = {}): MedialEdge[] {
  requireKnownOptions(options, ["prune"]);
  const { prune = 1 } = options;
  if (!Array.isArray(edges)) throw invalidOption("edges", "must be what `medialAxis` returned.");
  if (!(typeof prune === "number" && prune >= 0)) {
    throw invalidOption("prune", `must be a number of radii, 0 or more, not ${describeValue(prune)}.`);
  }
  const { junctions, ends } = junctionsOf(edges);
  const lengthOf = ({ path }: MedialEdge): number =>
    path.reduce((sum, p, i) => sum + separation(path[i - 1] ?? p, p), 0);
  const queue = new NodeQueue();
  const light = (tip: number): void => {
    const { edges: left, reach } = junctions[tip];
    if (left.size === 1) for (const edge of left) queue.push(tip, reach + lengthOf(edges[edge]));
  };
  for (const tip of junctions.keys()) light(tip);
  const burnt: { edge: number; tip: number; root: number; isShort: boolean }[] = [];
  for (let tip = queue.pop(); tip !== undefined; tip = queue.pop()) {
    for (const edge of junctions[tip].edges) {
      const root = ends[2 * edge] + ends[2 * edge + 1] - tip;
      const reach = junctions[tip].reach + lengthOf(edges[edge]);
      for (const end of [tip, root]) junctions[end].edges.delete(edge);
      burnt.push({ edge, tip, root, isShort: reach < (1 + prune) * junctions[root].clearance });
      junctions[root].reach = Math.max(junctions[root].reach, reach);
      light(root);
    }
  }
  const [cutOff, dropped] = [new Set<number>(), new Set<number>()];
  for (const { edge, tip, root, isShort } of burnt.reverse()) {
    // The edge that burns last is the middle of its tree, and stays.
    const isMiddle = junctions[root].edges.size === 0 && junctions[root].reach > 0;
    junctions[root].reach = junctions[tip].reach = 0;
    if (isMiddle || !(isShort || cutOff.has(root))) continue;
    cutOff.add(tip);
    dropped.add(edge);
  }
  return edges.filter((_, edge) => !dropped.has(edge) && !cutOff.has(ends[2 * edge]));
}

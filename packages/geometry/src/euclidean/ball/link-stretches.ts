import Flatbush from "flatbush";
import { SolveError } from "../../errors.js";
import { formatPoint, type Point, separation } from "../../point.js";
import type { BallQuery, SampledRim, Stretch } from "./sampled-rim.js";

/** As shares of the radius: ends this close are one, and this close they are joined if nothing lies between. */
const SAME_END = 1e-8;
const WIDEST_GAP = 1e-4;
const CANDIDATES = 8;

/**
 * The closed rings that the rims' stretches form. A stretch that lay between two samples leaves a loose end, so every
 * rim through such a point is sampled there, until none is left.
 */
export function ringsOf(rims: readonly SampledRim[], { radius, lift }: BallQuery): Stretch[][] {
  const reach = SAME_END * radius + 64 * lift;
  const boxes = new Flatbush(rims.length);
  for (const { box } of rims) boxes.add(...box);
  boxes.finish();
  // A ray that grazes many corners has a speck of each one's front at its end.
  const isProper = ({ rim, first, last }: Stretch): boolean =>
    !rim.isFront || rim.speed * (last.share - first.share) > reach / 4;
  const probed = new Set<string>();
  for (;;) {
    const stretches = rims.flatMap((rim) => rim.stretches()).filter(isProper);
    const loose = looseEnds(stretches, successors(stretches, reach)).filter((point) => !probed.has(`${point}`));
    if (loose.length === 0) return cycles(stretches, radius, reach + WIDEST_GAP * radius);
    for (const [x, y] of loose) {
      probed.add(`${[x, y]}`);
      for (const index of boxes.search(x - reach, y - reach, x + reach, y + reach)) probe(rims[index], [x, y], reach);
    }
  }
}

function probe(sampled: SampledRim, point: Point, reach: number): void {
  const { rim } = sampled;
  const share = rim.shareOf(point);
  if (separation(rim.pointAt(share), point) > reach) return;
  sampled.addSamples([-1, -1 / 16, 0, 1 / 16, 1].map((way) => share + (way * reach) / rim.speed));
}

/** For each stretch, the one that starts where it ends. The closest pairs are joined first. */
function successors(stretches: readonly Stretch[], reach: number): Map<Stretch, Stretch> {
  const next = new Map<Stretch, Stretch>();
  if (stretches.length === 0) return next;
  const starts = new Flatbush(stretches.length);
  for (const { first } of stretches) starts.add(...first.point);
  starts.finish();
  const pairs = stretches.flatMap((before) =>
    starts.neighbors(...before.last.point, CANDIDATES, reach).map((index) => {
      const after = stretches[index];
      return { before, after, gap: separation(before.last.point, after.first.point) };
    }),
  );
  const taken = new Set<Stretch>();
  for (const { before, after } of pairs.sort((a, b) => a.gap - b.gap)) {
    if (next.has(before) || taken.has(after)) continue;
    next.set(before, after);
    taken.add(after);
  }
  return next;
}

function looseEnds(stretches: readonly Stretch[], next: Map<Stretch, Stretch>): Point[] {
  const taken = new Set(next.values());
  return stretches.flatMap((stretch) => [
    ...(next.has(stretch) ? [] : [stretch.last.point]),
    ...(taken.has(stretch) ? [] : [stretch.first.point]),
  ]);
}

function cycles(stretches: readonly Stretch[], radius: number, reach: number): Stretch[][] {
  const next = successors(stretches, reach);
  const [at] = looseEnds(stretches, next);
  if (at) {
    const fault = `the boundary of the ball of radius ${radius} could not be followed past ${formatPoint(at)}`;
    throw new SolveError("not-converged", `${fault}. Try a slightly different radius.`);
  }
  const unused = new Set(stretches);
  const rings: Stretch[][] = [];
  for (const start of unused) {
    const ring: Stretch[] = [];
    for (let at: Stretch | undefined = start; at && unused.delete(at); at = next.get(at)) ring.push(at);
    rings.push(ring);
  }
  return rings;
}

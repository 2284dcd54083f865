import type { Point } from "@hypath/geometry";
import { EVERYWHERE } from "../numeric/box-index.js";
import { abs, divide, scale, subtract } from "../numeric/complex.js";
import { moved, type PreciseVector, precise } from "../numeric/double-double.js";
import { type Atlas, BESIDE_BANK, type Located, type Page, tooFine } from "./atlas.js";
import { CORE, depthOf, levelOf, type Place, RIM, sidesOf } from "./chart.js";
import type { Wall } from "./wall.js";

/** The part of a curve in one chart. It leaves where the next enters. In a ring, the angles count its turns. */
export interface Passage {
  readonly page: Page;
  readonly entry: Place;
  readonly exit: Place;
}

/** Charts are changed at about this angle from a bank, if not farther in, since a direction is lost close to a wall. */
const LEAST_ANGLE = 0.05;
const REACH = CORE - 0.1;
const MOST_PASSAGES = 1e6;

/** Once round a closed piece of the boundary, close to it and with the domain on the left. */
export function passagesAround(atlas: Atlas, first: Wall): Passage[] {
  const start = atlas.cornerBefore(first);
  const crossings: [from: Located, to: Located][] = [];
  for (let [page, side] = [start, 0]; crossings.length === 0 || page !== start; ) {
    // Bank 0 runs towards the high side, and bank 1 towards the low side or else round the corner.
    const x = levelOf(page.chart, side, CORE);
    const position = page.chart.position([x, side ? Math.PI - BESIDE_BANK : BESIDE_BANK]);
    const own = page.chart.place(position);
    const next = atlas.locate(position, RIM).find((other) => other.page !== page && other.page.chart.banks);
    if (!own || !next || crossings.length > MOST_PASSAGES) throw tooFine(position);
    crossings.push(offWall({ page, place: own, depth: CORE }, next, position));
    [page, side] = [next.page, sidesOf(next.page.chart) === 2 && next.place.phase[0] < 0 ? 1 : 0];
  }
  return crossings.map(([{ page, place }], i) => ({
    page,
    entry: crossings[(i || crossings.length) - 1][1].place,
    exit: place,
  }));
}

/** Along a polyline that lies in the region. */
export function passagesAlong(atlas: Atlas, points: readonly Point[]): Passage[] {
  const deepestAt = (position: PreciseVector): Located => {
    const [found] = atlas.locate(position, RIM);
    if (!found) throw tooFine(position);
    return found;
  };
  const passages: Passage[] = [];
  let here = deepestAt(precise(points[0]));
  let entry = here.place;
  for (let i = 1; i < points.length; i++) {
    const chord = subtract(points[i], points[i - 1]);
    // Each half is measured from its own end, so that the steps can shrink to that end's clearance.
    for (const [origin, first, last] of [[points[i - 1], 0, 0.5] as const, [points[i], -0.5, 0] as const]) {
      for (let [t, step] = [first as number, 0.5]; t < last; ) {
        const until = Math.min(t + step, last);
        const position = moved(precise(origin), scale(chord, until));
        const place = continued(here, position);
        if (!(until > t) || passages.length > MOST_PASSAGES) throw tooFine(position);
        step = place ? 2 * step : (until - t) / 2;
        if (!place) continue;
        [t, here] = [until, { ...here, place }];
        const next = deepestAt(position);
        if (next.page === here.page) continue;
        const [from, to] = offWall(here, next, position);
        passages.push({ page: here.page, entry, exit: from.place });
        [here, entry] = [next, to.place];
      }
    }
  }
  return [...passages, { page: here.page, entry, exit: here.place }];
}

/** The place of the end of a segment, if the segment stays in the chart of its start. */
function continued({ page: { chart }, place: last }: Located, position: PreciseVector): Place | undefined {
  const place = chart.place(position);
  if (!place || depthOf(chart, place.x) < REACH) return undefined;
  if (chart.kind !== "ring" && chart.box !== EVERYWHERE) return place;
  if (abs(subtract(divide(place.slope, last.slope), [1, 0])) > 0.2) return undefined;
  const turns = chart.banks ? 0 : Math.round((last.angle - place.angle) / (2 * Math.PI));
  return { ...place, angle: place.angle + 2 * Math.PI * turns };
}

/** The same change of charts, moved away from the wall if it is very near it. */
function offWall(from: Located, to: Located, position: PreciseVector): [Located, Located] {
  const { phase, slope } = from.place;
  const rise = LEAST_ANGLE * Math.min(1, abs(slope) / abs(to.place.slope)) - phase[1];
  if (!from.page.chart.banks || !to.page.chart.banks || rise <= 0) return [from, to];
  const raised = moved(position, divide([0, phase[0] > 0 ? rise : -rise], slope));
  const [own, other] = [from.page.chart.place(raised), to.page.chart.place(raised)];
  if (!own || !other) return [from, to];
  return [
    { ...from, place: own },
    { ...to, place: other },
  ];
}

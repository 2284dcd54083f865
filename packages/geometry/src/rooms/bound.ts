// Lower bounds of a distance, as piecewise linear functions of the place on a portal.

/** The corners of its graph, in order. Outside them it is infinite: no shortest path is of interest there. */
export interface Bound {
  readonly places: readonly number[];
  readonly values: readonly number[];
}

export function constantBound(value: number, reach: number): Bound {
  return { places: [-reach, reach], values: [value, value] };
}

/** The value on the piece that ends at the corner `next`. */
function valueAt({ places, values }: Bound, next: number, s: number): number {
  const [start, end] = [places[next - 1], places[next]];
  if (!(end > start)) return values[next];
  // From the nearer corner, since the other may be very far and high.
  const slope = (values[next] - values[next - 1]) / (end - start);
  return s - start < end - s ? values[next - 1] + slope * (s - start) : values[next] + slope * (s - end);
}

/** The part of a bound between two of its places. */
export function partOf(bound: Bound, low: number, high: number): Bound {
  const all = bound.places;
  if (low <= all[0] && high >= all[all.length - 1]) return bound;
  let next = 1;
  while (all[next] < low) next++;
  const [places, values] = [[low], [valueAt(bound, next, low)]];
  for (; all[next] < high; next++) {
    places.push(all[next]);
    values.push(bound.values[next]);
  }
  places.push(high);
  values.push(valueAt(bound, next, high));
  return { places, values };
}

/** The least interval that holds some places, with the lowest value that was met on the way. */
export class Window {
  low = Infinity;
  high = -Infinity;
  least = Infinity;
  lowestAt = 0;

  get isEmpty(): boolean {
    return this.low > this.high;
  }

  widen(low: number, high: number): void {
    if (low < this.low) this.low = low;
    if (high > this.high) this.high = high;
  }

  /** Takes in the places where f + sign · g is under the level, and both are finite. */
  include(f: Bound, sign: number, g: Bound, level: number): void {
    const high = Math.min(f.places[f.places.length - 1], g.places[g.places.length - 1]);
    let start = Math.max(f.places[0], g.places[0]);
    if (start > high) return;
    let p = 1;
    let q = 1;
    while (f.places[p] < start) p++;
    while (g.places[q] < start) q++;
    for (let before = valueAt(f, p, start) + sign * valueAt(g, q, start); ; ) {
      const end = Math.min(f.places[p], g.places[q]);
      const after = valueAt(f, p, end) + sign * valueAt(g, q, end);
      if (before < level || after < level) this.includePiece(start, end, before - level, after - level);
      if (Math.min(before, after) < this.least) {
        this.least = Math.min(before, after);
        this.lowestAt = before === after ? Math.max(start, Math.min(end, 0)) : before < after ? start : end;
      }
      if (end >= high) return;
      if (f.places[p] <= end) p++;
      if (g.places[q] <= end) q++;
      start = end;
      before = after;
    }
  }

  private includePiece(start: number, end: number, before: number, after: number): void {
    const run = (end - start) / (after - before);
    this.widen(
      before < 0 ? start : Math.max(start, end - after * run),
      after < 0 ? end : Math.min(end, start - before * run),
    );
  }
}

/** The least part of a bound that holds the places where it is more than `lead` under a rival. Undefined if none does. */
export function partUnder(bound: Bound, rival: Bound, lead: number): Bound | undefined {
  const [low, high] = [bound.places[0], bound.places[bound.places.length - 1]];
  const [rivalLow, rivalHigh] = [rival.places[0], rival.places[rival.places.length - 1]];
  if (low < rivalLow && high > rivalHigh) return bound;
  const window = new Window();
  window.include(bound, -1, rival, -lead);
  if (low < rivalLow) window.widen(low, Math.min(high, rivalLow));
  if (high > rivalHigh) window.widen(Math.max(low, rivalHigh), high);
  return window.isEmpty ? undefined : partOf(bound, window.low, window.high);
}

import { filledList, List, listFor } from "../arena/list";
import { Diagram, HalfEdge } from "./diagram";
import { sameSite } from "./site";

/** The medial axis as one of each pair of twins, joined into runs where only the seam of a round site parts them. */
export function axisRuns(diagram: Diagram): List<List<HalfEdge>> {
  const cells = diagram.cells;
  const taken = listFor<List<i32>>(cells.length);
  for (let index = 0; index < cells.length; index++) taken.push(filledList<i32>(cells.at(index).outline.length, 0));
  const runs = listFor<List<HalfEdge>>(0);
  for (let index = 0; index < cells.length; index++) {
    const outline = cells.at(index).outline;
    for (let place = 0; place < outline.length; place++) {
      const edge = outline.at(place);
      if (edge.isSpoke || edge.site.far || edge.twin.site.far || !take(taken, edge)) continue;
      const run = listFor<HalfEdge>(2);
      run.push(edge.twin);
      extend(run, taken);
      run.reverse();
      for (let at = 0; at < run.length; at++) run.set(at, run.at(at).twin);
      extend(run, taken);
      runs.push(run);
    }
  }
  return runs;
}

/** Marks an edge and its twin. Returns false if they were marked already. */
function take(taken: List<List<i32>>, edge: HalfEdge): bool {
  const own = edge.sense > 0 ? edge : edge.twin;
  const marks = taken.at(own.site.cell);
  const isNew = marks.at(own.index) === 0;
  marks.set(own.index, 1);
  return isNew;
}

/** Adds the edges that follow a run's last one between the same two sites. */
function extend(run: List<HalfEdge>, taken: List<List<i32>>): void {
  let next = run.last.next;
  while (next && next !== run.last.twin) {
    const continues = sameSite(next.site, run.last.site) && sameSite(next.twin.site, run.last.twin.site);
    if (continues && !take(taken, next)) return;
    if (continues) run.push(next);
    next = continues ? next.next : next.twin.next;
  }
}

import type { Point } from "@hypath/geometry";
import { CORE } from "../atlas/chart.js";
import type { Wall } from "../atlas/wall.js";
import { EVERYWHERE } from "../numeric/box-index.js";
import { type Complex, timesI, unit } from "../numeric/complex.js";
import { precise, rounded } from "../numeric/double-double.js";
import type { AtlasCover } from "../uniformization/atlas-cover.js";
import { cornerEnd } from "../uniformization/corners.js";
import { Route } from "../uniformization/route.js";
import { Wavefront } from "../uniformization/wavefront.js";
import type { Correspondence } from "./boundary-correspondence.js";
import { peakNear } from "./peak.js";

/** The corners of a simply connected region. A prevertex is the direction in which the geodesic to its vertex sets out. */
export function atlasCorrespondence(cover: AtlasCover, center: Point): Correspondence {
  const { atlas, surface } = cover;
  const [{ walls }] = atlas.boundary.components;
  const wavefront = new Wavefront(surface, cover.endsOf(cover.locate(center), surface));
  const corners = walls
    .filter(
      (wall, i) => wall.carrier !== (walls.at(i - 1) as Wall).carrier || atlas.cornerBefore(wall).box === EVERYWHERE,
    )
    .map((wall) => {
      const end = cornerEnd(atlas.cornerBefore(wall));
      const [{ legs, distance }] = wavefront.routesTo([end], 0);
      const inDisk: Complex = timesI(unit(new Route(surface, legs()).project(0).stretch));
      return { end, distance, inDisk, vertex: rounded(wall.from), angle: Math.PI * (end.page.chart.opening ?? 1) };
    });
  const finite = corners.filter(({ end }) => end.page.box !== EVERYWHERE);
  return {
    infinities: corners.filter((corner) => !finite.includes(corner)).map(({ inDisk }) => inDisk),
    corners: finite.map(({ end, distance, inDisk, vertex, angle }, i) => {
      // Half the gap is e to the minus the Gromov product of the two vertices.
      const next = finite[(i + 1) % finite.length];
      const [between] = new Wavefront(surface, [end]).routesTo([next.end], 0);
      const logGap = next.end === end ? 0 : Math.LN2 - (distance + next.distance - between.distance) / 2;
      return { vertex, angle, inDisk, logGap };
    }),
  };
}

/** A peak of the conformal radius. An unbounded region has none, and gets the best point by its finite boundary. */
export function atlasCenter(cover: AtlasCover): Point {
  const { atlas } = cover;
  const points = atlas.pages.map(({ chart }) => rounded(chart.position([chart.high - CORE - 0.3, Math.PI / 2])));
  const holds = (point: Point): boolean => atlas.locate(precise(point), CORE / 2).length > 0;
  const densities = points.map((point) => (holds(point) ? cover.density(point) : Infinity));
  const best = points[densities.indexOf(densities.reduce((a, b) => Math.min(a, b)))];
  return atlas.boundary.components[0].rays?.size ? best : peakNear(cover, best);
}

// hypath beside recast-navigation, on the queries of the Iron Harvest map. Recast makes a mesh of voxels, and gives a
// short path on that mesh. The published optima show how far from the shortest it is.
import { existsSync, readFileSync } from "node:fs";
import { createDomain, euclidean, geodesic } from "@hypath/geometry";
import { init, NavMeshQuery } from "recast-navigation";
import { generateTiledNavMesh } from "recast-navigation/generators";
import { median, printTable, timeUnit } from "./timing.mjs";

/** The map is not ours to ship, so it is read where it lies, if it is there. */
const MAP = "../shared/maps/iron-harvest";
/** The map's own queries lie on a lattice of this step. */
const VOXEL = 0.125;

/** A floor, with a wall on every side of the boundary. */
function scenery({ outer, holes }, [x0, y0, x1, y1]) {
  const positions = [x0, 0, y0, x0, 0, y1, x1, 0, y1, x1, 0, y0];
  for (const ring of [outer, ...holes]) {
    for (const [index, [x, y]] of ring.entries()) {
      const [nextX, nextY] = ring[(index + 1) % ring.length];
      positions.push(x, 0, y, nextX, 0, nextY, nextX, 2, nextY, x, 2, y);
    }
  }
  const quads = Array.from({ length: positions.length / 12 }, (_, quad) => [0, 1, 2, 0, 2, 3].map((k) => 4 * quad + k));
  return [positions, quads.flat()];
}

function recastPlanner(spec, box) {
  const settings = { cs: VOXEL, ch: 0.2, tileSize: 256, walkableRadius: 0, walkableClimb: 1, maxEdgeLen: 0 };
  const { navMesh } = generateTiledNavMesh(...scenery(spec, box), settings);
  const query = new NavMeshQuery(navMesh, { maxNodes: 65535 });
  const onFloor = ([x, z]) => ({ x, y: 0, z });
  return (from, to) => {
    const { path } = query.computePath(onFloor(from), onFloor(to), { maxPathPolys: 2048, maxStraightPathPoints: 512 });
    const last = path.at(-1);
    if (!last || Math.hypot(last.x - to[0], last.z - to[1]) > 4 * VOXEL) return NaN;
    return path.slice(1).reduce((sum, { x, z }, index) => sum + Math.hypot(x - path[index].x, z - path[index].z), 0);
  };
}

function hypathPlanner(spec, queries, options) {
  const domain = createDomain(spec);
  const plan = (from, to) => geodesic(domain, from, to, options);
  plan(queries[0].from, queries[0].to);
  return plan;
}

function timed(work) {
  const began = performance.now();
  return [work(), performance.now() - began];
}

if (existsSync(`${MAP}.json`)) {
  await init();
  const spec = JSON.parse(readFileSync(`${MAP}.json`, "utf8"));
  const queries = readFileSync(`${MAP}-queries.csv`, "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(",").map(Number))
    .map(([x1, y1, x2, y2, shortest]) => ({ from: [x1, y1], to: [x2, y2], shortest }));
  const planners = {
    "recast-navigation": () => recastPlanner(spec, createDomain(spec).box),
    "hypath, Euclidean": () => hypathPlanner(spec, queries, { metric: euclidean }),
    "hypath, quasihyperbolic": () => hypathPlanner(spec, queries, {}),
  };
  const T = timeUnit();
  const rows = Object.entries(planners).map(([name, prepare]) => {
    const [plan, setUp] = timed(prepare);
    const runs = queries.map(({ from, to }) => timed(() => plan(from, to)));
    const excess = runs
      .map(([result], index) => (result.euclideanLength ?? result) / queries[index].shortest - 1)
      .filter(Number.isFinite);
    const percents = [median(excess), Math.max(...excess)].map((share) => `${Math.round(1000 * share) / 10 + 0}%`);
    return [name, setUp / T, median(runs.map(([, ms]) => ms)) / T, excess.length, ...percents];
  });
  printTable(["Planner", "Set-up ÷ T", "Median query ÷ T", "Paths found", "Longer than the shortest", "At most"], rows);
}

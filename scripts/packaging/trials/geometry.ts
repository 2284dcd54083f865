import { createDomain, type Geodesic, geodesic } from "@hypath/geometry";
import { readDomain } from "@hypath/geometry/formats";

const corridor = createDomain(readDomain("POLYGON ((0 0, 9 0, 9 2, 0 2, 0 0))"));
for (const options of [{}, { method: "polyline" as const }, { grid: { h: 0.25, m: 2 } }]) {
  const { distance, method }: Geodesic = geodesic(corridor, [2, 1], [7, 1], options);
  if (!(Math.abs(distance - 5) < 0.1)) throw new Error(`the ${method} method gives ${distance}`);
}

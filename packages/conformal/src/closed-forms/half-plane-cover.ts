import type { Point } from "@hypath/geometry";
import { type Cover, ROUNDING } from "../cover/cover.js";
import { narrow, wide } from "../numeric/wide.js";

export function halfPlaneCover(): Cover<Point> {
  return {
    method: "closed-form",
    simplyConnected: true,
    accuracy: ROUNDING,
    unbounded: {},
    center: [0, 1],
    density: (point) => 1 / point[1],
    locate: (point) => point,
    lift: (from, to) => ({
      start: wide(0, from[1]),
      end: wide(0, to[1]),
      step: wide(to[0] - from[0], to[1] - from[1]),
      project(z, origin) {
        const [x, y] = narrow(z);
        return { point: [x + (origin === "start" ? from : to)[0], y], stretch: [y, 0] };
      },
    }),
  };
}

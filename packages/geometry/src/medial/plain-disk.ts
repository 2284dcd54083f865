import type { Region } from "../domain/region.js";
import type { Disk } from "../domain/spec.js";
import { samePoint } from "../point.js";

/** The disk that a region is, if it is one. Its medial axis is the centre alone, so it has no diagram. */
export function plainDisk({ walks }: Region): Disk | undefined {
  const circle = walks[0][0].circle;
  if (!circle || walks.length > 1) return undefined;
  const { center, radius } = circle;
  const isOnCircle = walks[0].every((step) => step.circle?.radius === radius && samePoint(step.circle.center, center));
  return isOnCircle ? { type: "disk", center: [...center], radius } : undefined;
}

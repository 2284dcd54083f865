import { clamp } from "../../numerics/scalars.js";
import { BETWEEN, type Nodes } from "./nodes.js";

/** These keep the correction of a heading small where the segment runs nearly along the path. */
const DAMPING = 0.2;
const MOST_CORRECTION = 0.1;

/**
 * Sets the scratch node at the share t of the way from a to b. Its distance k comes from Hermite's interpolant of
 * k + (d / u) log u, a sum that stays smooth up to a wall.
 */
export function placeBetween(nodes: Nodes, a: number, b: number, t: number): void {
  const { x, y, speed, clearance, slopeX, slopeY, onRidge, value, headingX, headingY } = nodes;
  if (onRidge[b] > onRidge[a]) {
    placeBetween(nodes, b, a, 1 - t);
    return;
  }
  const dx = x[b] - x[a];
  const dy = y[b] - y[a];
  const gain = speed[b] - speed[a];
  const u = speed[a] + t * gain;
  const factor = Math.min(clearance[a] / speed[a], clearance[b] / speed[b]);
  const atStart = (dx * headingX[a] + dy * headingY[a] + factor * gain) / speed[a];
  const change = (dx * headingX[b] + dy * headingY[b] + factor * gain) / speed[b] - atStart;
  const rise = value[b] - value[a] + factor * Math.log(speed[b] / speed[a]);

  // The sum's slope is atStart + change ω + 6 bow t (1 − t), where ω goes from 0 to 1 and has the integral `area`.
  const ratio = onRidge[a] > onRidge[b] ? peelingRatio(nodes, a, b) : 1;
  const root = Math.sqrt(ratio * ratio + t * (1 - ratio * ratio));
  const omega = (t * (1 + ratio)) / (root + ratio || 1);
  const area = (t * omega * (2 * root + ratio)) / (3 * (root + ratio || 1));
  const bow = rise - atStart - (change * (2 + ratio)) / (3 * (1 + ratio));
  value[BETWEEN] = value[a] + t * atStart + change * area + bow * t * t * (3 - 2 * t) - factor * Math.log(u / speed[a]);

  const first = onRidge[a] > onRidge[b] ? b : a;
  x[BETWEEN] = x[a] + t * dx;
  y[BETWEEN] = y[a] + t * dy;
  speed[BETWEEN] = nodes.speedAt(x[BETWEEN], y[BETWEEN]);
  clearance[BETWEEN] = clearance[a] + t * (clearance[b] - clearance[a]);
  slopeX[BETWEEN] = slopeX[first] + t * (slopeX[b] - slopeX[first]);
  slopeY[BETWEEN] = slopeY[first] + t * (slopeY[b] - slopeY[first]);
  onRidge[BETWEEN] = onRidge[b];

  // The heading is interpolated too, and then turned to agree with that slope.
  nodes.aim(
    BETWEEN,
    headingX[a] + omega * (headingX[b] - headingX[a]),
    headingY[a] + omega * (headingY[b] - headingY[a]),
  );
  const guessX = headingX[BETWEEN];
  const guessY = headingY[BETWEEN];
  const mismatch = (atStart + change * omega + 6 * bow * t * (1 - t)) * u - dx * guessX - dy * guessY - factor * gain;
  const across = dy * guessX - dx * guessY;
  const turn = clamp(
    (mismatch * across) / (across * across + DAMPING * (dx * dx + dy * dy)),
    -MOST_CORRECTION,
    MOST_CORRECTION,
  );
  nodes.aim(BETWEEN, guessX - turn * guessY, guessY + turn * guessX);
}

/**
 * Paths peel off a ridge tangentially, and the square of their angle to it grows in step with the height above it.
 * This is the angle at the ridge over the angle at the node beside it.
 */
function peelingRatio({ headingX, headingY, ridgeAngle }: Nodes, ridge: number, beside: number): number {
  const [cos, sin] = [Math.cos(ridgeAngle[ridge]), Math.sin(ridgeAngle[ridge])];
  const ratio = (cos * headingY[ridge] - sin * headingX[ridge]) / (cos * headingY[beside] - sin * headingX[beside]);
  return Math.abs(ratio) < 1 ? Math.max(0, ratio) : 1;
}

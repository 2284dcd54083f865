// The end of a taut string of fixed length describes an involute of the last circle that the string goes round.
// About the ball's centre, or a corner without a margin, that is a circle.
import type { Fan } from "@hypath/core-as/internal";
import { type Point, separation } from "../../point.js";
import { CHORD_ANGLE, type Rim, shareOfTurn } from "./rim.js";

/** `lift` is a length beyond rounding. */
export function frontsOf(center: Point, fans: readonly Fan[], radius: number, lift: number): Rim[] {
  const direct: Fan = { center, radius: 0, sense: 1, heading: 0, cost: 0, turn: 2 * Math.PI, slack: 0 };
  const open = withoutTies(fans, lift / 4).filter(({ cost, turn }) => cost < radius && turn > 0);
  return [frontOf(direct, radius, 0), ...open.map((fan) => frontOf(fan, radius, lift / 4))];
}

function frontOf(fan: Fan, ballRadius: number, lift: number): Rim {
  const { center, radius, sense } = fan;
  const string = ballRadius - fan.cost;
  const turn = Math.min(fan.turn, string / radius);
  const first = sense > 0 ? fan.heading : fan.heading - turn;
  const place = (share: number, height: number, ahead: number): Point => {
    const [cos, sin] = [Math.cos(first + share * turn), Math.sin(first + share * turn)];
    return [center[0] + (sense * height * sin + ahead * cos), center[1] + (ahead * sin - sense * height * cos)];
  };
  return {
    isFront: true,
    isReflex: false,
    steps: Math.ceil(turn / CHORD_ANGLE),
    speed: string * turn,
    pointAt: (share) => place(share, radius, string - radius * turn * (sense > 0 ? share : 1 - share)),
    rootOf: (share) => place(share, radius + lift, 0),
    shareOf(point) {
      const slant = Math.asin(Math.min(1, radius / separation(center, point)));
      return shareOfTurn(Math.atan2(point[1] - center[1], point[0] - center[0]) + sense * slant, first, turn);
    },
  };
}

/** Tied paths round one circle have one front. So a fan takes in the tied ones that start within it. */
function withoutTies(fans: readonly Fan[], tolerance: number): Fan[] {
  const byCircle = new Map<string, Fan[]>();
  for (const fan of fans) {
    const key = `${fan.center} ${fan.radius} ${fan.sense}`;
    byCircle.set(key, [...(byCircle.get(key) ?? []), fan]);
  }
  return [...byCircle.values()].flatMap((group) => {
    const kept = new Set(group.map((fan) => ({ ...fan })));
    for (const fan of kept) {
      for (const other of kept) {
        const turn = leftTurn(fan.sense * (other.heading - fan.heading));
        const isTied = Math.abs(fan.cost + fan.radius * turn - other.cost) <= tolerance;
        if (other === fan || !isTied || turn >= fan.turn) continue;
        fan.turn = Math.min(2 * Math.PI, Math.max(fan.turn, turn + other.turn));
        kept.delete(other);
      }
    }
    return [...kept];
  });
}

/** Into [0, 2π]. */
function leftTurn(angle: number): number {
  return angle - 2 * Math.PI * Math.floor(angle / (2 * Math.PI));
}

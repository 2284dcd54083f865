export type Point = readonly [x: number, y: number];

export type Box = readonly [x0: number, y0: number, x1: number, y1: number];

/** Euclidean distance. */
export function separation(a: Point, b: Point): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

/** A point as it is typed on the command line, for messages. */
export function formatPoint(point: Point): string {
  return `${point[0]},${point[1]}`;
}

export function samePoint(a: Point, b: Point): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

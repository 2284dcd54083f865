import { expect } from "vitest";

export const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** The distance from a point to a site's point, circle or line. */
export function toSite(site, point) {
  if (site.type === "point") return gap(site.at, point);
  if (site.type === "circle") return Math.abs(gap(site.center, point) - site.radius);
  const [[ax, ay], [bx, by]] = [site.from, site.to];
  return Math.abs((bx - ax) * (point[1] - ay) - (by - ay) * (point[0] - ax)) / gap(site.from, site.to);
}

/** The quasihyperbolic length of a polyline, by Simpson's rule on each segment. */
export function ownLength(domain, path, margin = 0) {
  let length = 0;
  for (let index = 1; index < path.length; index++) {
    const [a, b] = [path[index - 1], path[index]];
    const weights = [a, [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], b].map(
      (point) => 1 / (domain.clearance(point) - margin),
    );
    length += (gap(a, b) * (weights[0] + 4 * weights[1] + weights[2])) / 6;
  }
  return length;
}

/** The pieces join up, add up, and lie where their sites are the nearest boundary. */
export function expectSoundPieces(domain, result, from, to) {
  let [reached, along] = [from, 0];
  for (const piece of result.pieces) {
    const middle = result.pointAt(along + piece.length / 2);
    const rounding = 1e-14 * Math.max(1, ...middle.map(Math.abs));
    const near = 1e-9 * domain.clearance(middle) + rounding;
    expect(gap(piece.from, reached)).toBeLessThanOrEqual(1e-9 * domain.clearance(reached) + rounding);
    for (const site of piece.sites)
      expect(Math.abs(toSite(site, middle) - domain.clearance(middle))).toBeLessThan(near);
    if (piece.kind === "arc") {
      expect(Math.abs(gap(piece.center, middle) - piece.radius)).toBeLessThan(near + 1e-9 * piece.radius);
    }
    [reached, along] = [piece.to, along + piece.length];
  }
  expect(reached).toEqual(to);
  expect(Math.abs(along - result.distance)).toBeLessThan(1e-14 * result.distance);
}

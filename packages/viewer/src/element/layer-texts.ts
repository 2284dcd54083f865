import type { LayerName } from "../state/settings.js";

export const LAYER_TEXTS: Record<LayerName, readonly [title: string, explanation: string]> = {
  quasihyperbolic: ["Quasihyperbolic", "A step costs its length divided by its distance to the boundary."],
  hyperbolic: ["Hyperbolic", "The metric of curvature\xa0−1, which conformal maps preserve."],
  euclidean: ["Euclidean", "The ordinary shortest path, like a string pulled taut."],
  weighted: ["Weighted", "A step costs its length times w, a formula in x, y and the distance d to the boundary."],
  waypoints: ["Waypoints", "The path as a few straight legs."],
  ties: ["Tied geodesics", "Every shortest path, if there are several."],
  pieces: ["Exact pieces", "The arcs, spirals and lines that make up the quasihyperbolic path."],
  third: ["Third point C", "A second path from A, to compare."],
  bifurcations: ["Bifurcation points", "Where paths that ran together part."],
  grid: ["Grid path", "The best path on a grid of spacing h, with steps of up to m cells."],
  "medial-axis": ["Medial axis", "The points with two nearest boundary points. Geodesics often follow it."],
  balls: ["Balls about A", "All points within a given distance of A."],
  field: ["Distance from A", "A heat map of how far each point is."],
  "conformal-grid": ["Conformal grid", "The polar grid of a disk or a ring, carried over with its angles kept."],
};

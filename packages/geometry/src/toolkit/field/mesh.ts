import { boundaryOf } from "../../domain/boundary.js";
import { boxSize } from "../../domain/box.js";
import { InputError } from "../../errors.js";
import { norm } from "../../numerics/scalars.js";
import { type Box, type Point, separation } from "../../point.js";
import type { Windings } from "../../routes/windings.js";
import { cornerIndexOf, hasCircles } from "../landmarks.js";
import type { Space } from "../space.js";
import { dot, minus, moved } from "../vectors.js";
import { FIRST_NODE, Nodes, SOURCE } from "./nodes.js";
import type { Demand, Skeleton } from "./skeleton.js";

/** What a mesh must cover, whatever its spacing. */
export interface Plan extends Skeleton, Pick<Demand, "gapTo"> {
  readonly space: Space;
  readonly source: Point;
  readonly frame: Box;
  /** Undefined if there are no holes. */
  readonly windings?: Windings;
}

export const MOST_NODES = 4_000_000;
/** A shortest path keeps within about this many clearances of its ends or of the medial axis. */
const CONE = 1.25;
/** In leaves: how far the fine band reaches on each side of the axis. */
const BAND = 1.25;
/** Where the wavefront is born, cells are finer by up to this factor. */
const SOURCE_REFINEMENT = 4;
/** In leaves. */
const LEAST_CLEARANCE = 0.25;
/** The normals on the two sides of a ridge differ by at least this much. */
const LEAST_KINK = 0.2;

/**
 * A quadtree with a node in each leaf. A leaf's size is `spacing` times the length over which the metric changes: the
 * clearance near a corner or the medial axis, and more beside a straight wall or far from all paths. Shortest paths
 * run along the axis, so the nodes that are close to it are put on it. Nearly all of the error arises there, where the
 * metric has a crease, so a thin band around the axis has the `fineSpacing`.
 */
export class Mesh {
  readonly nodes: Nodes;
  readonly fineSpacing: number;
  /** For each cell, its first child; or for a leaf, minus its node, or 0. */
  readonly #cells: number[] = [0];
  /** For each cell, the x and y of its middle, and its size. */
  readonly #squares: number[];

  constructor(
    readonly plan: Plan,
    readonly spacing: number,
    layout: number,
  ) {
    const { frame, space, source } = plan;
    // The first term keeps the band wider than the error of the axis' chords, however fine the mesh.
    // With a weight, paths wrap round corners, and most of the error arises there instead.
    this.fineSpacing = space.isHyperbolicType ? spacing * (0.04 + 0.4 * spacing) : spacing / 2;
    // Two layouts share no nodes, and neither lines up with the walls.
    const size = (layout ? 1.5173 : 1.0731) * boxSize(frame);
    this.#squares = [(frame[0] + frame[2]) / 2 + 0.0113 * size, (frame[1] + frame[3]) / 2 + 0.0171 * size, size];
    const leaves = this.#subdivide();
    this.nodes = new Nodes(space, FIRST_NODE + leaves.length / 3);
    this.nodes.place(SOURCE, ...source);
    for (let at = 0; at < leaves.length; at += 3)
      this.#settle(FIRST_NODE + at / 3, [leaves[at], leaves[at + 1]], leaves[at + 2]);
  }

  /** The nodes that a node sees, within some number of its own leaf's sizes. */
  neighboursOf(node: number, leaves: number): number[] {
    const { nodes } = this;
    const cells = this.#cells;
    const squares = this.#squares;
    const x = nodes.x[node];
    const y = nodes.y[node];
    let cell = 0;
    while (cells[cell] > 0) cell = cells[cell] + +(x > squares[3 * cell]) + 2 * +(y > squares[3 * cell + 1]);
    const size = squares[3 * cell + 2];
    const found: number[] = [];
    const waiting = [0];
    for (let top = 1; top > 0; ) {
      cell = waiting[--top];
      const offsetX = x - squares[3 * cell];
      const offsetY = y - squares[3 * cell + 1];
      // A cell that is much smaller than the node's own gives only its nearest node.
      const reach = squares[3 * cell + 2] < size / 2 ? 0 : leaves * size;
      for (let up = offsetY > reach ? 2 : 0; up <= (offsetY > -reach ? 2 : 0); up += 2) {
        for (let right = +(offsetX > reach); right <= +(offsetX > -reach); right++) {
          const child = cells[cell] + up + right;
          if (cells[child] > 0) waiting[top++] = child;
          else if (cells[child] < 0 && nodes.sees(node, -cells[child])) found.push(-cells[child]);
        }
      }
    }
    return found;
  }

  /** Returns x and y for each leaf that gets a node, and then its size if the axis may cross it, or else 0. */
  #subdivide(): number[] {
    const { spacing, fineSpacing } = this;
    const cells = this.#cells;
    const squares = this.#squares;
    const { space, source, axis, gapTo } = this.plan;
    const boundary = boundaryOf(space.domain);
    const corners = cornerIndexOf(space.domain);
    const nearSource = (space.clearance(source) * fineSpacing) / spacing / SOURCE_REFINEMENT;
    const widest = space.isHyperbolicType ? Infinity : squares[2] / 4;
    const isLinearAtWalls = space.isHyperbolicType || hasLinearSpeed(space, source);
    const isRound = space.margin > 0 || hasCircles(space.domain);
    const leaves: number[] = [];
    const visit = (cell: number, isInside: boolean): void => {
      const x = squares[3 * cell];
      const y = squares[3 * cell + 1];
      const size = squares[3 * cell + 2];
      const toBoundary = boundary.clearance(x, y);
      const isClear = toBoundary > 0.71 * size;
      isInside ||= isClear && boundary.encloses(x, y);
      if ((isClear && !isInside) || toBoundary + 0.71 * size < space.margin) return;
      const clearance = Math.abs(toBoundary - space.margin);
      const scale = size / spacing;
      const toAxis = axis.clearance(x, y);
      const fineScale = size / fineSpacing;
      const isInBand = toAxis < BAND * size && clearance < fineScale;
      // Arcs are exact beside a straight wall only.
      const isAtCircle =
        isRound && clearance < BAND * size && corners.clearance(x, y) < fineScale && gapTo(x, y) < scale;
      const isCoarse =
        isInBand ||
        isAtCircle ||
        scale > Math.min(widest, Math.max(nearSource, norm(x - source[0], y - source[1]))) ||
        (clearance < scale &&
          Math.min(toAxis, gapTo(x, y)) < CONE * scale &&
          (toAxis < scale || !isLinearAtWalls || corners.clearance(x, y) < scale));
      if (isCoarse && size > 16 * Number.EPSILON * (Math.abs(x) + Math.abs(y))) {
        const first = cells.push(0, 0, 0, 0) - 4;
        cells[cell] = first;
        for (let child = 0; child < 4; child++)
          squares.push(x + ((child & 1) - 0.5) * (size / 2), y + ((child >> 1) - 0.5) * (size / 2), size / 2);
        for (let child = 0; child < 4; child++) visit(first + child, isInside);
      } else if (toBoundary - space.margin > LEAST_CLEARANCE * size && (isInside || boundary.encloses(x, y))) {
        cells[cell] = -(FIRST_NODE + leaves.length / 3);
        if (leaves.push(x, y, toAxis < 0.71 * size && clearance > size ? size : 0) > 3 * MOST_NODES)
          throw tooIntricate();
      }
    };
    visit(0, false);
    return leaves;
  }

  #settle(node: number, center: Point, size: number): void {
    const { axis, junctions } = this.plan;
    const isInLeaf = (point: Point): boolean =>
      Math.max(Math.abs(point[0] - center[0]), Math.abs(point[1] - center[1])) <= size / 2;
    let ridge: Point | undefined;
    if (size > 0) {
      const junction = junctions.nearest(...center).point;
      const { point } = axis.nearest(...center);
      this.nodes.ridgeAngle[node] = isInLeaf(junction) ? NaN : Math.atan2(center[0] - point[0], point[1] - center[1]);
      ridge = isInLeaf(junction) ? junction : isInLeaf(point) ? this.#ridgeAt(point, center) : undefined;
    }
    const [x, y] = ridge ?? center;
    this.nodes.place(node, x, y, ridge !== undefined);
  }

  /** The axis is known as chords. This moves a point of one to where the walls on its two sides are equally far. */
  #ridgeAt(point: Point, center: Point): Point | undefined {
    const { space } = this.plan;
    const step = (0.01 * space.clearance(point)) / separation(point, center);
    if (step === Infinity) return point;
    const [one, other] = [step, -step].map((share) => {
      const probe = moved(point, minus(center, point), share);
      const foot = space.domain.nearestBoundaryPoint(probe);
      const normal = moved([0, 0], minus(probe, foot), 1 / separation(probe, foot));
      return { normal, gap: dot(normal, minus(point, foot)) };
    });
    const kink = minus(one.normal, other.normal);
    return norm(...kink) > LEAST_KINK ? moved(point, kink, (other.gap - one.gap) / dot(kink, kink)) : undefined;
  }
}

/** Arcs are exact beside a wall for the weights 1 and 1/d, and not for one such as 1/d². */
function hasLinearSpeed(space: Space, source: Point): boolean {
  const foot = space.footOf(source);
  const [near, far] = [0.01, 0.02].map((share) => {
    const point = moved(foot, minus(source, foot), share);
    return space.weight(point[0], point[1], space.clearance(point));
  });
  return [1, 2].some((ratio) => Math.abs(near / far - ratio) < 0.05);
}

function tooIntricate(): InputError {
  const fault = `the field needs more than ${MOST_NODES} nodes for its channels or its coast`;
  return new InputError("limit-exceeded", `${fault}. Lower the resolution, or simplify the domain.`);
}

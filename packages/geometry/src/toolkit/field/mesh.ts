import { boundaryOf } from "../../domain/boundary.js";
import { boxSize } from "../../domain/box.js";
import { InputError } from "../../errors.js";
import { norm } from "../../numerics/scalars.js";
import { type Box, type Point, separation } from "../../point.js";
import type { Windings } from "../../routes/windings.js";
import { cornerIndexOf } from "../landmarks.js";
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
const CONE = 1.5;
/** Where the wavefront is born, cells are finer by up to this factor. */
const SOURCE_REFINEMENT = 4;
/** In leaves. */
const LEAST_CLEARANCE = 0.25;
/** The normals on the two sides of a ridge differ by at least this much. */
const LEAST_KINK = 0.2;

/**
 * A quadtree with a node in each leaf. A leaf's size is `spacing` times the length over which the metric changes: the
 * clearance near a corner or the medial axis, and more beside a straight wall or far from all paths. Shortest paths
 * run along the axis, so the nodes that are close to it are put on it.
 */
export class Mesh {
  readonly nodes: Nodes;
  /** For each cell, its first child; or for a leaf, minus its node, or 0. */
  private readonly cells: number[] = [0];
  private readonly size: number;
  private readonly middle: Point;

  constructor(
    readonly plan: Plan,
    readonly spacing: number,
    layout: number,
  ) {
    const { frame, space, source } = plan;
    // Two layouts share no nodes, and neither lines up with the walls.
    this.size = (layout ? 1.5173 : 1.0731) * boxSize(frame);
    this.middle = [(frame[0] + frame[2]) / 2 + 0.0113 * this.size, (frame[1] + frame[3]) / 2 + 0.0171 * this.size];
    const leaves = this.subdivide();
    this.nodes = new Nodes(space, FIRST_NODE + leaves.length / 3);
    this.nodes.place(SOURCE, ...source);
    for (let at = 0; at < leaves.length; at += 3)
      this.settle(FIRST_NODE + at / 3, [leaves[at], leaves[at + 1]], leaves[at + 2]);
  }

  /** The nodes that a node sees, within some number of its own leaf's sizes. */
  neighboursOf(node: number, leaves: number): number[] {
    const { cells, nodes } = this;
    const [x, y] = [nodes.x[node], nodes.y[node]];
    let [cell, middleX, middleY, size] = [0, this.middle[0], this.middle[1], this.size];
    for (; cells[cell] > 0; size /= 2) {
      cell = cells[cell] + +(x > middleX) + 2 * +(y > middleY);
      middleX += x > middleX ? size / 4 : -size / 4;
      middleY += y > middleY ? size / 4 : -size / 4;
    }
    const reach = leaves * size;
    const found: number[] = [];
    const visit = (first: number, centerX: number, centerY: number, quarter: number): void => {
      for (let child = 0; child < 4; child++) {
        const childX = child & 1 ? centerX + quarter : centerX - quarter;
        const childY = child & 2 ? centerY + quarter : centerY - quarter;
        if (Math.abs(childX - x) > reach + quarter || Math.abs(childY - y) > reach + quarter) continue;
        const content = cells[first + child];
        if (content > 0) visit(content, childX, childY, quarter / 2);
        else if (content < 0 && nodes.gap(node, -content) > 0 && nodes.sees(node, -content)) found.push(-content);
      }
    };
    visit(cells[0], this.middle[0], this.middle[1], this.size / 4);
    return found;
  }

  /** Returns x, y and the size of each leaf that gets a node. */
  private subdivide(): number[] {
    const { cells, spacing } = this;
    const { space, source, axis, gapTo } = this.plan;
    const boundary = boundaryOf(space.domain);
    const corners = cornerIndexOf(space.domain);
    const nearSource = boundary.clearance(...source) / SOURCE_REFINEMENT;
    const widest = space.isHyperbolicType ? Infinity : this.size / 4;
    const isLinearAtWalls = space.isHyperbolicType || hasLinearSpeed(space, source);
    const leaves: number[] = [];
    const visit = (cell: number, x: number, y: number, size: number, isInside: boolean): void => {
      const clearance = boundary.clearance(x, y);
      const isClear = clearance > 0.71 * size;
      isInside ||= isClear && boundary.encloses(x, y);
      if (isClear && !isInside) return;
      const scale = size / spacing;
      const isCoarse = (): boolean => {
        const toAxis = axis.clearance(x, y);
        if (Math.min(toAxis, gapTo(x, y)) >= CONE * scale) return false;
        return toAxis < scale || corners.clearance(x, y) < scale || !isLinearAtWalls;
      };
      const isDivisible = size > 16 * Number.EPSILON * (Math.abs(x) + Math.abs(y));
      const atSource = Math.max(nearSource, norm(x - source[0], y - source[1]));
      if (isDivisible && (scale > Math.min(widest, atSource) || (clearance < scale && isCoarse()))) {
        const first = cells.push(0, 0, 0, 0) - 4;
        cells[cell] = first;
        for (let child = 0; child < 4; child++) {
          visit(
            first + child,
            x + ((child & 1) - 0.5) * (size / 2),
            y + ((child >> 1) - 0.5) * (size / 2),
            size / 2,
            isInside,
          );
        }
      } else if (clearance > LEAST_CLEARANCE * size && (isInside || boundary.encloses(x, y))) {
        cells[cell] = -(FIRST_NODE + leaves.length / 3);
        if (leaves.push(x, y, size) > 3 * MOST_NODES) throw tooIntricate();
      }
    };
    visit(0, this.middle[0], this.middle[1], this.size, false);
    return leaves;
  }

  private settle(node: number, center: Point, size: number): void {
    const { axis, junctions, space } = this.plan;
    const isInLeaf = (point: Point): boolean =>
      Math.max(Math.abs(point[0] - center[0]), Math.abs(point[1] - center[1])) <= size / 2;
    let ridge: Point | undefined;
    if (axis.clearance(center[0], center[1]) < 0.71 * size && space.domain.clearance(center) > size) {
      const junction = junctions.nearest(...center).point;
      const { point } = axis.nearest(...center);
      this.nodes.ridgeAngle[node] = isInLeaf(junction) ? NaN : Math.atan2(center[0] - point[0], point[1] - center[1]);
      ridge = isInLeaf(junction) ? junction : isInLeaf(point) ? this.ridgeAt(point, center) : undefined;
    }
    const [x, y] = ridge ?? center;
    this.nodes.place(node, x, y, ridge !== undefined);
  }

  /** The axis is known as chords. This moves a point of one to where the walls on its two sides are equally far. */
  private ridgeAt(point: Point, center: Point): Point | undefined {
    const { domain } = this.plan.space;
    const step = (0.01 * domain.clearance(point)) / separation(point, center);
    if (step === Infinity) return point;
    const [one, other] = [step, -step].map((share) => {
      const probe = moved(point, minus(center, point), share);
      const foot = domain.nearestBoundaryPoint(probe);
      const normal = moved([0, 0], minus(probe, foot), 1 / separation(probe, foot));
      return { normal, gap: dot(normal, minus(point, foot)) };
    });
    const kink = minus(one.normal, other.normal);
    return norm(...kink) > LEAST_KINK ? moved(point, kink, (other.gap - one.gap) / dot(kink, kink)) : undefined;
  }
}

/** Arcs are exact beside a wall for the weights 1 and 1/d, and not for one such as 1/d². */
function hasLinearSpeed({ domain, weight }: Space, source: Point): boolean {
  const foot = domain.nearestBoundaryPoint(source);
  const [near, far] = [0.01, 0.02].map((share) => {
    const point = moved(foot, minus(source, foot), share);
    return weight(point[0], point[1], domain.clearance(point));
  });
  return [1, 2].some((ratio) => Math.abs(near / far - ratio) < 0.05);
}

function tooIntricate(): InputError {
  const fault = `a field of this domain needs more than ${MOST_NODES} nodes, to follow its narrow channels or its coast`;
  return new InputError("limit-exceeded", `${fault}. Lower the resolution, or simplify the domain.`);
}

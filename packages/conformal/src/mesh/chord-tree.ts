import type { Point } from "@hypath/geometry";
import { delaunayMesh, type HalfEdge, type MeshNode } from "./delaunay-mesh.js";
import { refineMesh } from "./refine-mesh.js";

/** An edge of the triangulation, between the nodes low < high. */
export interface Chord {
  /** Its place in `ChordTree.chords`. */
  readonly index: number;
  readonly low: number;
  readonly high: number;
  readonly parent?: Chord;
  /** The other two edges of the triangle on the side away from the root. They meet at its apex. */
  children?: readonly [left: Chord, right: Chord];
}

/**
 * A triangulation as a binary tree. The root is the wall from the last node to the first, whose preimage passes
 * through infinity. Each chord spans an interval of the real axis, which its children divide.
 */
export interface ChordTree {
  /** Counterclockwise. */
  readonly nodes: readonly Pick<MeshNode, "position" | "side">[];
  /** Parents before their children. */
  readonly chords: readonly Chord[];
}

export function chordTree(vertices: readonly Point[]): ChordTree {
  const meshNodes = delaunayMesh(vertices);
  refineMesh(meshNodes);
  const root = centralWall(meshNodes[0].wall as HalfEdge);

  const numbers = new Map<MeshNode, number>();
  for (let node = root.end; !numbers.has(node); node = (node.wall as HalfEdge).end) numbers.set(node, numbers.size);

  const chords: Chord[] = [{ index: 0, low: 0, high: numbers.size - 1 }];
  const entries: (HalfEdge | undefined)[] = [root];
  for (const parent of chords) {
    const entry = entries[parent.index];
    if (!entry) continue;
    const apex = numbers.get(entry.apex) as number;
    parent.children = [
      { index: chords.length, low: parent.low, high: apex, parent },
      { index: chords.length + 1, low: apex, high: parent.high, parent },
    ];
    chords.push(...parent.children);
    entries.push(entry.next.twin, entry.previous.twin);
  }
  return { nodes: [...numbers.keys()].map(({ position, side }) => ({ position, side })), chords };
}

export function isWall({ parent, children }: Chord): boolean {
  return !parent || !children;
}

/** The nodes of the triangle that stands on a chord. */
export function cornersOf({ low, high, children }: Chord): number[] {
  return children ? [low, children[0].high, high] : [];
}

/** The wall that best balances the tree, which keeps it shallow. */
function centralWall(start: HalfEdge): HalfEdge {
  const entries = triangleEntries(start);
  const sizes = new Map<HalfEdge | undefined, number>();
  const sizeBehind = (edge: HalfEdge): number => sizes.get(edge.twin) ?? 0;
  for (const entry of entries.toReversed()) sizes.set(entry, 1 + sizeBehind(entry.next) + sizeBehind(entry.previous));
  const center = entries.findLast((entry) => 2 * (sizes.get(entry) as number) > entries.length) as HalfEdge;
  const nearby = [center, center.next, center.previous];
  for (const { twin } of nearby) {
    if (!twin) break;
    nearby.push(twin.next, twin.previous);
  }
  return nearby.find(({ twin }) => !twin) as HalfEdge;
}

/** For each triangle, the edge by which a breadth-first walk from a wall enters it. */
function triangleEntries(wall: HalfEdge): HalfEdge[] {
  const entries = [wall];
  for (const { next, previous } of entries) {
    for (const { twin } of [next, previous]) if (twin) entries.push(twin);
  }
  return entries;
}

// The Schwarz-Christoffel integrals along all chords of a triangulated polygon, for given prevertices. The rays that leave
// a chord's two prevertices at 45° meet above the middle of its interval, so two rays from each prevertex serve all chords,
// and no integral is much longer than the chord that it measures.
import { FarField } from "./far-field";
import { Rays } from "./rays";
import { Sources } from "./sources";
import { Chord, Node, powerOfTwo, Tree } from "./tree";

class Integrator {
  far: FarField;
  sources: Sources;
  rays: Rays;
  /** The chords that share an end, from the longest down. */
  fan: StaticArray<i32>;

  constructor(public tree: Tree) {
    const sources = new Sources(tree);
    this.far = new FarField(tree);
    this.sources = sources;
    this.rays = new Rays(tree, sources);
    this.fan = new StaticArray<i32>(tree.nodeCount);
  }

  /** Along the chords that have the anchor as their high end, if `sign` is −1, or as their low end. */
  follow(longest: i32, sign: i32): void {
    const tree = this.tree;
    const rays = this.rays;
    let count = 0;
    for (let index = longest; ; index = <i32>tree.chord(index).child + (sign < 0 ? 1 : 0)) {
      this.fan[count++] = index;
      if (tree.chord(index).child === 0) break;
    }
    rays.aim(<f64>sign);
    const limit = tree.chord(longest);
    while (count > 0) {
      const chord = tree.chord(this.fan[--count]);
      rays.reach(chord.span * Math.SQRT1_2, chord.level, limit.span * Math.SQRT1_2, limit.level);
      const field = sign < 0 ? offsetof<Chord>("highValueRe") : offsetof<Chord>("lowValueRe");
      memory.copy(changetype<usize>(chord) + field, changetype<usize>(rays.jet), 32);
    }
  }
}

/** It takes the place of any earlier one. */
export function create(nodeCount: i32): Integrator {
  heap.reset();
  const tree = new Tree();
  tree.nodeCount = nodeCount;
  tree.nodes = heap.alloc(<usize>nodeCount * offsetof<Node>());
  tree.chords = heap.alloc(<usize>(2 * nodeCount) * offsetof<Chord>());
  return new Integrator(tree);
}

export function nodesOf(integrator: Integrator): usize {
  return integrator.tree.nodes;
}

export function chordsOf(integrator: Integrator): usize {
  return integrator.tree.chords;
}

export function prepare(integrator: Integrator, precision: f64): void {
  integrator.far.prepare(precision);
  integrator.sources.prepare(precision);
  integrator.rays.precision = precision;
}

/** From the apexes of the triangles on a range of chords. Parents come before their children. */
export function integrate(integrator: Integrator, first: i32, end: i32): void {
  const tree = integrator.tree;
  for (let sign = -1; first === 0 && sign <= 1; sign += 2) {
    const anchor = sign < 0 ? tree.nodeCount - 1 : 0;
    integrator.sources.gather(anchor, integrator.far, 0, 0);
    integrator.rays.leave(anchor);
    integrator.follow(0, sign);
  }
  for (let index = first; index < end; index++) {
    const chord = tree.chord(index);
    const child = <i32>chord.child;
    if (child === 0) continue;
    const left = tree.chord(child);
    const middle = chord.span / 2 - left.span * powerOfTwo(left.level - chord.level);
    integrator.sources.gather(<i32>left.high, integrator.far, index, middle);
    integrator.rays.leave(<i32>left.high);
    for (let side = 0; side < 2; side++) {
      integrator.follow(child + side, 2 * side - 1);
      if (tree.chord(child + side).child !== 0) integrator.far.narrow(index, child + side);
    }
  }
}

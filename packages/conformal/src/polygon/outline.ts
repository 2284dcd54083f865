import type { Point } from "@hypath/geometry";
import { type Chord, type ChordTree, chordTree } from "../mesh/chord-tree.js";
import { abs, type Complex, dot, scale, unit } from "../numeric/complex.js";
import { angleBetween, between, type PreciseVector, precise, preciseCross, rounded } from "../numeric/double-double.js";
import type { Angles } from "../series/sources.js";

interface Side {
  readonly start: PreciseVector;
  readonly vector: PreciseVector;
  readonly direction: Complex;
  readonly length: number;
}

/** A triangulated polygon. Wall k runs from node k to the next; indices of walls may wrap round either way. */
export class Outline implements Angles {
  readonly nodes: ChordTree["nodes"];
  readonly chords: readonly Chord[];
  readonly powers: readonly number[];
  readonly #sides: readonly Side[];
  /** The sum of the powers before each node. */
  readonly #sums: number[] = [0];

  /** The vertices go counterclockwise. */
  constructor(vertices: readonly Point[]) {
    ({ nodes: this.nodes, chords: this.chords } = chordTree(vertices));
    this.#sides = vertices.map((vertex, i) => {
      const vector = between(precise(vertex), precise(vertices[(i + 1) % vertices.length]));
      return { start: precise(vertex), vector, direction: unit(rounded(vector)), length: abs(rounded(vector)) };
    });
    this.powers = this.nodes.map((_, node) => {
      const turn = angleBetween(this.#sideOf(node - 1).vector, this.#sideOf(node).vector) / Math.PI;
      // The only way to turn right back is round the tip of a slit.
      return turn === 1 && this.#wedge(node, node) === 0 ? 1 : -turn;
    });
    for (const [node, power] of this.powers.entries()) this.#sums.push(this.#sums[node] + power);
  }

  opening(first: number, last: number): number {
    const wedge = this.#wedge(first, last);
    return wedge + 2 * Math.round((1 + this.#sumBefore(last + 1) - this.#sumBefore(first) - wedge) / 2);
  }

  /** Whether a node is a vertex of the polygon, and was not added on a side. */
  isVertex(node: number): boolean {
    return this.#sideOf(node) !== this.#sideOf(node - 1);
  }

  direction(wall: number): Complex {
    return this.#sideOf(wall).direction;
  }

  vector(from: number, to: number): Complex {
    return rounded(between(this.nodes[from].position, this.nodes[to].position));
  }

  /** A point as its distance along a wall from a node, and its height above the wall's line, with all its digits. */
  inFrame(position: PreciseVector, wall: number, node: number): Complex {
    const { start, vector, direction, length } = this.#sideOf(wall);
    const along = dot(rounded(between(this.nodes[node].position, position)), direction);
    return [along, preciseCross(vector, between(start, position)) / length];
  }

  /** The inverse of `inFrame`, as an offset from the node. */
  fromFrame([along, height]: Complex, wall: number, node: number): Complex {
    const rise = height - this.inFrame(this.nodes[node].position, wall, node)[1];
    const [x, y] = scale(this.direction(wall), along);
    const [cos, sin] = this.direction(wall);
    return [x - rise * sin, y + rise * cos];
  }

  /** The powers of a whole turn add up to −2. */
  #sumBefore(node: number): number {
    const turns = Math.floor(node / this.nodes.length);
    return this.#sums[node - turns * this.nodes.length] - 2 * turns;
  }

  #sideOf(wall: number): Side {
    return this.#sides[this.nodes[(wall + this.nodes.length) % this.nodes.length].side];
  }

  /** The angle over π, up to whole turns, between the walls on either side of a run of nodes. */
  #wedge(first: number, last: number): number {
    const [x, y] = this.#sideOf(first - 1).vector;
    const back: PreciseVector = [
      [-x[0], -x[1]],
      [-y[0], -y[1]],
    ];
    return angleBetween(this.#sideOf(last).vector, back) / Math.PI;
  }
}

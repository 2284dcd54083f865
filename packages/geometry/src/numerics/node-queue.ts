/** A binary heap of nodes. A node may be in it several times. */
export class NodeQueue {
  readonly #keys: number[] = [];
  readonly #nodes: number[] = [];

  push(node: number, key: number): void {
    const keys = this.#keys;
    const nodes = this.#nodes;
    let at = keys.length;
    for (let parent = (at - 1) >> 1; at > 0 && keys[parent] > key; at = parent, parent = (at - 1) >> 1) {
      keys[at] = keys[parent];
      nodes[at] = nodes[parent];
    }
    keys[at] = key;
    nodes[at] = node;
  }

  /** The node with the least key, or undefined if none is left. */
  pop(): number | undefined {
    const keys = this.#keys;
    const nodes = this.#nodes;
    const first = nodes[0];
    const [key, node] = [keys.pop() as number, nodes.pop() as number];
    if (keys.length === 0) return first;
    let at = 0;
    for (let child = 1; child < keys.length; at = child, child = 2 * at + 1) {
      if (child + 1 < keys.length && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      keys[at] = keys[child];
      nodes[at] = nodes[child];
    }
    keys[at] = key;
    nodes[at] = node;
    return first;
  }
}

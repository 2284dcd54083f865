import type { Dominance } from "./dominance.js";
import { commonAncestor, type Label } from "./label.js";
import { pathThrough, type RouteGraph, slackAt } from "./route-graph.js";

/** A better path within a class is followed up again only if it gains this share of the graph's error. */
const WORTHWHILE_GAIN = 0.1;

/**
 * One label at the end for each homotopy class that neither the graph nor dominance rules out, the cheapest first. The
 * nodes are swept in order of distance, so that the classes which meet at a node are compared together.
 */
export function candidateRoutes(graph: RouteGraph, dominance: Dominance): Label[] {
  const { nodes, end, links, windings } = graph;
  const { firstLink, nextLink } = linksByNode(graph);
  const isOnBestPath = new Uint8Array(nodes.length);
  for (const node of pathThrough(graph, end)) isOnBestPath[node] = 1;
  // At each node: every class that has come, those not ruled out, and those not yet followed further.
  const met: Label[][] = nodes.map(() => []);
  const standing: Label[][] = nodes.map(() => []);
  const waiting: Label[][] = nodes.map(() => []);
  waiting[0].push({ node: 0, key: 0, cost: 0, detour: 0, parent: undefined });

  const extend = (parent: Label, link: number, key: number): void => {
    const node = links[link + 1] | 0;
    const cost = parent.cost + links[link + 2];
    const rivals = waiting[node];
    const rival = indexOfClass(rivals, key);
    if (rival >= 0 && rivals[rival].cost <= cost) return;
    const detour = parent.detour + (isOnBestPath[node] && isOnBestPath[parent.node] ? 0 : links[link + 2]);
    const earlier = indexOfClass(met[node], key);
    if (earlier >= 0 && met[node][earlier].cost - cost <= WORTHWHILE_GAIN * slackAt(graph, node, detour)) return;
    const { fromStart, toEnd, detourAfter } = nodes[node];
    if (cost - fromStart > slackAt(graph, node, cost / 2)) return;
    if (cost + toEnd - nodes[end].fromStart > slackAt(graph, node, detour + detourAfter)) return;
    rivals[rival >= 0 ? rival : rivals.length] = { node, key, cost, detour, parent };
  };

  const order = nodes.map((_, node) => node).sort((a, b) => nodes[a].fromStart - nodes[b].fromStart);
  for (let isActive = true; isActive; ) {
    isActive = false;
    for (const node of order) {
      if (node === end || waiting[node].length === 0) continue;
      isActive = true;
      const arrived = waiting[node];
      waiting[node] = [];
      const isOther = (label: Label): boolean => indexOfClass(arrived, label.key) < 0;
      met[node] = arrived.concat(met[node].filter(isOther));
      standing[node] = dominance.prune(
        node,
        withinError(graph, arrived.concat(standing[node].filter(isOther))),
        met[node].length,
      );
      const survivors = standing[node].filter((label) => arrived.includes(label));
      for (let link = firstLink[node]; link >= 0; link = nextLink[link / 3]) {
        const step = windings.ofSegment(nodes[node].point, nodes[links[link + 1]].point);
        for (const label of survivors) extend(label, link, label.key + step);
      }
    }
  }
  return waiting[end].sort((a, b) => a.cost - b.cost);
}

/** Those of the labels at a node that the graph's error, where their paths differ, could put ahead of the cheapest. */
function withinError(graph: RouteGraph, labels: Label[]): Label[] {
  if (labels.length === 1) return labels;
  const best = labels.reduce((a, b) => (b.cost < a.cost ? b : a));
  return labels.filter((label) => {
    const lead = label.cost - best.cost;
    if (lead <= slackAt(graph, label.node, 0)) return true;
    return lead <= slackAt(graph, label.node, 0.6 * (label.cost - commonAncestor(label, best).cost));
  });
}

function indexOfClass(labels: readonly Label[], key: number): number {
  for (let index = 0; index < labels.length; index++) if (labels[index].key === key) return index;
  return -1;
}

/** The links that leave each node, as chained offsets into `links`. */
function linksByNode({ nodes, links }: RouteGraph): { firstLink: Int32Array; nextLink: Int32Array } {
  const firstLink = new Int32Array(nodes.length).fill(-1);
  const nextLink = new Int32Array(links.length / 3);
  for (let link = 0; link < links.length; link += 3) {
    nextLink[link / 3] = firstLink[links[link]];
    firstLink[links[link]] = link;
  }
  return { firstLink, nextLink };
}

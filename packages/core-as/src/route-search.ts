import { wasm } from "./generated/routes.js";
import { type KernelMemory, kernelFactory } from "./kernel.js";
import { kernelLender } from "./kernel-lender.js";
import type { KernelWeight, ThinFeatures } from "./kernel-weight.js";
import type { Point } from "./point.js";
import type { RouteWalls } from "./route-walls.js";

interface RoutesKernel {
  reserveWalls(imageBytes: number, stepCount: number): number;
  queryAddress(): number;
  begin(walkCount: number): void;
  searchForward(budget: number): number;
  beginBackward(): void;
  searchBackward(budget: number): number;
  finish(): number;
  readonly memory: KernelMemory;
}

export interface RouteQuery {
  readonly from: Point;
  readonly to: Point;
  /** The boundary is thickened by this. */
  readonly margin: number;
  /** No node is further than this from `from`. */
  readonly horizon: number;
  /** Set for a weight other than 1/d. */
  readonly custom?: {
    readonly weight: KernelWeight;
    /** The greatest length over which it may be taken to change little. */
    readonly size: number;
    /** A lower bound of it. */
    readonly least: number;
    /** Away from gaps and ends, nodes are kept where the clearance is this share of their greatest size. */
    readonly openShare: number;
    /** Whether nodes are moved to the floors of thin valleys. */
    readonly seeksFloors: boolean;
  };
  /** The graph's error in comparing two routes, in local units and as a share of the length where they differ. */
  readonly slack: { readonly absolute: number; readonly relative: number };
}

export interface GraphNode {
  readonly point: Point;
  /** The length over which the weight changes little here: the clearance, for 1/d. */
  readonly size: number;
  /** That length in the metric. */
  readonly unit: number;
  readonly fromStart: number;
  readonly toEnd: number;
  /** How much of the node's best path to the end is off the graph's best path. */
  readonly detourAfter: number;
  /** The nodes before and after it on its best path, or −1. */
  readonly parent: number;
  readonly successor: number;
  /** True if it was moved to the floor of a thin valley of the weight. */
  readonly onFloor: boolean;
}

/** The part of the graph that holds every path which the graph cannot tell from its best one. */
export interface Subgraph {
  /** The start is the first. An end within rounding of a wall is moved a little off it. */
  readonly nodes: readonly GraphNode[];
  readonly end: number;
  /** Three numbers for each edge: the node that it leaves, the node that it reaches, and its cost. */
  readonly links: Float64Array;
  /** That of the query, widened for a tensor. */
  readonly slack: RouteQuery["slack"];
}

// These mirror assembly/routes/search.ts and subgraph.ts.
const RUNNING = 0;
const NO_PATH = 2;
const TOO_LARGE = 3;
const NODE_FIELDS = 10;
const SLACK_FIELD = 6;
const NODES_PER_CALL = 4096;

const instantiate = /* @__PURE__ */ kernelFactory<RoutesKernel>(wasm);
const borrow = /* @__PURE__ */ kernelLender((current) => {
  const features = (): ThinFeatures => current().features as ThinFeatures;
  let floor: Point | undefined;
  const callWeight: KernelWeight["at"] = (x, y, d, ux, uy) => current().at(x, y, d, ux, uy);
  const callThinCost: ThinFeatures["cost"] = (ax, ay, aClearance, bx, by, bClearance, onFloor) =>
    features().cost(ax, ay, aClearance, bx, by, bClearance, onFloor);
  const callIsPlain: ThinFeatures["isPlain"] = (x, y, clearance, half) => features().isPlain(x, y, clearance, half);
  const callFindFloor = (x: number, y: number, clearance: number, half: number): boolean => {
    floor = features().floorIn(x, y, clearance, half);
    return floor !== undefined;
  };
  const callFloor = (coordinate: number): number => (floor as Point)[coordinate];
  return instantiate({ lattice: { callWeight, callThinCost, callIsPlain, callFindFloor, callFloor } });
});

/** Searches a graph whose spacing follows the clearance. */
export function searchRoutes(walls: RouteWalls, query: RouteQuery): Subgraph | "no-path" | "too-large" {
  const { from, to, margin, horizon, custom, slack } = query;
  return borrow(custom?.weight, (lent) => {
    const kernel = lent.exports;
    const address = kernel.reserveWalls(walls.image.length, walls.stepCount);
    if (lent.resident !== walls) {
      const bytes = new Uint8Array(kernel.memory.buffer);
      bytes.set(walls.image, address);
      bytes.set(walls.steps, address + walls.image.length);
      lent.resident = walls;
    }
    const fields = [from[0], from[1], to[0], to[1], horizon, custom?.size ?? 0, slack.absolute, slack.relative];
    fields.push(custom?.least ?? 0, custom?.openShare ?? 1);
    fields.push(
      custom?.weight.isAnisotropic ? 1 : 0,
      custom?.weight.features ? 1 : 0,
      custom?.seeksFloors ? 1 : 0,
      margin,
    );
    new Float64Array(kernel.memory.buffer, kernel.queryAddress(), fields.length).set(fields);
    kernel.begin(walls.walkCount);
    let status = RUNNING;
    while (status === RUNNING) status = kernel.searchForward(NODES_PER_CALL);
    if (status === NO_PATH) return "no-path";
    if (status === TOO_LARGE) return "too-large";
    kernel.beginBackward();
    while (kernel.searchBackward(NODES_PER_CALL) === RUNNING);
    const subgraph = readSubgraph(kernel.finish(), kernel.memory.buffer);
    const [absolute, relative] = new Float64Array(kernel.memory.buffer, kernel.queryAddress() + 8 * SLACK_FIELD, 2);
    return { ...subgraph, slack: { absolute, relative } };
  });
}

function readSubgraph(summary: number, buffer: ArrayBuffer): Omit<Subgraph, "slack"> {
  const [nodeAddress, nodeCount, linkAddress, linkCount, end] = new Uint32Array(buffer, summary, 5);
  const records = new Float64Array(buffer, nodeAddress, NODE_FIELDS * nodeCount);
  const nodes: GraphNode[] = [];
  for (let at = 0; at < records.length; at += NODE_FIELDS) {
    nodes.push({
      point: [records[at], records[at + 1]],
      size: records[at + 2],
      unit: records[at + 2] * records[at + 3],
      fromStart: records[at + 4],
      toEnd: records[at + 5],
      detourAfter: records[at + 6],
      parent: records[at + 7] | 0,
      successor: records[at + 8] | 0,
      onFloor: records[at + 9] > 0,
    });
  }
  return { nodes, end, links: new Float64Array(buffer, linkAddress, 3 * linkCount).slice() };
}

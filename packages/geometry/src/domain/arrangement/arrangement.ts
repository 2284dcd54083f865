import type { BoundaryIndex } from "@hypath/core-as/internal";
import type { Point } from "../../point.js";
import { type Feature, featureError } from "../features.js";
import type { Region } from "../region.js";
import { type Component, traceComponents } from "./components.js";
import { Face } from "./face.js";
import { requireEffect, requireSoundRing } from "./faults.js";
import { buildGraph, type Use } from "./graph.js";
import { type Joined, joinFeatures } from "./join-features.js";

/** Adds to each component's windings what the other components wind around it. */
export function addSurroundings(
  components: readonly Component[],
  uses: readonly Use[],
  { strands, index }: Joined,
): void {
  // Uses come in the order of the strands. A strand with none is a point, and winds around nothing.
  const componentOfStrand = new Int32Array(strands.length);
  let place = 0;
  for (const { strand, halfEdge } of uses) {
    while (strands[place] !== strand) place++;
    componentOfStrand[place] = halfEdge.cycle.component;
  }
  const points = components.map((component) => component.point);
  index.windingsOfOthers(componentOfStrand, points).forEach((winding, number) => {
    for (const cycle of components[number].cycles) cycle.winding += winding;
  });
}

/** The connected parts of a bounded domain: the faces that its features cut the plane into, where they wind once. */
export class Arrangement {
  readonly faces: Face[] = [];
  /** Components that lie in the domain, and have not yet been given to the face around them. */
  private islands: Component[];

  /** Throws if the features, the outer boundary first, do not make a domain. */
  constructor(features: readonly Feature[], index: BoundaryIndex, widestGap: number) {
    const joined = joinFeatures(features, index, widestGap);
    const { strands, contacts } = joined;
    for (const strand of strands) if (contacts.selfTouching.has(strand.feature)) requireSoundRing(strand, contacts);
    const uses = buildGraph(strands, contacts);
    const components = traceComponents(uses);
    if (components.length > 1) addSurroundings(components, uses, joined);
    for (const { cycles, outside } of components) {
      for (const cycle of cycles) if (cycle.winding > 0 && cycle !== outside) this.faces.push(new Face(cycle));
    }
    if (this.faces.length === 0) {
      const advice = "Nothing is left of the domain: check that the outer boundary and a hole are not swapped.";
      throw featureError(features[0], "is covered by holes, also", features[0].points[0], advice);
    }
    if (features.length > 1) requireEffect(features, uses);
    this.islands = components.filter(({ outside }) => outside.winding > 0);
  }

  get isConnected(): boolean {
    return this.faces.length === 1;
  }

  regionOf(face: Face): Region {
    for (const { outside, point } of this.islands) this.faceAround(point, outside.component)?.inner.push(outside);
    this.islands = [];
    return face.region;
  }

  /** The innermost face around a point of the domain, leaving out the faces of one component. */
  faceAround(point: Point, skippedComponent = -1): Face | undefined {
    if (this.isConnected) return this.faces[0];
    let innermost: Face | undefined;
    for (const face of this.faces) {
      if (face.component === skippedComponent || !face.surrounds(point)) continue;
      if (!innermost || innermost.surrounds(face.corner)) innermost = face;
    }
    return innermost;
  }
}

import { BoundaryIndex } from "@hypath/core-as/internal";
import { InputError } from "../errors.js";
import type { Box } from "../point.js";
import { Arrangement } from "./arrangement/arrangement.js";
import { boxSize, EMPTY_BOX, joinBoxes } from "./box.js";
import { cornerFinder } from "./corners.js";
import { boundedFeatures, boxOfFeature, type Feature } from "./features.js";
import type { DomainSpec } from "./spec.js";
import { closedOuter, frameAround, type UnboundedOuter, unboundedFeatures } from "./unbounded.js";

/** No gap above this share of the domain's width counts as touching. It matters for a tiny domain far from 0. */
const WIDEST_RELATIVE_GAP = 2 ** -16;
const MOST_FRAMES_KEPT = 8;

/** All that is worked out once for a valid spec. Making it checks the geometry. */
export class Shape {
  /** In the order of the index's chains. */
  readonly features: readonly Feature[];
  readonly index: BoundaryIndex;
  readonly box: Box | null;
  readonly isConnected: boolean;
  private readonly bounded: readonly Feature[];
  private readonly outer: UnboundedOuter;
  /** Of the bounded features. */
  readonly featureBox: Box;
  /** A bounded domain has one arrangement, and an unbounded one has one for each frame. */
  private readonly arrangements = new Map<string, Arrangement>();
  private findCorner?: ReturnType<typeof cornerFinder>;

  constructor(spec: DomainSpec) {
    const bounded = boundedFeatures(spec);
    this.bounded = bounded;
    if (bounded[0]?.role === "outer") {
      this.features = bounded;
      this.index = new BoundaryIndex(bounded);
      this.box = this.featureBox = boxOfFeature(bounded[0]);
    } else {
      this.outer = spec.outer as UnboundedOuter;
      const { features, needed } = unboundedFeatures(this.outer);
      this.features = [...features, ...bounded];
      if (this.features.length === 0) {
        const message = "the whole plane has no boundary. Give an outer boundary, a hole, a slit or a puncture.";
        throw new InputError("invalid-domain", message);
      }
      this.index = new BoundaryIndex(this.features, needed);
      this.box = null;
      this.featureBox = bounded.map(boxOfFeature).reduce(joinBoxes, EMPTY_BOX);
    }
    this.isConnected = bounded.length === 0 || this.arrangement(EMPTY_BOX).isConnected;
  }

  /** The parts of the domain. If it is unbounded, they are closed off far outside `reach`. */
  arrangement(reach: Box): Arrangement {
    const frame = this.box ? undefined : frameAround(this.outer, this.featureBox, reach);
    const key = frame ? `${frame.center} ${frame.halfSize}` : "";
    let arrangement = this.arrangements.get(key);
    if (!arrangement) {
      const features = frame ? [closedOuter(this.outer, frame), ...this.bounded] : this.bounded;
      arrangement = new Arrangement(features, frame ? new BoundaryIndex(features) : this.index, this.widestGap());
      if (this.arrangements.size === MOST_FRAMES_KEPT) this.arrangements.delete([...this.arrangements.keys()][0]);
      this.arrangements.set(key, arrangement);
    }
    return arrangement;
  }

  /** The feature that a site of the index is part of, and the number of the side within it. */
  featureOf(site: number): [feature: Feature, side: number] {
    this.findCorner ??= cornerFinder(this.features);
    const [chain, side] = this.findCorner(site);
    return [this.features[chain], side];
  }

  private widestGap(): number {
    const [x0, y0, x1, y1] = this.featureBox;
    const width = this.box ? Math.min(x1 - x0, y1 - y0) : boxSize(this.featureBox);
    const stripWidth = this.outer?.type === "strip" ? this.outer.halfWidth : Infinity;
    return WIDEST_RELATIVE_GAP * Math.min(width > 0 ? width : Infinity, stripWidth);
  }
}

import { BoundaryIndex } from "@hypath/core-as/internal";
import { doubledArea } from "../../domain/arrangement/components.js";
import { startsAtFork } from "../../domain/arrangement/faults.js";
import { type AnyRing, type Sides, verticesOf } from "../../domain/rings.js";
import type { Ring } from "../../domain/spec.js";
import { InputError } from "../../errors.js";
import { loopAround, loopsOf, overlay } from "../../overlay/overlay.js";
import { featuresOf, type Loop, planeGraph } from "../../overlay/plane-graph.js";
import { formatPoint, type Point } from "../../point.js";

const FAULTS = {
  loop: ["small loop", "small loops"],
  crossing: ["ring that crosses itself", "rings that cross themselves"],
  collapsed: ["ring of no area", "rings of no area"],
  covered: ["hole within other holes", "holes within other holes"],
  outside: ["hole outside the outer ring", "holes outside the outer ring"],
  curved: ["arc of no width, which is now a polyline", "arcs of no width, which are now polylines"],
} as const;

/** A ring's loops are small if together they have at most this share of its area, or the next of the domain's. */
const SMALL_IN_RING = 1e-2;
const SMALL_IN_DOMAIN = 1e-3;
const MOST_PLACES = 3;

/** A ring whose crossings are not small. */
export class CrossingError extends InputError {}

/** Turns untidy rings into loops that wind once around their inside, and keeps count of what it has mended. */
export class Mender {
  /** Where a ring runs out and back along one line. */
  readonly walls: Sides[] = [];
  private readonly places = new Map<keyof typeof FAULTS, Point[]>();
  private readonly repairs: boolean;

  constructor(repairs: boolean) {
    this.repairs = repairs;
  }

  note(fault: keyof typeof FAULTS, at: Point): void {
    if (!this.places.has(fault)) this.places.set(fault, []);
    this.places.get(fault)?.push(at);
  }

  /** Loops that add `gain` wherever the ring winds at all. */
  fill<Kind extends AnyRing>(ring: Kind, gain: number, domainArea: number): Loop<Kind | Ring>[] {
    const features = featuresOf([{ ring, gain: 1 }]);
    const index = features.length ? new BoundaryIndex(features) : undefined;
    if (index?.nearPairs(1).length === 0 && features[0].points.length > 2) return [loopAround(ring, gain)];
    const { uses, parts } = index ? planeGraph(features, index) : { uses: [], parts: [] };
    const faces = parts
      .flatMap(({ cycles }) => cycles)
      .filter(({ winding }) => winding !== 0)
      .map((cycle) => ({ cycle, area: Math.abs(doubledArea(cycle)) / 2 }))
      .sort((a, b) => b.area - a.area);
    if (faces.length === 0) {
      for (const at of verticesOf(ring).slice(0, 1)) this.note("collapsed", at);
      return [];
    }
    const loops = faces.filter(({ cycle }) => cycle.winding !== Math.sign(faces[0].cycle.winding));
    const [wrong, whole] = [loops, faces].map((list) => list.reduce((sum, { area }) => sum + area, 0));
    const places = loops.map(({ cycle: { halfEdges } }) => (halfEdges.find(startsAtFork) ?? halfEdges[0]).point(0));
    if (wrong <= Math.max(SMALL_IN_RING * whole, SMALL_IN_DOMAIN * domainArea)) {
      for (const at of places) this.note("loop", at);
    } else if (this.repairs) this.note("crossing", places[0]);
    else {
      const advice = "Check the order of its vertices, or fill all that it winds around with --repair.";
      const [at] = places;
      throw new CrossingError("invalid-domain", `a ring crosses itself at ${formatPoint(at)}. ${advice}`, { at });
    }
    for (const edge of new Set(uses.map(({ halfEdge }) => halfEdge))) {
      if (edge.gain === 0 && edge.isForward && edge.run.stepCount === 1)
        this.walls.push({ points: [edge.point(0), edge.point(1)], bulges: [edge.bulge(0)] });
    }
    return loopsOf(overlay([{ ring, gain: 1 }], (winding) => winding !== 0).areas, gain);
  }

  /** For when the rings are left as they were after all, or will be gone through again. */
  forget(): void {
    this.places.clear();
    this.walls.length = 0;
  }

  /** One sentence, or nothing if nothing was mended. */
  get notice(): string | undefined {
    const parts = Array.from(this.places, ([fault, places]) => {
      const listed = places.slice(0, MOST_PLACES).map(formatPoint).join("; ");
      const noun = FAULTS[fault][Number(places.length > 1)];
      return `${places.length} ${noun} (at ${listed}${places.length > MOST_PLACES ? "; …" : ""})`;
    });
    return parts.length ? `Mended ${parts.join(", ")}.` : undefined;
  }
}

import { formatNumber } from "../figure/text.js";
import { formatDistance } from "../state/figure-of.js";
import type { Model } from "../state/model.js";
import { DEFAULTS, type LayerName } from "../state/settings.js";
import { shows } from "../state/state.js";
import type { GeodesicsResult } from "../worker/jobs.js";
import { sentence } from "./dom.js";

/** What a layer's row says: a value beside its name, and a note under it. */
export interface Readout {
  readonly value?: string;
  readonly note?: string;
  /** The whole of a message, of which the note is the gist. */
  readonly detail?: string;
}

export function readoutOf(model: Model, layer: LayerName): Readout {
  if (!shows(model.state, layer)) return {};
  const exact = model.result("quasihyperbolic");
  switch (layer) {
    case "ties": {
      const count = exact?.geodesics.length ?? 0;
      return { value: exact && (count > 1 ? `${count}${exact.truncated ? "+" : ""} paths` : "none") };
    }
    case "pieces": {
      const pieces = exact?.geodesics[0].pieces;
      return pieces ? { value: String(pieces.length) } : { note: exact && "This curve was solved numerically." };
    }
    case "third":
      return {};
    case "bifurcations": {
      if (exact?.geodesics[0].method === "polyline") return { note: "These need exact pieces." };
      const points = exact?.bifurcations ?? [];
      const listed = points.slice(0, 4).map((point) => `(${point.map(coordinate).join(", ")})`);
      const needsMore = exact?.geodesics.length === 1 && !exact.toThird;
      const note = needsMore ? "Two geodesics are needed: add the third point." : listed.join(" ");
      return { value: exact && String(points.length || "none"), note: points.length > 4 ? `${note} …` : note };
    }
  }
  const fault = model.faultOf(layer);
  if (fault) {
    const detail = sentence(fault.message);
    return fault.code === "unsupported-domain" ? { note: "Not available in this domain.", detail } : { note: detail };
  }
  const result = model.result(layer);
  if (result?.layer === "balls") {
    const bent = result.balls.filter(({ convex }) => !convex).map(({ radius }) => formatNumber(radius));
    return bent.length > 0 ? { note: `Not convex at radius ${bent.join(", ")}.` } : { value: "convex" };
  }
  return result && "geodesics" in result ? distanceReadout(model, result) : {};
}

function coordinate(value: number): string {
  return formatNumber(Math.abs(value) < 1e-14 ? 0 : value, 8);
}

function distanceReadout(model: Model, { layer, distance, geodesics, toThird, warning }: GeodesicsResult): Readout {
  const truth = layer === "grid" ? model.result(model.state.metric ?? DEFAULTS.metric)?.distance : undefined;
  const excess = truth ? 100 * (distance / truth - 1) : 0;
  const notes = [
    toThird && `A to C: ${formatDistance(toThird)}`,
    excess && `${formatNumber(Math.abs(excess), 2)}% ${excess > 0 ? "above" : "below"} the true distance`,
    warning,
  ];
  return { value: formatDistance(geodesics[0]), note: notes.filter(Boolean).join("\n") };
}

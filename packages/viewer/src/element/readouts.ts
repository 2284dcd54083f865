import { formatNumber } from "../figure/text.js";
import { formatDistance } from "../state/figure-of.js";
import { formatCoordinate, sentence } from "../state/messages.js";
import type { Model } from "../state/model.js";
import type { LayerName } from "../state/settings.js";
import { settingOf, shows } from "../state/state.js";
import type { GeodesicsResult, PlainGeodesic, ViewerResult, WaypointsResult } from "../worker/jobs.js";

/** What a layer's row says: a value beside its name, and a note under it. */
export interface Readout {
  readonly value?: string;
  readonly note?: string;
}

const MOST_LISTED = 4;

export function readoutOf(model: Model, layer: LayerName): Readout {
  if (!shows(model.state, layer)) return {};
  const exact = model.result("quasihyperbolic");
  switch (layer) {
    case "ties":
      return { value: exact && (tiesOf(exact) ?? "none") };
    case "pieces": {
      const pieces = exact?.geodesics[0].pieces;
      return pieces ? { value: String(pieces.length) } : { note: exact && "This curve was solved numerically." };
    }
    case "third":
      return {};
    case "bifurcations":
      return exact ? bifurcationsReadout(model, exact) : {};
  }
  const fault = model.faultOf(layer);
  if (fault) return { note: sentence(fault.message, model.state) };
  const result: ViewerResult | undefined = model.result(layer);
  if (result?.layer === "waypoints") return waypointsReadout(model, result);
  if (result?.layer === "balls") {
    const bent = result.balls.filter(({ convex }) => !convex).map(({ radius }) => formatNumber(radius));
    return bent.length > 0 ? { note: `Not convex at radius ${bent.join(", ")}.` } : { value: "convex" };
  }
  return result && "geodesics" in result ? distanceReadout(model, result) : {};
}

function tiesOf({ geodesics: { length }, truncated }: GeodesicsResult): string | undefined {
  return length > 1 ? `${length}${truncated ? "+" : ""} paths` : undefined;
}

function bifurcationsReadout({ state }: Model, { geodesics, toThird, bifurcations }: GeodesicsResult): Readout {
  if (geodesics[0].method === "polyline") return { note: "These need exact pieces." };
  if (geodesics.length === 1 && !toThird) return { value: "none", note: "Two paths are needed: add the third point." };
  const listed = bifurcations
    .slice(0, MOST_LISTED)
    .map((point) => `(${point.map((value) => formatCoordinate(value, state.window ?? state.home)).join(", ")})`);
  return {
    value: String(bifurcations.length || "none"),
    note: listed.join(" ") + (bifurcations.length > MOST_LISTED ? " …" : ""),
  };
}

function waypointsReadout({ state }: Model, { waypoints, thin }: WaypointsResult): Readout {
  const unit = state.domain?.projection ? " m" : "";
  const length = `${formatNumber(waypoints[waypoints.length - 1].along, 5)}${unit} long`;
  const note = thin > 0 ? `${length}, and ${formatNumber(thin, 5)}${unit} clear of the boundary.` : `${length}.`;
  return { value: String(waypoints.length), note };
}

/** How far a path on the grid is off the true one. */
function excessOf(onGrid: PlainGeodesic, truth: PlainGeodesic | undefined): string | undefined {
  if (!truth?.distance) return undefined;
  const percent = 100 * (onGrid.distance / truth.distance - 1);
  return `${formatNumber(Math.abs(percent), 2)}% ${percent < 0 ? "below" : "above"} the true distance`;
}

/** Each note about a pair of points follows the distance of that pair. */
function distanceReadout(model: Model, result: GeodesicsResult): Readout {
  const { layer, geodesics, toThird, warning } = result;
  const exact = layer === "grid" ? model.result(settingOf(model.state, "metric")) : undefined;
  // During a drag the grid lags, and the true distance may be that of other points.
  const truth = exact && !model.solver.isBusy("grid") && !model.solver.isBusy(exact.layer) ? exact : undefined;
  const [toB, toC] = [excessOf(geodesics[0], truth?.geodesics[0]), toThird && excessOf(toThird, truth?.toThird)];
  const ties = tiesOf(result);
  const notes = [
    toB && (toThird ? `A to B: ${toB}` : toB),
    ties && `${ties} are tied.`,
    toThird && `A to C: ${formatDistance(toThird)}${toC ? `, ${toC}` : ""}`,
    layer === "hyperbolic" && model.state.margin && "This metric has no margin.",
    warning,
  ];
  return { value: formatDistance(geodesics[0]), note: notes.filter(Boolean).join("\n") };
}

import { hyperbolic } from "@hypath/conformal";
import {
  balls,
  createDomain,
  type Domain,
  type DomainSpec,
  distanceField,
  HypathError,
  InputError,
  medialAxis,
  quasihyperbolic,
} from "@hypath/geometry";
import { requireInside } from "@hypath/geometry/internal";
import { contoursOf } from "../figure/contours.js";
import { solveGeodesics } from "./geodesics.js";
import type { Job, Reply, Request, ViewerFault } from "./jobs.js";
import { examples, load } from "./load.js";
import { packContours, packLines } from "./packing.js";

const METRICS = { quasihyperbolic, hyperbolic };
const FIELD_RESOLUTION = 200;

let spec: DomainSpec = {};
let indexed: Domain | undefined;

function run(job: Job): Reply {
  if (job.type === "load") return { loaded: load(job) };
  indexed ??= createDomain(spec);
  switch (job.type) {
    case "check":
      return {};
    case "medial-axis":
      return { axis: packLines(medialAxis(indexed, { box: job.box }).map(({ path }) => path)) };
    case "balls": {
      // Checked here so that an error calls the centre `from`.
      const found = balls(indexed, requireInside(indexed, job.from, "from"), job.radii, {
        metric: METRICS[job.metric],
      });
      return { result: { layer: job.type, balls: found } };
    }
    case "field": {
      const options = { metric: METRICS[job.metric], box: job.box, resolution: FIELD_RESOLUTION };
      const field = distanceField(indexed, job.from, options);
      return { result: { layer: job.type, field }, contours: packContours(contoursOf(field, spec)) };
    }
    default:
      return { result: solveGeodesics(indexed, job, METRICS[job.metric]) };
  }
}

function faultOf(error: unknown): ViewerFault {
  if (!(error instanceof HypathError)) return { code: "internal", message: `hypath failed on this input: ${error}` };
  const { code, message } = error;
  return error instanceof InputError ? { code, message, at: error.at, argument: error.argument } : { code, message };
}

addEventListener("message", ({ data: { job, domain } }: MessageEvent<Request>) => {
  if (domain) [spec, indexed] = [domain, undefined];
  const extras = job.type === "load" ? { examples: examples() } : {};
  try {
    postMessage({ ...extras, ...run(job) });
  } catch (error) {
    postMessage({ ...extras, fault: faultOf(error) });
  }
});

import { parentPort, workerData } from "node:worker_threads";
import { createDomain, distance, InputError, jDistance, type Point } from "@hypath/geometry";
import { metricOptions } from "../arguments/metric-options.js";
import type { Reply, Setup } from "./messages.js";

const { spec, choice, withJ }: Setup = workerData;
const domain = createDomain(spec);
const options = await metricOptions(choice);

parentPort?.on("message", (coordinates: Float64Array) => parentPort?.postMessage(solve(coordinates)));

function solve(coordinates: Float64Array): Reply {
  const began = performance.now();
  const values = new Float64Array(coordinates.length / 2);
  const errors = new Map<number, string>();
  for (let i = 0; 4 * i < coordinates.length; i++) {
    const from: Point = [coordinates[4 * i], coordinates[4 * i + 1]];
    const to: Point = [coordinates[4 * i + 2], coordinates[4 * i + 3]];
    try {
      values[2 * i] = distance(domain, from, to, options);
      if (withJ) values[2 * i + 1] = jDistance(domain, from, to);
    } catch (error) {
      if (concernsEveryPair(error)) return { code: error.code, message: error.message, argument: error.argument };
      errors.set(i, error instanceof Error ? error.message : String(error));
    }
  }
  return { values, errors, milliseconds: performance.now() - began };
}

function concernsEveryPair(error: unknown): error is InputError {
  if (!(error instanceof InputError)) return false;
  return error.argument !== "from" && error.argument !== "to" && error.code !== "invalid-weight";
}

import { HypathError, InputError, SolveError } from "../errors.js";
import { roundedDown } from "../numerics/scalars.js";
import { formatPoint, type Point } from "../point.js";
import type { Projection } from "./projection.js";

const NUMBER = "-?\\d+(?:\\.\\d+)?(?:e[-+]?\\d+)?";

/** A message with its points, which are written as x,y, in degrees. */
export function textInDegrees(text: string, { toDegrees }: Projection): string {
  return text.replace(new RegExp(`"[^"]*"|(${NUMBER}),(${NUMBER})`, "g"), (whole, x, y) => {
    if (x === undefined) return whole;
    const [longitude, latitude] = toDegrees([Number(x), Number(y)]).map((angle) => Number(angle.toFixed(9)));
    return formatPoint([longitude, latitude]);
  });
}

export function errorInDegrees<Fault>(error: Fault, projection: Projection): Fault {
  // A point that could not be projected is in degrees still.
  if (!(error instanceof HypathError) || error.code === "invalid-point") return error;
  const { code, at: place, argument } = error as unknown as InputError;
  const [at, scale] = place ? [projection.toDegrees(place), projection.scaleAt(place)] : [undefined, 1];
  const message = textInDegrees(error.message, projection).replace(
    new RegExp(`(?<=a clearance of |a margin below )${NUMBER}`, "g"),
    (length) => `${roundedDown(Number(length) / scale, 5)} m`,
  );
  if (!(error instanceof SolveError)) return new InputError(code, message, { argument, at }) as Fault;
  const greatestMargin = error.greatestMargin && error.greatestMargin / scale;
  return new SolveError(error.code, message, { ...error, greatestMargin, at }) as Fault;
}

/** A copy of plain data in which each pair of numbers, which is a point of the plane, is in degrees. */
export function dataInDegrees<Data>(data: Data, projection: Projection): Data {
  if (typeof data !== "object" || data === null || ArrayBuffer.isView(data)) return data;
  if (!Array.isArray(data)) {
    const entries = Object.entries(data).map(([key, value]) => [key, dataInDegrees(value, projection)]);
    return Object.fromEntries(entries);
  }
  const isPoint = data.length === 2 && data.every((value) => typeof value === "number");
  return (
    isPoint ? projection.toDegrees(data as unknown as Point) : data.map((item) => dataInDegrees(item, projection))
  ) as Data;
}

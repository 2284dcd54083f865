// Results go to the loader as a list of numbers. It may not grow inside a scope that is released.
import { List } from "../arena/list";
import { Pose } from "../medial/pose";

export function writePoint(output: List<f64>, pose: Pose): void {
  output.push(pose.x);
  output.push(pose.y);
}

/** To the loader an address is a handle that it only gives back. */
export function writeAddress<Record>(output: List<f64>, record: Record): void {
  output.push(f64(changetype<usize>(record)));
}

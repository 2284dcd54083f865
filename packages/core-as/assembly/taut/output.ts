// Results go to the loader as a list of numbers.
import { List, listFor } from "../arena/list";
import { Pose } from "../medial/pose";

export let output = changetype<List<f64>>(0);

/** The list may not grow inside a scope that is released, so such a writer asks for all its room here. */
export function beginOutput(capacity: i32): void {
  output = listFor<f64>(capacity);
}

export function write(value: f64): void {
  output.push(value);
}

export function writePoint(pose: Pose): void {
  write(pose.x);
  write(pose.y);
}

/** To the loader an address is a handle that it only gives back. */
export function writeAddress<Record>(record: Record): void {
  write(f64(changetype<usize>(record)));
}

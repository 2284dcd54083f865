import { PACKED_WORKER } from "../generated/worker.js";
import { unpackScript } from "./unpack-script.js";

let address: string | undefined;

/** A classic Worker from a blob needs no bundler plugin, and is the only kind that runs from file://. */
export function startWorker(): Worker {
  address ??= URL.createObjectURL(new Blob([unpackScript(PACKED_WORKER)], { type: "text/javascript" }));
  return new Worker(address);
}

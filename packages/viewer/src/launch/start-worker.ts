import { UNPACKER_SOURCE } from "../generated/unpacker.js";
import { PACKED_WORKER } from "../generated/worker.js";
import type { WorkerHandle } from "../state/lane.js";

let unpacked: Promise<string> | undefined;

/** A classic Worker from a blob needs no bundler plugin, and is the only kind that runs from file://. */
function addressOf(source: string): string {
  return URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
}

function unpack(): Promise<string> {
  return new Promise((resolve, reject) => {
    const unpacker = new Worker(addressOf(UNPACKER_SOURCE));
    unpacker.onerror = reject;
    unpacker.onmessage = ({ data }) => {
      unpacker.terminate();
      resolve(addressOf(data));
    };
    unpacker.postMessage(PACKED_WORKER);
  });
}

/** The Worker's script is unpacked once for the page, and messages wait for that. */
export function startWorker(): WorkerHandle {
  let isEnded = false;
  let worker: Worker | undefined;
  unpacked ??= unpack();
  const started = unpacked.then((address) => {
    if (isEnded) return;
    worker = new Worker(address);
    worker.onmessage = ({ data }) => handle.onreply?.(data);
    worker.onerror = (event) => {
      event.preventDefault();
      handle.onfailure?.(event.message);
    };
  });
  const handle: WorkerHandle = {
    post: (request) =>
      started.then(() => worker?.postMessage(request)).catch(({ message }) => handle.onfailure?.(message)),
    terminate() {
      isEnded = true;
      worker?.terminate();
    },
  };
  return handle;
}

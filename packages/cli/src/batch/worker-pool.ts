import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import { InputError } from "@hypath/geometry";
import type { Reply, Setup, Solved, Task } from "./messages.js";

/** A query leaves only short-lived garbage. Left alone, V8 would grow this space fourfold over a long batch. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 12 };
/** The same for the main thread, and for the old generations. Starting a worker undoes the first flag. */
const STEADY_HEAP = ["--semi-space-growth-factor=1", "--heap-growing-percent=20"];

interface Member {
  readonly worker: Worker;
  /** A worker answers in the order in which it was asked. */
  readonly waiting: { resolve(reply: Reply): void; reject(error: unknown): void }[];
}

/** Worker threads that each set the domain up once. One is started only when all the others are busy. */
export class WorkerPool {
  readonly size: number;
  readonly #setup: Setup;
  readonly #members: Member[] = [];

  constructor(setup: Setup, size: number) {
    this.size = size;
    this.#setup = setup;
  }

  async solve(task: Task): Promise<Solved> {
    const { worker, waiting } = this.#leastBusy();
    worker.postMessage(task);
    const reply = await new Promise<Reply>((resolve, reject) => waiting.push({ resolve, reject }));
    if ("code" in reply) throw new InputError(reply.code, reply.message, reply);
    return reply;
  }

  async close(): Promise<void> {
    await Promise.all(this.#members.map(({ worker }) => worker.terminate()));
  }

  #leastBusy(): Member {
    const [best] = this.#members.toSorted((a, b) => a.waiting.length - b.waiting.length);
    return best && (best.waiting.length === 0 || this.#members.length === this.size) ? best : this.#start();
  }

  #start(): Member {
    // The build puts the worker's script in the same folder as every chunk.
    const worker = new Worker(new URL("./pair-worker.js", import.meta.url), {
      workerData: this.#setup,
      resourceLimits: RESOURCE_LIMITS,
    });
    const member: Member = { worker, waiting: [] };
    worker.on("online", () => {
      for (const flag of STEADY_HEAP) setFlagsFromString(flag);
    });
    worker.on("message", (reply: Reply) => member.waiting.shift()?.resolve(reply));
    worker.on("error", (error) => member.waiting.shift()?.reject(error));
    this.#members.push(member);
    return member;
  }
}

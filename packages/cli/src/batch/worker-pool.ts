import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import { InputError } from "@hypath/geometry";
import { makeRoomFor } from "../address-space.js";
import type { Reply, Setup, Solved, Task } from "./messages.js";

/**
 * A query leaves only short-lived garbage. Left alone, V8 would grow that space fourfold over a long batch. It would also
 * reserve 512 MB of addresses for a worker's code, and abort if `ulimit -v` refused them.
 */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 12, codeRangeSizeMb: 32 };
/** The same for the main thread, and for the old generations. Starting a worker undoes the first flag. */
const STEADY_HEAP = ["--semi-space-growth-factor=1", "--heap-growing-percent=20"];
/** The workers fill the cores, so the threads that would help to collect garbage only get in their way. */
const NO_HELPER_THREADS = "--no-parallel-scavenge";

/** One to work on and one in hand. The rest wait here, for whichever worker is free first. */
const TASKS_PER_WORKER = 2;

interface Job {
  readonly task: Task;
  resolve(reply: Reply): void;
  reject(error: unknown): void;
}

interface Member {
  readonly worker: Worker;
  /** A worker answers in the order in which it was asked. */
  readonly jobs: Job[];
}

/** Worker threads that each set the domain up once. One is started only when all the others are busy. */
export class WorkerPool {
  readonly size: number;
  readonly #setup: Setup;
  readonly #members: Member[] = [];
  readonly #waiting: Job[] = [];

  constructor(setup: Setup, size: number) {
    this.size = makeRoomFor(size);
    this.#setup = setup;
  }

  async solve(task: Task): Promise<Solved> {
    const reply = await new Promise<Reply>((resolve, reject) => {
      this.#waiting.push({ task, resolve, reject });
      this.#offerJob(this.#leastBusy());
    });
    if ("code" in reply) throw new InputError(reply.code, reply.message, reply);
    return reply;
  }

  async close(): Promise<void> {
    await Promise.all(this.#members.map(({ worker }) => worker.terminate()));
  }

  #offerJob({ worker, jobs }: Member): void {
    const job = jobs.length < TASKS_PER_WORKER && this.#waiting.shift();
    if (!job) return;
    jobs.push(job);
    worker.postMessage(job.task);
  }

  #leastBusy(): Member {
    const [best] = this.#members.toSorted((a, b) => a.jobs.length - b.jobs.length);
    return best && (best.jobs.length === 0 || this.#members.length === this.size) ? best : this.#start();
  }

  #start(): Member {
    // The build puts the worker's script in the same folder as every chunk.
    const worker = new Worker(new URL("./pair-worker.js", import.meta.url), {
      workerData: this.#setup,
      resourceLimits: RESOURCE_LIMITS,
    });
    const member: Member = { worker, jobs: [] };
    worker.on("online", () => {
      for (const flag of [...STEADY_HEAP, NO_HELPER_THREADS]) setFlagsFromString(flag);
    });
    worker.on("message", (reply: Reply) => {
      member.jobs.shift()?.resolve(reply);
      this.#offerJob(member);
    });
    worker.on("error", (error) => member.jobs.shift()?.reject(error));
    this.#members.push(member);
    return member;
  }
}

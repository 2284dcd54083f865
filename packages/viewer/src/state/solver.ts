import type { DomainSpec } from "@hypath/geometry";
import { adoptContours } from "../figure/contours.js";
import type { Job, Reply, ViewerFault, WriteJob } from "../worker/jobs.js";
import { unpackContours, unpackLines } from "../worker/packing.js";
import { Lane, type WorkerHandle } from "./lane.js";

export type JobName = Job["type"];

interface Order {
  readonly key: string;
  readonly domain?: DomainSpec;
  answered: boolean;
}

/** The quick geodesics share a Worker, each slow metric has its own, and the other layers share the last. */
const LANES: readonly (readonly JobName[])[] = [
  ["load", "check", "quasihyperbolic", "euclidean"],
  ["hyperbolic"],
  ["weighted"],
  ["waypoints", "medial-axis", "grid", "balls", "field", "conformal-grid"],
];

function laneOf(name: JobName): number {
  return LANES.findIndex((names) => names.includes(name));
}

function unpacked({ lines, contours, ...reply }: Reply): Reply {
  if (reply.result?.layer === "field" && contours) adoptContours(reply.result.field, unpackContours(contours));
  return lines ? { result: { layer: lines.layer, paths: unpackLines(lines.packed) } } : reply;
}

/** Keeps the replies up to date with the jobs that are wanted. */
export class Solver {
  readonly replies = new Map<JobName, Reply>();
  readonly #orders = new Map<JobName, Order>();
  readonly #lanes: Lane[];
  readonly #onReply: (name: JobName, reply: Reply) => void;
  readonly #startWorker: () => WorkerHandle;
  #generation = 0;

  constructor(startWorker: () => WorkerHandle, onReply: (name: JobName, reply: Reply) => void) {
    this.#lanes = LANES.map(() => new Lane(startWorker));
    this.#startWorker = startWorker;
    this.#onReply = onReply;
  }

  isBusy(name?: JobName): boolean {
    return [...this.#orders].some(([other, { answered }]) => !answered && (!name || other === name));
  }

  /** A slow layer's fault may be about a point that has long since moved, so it counts only once it is up to date. */
  faultOf(name: JobName): ViewerFault | undefined {
    return laneOf(name) === 0 || !this.isBusy(name) ? this.replies.get(name)?.fault : undefined;
  }

  /** Starts the jobs that are new, and withdraws those that are not among them. */
  want(jobs: readonly Job[], domain?: DomainSpec): void {
    for (const name of this.#orders.keys()) {
      if (jobs.some(({ type }) => type === name)) continue;
      this.#orders.delete(name);
      this.replies.delete(name);
      this.#lanes[laneOf(name)].set(name);
    }
    for (const job of jobs) {
      const key = job.type === "load" ? String(this.#generation) : JSON.stringify(job);
      const known = this.#orders.get(job.type);
      if (known?.key !== key || known.domain !== domain) this.#order(job, { key, domain, answered: false });
    }
  }

  /** In a Worker of its own, so that it neither waits for a layer nor is overtaken by one. */
  async write(format: WriteJob["format"], figure: WriteJob["figure"]): Promise<string> {
    const lane = new Lane(this.#startWorker);
    const job = { type: "write", format, figure } as const;
    const { text, fault } = await new Promise<Reply>((done) => lane.set(job.type, { job, done }));
    lane.stop();
    if (text === undefined) throw new Error(fault?.message);
    return text;
  }

  /** Drops all replies, and those still to come: they are about another domain. */
  forget(): void {
    this.#generation++;
    for (const lane of this.#lanes) lane.resetPatience();
    this.want([]);
  }

  stop(): void {
    for (const lane of this.#lanes) lane.stop();
    this.forget();
  }

  #order(job: Job, order: Order): void {
    const [name, generation] = [job.type, this.#generation];
    this.#orders.set(name, order);
    const done = (packed: Reply): void => {
      // While the pointer moves, a reply that has been overtaken is still the newest that there is.
      if (generation !== this.#generation || !this.#orders.has(name)) return;
      const reply = unpacked(packed);
      order.answered = true;
      this.replies.set(name, reply);
      this.#onReply(name, reply);
    };
    this.#lanes[laneOf(name)].set(name, { job, domain: order.domain, done });
  }
}

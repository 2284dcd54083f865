import type { DomainSpec } from "@hypath/geometry";
import { adoptContours } from "../figure/contours.js";
import type { Job, Reply, ViewerFault } from "../worker/jobs.js";
import { unpackContours, unpackLines } from "../worker/packing.js";
import { Lane } from "./lane.js";

export type JobName = Job["type"];

interface Order {
  readonly key: string;
  readonly domain?: DomainSpec;
  answered: boolean;
}

/** Each metric has its own Worker, and the slow layers share a third, so nothing holds a geodesic up. */
function laneOf(name: JobName): number {
  if (name === "load" || name === "check" || name === "quasihyperbolic") return 0;
  return name === "hyperbolic" ? 1 : 2;
}

function unpacked({ axis, contours, ...reply }: Reply): Reply {
  if (reply.result?.layer === "field" && contours) adoptContours(reply.result.field, unpackContours(contours));
  return axis ? { result: { layer: "medial-axis", paths: unpackLines(axis) } } : reply;
}

/** Keeps the replies up to date with the jobs that are wanted. */
export class Solver {
  readonly replies = new Map<JobName, Reply>();
  readonly #orders = new Map<JobName, Order>();
  readonly #lanes: Lane[];
  readonly #onReply: (name: JobName, reply: Reply) => void;
  #generation = 0;

  constructor(startWorker: () => Worker, onReply: (name: JobName, reply: Reply) => void) {
    this.#lanes = [0, 1, 2].map(() => new Lane(startWorker));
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

import type { DomainSpec } from "@hypath/geometry";
import type { Job, Reply } from "../worker/jobs.js";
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
    const done = (reply: Reply): void => {
      // While the pointer moves, a reply that has been overtaken is still the newest that there is.
      if (generation !== this.#generation || !this.#orders.has(name)) return;
      order.answered = true;
      this.replies.set(name, reply);
      this.#onReply(name, reply);
    };
    this.#lanes[laneOf(name)].set(name, { job, domain: order.domain, done });
  }
}

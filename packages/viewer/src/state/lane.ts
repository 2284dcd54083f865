import type { DomainSpec } from "@hypath/geometry";
import type { Reply, Request } from "../worker/jobs.js";

/** A Worker that may not have started yet. */
export interface WorkerHandle {
  post(request: Request): void;
  terminate(): void;
  onreply?(reply: Reply): void;
  /** A browser gives no cause if it refuses to start the Worker. */
  onfailure?(cause?: string): void;
}

export interface Task {
  readonly job: Request["job"];
  readonly domain?: DomainSpec;
  done(reply: Reply): void;
}

/** In ms: how long a task that nobody wants any more may run before its Worker is replaced. */
const PATIENCE = { least: 250, most: 1000 };
const IDLE_MS = 60_000;

/**
 * One Worker, started on demand, that runs the latest task of each name. A synchronous solver cannot be interrupted,
 * so a stale task is either waited for, which keeps the domain's set-up, or ended with its Worker.
 */
export class Lane {
  readonly #startWorker: () => WorkerHandle;
  readonly #waiting = new Map<string, Task>();
  #running?: { name: string; task: Task; began: number };
  #worker?: WorkerHandle;
  #domain?: DomainSpec;
  #patience = PATIENCE.least;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(startWorker: () => WorkerHandle) {
    this.#startWorker = startWorker;
  }

  /** Replaces the task of this name, or withdraws it. A replaced task that has begun may still report. */
  set(name: string, task?: Task): void {
    if (task) this.#waiting.set(name, task);
    else this.#waiting.delete(name);
    if (!this.#running) this.#next();
    else if (this.#running.name === name) {
      this.#after(this.#running.began + this.#patience - performance.now(), () => {
        // Doubling lets a slow set-up finish in the end, even if the pointer never rests.
        this.#patience *= 2;
        this.#endWorker();
        this.#next();
      });
    }
  }

  /** For a new domain, to which the times seen so far do not apply. */
  resetPatience(): void {
    this.#patience = PATIENCE.least;
  }

  stop(): void {
    this.#waiting.clear();
    this.#endWorker();
  }

  #after(delay: number, action: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(action, delay);
  }

  #endWorker(): void {
    clearTimeout(this.#timer);
    this.#worker?.terminate();
    this.#worker = this.#running = this.#domain = undefined;
  }

  #next(): void {
    const [first] = this.#waiting;
    if (!first) {
      if (this.#worker) this.#after(IDLE_MS, () => this.#endWorker());
      return;
    }
    clearTimeout(this.#timer);
    const [name, task] = first;
    this.#waiting.delete(name);
    this.#running = { name, task, began: performance.now() };
    this.#worker ??= this.#started();
    this.#worker.post({ job: task.job, domain: task.domain === this.#domain ? undefined : task.domain });
    this.#domain = task.domain;
  }

  #started(): WorkerHandle {
    const worker = this.#startWorker();
    worker.onreply = (reply) => worker === this.#worker && this.#finish(reply);
    worker.onfailure = (cause = "the page's security policy must allow blob: workers") =>
      worker === this.#worker && this.#fail(cause);
    return worker;
  }

  #fail(cause: string): void {
    const task = this.#running?.task;
    this.#endWorker();
    this.#next();
    task?.done({ fault: { code: "worker-failed", message: `The viewer's Worker could not run: ${cause}.` } });
  }

  #finish(reply: Reply): void {
    if (!this.#running) return;
    const { task, began } = this.#running;
    this.#patience = Math.max(PATIENCE.least, Math.min(PATIENCE.most, 2 * (performance.now() - began)));
    this.#running = undefined;
    this.#next();
    task.done(reply);
  }
}

import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Solver } from "../src/state/solver.js";

const domain = {};
const geodesicAt = (x) => ({ type: "quasihyperbolic", from: [x, 0] });
let workers = [];
let reported = [];
let solver: Solver;

/** A Worker that answers only when the test says so. */
function startWorker() {
  const requests = [];
  const worker = {
    requests,
    post: (request) => requests.push(request),
    terminate: vi.fn(),
    answer: () => worker.onreply({ result: requests.at(-1).job }),
  };
  workers.push(worker);
  return worker;
}

beforeEach(() => {
  vi.useFakeTimers();
  [workers, reported] = [[], []];
  solver = new Solver(startWorker, (_, reply) => reported.push(reply.result ?? reply.fault));
});
afterEach(() => vi.useRealTimers());

test("requests that were overtaken never start, and the domain is sent once", () => {
  for (const x of [1, 2, 3]) solver.want([geodesicAt(x)], domain);
  workers[0].answer();
  expect(solver.isBusy()).toBe(true);
  workers[0].answer();
  expect(workers[0].requests).toEqual([{ job: geodesicAt(1), domain }, { job: geodesicAt(3) }]);
  expect(solver.isBusy()).toBe(false);
});

test("a slow layer does not hold up the geodesic, and is not restarted while it is wanted", () => {
  for (const x of [1, 2]) {
    solver.want([{ type: "field" }, geodesicAt(x)], domain);
    workers[1].answer();
    vi.advanceTimersByTime(10_000);
  }
  expect(reported).toEqual([geodesicAt(1), geodesicAt(2)]);
  expect(workers[0].terminate).not.toHaveBeenCalled();
});

test("a stale computation is ended, and its late answer is ignored", () => {
  solver.want([geodesicAt(1)], domain);
  solver.want([geodesicAt(2)], domain);
  vi.advanceTimersByTime(300);
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(workers[1].requests).toEqual([{ job: geodesicAt(2), domain }]);
  for (const worker of workers) worker.answer();
  expect(reported).toEqual([geodesicAt(2)]);
});

test("a set-up of a second finishes although the pointer never rests", () => {
  const ages = new Map();
  for (let x = 0; x < 300 && reported.length === 0; x++) {
    solver.want([geodesicAt(x)], domain);
    vi.advanceTimersByTime(16);
    const worker = workers.at(-1);
    ages.set(worker, (ages.get(worker) ?? 0) + 16);
    if (ages.get(worker) >= 1000) worker.answer();
  }
  expect(reported).toHaveLength(1);
});

test("an answer about the previous domain is dropped", () => {
  solver.want([geodesicAt(1)], domain);
  solver.forget();
  solver.want([geodesicAt(2)], {});
  workers[0].answer();
  workers[0].answer();
  expect(reported).toEqual([geodesicAt(2)]);
});

test("a Worker that fails is reported and replaced", () => {
  solver.want([geodesicAt(1)], domain);
  workers[0].onfailure("out of memory");
  solver.want([geodesicAt(2)], domain);
  workers[1].answer();
  expect(reported).toEqual([expect.objectContaining({ code: "worker-failed" }), geodesicAt(2)]);
});

import type { DomainSpec, Point } from "@hypath/geometry";
import type { Example, FileOption, Loaded, LoadJob, Reply, ViewerFault, ViewerResult } from "../worker/jobs.js";
import { isEqual } from "./equal.js";
import { jobsFor } from "./jobs-for.js";
import type { WorkerHandle } from "./lane.js";
import { POINT_KEYS, SETTING_KEYS, type ViewerSettings } from "./settings.js";
import { type JobName, Solver } from "./solver.js";
import { homeOf, isSlowToMap, type State, settingOf, shows, withLayer } from "./state.js";

export interface Listener {
  /** Something that is shown has changed. */
  redraw(): void;
  /** `byLoad` if the state is just as the page or a link gave it. */
  change(byLoad: boolean): void;
  result(result: ViewerResult): void;
  fault(fault: ViewerFault & { layer?: string }): void;
}

export interface Load {
  readonly source: LoadJob["source"] | Promise<LoadJob["source"]>;
  readonly options?: LoadJob["options"];
  /** The reader chose it, so it can be undone, and it starts from fresh points and a fresh view. */
  readonly byUser?: boolean;
  /** Leave the view where it is. */
  readonly keepView?: boolean;
}

const DEFAULT_DOMAIN = "octagon";
const SPARED = "The hyperbolic layer is off: with so many vertices it can take minutes.";
const MOST_UNDOS = 200;
/** Settings in the units of one domain, which mean nothing in the next. */
const WITHOUT_LENGTHS = { via: undefined, margin: undefined, thin: undefined, gridH: undefined };
/** Faults that every layer would repeat, and that belong on the picture. */
const SHARED_FAULTS = ["invalid-domain", "point-outside", "point-on-boundary", "no-path", "worker-failed"];

/** A viewer's state, its history, and the results that belong to it. */
export class Model {
  state: State = { home: [-1, -1, 1, 1] };
  examples: readonly Example[] = [];
  loading?: Load;
  /** A message that is not about the state, such as why a file was refused. It lasts until the next change. */
  notice?: string;
  /** Like a notice, but no fault. */
  remark?: string;
  readonly solver: Solver;
  readonly undos: State[] = [];
  readonly redos: State[] = [];
  readonly #listener: Listener;
  /** Points that the page set, which outlast a change of domain by the page. */
  readonly #given = new WeakSet<Point>();
  /** The last request for a domain, and what it gave, until the points that chose its polygon change. */
  #lastLoad?: { load: Load; domain?: DomainSpec; refusal?: string };
  #wantsFreshPoints = false;
  #active = false;
  #isConfiguring = false;
  #whenSettled: (() => void)[] = [];

  constructor(startWorker: () => WorkerHandle, listener: Listener) {
    this.solver = new Solver(startWorker, (name, reply) => this.#receive(name, reply));
    this.#listener = listener;
  }

  get isBusy(): boolean {
    return this.#active && (this.#isConfiguring || this.loading !== undefined || this.solver.isBusy());
  }

  /** What keeps the picture from having its geodesics. */
  get fault(): ViewerFault | undefined {
    const { replies } = this.solver;
    const faults = [...replies.keys()].map((name) => this.solver.faultOf(name));
    return replies.get("check")?.fault ?? faults.find((fault) => fault && SHARED_FAULTS.includes(fault.code));
  }

  /** Why one layer is missing, if that is not the fault on the picture. */
  faultOf(name: JobName): ViewerFault | undefined {
    const fault = this.solver.replies.get(name)?.fault;
    return fault && !this.fault && !SHARED_FAULTS.includes(fault.code) ? fault : undefined;
  }

  result<Name extends ViewerResult["layer"]>(name: Name): (ViewerResult & { layer: Name }) | undefined {
    if (this.solver.replies.get("check")?.fault) return undefined;
    return this.solver.replies.get(name)?.result as (ViewerResult & { layer: Name }) | undefined;
  }

  start(): void {
    this.#active = true;
    if (this.loading || !this.state.domain) this.load(this.loading ?? { source: DEFAULT_DOMAIN });
    else this.#solve();
  }

  stop(): void {
    this.#active = false;
    this.solver.stop();
    this.#settle();
  }

  settled(): Promise<void> {
    return new Promise((resolve) => {
      this.#whenSettled.push(resolve);
      this.#settle();
    });
  }

  update(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
    this.#isConfiguring = false;
    if (this.state.domain && !this.loading) this.notice = this.remark = undefined;
    this.#solve();
    if (this.#active && !this.loading) this.#listener.change(false);
  }

  /** Settings from the page or from a link. Those that change nothing on show start nothing, and send no event. */
  configure(settings: ViewerSettings): void {
    const keys = POINT_KEYS.filter((key) => key in settings);
    for (const key of keys) if (settings[key]) this.#given.add(settings[key]);
    // A point that is unset stays where it is, but the next domain may move it.
    const unset = keys.flatMap((key) => (settings[key] ? [] : [[key, this.state[key]?.slice()]]));
    const state = { ...this.state, ...settings, ...Object.fromEntries(unset) } as State;
    const changed = SETTING_KEYS.filter((key) => !isEqual(settingOf(state, key), settingOf(this.state, key)));
    const hasMoved = keys.some((key) => changed.includes(key));
    this.state = { ...state, home: hasMoved ? homeOf(state) : state.home };
    this.#wantsFreshPoints ||= unset.length > 0;
    if (hasMoved && this.#lastLoad) this.#lastLoad = { load: this.#lastLoad.load };
    if (changed.length === 0) return;
    // Settings that are made in one turn start one computation, and none with a mixture of old and new.
    this.#isConfiguring = true;
    queueMicrotask(() => this.#isConfiguring && this.update({}));
  }

  edit(domain: DomainSpec): void {
    const { name, ...unnamed } = domain;
    // An example that has been edited is no longer the domain of that name.
    const isExample = this.examples.some((example) => example.name === name?.split(":")[0]);
    this.update({ domain: isExample ? unnamed : domain, example: undefined });
  }

  fit(): void {
    this.update({ window: undefined, home: homeOf(this.state) });
  }

  tell(notice: string | undefined): void {
    this.notice = notice;
    this.#listener.redraw();
  }

  mention(remark: string | undefined): void {
    this.remark = remark;
    this.#listener.redraw();
  }

  refuse(fault: ViewerFault): void {
    this.tell(fault.message);
    this.#listener.fault(fault);
  }

  /** Call before a change that can be undone. */
  remember(): void {
    if (this.undos.push(this.state) > MOST_UNDOS) this.undos.shift();
    this.redos.length = 0;
  }

  /** A change that can be undone. */
  commit(changes: Partial<State>): void {
    this.remember();
    this.update(changes);
  }

  /** Moves through the history. Layers are not part of it, and the view only where the domain was replaced. */
  step(direction: "undo" | "redo"): void {
    const [source, target] = direction === "undo" ? [this.undos, this.redos] : [this.redos, this.undos];
    const state = source.pop();
    if (!state) return;
    target.push(this.state);
    const { domain, example, from, to, third, via, home, window, gridH, margin, thin } = state;
    const isReplaced = String(home) !== String(this.state.home);
    if (isReplaced || this.loading) this.solver.forget();
    this.loading = undefined;
    this.update({
      domain,
      example,
      from,
      to,
      third,
      via,
      ...(isReplaced ? { home, window, gridH, margin, thin } : {}),
    });
  }

  /** A domain from the page. The one that is on show, on its way or just refused is not loaded again. */
  show(source: string | DomainSpec): void {
    const { load, domain, refusal } = this.#lastLoad ?? {};
    const isPending = this.loading !== undefined || (refusal !== undefined && refusal === this.notice);
    const known = isPending ? [load?.source] : [this.state.domain, domain === this.state.domain && load?.source];
    if (this.#wantsFreshPoints || !known.some((each) => isEqual(each, source))) this.load({ source });
  }

  /** Reads the last file again, with one more option. */
  reopen(option: FileOption): void {
    const load = this.#lastLoad?.load;
    if (load) this.load({ source: load.source, options: { ...load.options, [option]: true }, byUser: true });
  }

  load(request: Load): void {
    const load = { ...request };
    this.loading = load;
    this.#lastLoad = { load };
    this.#wantsFreshPoints = false;
    this.notice = this.remark = undefined;
    this.solver.forget();
    this.#listener.redraw();
    // Waiting also lets the points that are set in the same turn choose among a file's polygons.
    Promise.resolve(load.source).then(
      (source) => {
        if (this.loading !== load || !this.#active) return;
        const points = load.byUser ? [] : Object.values(this.#givenPoints()).slice(0, 2);
        this.solver.want([{ type: "load", source, options: load.options, points }]);
      },
      (error: Error) => {
        if (this.loading === load) this.#receive("load", { fault: { code: "invalid-file", message: error.message } });
      },
    );
  }

  #givenPoints(): Record<string, Point> {
    const points = POINT_KEYS.map((key) => [key, this.state[key]] as const);
    return Object.fromEntries(points.filter((entry) => entry[1] && this.#given.has(entry[1]))) as Record<string, Point>;
  }

  #solve(): void {
    if (this.#active && !this.loading) this.solver.want(jobsFor(this.state), this.state.domain);
    this.#listener.redraw();
    this.#settle();
  }

  #receive(name: JobName, { result, loaded, examples, fault }: Reply): void {
    if (examples && this.examples.length === 0) this.examples = examples;
    if (name === "load") {
      const load = this.loading as Load;
      this.loading = undefined;
      this.#lastLoad = { load, domain: loaded?.domain, refusal: fault?.message };
      if (loaded) this.#adopt(loaded, load);
      else if (fault) this.refuse(fault);
      this.#solve();
    } else if (fault && (name === "check" || fault.code !== "invalid-domain")) {
      this.#listener.fault(name === "check" ? fault : { ...fault, layer: name });
    }
    if (result) this.#listener.result(result);
    this.#listener.redraw();
    this.#settle();
  }

  #adopt({ example, remark, ...loaded }: Loaded, { byUser, keepView }: Load): void {
    if (byUser && this.state.domain) this.remember();
    const fresh = byUser
      ? { ...WITHOUT_LENGTHS, window: keepView ? this.state.window : undefined }
      : this.#givenPoints();
    const state = { ...this.state, ...loaded, example, ...fresh };
    // Layers that the page asked for by name are computed, however long they take.
    const isSpared = (byUser || !state.layers) && shows(state, "hyperbolic") && isSlowToMap(loaded.domain);
    const layers = isSpared ? withLayer(state, "hyperbolic", false) : state.layers;
    this.state = { ...state, layers, home: keepView ? state.home : homeOf(state) };
    this.remark = [remark, isSpared && SPARED].filter(Boolean).join(" ");
    this.#listener.change(!byUser);
  }

  #settle(): void {
    if (!this.isBusy) for (const resolve of this.#whenSettled.splice(0)) resolve();
  }
}

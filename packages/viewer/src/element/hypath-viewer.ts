import type { Box, DomainLike, DomainSpec, InputError, Point } from "@hypath/geometry";
import type { Figure, FigureOptions } from "../figure/model.js";
import { toSvg } from "../formats/svg.js";
import { startWorker } from "../launch/start-worker.js";
import { isEqual } from "../state/equal.js";
import { figureOf } from "../state/figure-of.js";
import { Model } from "../state/model.js";
import { attributeOf, type LayerName, parseSetting, SETTING_KEYS } from "../state/settings.js";
import { settingOf } from "../state/state.js";
import type { MetricName, ViewerFault, ViewerResult } from "../worker/jobs.js";
import { fetchFile, svgToPng } from "./files.js";
import { Interface } from "./interface.js";

export interface ViewerEventMap {
  /** A layer has been computed. */
  "hypath-result": CustomEvent<ViewerResult>;
  /** Input was refused, or the layer that is named could not be computed. */
  "hypath-error": CustomEvent<ViewerFault & { readonly layer?: string }>;
  /** The domain, a point, a setting or the view has changed. */
  "hypath-change": CustomEvent<null>;
}

/** A server has no HTMLElement, and must still be able to import this module. */
const Base = globalThis.HTMLElement ?? (Object as unknown as typeof HTMLElement);

/** The element `<hypath-viewer>`, which importing the package defines. */
export class HypathViewer extends Base {
  static readonly observedAttributes = ["domain", "src", "theme", ...SETTING_KEYS.map(attributeOf)];

  declare from: Point | undefined;
  declare to: Point | undefined;
  declare third: Point | undefined;
  declare via: readonly Point[];
  declare layers: readonly LayerName[];
  declare metric: MetricName;
  declare weight: string;
  declare margin: number;
  declare thin: number | undefined;
  declare radii: readonly number[];
  declare gridH: number;
  declare gridM: number;
  declare window: Box | undefined;

  static {
    for (const key of SETTING_KEYS) {
      Object.defineProperty(HypathViewer.prototype, key, {
        get(this: HypathViewer) {
          return structuredClone(settingOf(this.#model.state, key));
        },
        set(this: HypathViewer, value: unknown) {
          const settings = parseSetting(key, value);
          if (!this.#isRerender(key, settings)) this.#model.configure(settings);
        },
      });
    }
  }

  readonly #model = new Model(startWorker, {
    redraw: () => this.#interface?.redraw(),
    result: (result) => this.#emit("hypath-result", result),
    fault: (fault) => this.#emit("hypath-error", fault),
    change: (byLoad) => {
      if (!byLoad && this.hasAttribute("link")) this.#interface?.addressBar.schedule();
      this.#emit("hypath-change", null);
    },
  });
  #interface?: Interface;
  #linkRead?: Promise<void>;
  readonly #lastAssigned = new Map<string, unknown>();

  /** Reads as the domain on show. Takes a domain, a built-in name, or the text of a domain file. */
  get domain(): DomainSpec | undefined {
    return structuredClone(this.#model.state.domain);
  }

  set domain(source: DomainLike | string | undefined) {
    const content = structuredClone(source) as DomainSpec | string | undefined;
    if (!this.#isRerender("domain", content) && content) this.#model.show(content);
  }

  /** Resolves when the domain has loaded and every layer has its result or its error. */
  async settled(): Promise<void> {
    await this.#linkRead;
    await this.#model.settled();
  }

  /** What is on show, for the functions of `@hypath/viewer/figure`. */
  toFigure(): Figure {
    return structuredClone(figureOf(this.#model));
  }

  toSvg(options?: FigureOptions): string {
    return toSvg(figureOf(this.#model), options);
  }

  async toPng(options?: FigureOptions): Promise<Blob> {
    return svgToPng(this.toSvg(options));
  }

  connectedCallback(): void {
    // A property that was set before the element was defined hides its accessor.
    for (const key of ["domain", ...SETTING_KEYS].filter((name) => Object.hasOwn(this, name))) {
      const value = Reflect.get(this, key);
      Reflect.deleteProperty(this, key);
      this.#reporting(() => Reflect.set(this, key, value));
    }
    this.#interface ??= new Interface(this, this.#model);
    this.#interface.connect();
    this.#model.start();
    if (this.hasAttribute("link")) this.#linkRead ??= this.#interface.addressBar.read();
  }

  disconnectedCallback(): void {
    this.#interface?.disconnect();
    this.#model.stop();
  }

  attributeChangedCallback(name: string, _old: string | null, text: string | null): void {
    const key = SETTING_KEYS.find((setting) => attributeOf(setting) === name);
    this.#lastAssigned.delete(key ?? (name === "src" ? "domain" : name));
    if (key) this.#reporting(() => this.#model.configure(parseSetting(key, text)));
    else if (name === "domain" && text) this.domain = text;
    else if (name === "src" && text) this.#model.load({ source: fetchFile(text) });
    this.#interface?.redraw();
  }

  /**
   * React assigns an inline array or object anew at every render, which must not undo what the reader has done since.
   * From any other script the same assignment is a reset. Only the key that React puts on its nodes tells them apart.
   */
  #isRerender(key: string, value: unknown): boolean {
    const isRepeat = this.#lastAssigned.has(key) && isEqual(value, this.#lastAssigned.get(key));
    this.#lastAssigned.set(key, value);
    return isRepeat && Object.keys(this).some((name) => name.startsWith("__react"));
  }

  /** Markup has no caller to throw to. The wait lets the other attributes, and the page's listeners, come first. */
  #reporting(action: () => void): void {
    try {
      action();
    } catch (error) {
      const { code, message, argument } = error as InputError;
      queueMicrotask(() => this.#model.refuse({ code, message, argument }));
    }
  }

  #emit<Type extends keyof ViewerEventMap>(type: Type, detail: ViewerEventMap[Type]["detail"]): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}

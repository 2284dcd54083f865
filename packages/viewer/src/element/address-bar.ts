import type { DomainSpec, InputError } from "@hypath/geometry";
import { readLink, writeLink } from "../state/link.js";
import type { Model } from "../state/model.js";
import { DEFAULTS } from "../state/settings.js";
import { gridStep, shows } from "../state/state.js";
import { button, create } from "./dom.js";

/** Browsers ration `replaceState`. */
const QUIET_MS = 250;

/** Keeps a viewer's state in the fragment of the page's address. */
export class AddressBar {
  readonly element: HTMLElement;
  readonly #model: Model;
  #timer?: ReturnType<typeof setTimeout>;
  #writes = 0;
  #tooLarge?: DomainSpec;

  constructor(model: Model) {
    this.#model = model;
    const done = create("span", { role: "status" });
    const copy = async (): Promise<void> => {
      try {
        await this.#write();
        await navigator.clipboard.writeText(location.href);
        done.textContent = "Link copied";
        setTimeout(() => done.replaceChildren(), 1500);
      } catch (error) {
        const isTooLong = (error as InputError).code === "limit-exceeded";
        model.tell(isTooLong ? (error as Error).message : "Copy the link from the address bar.");
      }
    };
    this.element = create("div", { class: "share" }, [button("Copy a link to this view", copy, "link"), done]);
  }

  /** Shows the state in the address, if it holds one. */
  async read(): Promise<void> {
    this.cancel();
    try {
      const link = await readLink(location.hash);
      if (!link) return;
      const { domain, ...settings } = link;
      this.#model.load({ source: domain });
      this.#model.configure(settings);
    } catch (error) {
      const { code, message } = error as InputError;
      this.#model.refuse({ code, message });
    }
  }

  schedule(): void {
    this.cancel();
    const { domain } = this.#model.state;
    if (domain === this.#tooLarge) return;
    const explain = (error: Error): void => {
      this.#tooLarge = domain;
      this.#model.mention(error.message);
    };
    this.#timer = setTimeout(() => this.#write().catch(explain), QUIET_MS);
  }

  cancel(): void {
    this.#writes++;
    clearTimeout(this.#timer);
  }

  /** Defaults are written out, so that a link keeps its meaning if they change. */
  async #write(): Promise<void> {
    const { state } = this.#model;
    const { example, domain, layers, radii, gridM } = state;
    if (!domain) return;
    const write = ++this.#writes;
    const [hasGrid, hasBalls] = [shows(state, "grid"), shows(state, "balls")];
    const address = new URL(location.href);
    address.hash = "";
    try {
      address.hash = await writeLink({
        ...state,
        domain: example ?? domain,
        layers: layers ?? DEFAULTS.layers,
        ...(hasBalls && { radii: radii ?? DEFAULTS.radii }),
        ...(hasGrid && { gridH: gridStep(state), gridM: gridM ?? DEFAULTS.gridM }),
      });
    } finally {
      // Where there can be no link, an old one must not stand in for it.
      if (write === this.#writes) history.replaceState(history.state, "", address);
    }
  }
}

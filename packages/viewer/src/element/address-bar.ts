import type { DomainSpec, InputError } from "@hypath/geometry";
import { button, create } from "../stage/dom.js";
import { isLocal, readLink, writeLink } from "../state/link.js";
import type { Model } from "../state/model.js";
import type { ViewerSettings } from "../state/settings.js";
import { type State, settingOf, shows } from "../state/state.js";

/** Browsers ration `replaceState`. */
const QUIET_MS = 250;
const ONLY_HERE = "This page is on your computer, so nobody else can open it. To share your work, use Export.";

/** Defaults are written out, so that a link keeps its meaning if they change. */
function defaultsInUse(state: State): ViewerSettings {
  return {
    layers: settingOf(state, "layers"),
    ...(shows(state, "balls") && { radii: settingOf(state, "radii") }),
    ...(shows(state, "grid") && { gridH: settingOf(state, "gridH"), gridM: settingOf(state, "gridM") }),
    ...((shows(state, "weighted") || state.metric === "weighted") && { weight: settingOf(state, "weight") }),
  };
}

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
    let fading: ReturnType<typeof setTimeout>;
    const copy = async (): Promise<void> => {
      const warning = isLocal(location) ? ONLY_HERE : "";
      try {
        await this.#write();
        await navigator.clipboard.writeText(location.href);
        done.textContent = warning ? `Link copied. ${warning}` : "Link copied";
        clearTimeout(fading);
        fading = setTimeout(() => done.replaceChildren(), warning ? 7000 : 1500);
      } catch (error) {
        const isTooLong = (error as InputError).code === "limit-exceeded";
        if (isTooLong) model.tell((error as Error).message);
        else model.mention(`Copy the link from the address bar. ${warning}`);
      }
    };
    this.element = create("div", { class: "share" }, [button("Copy a link to this view", copy, "link", "Link"), done]);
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

  async #write(): Promise<void> {
    const { state } = this.#model;
    const { example, domain } = state;
    if (!domain) return;
    const write = ++this.#writes;
    const address = new URL(location.href);
    address.hash = "";
    try {
      address.hash = await writeLink({ ...state, ...defaultsInUse(state), domain: example ?? domain });
    } finally {
      // Where there can be no link, an old one must not stand in for it.
      if (write === this.#writes) history.replaceState(history.state, "", address);
    }
  }
}

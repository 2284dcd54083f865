import { THEMES, type Theme } from "../figure/theme.js";
import { type Control, create } from "../stage/dom.js";
import { DANGER } from "../stage/overlays.js";
import { createStage, type Stage } from "../stage/stage.js";
import type { Model } from "../state/model.js";
import { AddressBar } from "./address-bar.js";
import { openTransfer } from "./files.js";
import { createNotices } from "./notices.js";
import { createPanel } from "./panel.js";
import { STYLES } from "./styles.js";
import { createToolbar } from "./toolbar.js";

/** All that is inside the element's shadow root. It listens to the page only between `connect` and `disconnect`. */
export class Interface {
  readonly addressBar: AddressBar;
  readonly #host: HTMLElement;
  readonly #model: Model;
  readonly #stage: Stage;
  readonly #controls: Control[];
  readonly #root = create("div", { class: "viewer", part: "frame" });
  readonly #prefersDark = matchMedia("(prefers-color-scheme: dark)");
  #theme?: Theme;
  #connection?: AbortController;
  #frame = 0;

  constructor(host: HTMLElement, model: Model) {
    this.#host = host;
    this.#model = model;
    this.addressBar = new AddressBar(model);
    this.#stage = createStage(model, {
      redraw: () => this.redraw(),
      fillsPage: () => host.hasAttribute("link"),
    });
    const toolbar = createToolbar(model, this.#stage, this.addressBar.element);
    const panel = createPanel(model, () => this.#theme ?? THEMES.light);
    const notices = createNotices(model, this.#stage, () => this.#isEditable);
    this.#controls = [toolbar, notices, panel];
    const picture = create("div", { class: "picture" }, [this.#stage.element, notices.element]);
    this.#root.append(toolbar.element, picture, panel.element);
    // A constructed sheet passes a security policy that forbids inline styles.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    const shadow = host.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(this.#root);
    this.#listenToDrops();
  }

  connect(): void {
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    const observer = new ResizeObserver(([{ contentRect }]) => {
      Object.assign(this.#stage.view, { width: contentRect.width || 1, height: contentRect.height || 1 });
      this.#draw();
    });
    observer.observe(this.#stage.element);
    signal.addEventListener("abort", () => observer.disconnect());
    this.#prefersDark.addEventListener("change", () => this.redraw(), { signal });
    addEventListener("resize", () => this.redraw(), { signal });
    addEventListener("hashchange", () => this.#host.hasAttribute("link") && this.addressBar.read(), { signal });
    document.addEventListener("paste", (event) => this.#paste(event), { signal });
    document.addEventListener("keydown", (event) => this.#undoKeys(event), { signal });
  }

  disconnect(): void {
    this.#connection?.abort();
    this.#connection = undefined;
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    this.addressBar.cancel();
    this.#stage.release();
  }

  redraw(): void {
    if (!this.#connection) return;
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#draw();
    });
  }

  #draw(): void {
    const asked = this.#host.getAttribute("theme");
    const scheme = asked === "light" || asked === "dark" ? asked : this.#prefersDark.matches ? "dark" : "light";
    const theme = THEMES[scheme];
    if (theme !== this.#theme) {
      this.#theme = theme;
      const { paper, ink, muted, faint, series } = theme;
      for (const [name, colour] of Object.entries({ paper, ink, muted, faint, accent: series[0], danger: DANGER })) {
        this.#root.style.setProperty(`--${name}`, colour);
      }
      this.#root.style.colorScheme = scheme;
    }
    this.#stage.draw(theme);
    for (const control of this.#controls) control.refresh();
  }

  get #isEditable(): boolean {
    return !["none", "distances"].includes(this.#host.getAttribute("controls") ?? "");
  }

  /** Whether a key or a paste is meant for this viewer, and not for a text box or for the rest of the page. */
  #owns(event: Event): boolean {
    const focused = this.#host.shadowRoot?.activeElement;
    if (focused) return !focused.matches("input:not([type])");
    return this.#host.hasAttribute("link") && event.target === document.body;
  }

  #paste(event: ClipboardEvent): void {
    if (this.#isEditable && this.#owns(event) && openTransfer(this.#model, event.clipboardData)) event.preventDefault();
  }

  #undoKeys(event: KeyboardEvent): void {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y") || !this.#owns(event)) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) this.#model.step("redo");
    else this.#stage.editor.undo();
    this.redraw();
  }

  #listenToDrops(): void {
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      this.#root.addEventListener(type, (event) => {
        if (!this.#isEditable) return;
        event.preventDefault();
        this.#root.classList.toggle("dropping", type === "dragover");
        if (type === "drop") openTransfer(this.#model, event.dataTransfer);
      });
    }
  }
}

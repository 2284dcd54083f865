import { HypathViewer, type ViewerEventMap } from "./element/hypath-viewer.js";

export type { ViewerProps } from "./jsx.js";
export type { LayerName, ViewerSettings } from "./state/settings.js";
export type { GeodesicsResult, ViewerFault, ViewerResult } from "./worker/jobs.js";
export { HypathViewer, type ViewerEventMap };

declare global {
  interface HTMLElementTagNameMap {
    "hypath-viewer": HypathViewer;
  }
  interface GlobalEventHandlersEventMap extends ViewerEventMap {}
}

if (globalThis.customElements && !customElements.get("hypath-viewer")) {
  customElements.define("hypath-viewer", HypathViewer);
}

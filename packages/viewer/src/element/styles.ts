/** The colours come from the figure's theme, as custom properties of `.viewer`. */
export const STYLES = `
:host { display: block; width: 100%; container-type: inline-size; }
:host([hidden]), [hidden] { display: none !important; }
* { box-sizing: border-box; margin: 0; }
.viewer {
  --line: color-mix(in srgb, var(--faint) 50%, transparent);
  --wash: color-mix(in srgb, var(--muted) 11%, transparent);
  display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) 272px; height: 100%; overflow: hidden;
  border: 1px solid var(--line); border-radius: 10px; background: var(--paper); color: var(--ink);
  font: 13px/1.4 system-ui, sans-serif; text-align: left; direction: ltr; accent-color: var(--accent);
}
:host([link]) .viewer { border: 0; border-radius: 0; }
button, summary, select, input { font: inherit; color: inherit; }
button, summary {
  display: inline-flex; align-items: center; justify-content: center; min-width: 32px; height: 32px; padding: 0 10px;
  border: 0; border-radius: 6px; background: none; cursor: pointer; white-space: nowrap;
}
button:has(svg) { padding: 0; }
button:disabled { opacity: .3; cursor: default; }
@media (hover: hover) { button:enabled:hover, summary:hover { background-color: var(--wash); } }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
input[type]:focus-visible { outline-offset: 1px; }
svg { width: 20px; fill: none; stroke: currentColor; stroke-width: 1.4; stroke-linecap: round; stroke-linejoin: round; }
select, input:not([type]) {
  min-width: 0; height: 28px; padding: 0 7px; border: 1px solid var(--line); border-radius: 6px;
  background: var(--paper); font-variant-numeric: tabular-nums;
}

.toolbar { grid-column: 1 / -1; display: flex; gap: 6px 14px; padding: 8px; border-bottom: 1px solid var(--line); }
.toolbar > div { display: flex; align-items: center; gap: 2px; }
.source { min-width: 0; }
.source select { width: 180px; height: 32px; margin-right: 2px; font-weight: 600; text-overflow: ellipsis; }
.tools { border-radius: 7px; background: var(--wash); }
.tools button[aria-pressed=true]:enabled { background: var(--accent); color: var(--paper); }
@container (width > 1020px) {
  .tools button:enabled { gap: 4px; padding: 0 9px 0 6px; }
  .tools button::after { content: attr(name); }
}
.output { margin-left: auto; }
details, .share { position: relative; display: flex; }
:host(:not([link])) .share, summary::-webkit-details-marker, .share span:empty { display: none; }
summary { border: 1px solid var(--line); }
.menu, .share span, .zoom, .hint {
  position: absolute; z-index: 2; border: 1px solid var(--line); border-radius: 8px; background: var(--paper);
  box-shadow: 0 2px 8px #0000001a;
}
.menu, .share span { top: 38px; right: 0; z-index: 3; display: grid; width: max-content; padding: 4px; }
.menu button { justify-content: start; }
.share span { padding: 6px 10px; }

.stage {
  position: relative; height: 100%; min-height: 0; overflow: clip; cursor: crosshair;
  user-select: none; -webkit-user-select: none; touch-action: none;
}
.stage::before { content: ""; display: block; height: 510px; }
.stage[data-tool=move] { cursor: grab; }
:host(:not([link])) .stage[data-tool=move]:not(:focus-within) { touch-action: pan-y; }
.stage canvas { position: absolute; inset: 0; width: 100%; height: 100%; pointer-events: none; }
.stage:focus-visible { outline: 0; }
.stage:focus-visible::after, .dropping .stage::after {
  content: ""; position: absolute; inset: 0; border: 2px solid var(--accent); opacity: .5; pointer-events: none;
}
.dropping .stage::after { background: var(--wash); border-style: dashed; opacity: 1; }
button.pin:enabled {
  position: absolute; top: -20px; left: -20px; width: 40px; height: 40px; padding: 0; border-radius: 50%;
  background: none; cursor: move; touch-action: none;
}
.pin::before {
  content: ""; width: 11px; height: 11px; border-radius: 50%; background: currentColor; transition: box-shadow .12s;
  box-shadow: 0 0 0 1.5px var(--paper), 0 0 0 var(--halo, 7px) color-mix(in srgb, currentColor 16%, transparent);
}
.pin span {
  position: absolute; font-size: 14px; font-weight: 600;
  -webkit-text-stroke: 3px color-mix(in srgb, var(--paper) 70%, transparent); paint-order: stroke;
}
.pin:hover { --halo: 11px; }
.pin:focus-visible { outline-offset: -7px; }
.pin.wrong { color: #e5384f; }
.stage:not([data-tool=move]) .pin { pointer-events: none; opacity: .55; }
.zoom { top: 10px; right: 10px; display: grid; box-shadow: none; }
.message, .hint { inset-inline: 52px; width: fit-content; margin: auto; padding: 7px 12px; pointer-events: none; }
.message {
  position: absolute; top: 10px; max-height: 50%; overflow: hidden; overflow-wrap: anywhere;
  border: 1px solid #e5384f; border-radius: 8px; background: color-mix(in srgb, #e5384f 12%, var(--paper));
}
.message:empty { visibility: hidden; }
.hint { bottom: 26px; inset-inline: 12px; display: flex; align-items: center; gap: 10px; color: var(--muted); }
.hint button:enabled { height: 26px; margin: -4px -8px -4px 0; background: var(--accent); color: var(--paper); pointer-events: auto; flex: none; }
.progress { position: absolute; top: 0; width: 30%; height: 2px; background: var(--accent); opacity: 0; }
.progress.busy { opacity: 1; transition: opacity 0s .3s; animation: sweep 1.2s .3s linear infinite; }
@keyframes sweep { from { translate: -100%; } to { translate: 340%; } }
@media (prefers-reduced-motion) { .progress.busy { width: 100%; animation: none; } }

.panel { contain: size; overflow: hidden auto; border-left: 1px solid var(--line); scrollbar-width: thin; }
section { padding: 10px 14px; }
section + section { border-top: 1px solid var(--line); }
.row { display: grid; grid-template-columns: 1fr auto; align-items: center; column-gap: 8px; }
.row > label { display: flex; align-items: center; gap: 8px; min-height: 28px; cursor: pointer; white-space: nowrap; }
.swatch { width: 32px; height: 14px; }
.off .swatch, .off .more, .more p:empty { display: none; }
output { color: var(--muted); font-variant-numeric: tabular-nums; }
.busy output, .busy p { opacity: .35; transition: opacity .1s .25s; }
.more { grid-column: 1 / -1; display: grid; padding-left: 21px; }
.more > * { margin-bottom: 5px; }
.more p { color: var(--muted); font-size: 12px; white-space: pre-line; overflow-wrap: anywhere; }
.distances .row { grid-template-columns: 1fr; }
.distances .row:not(.off) { min-height: 58px; align-content: start; }
.distances output { padding-left: 21px; color: var(--accent); font-size: 21px; font-weight: 500; line-height: 1.25; }
.distances [data-layer=hyperbolic] output { color: var(--second); }
.points { display: grid; gap: 6px; }
.input { display: flex; align-items: center; gap: 8px; }
.input span { min-width: 13px; color: var(--muted); text-align: center; }
.input > :not(span) { flex: 1; width: 0; }
.input [type=range] { flex: 2; }
.metric { margin-top: 6px; }

@container (width < 680px) {
  .viewer { grid-template: repeat(3, max-content) / minmax(0, 1fr); overflow-y: auto; }
  .toolbar { display: grid; grid-template-columns: 1fr auto auto; column-gap: 6px; }
  .source { grid-area: 1 / 1 / 2 / 3; }
  .source select { flex: 1; width: 0; }
  .output { grid-area: 1 / 3; }
  .toolbar > .tools { grid-area: 2 / 1 / 3 / 3; gap: 0; }
  .tools button, .history button { flex: 1; min-width: 28px; height: 38px; }
  .stage::before { height: min(100cqw, 440px, 70vh); }
  .message { inset-inline: 10px 52px; }
  .panel { contain: none; border-left: 0; border-top: 1px solid var(--line); }
  .distances, .points { display: grid; grid-template-columns: 1fr 1fr; gap: 6px 10px; }
  .distances label { gap: 6px; }
  .distances .swatch { width: 22px; height: 10px; }
  .distances output, .distances .more { padding-left: 19px; }
  .distances output { font-size: min(18px, 5cqw); }
  .points { grid-template-columns: repeat(auto-fill, minmax(220px, 1fr)); }
  .layers { display: grid; grid-template-columns: repeat(auto-fill, minmax(245px, 1fr)); align-items: start; column-gap: 24px; }
  .toolbar .tools { max-width: 340px; }
}
@media (pointer: coarse) {
  select, input:not([type]) { height: 34px; font-size: 16px; }
  .row > label { min-height: 36px; }
  .zoom button:not(:last-child) { display: none; }
}

:host([controls=distances]) .viewer, :host([controls=none]) .viewer { grid-template: minmax(0, 1fr) auto / minmax(0, 1fr); }
:host([controls=distances]) :is(.toolbar, .points, .layers, .off, [type=checkbox]),
:host([controls=none]) :is(.toolbar, .panel, .zoom) { display: none; }
:host([controls=distances]) .panel { contain: none; border-left: 0; border-top: 1px solid var(--line); }
:host([controls=distances]) .distances { display: flex; flex-wrap: wrap; gap: 0 32px; padding-block: 4px; }
:host([controls=distances]) :is(.distances output, .more) { padding-left: 0; }
`;

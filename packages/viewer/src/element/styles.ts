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
button, .dropdown summary {
  display: inline-flex; align-items: center; justify-content: center; min-width: 32px; height: 32px; padding: 0 10px;
  border: 0; border-radius: 6px; background: none; cursor: pointer; white-space: nowrap;
}
button:has(svg), .tools summary { gap: 4px; padding: 0 6px; }
button:disabled { opacity: .3; cursor: default; }
@media (hover: hover) { button:enabled:hover, summary:hover { background-color: var(--wash); } }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
input[type]:focus-visible { outline-offset: 1px; }
::placeholder { color: var(--muted); opacity: .7; }
summary::-webkit-details-marker { display: none; }
svg { flex: none; width: 20px; fill: none; stroke: currentColor; stroke-width: 1.4; stroke-linecap: round; stroke-linejoin: round; }
select, input:not([type]) {
  min-width: 0; height: 28px; padding: 0 7px; border: 1px solid var(--line); border-radius: 6px;
  background: var(--paper); font-variant-numeric: tabular-nums;
}

.toolbar { grid-column: 1 / -1; display: flex; gap: 6px 14px; padding: 8px; border-bottom: 1px solid var(--line); }
.toolbar > div { display: flex; align-items: center; gap: 2px; }
.source { min-width: 0; }
.source select { width: 190px; height: 32px; margin-right: 2px; font-weight: 600; text-overflow: ellipsis; }
:is(.source, .history, .share) button span { display: none; }
.tools { border-radius: 7px; background: var(--wash); }
.tools > button span, .tools summary span { padding-right: 3px; }
.tools > button[aria-pressed=true]:enabled, .tools summary.pressed { background: var(--accent); color: var(--paper); }
.tools summary span::after, .group summary::before {
  content: ""; display: inline-block; width: 6px; height: 6px; border: solid; border-width: 0 1.4px 1.4px 0;
  box-sizing: border-box; rotate: 45deg;
}
.tools summary span::after { margin: 0 0 3px 6px; }
.output { margin-left: auto; }
.output summary { border: 1px solid var(--line); }
.dropdown, .share { position: relative; display: flex; }
:host(:not([link])) .share, [role=status]:empty { display: none; }
.menu, [role=status], .zoom {
  position: absolute; z-index: 2; border: 1px solid var(--line); border-radius: 8px; background: var(--paper);
  box-shadow: 0 2px 8px #0000001a;
}
.menu, [role=status] { top: calc(100% + 6px); right: 0; z-index: 3; display: grid; width: max-content; padding: 4px; }
.tools .menu { right: auto; left: 0; }
.menu button { justify-content: start; }
.menu button:has(svg) { gap: 8px; padding-right: 12px; }
.menu [aria-pressed=true] { color: var(--accent); }
.menu hr { margin: 4px 0; border: 0; border-top: 1px solid var(--line); }
.menu label { display: flex; align-items: center; gap: 8px; height: 32px; padding: 0 10px; color: var(--muted); cursor: pointer; }
[role=status] { max-width: min(280px, 68cqw); padding: 6px 10px; }

.picture { position: relative; display: grid; grid-template: minmax(0, 1fr) auto / minmax(0, 1fr); min-height: 0; }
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
.pin.stop::before { width: 17px; height: 17px; --halo: 4px; }
.pin.stop span { color: var(--paper); font-size: 11px; -webkit-text-stroke: 0; }
.pin.wrong { color: var(--danger); }
.stage:not([data-tool=move]) .pin { pointer-events: none; opacity: .55; }
.zoom { top: 10px; right: 10px; display: grid; box-shadow: none; }
.notices {
  position: absolute; inset: 6px 52px; display: flex; flex-direction: column; align-items: center; gap: 4px;
  overflow-wrap: anywhere; pointer-events: none;
}
.message, .hint { max-height: 50%; overflow: hidden; padding: 3px 12px; border: 1px solid var(--line); border-radius: 8px; }
.message { border-color: var(--danger); background: color-mix(in srgb, var(--danger) 12%, var(--paper)); }
.message:empty { position: absolute; visibility: hidden; }
.hint {
  display: flex; flex-wrap: wrap; align-items: center; gap: 6px 8px; background: var(--paper); color: var(--muted);
}
.hint.known { visibility: hidden; }
.hint button:enabled { height: 24px; background: var(--accent); color: var(--paper); pointer-events: auto; }
.progress { position: absolute; top: 0; width: 30%; height: 2px; background: var(--accent); opacity: 0; }
.progress.busy { opacity: 1; transition: opacity 0s .3s; animation: sweep 1.2s .3s linear infinite; }
@keyframes sweep { from { translate: -100%; } to { translate: 340%; } }
@media (prefers-reduced-motion) { .progress.busy { width: 100%; animation: none; } }

.panel { contain: size; overflow: hidden auto; border-left: 1px solid var(--line); scrollbar-width: thin; }
section { padding: 9px 14px; }
.points, .group { border-top: 1px solid var(--line); }
.group summary { display: flex; align-items: center; gap: 11px; height: 36px; padding: 0 17px; cursor: pointer; }
.group summary::before { color: var(--muted); rotate: -45deg; }
.group[open] summary { font-weight: 600; }
.group[open] summary::before { rotate: 45deg; }
.group > div { display: grid; gap: 3px; padding: 0 14px 10px; }
.row { display: grid; grid-template-columns: 1fr auto; align-items: center; align-content: start; column-gap: 8px; }
.row > label { display: flex; align-items: center; gap: 8px; min-height: 24px; cursor: pointer; white-space: nowrap; }
[type=checkbox] { flex: none; width: 13px; height: 13px; }
.swatch { width: 32px; height: 14px; }
.off .swatch, .off .more, .note:empty, .distances .off .about { display: none; }
output { color: var(--muted); font-variant-numeric: tabular-nums; }
.busy output, .busy .note { opacity: .35; transition: opacity .1s .25s; }
.about { color: var(--muted); font-size: 11.5px; line-height: 1.35; }
.note { font-size: 12px; white-space: pre-line; overflow-wrap: anywhere; }
.row .about, .more { grid-column: 1 / -1; padding-left: 21px; }
.more { display: grid; }
.more > * { margin: 3px 0 2px; }
.setting { display: grid; gap: 3px; margin-bottom: 6px; }
.setting .input span, .group .more .input span { min-width: 44px; text-align: left; }
.distances { display: grid; gap: 2px; }
.distances .row { grid-template-columns: minmax(0, 1fr); }
.distances .row:not(.off) { margin-bottom: 5px; }
.distances .row:not(.off) output { min-height: 26px; padding-left: 21px; color: var(--metric); font-size: 21px; font-weight: 500; line-height: 1.2; }
.distances .about { order: 1; }
.points { display: grid; gap: 6px; }
.input { display: flex; align-items: center; gap: 8px; }
.input span { min-width: 13px; color: var(--muted); text-align: center; white-space: nowrap; }
.input > :is(input, select) { flex: 1; width: 0; }
.input button { height: 28px; padding: 0; border: 1px solid var(--line); }

@container (width < 780px) {
  .toolbar { column-gap: 6px; }
  .source select { width: 150px; }
}
@container (width < 680px) {
  .viewer { grid-template: repeat(3, max-content) / minmax(0, 1fr); overflow-y: auto; }
  .toolbar { display: grid; grid-template-columns: 5fr 2fr; }
  .source select { flex: 1; width: 0; }
  .toolbar > .output { grid-area: 1 / 2; }
  .toolbar > :is(.tools, .history) { display: grid; grid-auto-flow: column; grid-auto-columns: minmax(0, 1fr); gap: 0; }
  .toolbar > .output { gap: 6px; }
  .toolbar :is(.tools > button, .tools summary, .history button, .source button, .share button) {
    flex-direction: column; gap: 1px; height: 44px; font-size: 11px; line-height: 1.1;
  }
  .tools summary { width: 100%; }
  .toolbar :is(button, summary) span { display: block; padding: 0; }
  .tools summary span::after { width: 5px; height: 5px; margin: 0 0 2px 4px; }
  .stage::before { height: min(100cqw, 440px, 60vh); }
  .notices { position: static; display: grid; gap: 0; align-content: center; min-height: 44px; border-top: 1px solid var(--line); pointer-events: auto; }
  .message, .hint { max-height: none; margin: 0; padding: 4px 14px; border: 0; border-radius: 0; background: none; font-size: 12px; }
  .notices:has(.message:not(:empty)) { background: color-mix(in srgb, var(--danger) 12%, var(--paper)); }
  .hint.known { visibility: visible; }
  .panel { contain: none; border-left: 0; border-top: 1px solid var(--line); }
  .distances, .points { grid-template-columns: 1fr 1fr; column-gap: 10px; }
  .distances label { gap: 6px; }
  .distances .swatch { width: 22px; height: 10px; }
  .distances .row:not(.off) :is(output, .more, .about) { padding-left: 19px; }
  .distances .row:not(.off) output { font-size: min(18px, 4.8cqw); }
  .points { grid-template-columns: repeat(auto-fit, minmax(150px, 1fr)); }
}
@media (pointer: coarse) {
  select, input:not([type]), .input button { height: 34px; font-size: 16px; }
  .row > label { min-height: 32px; }
  .menu button, .group summary { height: 42px; }
  .zoom button:not(:last-child), .zoom.home { display: none; }
}

:host([controls=distances]) .viewer, :host([controls=none]) .viewer { grid-template: minmax(0, 1fr) auto / minmax(0, 1fr); }
:host([controls=distances]) :is(.toolbar, .points, .group, .off, .about, .input, [type=checkbox]),
:host([controls=none]) :is(.toolbar, .panel, .zoom) { display: none; }
:host([controls=distances]) .panel { contain: none; border-left: 0; border-top: 1px solid var(--line); }
:host([controls=distances]) .distances { display: flex; flex-wrap: wrap; gap: 0 32px; padding-block: 4px; }
:host([controls=distances]) .distances .row :is(output, .more) { padding-left: 0; }
/* Here the picture takes the height that is left, and a message must not resize it during a drag. */
@container (width < 680px) {
  :host(:is([controls=distances], [controls=none])) .notices { height: 44px; overflow: auto; align-content: safe center; }
}
`;

import type { Picture } from "../experiment.js";

/** In CSS pixels, so that the figures' lettering has one size on the page. */
export const FIGURE_WIDTHS: Record<Picture["size"], number> = { full: 900, half: 444, third: 292 };

export const STYLES: string = `
:root { --ink: #1c2430; --muted: #5c6675; --rule: #d5dae2; --tint: #f3f6fb; --link: #1559cf; color-scheme: light; }
* { box-sizing: border-box; }
body {
  max-width: ${FIGURE_WIDTHS.full + 48}px; margin: 0 auto; padding: 48px 24px; color: var(--ink); background: #fff;
  font: 16px/1.55 system-ui, "Segoe UI", Roboto, Helvetica, Arial, sans-serif;
}
h1 { max-width: 24em; margin: 0.2em 0 0.6em; font-size: 2em; line-height: 1.2; text-wrap: balance; }
h2 { margin: 0; font-size: 1.45em; line-height: 1.3; }
h3 { margin: 0 0 0.5em; font-size: 0.94em; }
p, ul { max-width: 48em; margin: 0.7em 0; }
ul { margin: 1.4em 0; padding-left: 1.2em; }
li + li { margin-top: 0.3em; }
sub, sup { line-height: 0; }
a { color: var(--link); text-decoration: none; }
a:hover { text-decoration: underline; }
td mark { margin: 0 -0.2em; }
mark { padding: 0 0.2em; border-radius: 3px; color: #7a2e00; background: #ffe3c7; font-weight: 600; }
section { margin-top: 3.2em; padding-top: 1.6em; border-top: 1px solid var(--rule); }
dl { display: flex; gap: 0.8em; margin: 1.2em 0; }
dl div { flex: 1; padding: 0.7em 1em; border-radius: 6px; background: var(--tint); font-size: 0.9em; }
dt { font-weight: 700; }
dd { margin: 0; }
.source { margin: 0; color: var(--muted); font-size: 0.9em; }
.file { margin-left: 0.4em; font-size: 0.75rem; font-weight: 600; }

table { border-collapse: collapse; border-block: 1.5px solid var(--ink); font-variant-numeric: tabular-nums; }
th, td { padding: 0.22em 0.9em; }
thead { border-bottom: 1px solid var(--ink); }
tbody tr:nth-child(even) { background: var(--tint); }
.contents { width: 100%; margin-top: 1.8em; font-size: 0.94em; text-align: left; }
.contents tr > :last-child { text-align: right; white-space: nowrap; }
.contents tfoot { border-top: 1px solid var(--ink); font-weight: 700; }
.comparisons { margin: 1.7em 0; }
.scrolls { overflow-x: auto; }
.comparisons table { font-size: 0.875em; text-align: right; white-space: nowrap; }
.comparisons th { vertical-align: top; }
.quantity { background: linear-gradient(var(--muted) 0 0) no-repeat bottom / calc(100% - 1.8em) 1px; text-align: center; }
.sources th { color: var(--muted); font-weight: 400; }
.printed { position: relative; padding-right: 1.4em; }
.printed sup { position: absolute; top: 0.85em; margin-left: 0.4em; color: #7a2e00; font-size: 0.8em; font-weight: 700; }
.note { max-width: 54em; margin: 0.5em 0 0; padding-left: 1.2em; font-size: 0.875em; text-indent: -1.2em; }
.note b { display: inline-block; width: 0.9em; color: #7a2e00; text-indent: 0; }

.figures { display: flex; flex-wrap: wrap; justify-content: center; gap: 1.4em 1.2%; }
figure { margin: 0; }
figure svg { display: block; max-width: 100%; height: auto; margin: 0 auto; }
figcaption { padding: 0 1em; color: var(--muted); font-size: 0.85em; text-align: center; text-wrap: balance; }
.full { width: 100%; }
.half { width: 49.3%; }
.third { width: 32.4%; }

@media screen and (max-width: 640px) {
  body { padding: 24px 14px; }
  h1 { font-size: 1.5em; }
  dl { flex-direction: column; }
  .contents tr > :is(:first-child, :last-child) { padding-inline: 0.4em; white-space: normal; }
  .contents tr > :nth-child(2) { display: none; }
  .half, .third { width: 100%; }
}
@page { margin: 16mm; }
@media print {
  body { max-width: none; padding: 0; font-size: 9.5pt; print-color-adjust: exact; }
  a { color: inherit; }
  section { margin-top: 2em; }
  .opening, .comparisons, figure, li { break-inside: avoid; }
  .opening { break-after: avoid; }
  .scrolls { overflow: visible; }
  .file { display: none; }
}
`;

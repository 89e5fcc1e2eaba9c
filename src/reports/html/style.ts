import { COLOUR_BANDS } from '../../model/colours.js';

const BANDS = COLOUR_BANDS.map(({ id, colour }) => `.band-${id} { background: ${colour}; }`).join('\n');

const PAGE = `
:root { --ink: #1c2530; --quiet: #586370; --rule: #d8dde3; --wash: #f4f6f8; --link: #1d5c9b; --fail: #b5121b; }
* { box-sizing: border-box; }
body { margin: 0 auto; padding: 2em; max-width: 96em; color: var(--ink); background: #fff;
  font: 14px/1.45 system-ui, "Segoe UI", Roboto, Helvetica, Arial, sans-serif; overflow-wrap: break-word; }
h1 { margin: 0; font-size: 2em; line-height: 1.2; }
h2 { margin: 1.8em 0 .5em; padding-bottom: .25em; font-size: 1.3em; border-bottom: 2px solid var(--ink); }
h3 { margin: 1.4em 0 .3em; font-size: 1.05em; }
h4 { margin: 0 0 .4em; font-size: 1.05em; }
p { margin: .6em 0; }
a, summary { color: var(--link); cursor: pointer; }
small { display: block; font-size: .88em; }
small, .quiet, dt, .non-structural { color: var(--quiet); }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
header p { margin: .2em 0; }
nav { display: flex; flex-wrap: wrap; gap: .3em 1.4em; margin-top: .8em; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .4em .6em; text-align: left; vertical-align: top; border-bottom: 1px solid var(--rule); }
th { font-size: .92em; vertical-align: bottom; background: var(--wash); }
.number { text-align: right; white-space: nowrap; }
.facts { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: .15em 1.2em; margin: .6em 0; }
.facts dd { margin: 0; grid-column: 2; }
.finding + * { margin-top: .5em; }
.names { overflow-wrap: anywhere; }
.names > * { display: block; width: fit-content; font-size: .95em; text-decoration: none; }
.names a:hover { text-decoration: underline; }
details > .names { max-height: 20em; overflow-y: auto; }
:is(#not-checked, #non-structural) td:nth-child(2) { width: 48%; }
#assumptions td:nth-child(n+3), #overrides td:nth-child(2), #overrides td:nth-child(4) { width: 30%; overflow-wrap: anywhere; }
#findings td:first-child { width: 12em; }
#findings td:last-child { width: 28%; }
`;

const OVERVIEW = `
.headline { margin-top: 1.1em; font-size: 1.45em; font-weight: 600; }
.notice { padding: .7em 1em; font-size: 1.08em; background: #fff5d9; border-left: 5px solid #c98a00; }
.notice.alarm { background: #fde9e9; border-color: var(--fail); }
.tiles, .legend { display: flex; flex-wrap: wrap; margin: 1em 0 .6em; padding: 0; list-style: none; }
.tiles { gap: .7em; }
.tiles li { flex: 1 1 8em; padding: .6em 1em; border: 1px solid var(--rule); border-radius: 4px; }
.tiles b { display: block; font-size: 1.9em; line-height: 1.15; }
.tiles .guessed { border: 1px dashed #8a6100; }
.legend { gap: .3em 1.6em; }
.chip { display: inline-block; flex: none; width: 1em; height: 1em; vertical-align: -.15em; border-radius: 2px;
  border: 1px solid #0004; }
.mark { padding: 0 .35em; font-size: .88em; color: #6b4b00; border: 1px dashed #8a6100; border-radius: 3px; }
.fail { color: var(--fail); font-weight: 700; }
`;

const ELEMENTS = `
#filters:not([hidden]) { display: flex; flex-wrap: wrap; align-items: center; gap: .5em 1.1em; }
input, select, button { font: inherit; color: inherit; }
input[type=search], select, #filters button, #more { max-width: 15em; padding: .3em .6em; background: #fff;
  border: 1px solid #8b95a1; border-radius: 4px; }
button, [data-row] { cursor: pointer; }
.elements { table-layout: fixed; font-size: .95em; }
.elements > thead th { position: sticky; top: 0; }
.elements button { padding: 0; text-align: inherit; background: none; border: 0; }
[data-column=name] { width: 18%; }
[data-column=storey] { width: 8%; }
[data-column=status] { width: 8.5%; }
[data-column=kind], [data-column=grade] { width: 6%; }
[data-column=size] { width: 10%; }
[data-column$=utilization] { width: 7.5%; }
[data-column=governing] { width: 14%; }
[data-column$=utilization], [data-row] > :is(:nth-child(7), :nth-child(8)) { text-align: right; }
[data-row] .non-structural { font-size: .92em; }
[aria-sort=ascending] button::after { content: " ▲"; }
[aria-sort=descending] button::after { content: " ▼"; }
[data-row] { scroll-margin-top: 7em; }
[data-row]:hover, .working > td { background: var(--wash); }
[data-row] button { display: flex; scroll-margin-top: 5em; gap: .45em; align-items: baseline; overflow-wrap: anywhere; user-select: text; }
[data-row] button::before { content: "▸"; color: var(--quiet); }
[data-row] [aria-expanded=true]::before { content: "▾"; }
[data-row] [aria-expanded=true] { font-weight: 600; }
[data-row] .id { margin-left: 2.9em; font: .82em ui-monospace, monospace; overflow-wrap: anywhere; user-select: all; }
[data-row] .chip { position: relative; top: .15em; }
.working > td { padding: .4em 1.2em 1em; }
.check { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 2.5fr); align-items: start; gap: .5em 1.5em;
  margin-top: .7em; padding: .8em 1em; background: #fff; border: 1px solid var(--rule); border-radius: 4px; }
.check h4 span { margin-left: .4em; }
.check h4 span:not(.fail) { font-weight: 400; }
.check :is(th, td) { padding: .15em .6em; }
.steps { table-layout: fixed; }
.steps th:is(:nth-child(1), :nth-child(3), :nth-child(4)) { width: 10%; }
.steps th:nth-child(2) { width: 35%; }
.steps td:nth-child(1) { font-weight: 600; }
.steps td:nth-child(5) { color: var(--quiet); }
.steps tr > :nth-child(3), .forces tr > :not(:first-child) { text-align: right; }
`;

const MEDIA = `
@media screen and (max-width: 1150px) {
  body { padding: 1em; }
  .scroll { overflow-x: auto; }
  .elements { min-width: 80em; }
}
@page { size: A4 landscape; margin: 12mm; }
@media print {
  body { max-width: none; padding: 0; font-size: 8.5pt; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
  nav, #filters:not([hidden]), #more, .on-screen, [data-row] button::before { display: none; }
  details > .names { max-height: none; }
  h2, h3 { break-after: avoid; }
  tr:not(.working), .check, #equilibrium { break-inside: avoid; }
  .elements > thead th { position: static; }
}
`;

export const STYLE = [PAGE, OVERVIEW, BANDS, ELEMENTS, MEDIA].join('');

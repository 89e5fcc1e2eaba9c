import { colourBand } from '../../model/colours.js';
import type { ElementResult } from '../../model/results.js';
import { governingCheck, hasVerdict, isProvisional, severity } from '../digest.js';
import { capitalised, formatUtilization, inWords, NO_VALUE, STATUS_LABELS } from '../format.js';
import { nameOf } from '../identity.js';
import { rowAnchor } from './element-links.js';
import { type Content, embeddedJson, html, LINE_BREAK, type Markup, section } from './markup.js';
import { chip } from './overview.js';

/** A browser takes seconds to lay out many thousands of rows, so the page shows this many at a time. */
const PAGE_ROWS = 300;

interface Column {
  readonly id: string;
  readonly title: string;
  /** What the page sorts, filters and searches by. Numbers sort with the largest first. */
  readonly key: (element: ElementResult) => string | number;
  /** The key itself, when absent. */
  readonly cell?: (element: ElementResult) => Content;
}

const barsDesigned = (element: ElementResult): boolean => element.reinforcement?.origin === 'designed';

/** Concrete goes without saying; a bare "345 MPa" of steel would not. */
function gradeOf({ material: { family, grade } }: ElementResult): string {
  if (grade === null) return family;
  return family === 'concrete' || family === 'other' ? grade : `${family} ${grade}`;
}

function nameCell(element: ElementResult): Markup {
  const colour = element.status === 'non-structural' ? html`<span class="chip"></span>` : chip(colourBand(element));
  return html`<button type="button" aria-expanded="false">${colour}<span>${nameOf(element)}</span></button>
    <small class="id">${element.id}</small>`;
}

function statusCell(element: ElementResult): Content {
  const reasons = element.provisional.join('; ');
  const mark = isProvisional(element) && html` <span class="mark" title="${reasons}">provisional</span>`;
  return html`<span class="${element.status}">${STATUS_LABELS[element.status]}</span>${mark}`;
}

function governingText(element: ElementResult): string {
  if (!hasVerdict(element)) return element.reason ?? '';
  return capitalised(inWords(governingCheck(element)?.id ?? ''));
}

function governingCell(element: ElementResult): Content {
  const { sizeCheck, governing } = element;
  if (!hasVerdict(element)) return html`<small>${element.reason}</small>`;
  const differs = sizeCheck && sizeCheck.id !== governing;
  return [governingText(element), differs && html` <small>size: ${inWords(sizeCheck.id)}</small>`];
}

/** Bold marks the figure that gives the colour. Without a verdict a figure covers only some of the checks. */
function ratioCell(element: ElementResult, ratio: string, givesColour: boolean): Content {
  if (ratio === NO_VALUE) return ratio;
  if (!hasVerdict(element)) return html`<span class="quiet">(${ratio})</span>`;
  return givesColour ? html`<b>${ratio}</b>` : ratio;
}

const COLUMNS: readonly Column[] = [
  { id: 'name', title: 'Element', key: nameOf, cell: nameCell },
  { id: 'storey', title: 'Storey', key: ({ storey }) => storey ?? NO_VALUE },
  { id: 'kind', title: 'Kind', key: ({ kind }) => kind },
  { id: 'size', title: 'Size', key: ({ size }) => size ?? NO_VALUE },
  {
    id: 'grade',
    title: 'Material',
    key: gradeOf,
    cell: (element) => [gradeOf(element), element.material.assumed && html` <small>assumed</small>`],
  },
  { id: 'status', title: 'Status', key: ({ status }) => STATUS_LABELS[status], cell: statusCell },
  {
    id: 'utilization',
    title: 'Utilization',
    key: (element) => severity(element.utilization, element),
    cell: (element) =>
      ratioCell(element, formatUtilization(element.utilization, governingCheck(element)), !barsDesigned(element)),
  },
  {
    id: 'size-utilization',
    title: 'Size utilization',
    key: (element) => severity(element.sizeUtilization, element),
    cell: (element) =>
      ratioCell(element, formatUtilization(element.sizeUtilization, element.sizeCheck), barsDesigned(element)),
  },
  { id: 'governing', title: 'Governing check', key: governingText, cell: governingCell },
  { id: 'bars', title: 'Bars', key: ({ reinforcement }) => reinforcement?.summary ?? NO_VALUE },
];

/** One line each: the page's script takes later rows from the text of the `noscript` element. */
function row(element: ElementResult, index: number): Markup {
  const cells = COLUMNS.map(({ key, cell = key }) => html`<td>${cell(element)}</td>`);
  return html`${LINE_BREAK}<tr data-row="${index}" id="${rowAnchor(index)}">${cells}</tr>${LINE_BREAK}`;
}

function elementTable(rows: readonly Markup[]): Markup {
  const headings = COLUMNS.map(
    ({ id, title }) => html`<th scope="col" data-column="${id}"><button type="button">${title}</button></th>`,
  );
  return html`<div class="scroll"><table class="elements"><thead><tr>${headings}</tr></thead>
    <tbody>${rows}</tbody></table></div>`;
}

/** Hidden until the page's script has filled the lists. A list's name is its column's id. */
const FILTERS = html`<form id="filters" autocomplete="off" hidden>
  <label>Search <input type="search" name="search" placeholder="name, id, size, check"></label>
  <label>Status <select name="status"></select></label>
  <label>Kind <select name="kind"></select></label>
  <label>Storey <select name="storey"></select></label>
  <label><input type="checkbox" name="provisional"> Provisional only</label>
  <button type="button" id="open-all">Open all shown</button><button type="reset">Reset</button></form>`;

/** `elements` come in the order to show. */
export function elementSection(elements: readonly ElementResult[]): Markup {
  const rows = elements.map(row);
  const index = elements.map((element) => ({
    id: element.id,
    provisional: isProvisional(element),
    keys: COLUMNS.map(({ key }) => key(element)),
  }));
  return section(
    'elements',
    'Elements',
    html`<p class="quiet">Worst first. The bold figure gives the colour; one in brackets covers only the checks that
      could be made. <span class="on-screen">Open a row for its working, which then prints too.</span>
      <noscript>Sorting, filtering and the working need scripts.</noscript></p>
      ${FILTERS}<p id="shown" class="quiet" role="status"></p>${elementTable(rows.slice(0, PAGE_ROWS))}
      <noscript id="later-rows">${rows.length > PAGE_ROWS && elementTable(rows.slice(PAGE_ROWS))}</noscript>
      <p><button type="button" id="more" hidden>Show more</button></p>
      ${embeddedJson('index', { pageRows: PAGE_ROWS, rows: index })}`,
  );
}

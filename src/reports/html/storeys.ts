import { groupBy } from '../../geometry/groups.js';
import { capitalised } from '../../model/capitalised.js';
import { colourBand } from '../../model/colours.js';
import type { ElementResult } from '../../model/results.js';
import { countWithStatus, governingCheck, hasVerdict, worstFirst } from '../digest.js';
import { checkTitle, marksOf } from '../facts.js';
import { formatCount, formatUtilization, NO_VALUE } from '../format.js';
import { kindInWords, nameOrSize } from '../identity.js';
import type { StoreyGroup } from '../storeys.js';
import { type Content, html, type Markup, table } from './markup.js';
import { chip } from './overview.js';

/** The structural elements of one storey, a group for each kind, worst first. */
export const kindsOn = ({ elements }: StoreyGroup): ElementResult[][] => [
  ...groupBy(worstFirst(elements.filter(({ status }) => status !== 'non-structural')), ({ kind }) => kind).values(),
];

export const ratiosOf = (element: ElementResult): string[] => [
  formatUtilization(element.utilization, governingCheck(element)),
  formatUtilization(element.sizeUtilization, element.sizeCheck),
];

export function markedName(element: ElementResult): Markup {
  const marks = marksOf(element).join(', ');
  return html`${nameOrSize(element)}${marks && html` <em class="quiet">${marks}</em>`}`;
}

function row(storey: Content, group: readonly ElementResult[]): Content[] {
  const worst = group.find(hasVerdict);
  const count = (status: ElementResult['status']): Content => {
    const number = countWithStatus(group, status);
    return number > 0 ? html`<span class="${status}">${formatCount(number)}</span>` : NO_VALUE;
  };
  return [
    storey,
    capitalised(kindInWords(group[0])),
    worst ? html`<div class="chipped">${chip(colourBand(worst))}<span>${markedName(worst)}</span></div>` : NO_VALUE,
    worst ? checkTitle(governingCheck(worst)?.id ?? '') : NO_VALUE,
    ...(worst ? ratiosOf(worst) : [NO_VALUE, NO_VALUE]),
    ...(['fail', 'not-checked', 'pass'] as const).map(count),
  ];
}

export function storeySummary(storeys: readonly StoreyGroup[]): Markup {
  const rows = storeys.flatMap((storey) =>
    kindsOn(storey).map((group, i) => row(i === 0 && html`<b>${storey.name}</b>`, group)),
  );
  const headings = [
    'Storey',
    'Kind',
    'The worst',
    'Governing check',
    'Util.',
    'Size util.',
    'Fail',
    'Not checked',
    'Pass',
  ];
  return rows.length > 0 ? table(headings, rows, 4) : html`<p>The model has no structural element.</p>`;
}

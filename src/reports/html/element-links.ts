import type { ElementResult } from '../../model/results.js';
import { counted } from '../format.js';
import { labelsOf, sampleNames } from '../identity.js';
import { type Content, html } from './markup.js';

/** Longer lists are folded. */
export const MOST_IN_VIEW = 6;

/** Lists elements by name, each with a link to its row. */
export type ElementLinks = (ids: readonly string[]) => Content;

export const rowAnchor = (row: number): string => `row-${row}`;

/** `elements` come in the order of the table's rows. */
export function elementLinks(elements: readonly ElementResult[]): ElementLinks {
  const labels = labelsOf(elements);
  const links = new Map(elements.map(({ id }, row) => [id, html`<a href="#${rowAnchor(row)}">${labels.get(id)}</a>`]));
  const byId = new Map(elements.map((element) => [element.id, element]));
  return (ids) => {
    const all = html`<div class="names">${ids.map((id) => links.get(id) ?? html`<span>${id}</span>`)}</div>`;
    if (ids.length <= MOST_IN_VIEW) return ids.length > 0 && all;
    const sample = html`<span class="quiet">${sampleNames(ids.flatMap((id) => byId.get(id) ?? []))}</span>`;
    return html`<details><summary>${counted(ids.length, 'element')} ${sample}</summary>${all}</details>`;
  };
}

// Which elements the table lists and the 3D view draws solid.

import { capitalised } from '../../src/model/capitalised.js';
import type { ElementResult } from '../../src/model/results.js';
import { isFlag } from '../../src/model/tolerance.js';
import { isProvisional, STATUS_ORDER } from '../../src/reports/digest.js';
import { inWords, STATUS_LABELS } from '../../src/reports/format.js';
import { storeyOf } from '../../src/reports/storeys.js';
import { bandIn, type Colouring } from './colouring.js';

/** An empty one lets everything through. */
export interface Filters {
  readonly storey: string;
  readonly kind: string;
  /** The id of one of `STATUS_FILTERS`. */
  readonly status: string;
  /** The id of a band of the legend. */
  readonly band: string;
  readonly search: string;
}

export const NO_FILTERS: Filters = { storey: '', kind: '', status: '', band: '', search: '' };

export const isFiltered = (filters: Filters): boolean => Object.values(filters).some((value) => value.trim() !== '');

interface StatusFilter {
  readonly id: string;
  readonly title: string;
  readonly holds: (element: ElementResult) => boolean;
}

export const STATUS_FILTERS: readonly StatusFilter[] = [
  ...STATUS_ORDER.map((id) => ({
    id,
    title: capitalised(STATUS_LABELS[id]),
    holds: ({ status }: ElementResult) => status === id,
  })),
  { id: 'provisional', title: 'Provisional', holds: isProvisional },
  { id: 'flagged', title: 'With a tolerance flag', holds: ({ tolerances }) => tolerances.some(isFlag) },
  { id: 'waived', title: 'With a waiver', holds: ({ waivers = [] }) => waivers.length > 0 },
];

/** Without case or accents, and with the × that keyboards lack. */
const folded = (text: string): string =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').replaceAll('×', 'x').toLowerCase();

const searchTexts = new WeakMap<ElementResult, string>();

function searchTextOf(element: ElementResult): string {
  const known = searchTexts.get(element);
  if (known !== undefined) return known;
  const { name, kind, storey, size, material, status, governing, sizeCheck } = element;
  const checks = inWords(`${governing ?? ''} ${sizeCheck?.id ?? ''}`);
  const words = [name, kind, storey, size, size?.replaceAll(' ', ''), material.family, material.grade, checks];
  const text = folded([...words, STATUS_LABELS[status]].join(' '));
  searchTexts.set(element, text);
  return text;
}

/** An id is a jumble in which any short word turns up by chance. */
const SHORTEST_ID_PART = 6;

/** A short number must stand whole, so that "level 1" finds neither level 10 nor all that is 120 mm thick. */
function wordTest(word: string): (text: string) => boolean {
  if (!/^\d\d?$/.test(word)) return (text) => text.includes(word);
  const whole = new RegExp(`(?<![\\p{L}\\d]|\\d\\.)0?${word}(?!\\.?\\d)`, 'u');
  return (text) => whole.test(text);
}

function searchFor(search: string): (element: ElementResult) => boolean {
  const words = folded(search).split(/\s+/).filter(Boolean).map(wordTest);
  const typed = search.trim();
  return (element) =>
    words.every((isIn) => isIn(searchTextOf(element))) ||
    (typed.length >= SHORTEST_ID_PART ? element.id.includes(typed) : element.id === typed);
}

export function filtered(elements: readonly ElementResult[], filters: Filters, colouring: Colouring): ElementResult[] {
  const { storey, kind, band } = filters;
  const status = STATUS_FILTERS.find(({ id }) => id === filters.status);
  const found = searchFor(filters.search);
  return elements.filter(
    (element) =>
      (!storey || storeyOf(element) === storey) &&
      (!kind || element.kind === kind) &&
      (!status || status.holds(element)) &&
      (!band || bandIn(colouring, element)?.id === band) &&
      found(element),
  );
}

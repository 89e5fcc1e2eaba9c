// How outputs tell a reader which element is meant.

import { capitalised } from '../model/capitalised.js';
import type { ElementResult, Results } from '../model/results.js';
import { groupsOf } from './digest.js';
import { counted } from './format.js';
import { clipped } from './terminal.js';

/** What exporters write where the author gave no name. */
const PLACEHOLDER =
  /^[\p{P}\p{S}\s]*(?:(?:unnamed|untitled|undefined|no name)(?: element| object)?[\p{P}\p{S}\s]*)?$/iu;

export const givenName = ({ name }: ElementResult): string | undefined =>
  PLACEHOLDER.test(name) ? undefined : name.trim();

export const kindInWords = ({ kind }: ElementResult): string => (kind === 'other' ? 'other element' : kind);

/** Such as "12 beams, 1 column". */
export function kindsOf(elements: readonly ElementResult[]): string {
  if (elements.every(({ kind }) => kind === 'other')) return counted(elements.length, 'element');
  return groupsOf(elements, kindInWords)
    .map(([kind, group]) => counted(group.length, kind))
    .join(', ');
}

const MOST_NAMED = 3;

/** The commonest few names, such as `"Bolt", "Nut", …`. An element without a name goes by its id. */
export function sampleNames(elements: readonly ElementResult[]): string {
  const shortName = (element: ElementResult): string => {
    const name = givenName(element);
    return name ? `"${clipped(name, 26)}"` : element.id;
  };
  const names = groupsOf(elements, shortName).map(([name]) => name);
  return [...names.slice(0, MOST_NAMED), ...(names.length > MOST_NAMED ? ['…'] : [])].join(', ');
}

export const nameOf = (element: ElementResult): string => givenName(element) ?? capitalised(kindInWords(element));

/** For a list in which the name stands alone: an element without one is told apart by its size. */
export const nameOrSize = (element: ElementResult): string =>
  givenName(element) ?? `${nameOf(element)} ${element.size ?? ''}`.trim();

/** Such as "beam 300 × 600 mm, Level 1". */
export function descriptionOf(element: ElementResult): string {
  const { size, storey } = element;
  return `${kindInWords(element)}${size ? ` ${size}` : ''}${storey ? `, ${storey}` : ''}`;
}

/** By id: the name, and where that alone does not single an element out, its description and id. */
export function labelsOf(elements: readonly ElementResult[]): Map<string, string> {
  const uses = new Map<string | undefined, number>();
  for (const name of elements.map(givenName)) uses.set(name, (uses.get(name) ?? 0) + 1);
  const label = (element: ElementResult): string => {
    const name = givenName(element);
    if (name === undefined) return `${capitalised(descriptionOf(element))} (${element.id})`;
    return uses.get(name) === 1 ? name : `${name} (${descriptionOf(element)}, ${element.id})`;
  };
  return new Map(elements.map((element) => [element.id, label(element)]));
}

/** The file's name leads, since a project's is often a template's or a bare number. */
export const titleOf = ({ sources, name }: Results): string => sources.map((source) => source.name).join(', ') || name;

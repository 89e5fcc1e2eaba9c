import type { Finding } from '../model/notes.js';
import type { MappedElement } from '../model/structure.js';

export const NO_VOLUME = 'Its solid has no volume: it is flat, or it crosses itself.';
export const CROSSES_ITSELF = 'Its surface crosses itself or has faces turned inward, so its shape is in doubt.';

/** Faults that show in an element alone. */
export function elementFindings(elements: readonly MappedElement[]): Finding[] {
  const finding = (kind: string, message: string, applies: (element: MappedElement) => boolean): Finding[] => {
    const ids = elements.filter(applies).map(({ source }) => source.id);
    return ids.length > 0 ? [{ kind, message, elements: ids }] : [];
  };
  return [
    ...finding(
      'duplicate',
      'Each of these lies in the same place as another element. It is set aside, and its weight is not counted.',
      ({ duplicateOf }) => duplicateOf !== undefined,
    ),
    ...finding(
      'no-geometry',
      'These have no solid body, so they carry nothing and weigh nothing.',
      ({ structural, members, source }) => structural && members.length === 0 && source.solids.length === 0,
    ),
    ...finding(
      'unsound-solid',
      'The solids of these have no volume, or cross themselves. They are not checked, and their weight is in doubt.',
      ({ reason }) => reason === NO_VOLUME || reason === CROSSES_ITSELF,
    ),
  ];
}

import type { Finding } from '../model/notes.js';
import type { MappedElement } from '../model/structure.js';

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
  ];
}

import { groupBy } from '../geometry/groups.js';
import type { Assumption } from '../model/notes.js';
import type { CarriedLoad, MappedElement } from '../model/structure.js';
import type { Notes } from './mapping-notes.js';

export function materialNotes(elements: readonly MappedElement[]): Assumption[] {
  const weighing = elements.filter((element) => element.volume > 0 && !element.duplicateOf);
  const grouped = (
    chosen: MappedElement[],
    what: (e: MappedElement) => string,
    value: (e: MappedElement) => string,
    why: string,
  ): Assumption[] =>
    [...groupBy(chosen, value)].map(([text, group]) => ({
      what: what(group[0]),
      value: text,
      why,
      elements: group.map((e) => e.source.id),
    }));
  return [
    ...grouped(
      weighing.filter((e) => e.material.familyAssumed),
      () => 'material',
      (e) => e.material.family,
      'the model names no known material',
    ),
    ...grouped(
      weighing.filter((e) => e.structural && e.material.gradeAssumed),
      (e) => `${e.material.family} grade`,
      (e) => e.material.grade ?? '',
      'the material names no grade',
    ),
    ...grouped(
      weighing,
      (e) => `density of ${e.material.family === 'other' ? 'other materials' : e.material.family}`,
      (e) => `${Math.round(e.material.density)} kg/m³`,
      'a usual value for the material',
    ),
  ];
}

/** Elements outside the model: where their weight went, and what they can no longer hold up. */
export function carriedNotes(outside: readonly MappedElement[], loads: readonly CarriedLoad[]): Notes {
  const placed = new Set(loads.map((load) => load.element));
  const structural = new Set(outside.filter((element) => element.structural).map((element) => element.source.id));
  const lost = outside.map((element) => element.source.id).filter((id) => !placed.has(id));
  const carriers = loads.filter((load) => structural.has(load.element)).map((load) => load.member);
  const value = 'shared equally among the places where it rests';
  return {
    doubts: [{ reason: 'carries an element that was not analysed', members: carriers }],
    assumptions:
      placed.size > 0
        ? [
            {
              what: 'weight of an element outside the analysis',
              value,
              why: 'it has no stiffness in the model',
              elements: [...placed],
            },
          ]
        : [],
    findings:
      lost.length > 0
        ? [
            {
              kind: 'weight-not-carried',
              message: 'These rest on no analysed member, so no member carries their weight.',
              elements: lost,
            },
          ]
        : [],
  };
}

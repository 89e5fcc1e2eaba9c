import type { Building } from '../model/building.js';
import { InputError } from '../model/input-error.js';
import type { Finding } from '../model/notes.js';
import { describeWhere } from '../model/override-words.js';
import type { Choices, Override } from '../model/overrides.js';
import type { Settings } from '../model/settings.js';
import { findSubstance, materialClues } from './materials/clues.js';
import { elementSelector, type Miss, type Selection } from './overrides/selection.js';

interface Overridden {
  /** By element id. */
  readonly choices: ReadonlyMap<string, Choices>;
  readonly findings: readonly Finding[];
}

const MOST_MISSES = 10;

export function matchOverrides(building: Building, settings: Settings): Overridden {
  requireKnownMaterials(settings);
  const select = elementSelector(building);
  const choices = new Map<string, Choices>();
  const findings = settings.overrides.flatMap((override, index) => {
    const selection = select(override.where);
    for (const { id } of selection.elements) choices.set(id, { ...choices.get(id), ...override.set });
    return unmatched(override, index, selection);
  });
  return { choices, findings };
}

/** A model may name a material that nobody knows. A person who sets one can be asked for a better name. */
export function requireKnownMaterials({ overrides }: Settings): void {
  const refusals = overrides.flatMap(({ set: { material }, place }) =>
    material === undefined || findSubstance(materialClues({ name: material }))
      ? []
      : `${place}: this override sets the material ${JSON.stringify(material)}, which is not known. Name a kind or a grade, such as C30/37, precast concrete C45/55, S355, timber or masonry.`,
  );
  if (refusals.length > 0) throw new InputError(refusals.join('\n'));
}

const describeMiss = ({ selector, value, nearest }: Miss): string =>
  `No element has the ${selector} "${value}"${nearest === undefined ? '' : `; the nearest is "${nearest}"`}.`;

function unmatched({ where }: Override, index: number, { elements, misses }: Selection): Finding[] {
  if (elements.length > 0 && misses.length === 0) return [];
  const causes = misses.slice(0, MOST_MISSES).map(describeMiss);
  if (misses.length > MOST_MISSES) causes.push(`Nor do ${misses.length - MOST_MISSES} more values match.`);
  if (misses.length === 0) causes.push('Each selector matches alone, but no element meets them all.');
  const outcome = elements.length > 0 ? 'matches only in part' : 'matches nothing';
  return [
    {
      kind: 'override-unmatched',
      message: `Override ${index + 1} (${describeWhere(where)}) ${outcome}. ${causes.join(' ')}`,
      elements: [],
    },
  ];
}

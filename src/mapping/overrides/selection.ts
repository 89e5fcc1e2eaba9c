import { groupBy } from '../../geometry/groups.js';
import { type Building, type BuildingElement, sourceIdOf } from '../../model/building.js';
import { nearestWord } from '../../model/nearest-word.js';
import { type Override, SELECTORS, type Selector } from '../../model/overrides.js';
import { patternMatcher } from './pattern.js';

/** A value of a selector that no element of the building has. */
export interface Miss {
  readonly selector: Selector;
  readonly value: string;
  readonly nearest?: string;
}

export interface Selection {
  readonly elements: readonly BuildingElement[];
  readonly misses: readonly Miss[];
}

const TEXTS: Readonly<Record<Selector, (element: BuildingElement, building: Building) => readonly string[]>> = {
  // Which of two elements with one id gets the suffix depends on their order, so the bare id chooses both.
  id: ({ id }) => [id, sourceIdOf(id)],
  name: ({ name }) => [name],
  type: ({ typeName = '' }) => [typeName],
  storey: ({ storey = '' }) => [storey],
  material: ({ materials }) => (materials.length > 0 ? materials.map(({ name }) => name) : ['']),
  source: ({ sourceIndex = 0 }, { sources }) => [sources[sourceIndex].name],
};

/** People know a class by the name that their viewer shows, such as IfcWallStandardCase. */
const classNamed = (value: string): string =>
  value
    .trim()
    .toLowerCase()
    .replace(/^ifc(buildingelement)?|(standardcase|elementedcase)$/g, '');

type Index = ReadonlyMap<string, readonly { readonly element: BuildingElement }[]>;

function indexBy(selector: Selector, building: Building): Index {
  const uses = building.elements.flatMap((element) =>
    TEXTS[selector](element, building).map((text) => ({ text, element })),
  );
  return groupBy(uses, ({ text }) => text);
}

/** Returns a function from an override's selectors to the elements that they choose. */
export function elementSelector(building: Building): (where: Override['where']) => Selection {
  const indexes = new Map<Selector, Index>();
  const indexOf = (selector: Selector): Index => {
    const index = indexes.get(selector) ?? indexBy(selector, building);
    indexes.set(selector, index);
    return index;
  };
  const having = (selector: Selector, value: string): BuildingElement[] => {
    const index = indexOf(selector);
    const texts = selector === 'id' ? [value.trim()] : [...index.keys()].filter(patternMatcher(value));
    const ofClass = selector === 'type' ? building.elements.filter((one) => one.class === classNamed(value)) : [];
    return [...ofClass, ...texts.flatMap((text) => (index.get(text) ?? []).map(({ element }) => element))];
  };
  const nearestTo = (selector: Selector, value: string): string | undefined => {
    // One id is as near to a lost one as any other, unless only their case differs.
    const texts = [...indexOf(selector).keys()];
    if (selector === 'id') return texts.find((id) => id.toLowerCase() === value.trim().toLowerCase());
    const classes = selector === 'type' ? building.elements.map((element) => element.class) : [];
    return nearestWord(value.replace(/[*?]/g, ''), [...new Set([...texts, ...classes])].filter(Boolean).sort());
  };

  return (where) => {
    let elements = building.elements;
    const misses: Miss[] = [];
    for (const selector of SELECTORS) {
      if (!where[selector]) continue;
      const found = where[selector].map((value) => ({ value, chosen: having(selector, value) }));
      for (const { value, chosen } of found) {
        if (chosen.length === 0) misses.push({ selector, value, nearest: nearestTo(selector, value) });
      }
      const any = new Set(found.flatMap(({ chosen }) => chosen));
      elements = elements.filter((element) => any.has(element));
    }
    return { elements, misses };
  };
}

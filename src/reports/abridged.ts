// A browser reads a page's run as one text, and a large building's whole run is more than it can hold.
import type { Check } from '../model/check.js';
import type { ElementResult, Results } from '../model/results.js';
import type { Scene } from '../model/scene.js';
import { worstFirst } from './digest.js';
import { formatCount } from './format.js';

/** With more `checked` elements than this, the page holds all about the `worst` alone. */
export const PAGE_ROOM = { checked: 3000, worst: 1000 };

export interface PageRun {
  readonly results: Results;
  readonly scene: Scene;
  /** Where the run is abridged: the ids of the elements that it still has all about. */
  readonly inFull?: readonly string[];
}

const checkedIn = ({ elements }: Results): ElementResult[] => elements.filter(({ checks }) => checks.length > 0);

export const isAbridged = (results: Results): boolean => checkedIn(results).length > PAGE_ROOM.checked;

export const abridgedNote = (worst = PAGE_ROOM.worst): string =>
  `The viewer of so large a building has working, figures and laid bars for the worst ${formatCount(worst)} elements only, and no movements by load case. results.json and scene.json have them all.`;

const bare = (check: Check): Check => ({ ...check, steps: [] });

/** Every verdict stays, with its demand, its capacity and its clause. */
export function abridged(results: Results, scene: Scene): PageRun {
  if (!isAbridged(results)) return { results, scene };
  const inFull = worstFirst(checkedIn(results))
    .slice(0, PAGE_ROOM.worst)
    .map(({ id }) => id);
  const kept = new Set(inFull);
  const elements = results.elements.map((element) =>
    kept.has(element.id)
      ? element
      : { ...element, checks: element.checks.map(bare), sizeCheck: element.sizeCheck && bare(element.sizeCheck) },
  );
  return {
    results: { ...results, elements },
    scene: {
      ...scene,
      displacements: {},
      drawings: scene.drawings && Object.fromEntries(Object.entries(scene.drawings).filter(([id]) => kept.has(id))),
      barSets: scene.barSets?.filter(({ host }) => kept.has(host)),
    },
    inFull,
  };
}

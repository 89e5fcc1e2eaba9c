// The concrete, the formwork and the scheduled bars of each element.
import { scheduledBars } from '../design/detailing/schedule.js';
import { groupBy } from '../geometry/groups.js';
import { openAreas } from '../geometry/open-area.js';
import { surfaceExtents, surfaceOf } from '../geometry/solid.js';
import type { MarkedSet } from '../model/bar-sets.js';
import type { Advance } from '../model/progress.js';
import type { Quantities } from '../model/quantities.js';
import type { ElementResult } from '../model/results.js';
import type { Structure } from '../model/structure.js';

/** Concrete stands at up to 30° with no form over it. */
const UNFORMED_TOP = Math.cos(Math.PI / 6);
/** m. */
const LEVEL = 0.01;

export function withQuantities(
  results: readonly ElementResult[],
  { elements, members, supports }: Structure,
  barSets: readonly MarkedSet[] = [],
  advance?: Advance,
): ElementResult[] {
  const concrete = elements.filter(
    ({ structural, material, source }) => structural && material.family === 'concrete' && source.solids.length > 0,
  );
  const bodies = concrete.map(({ source }) => surfaceOf(source.solids));
  const openAreaOf = openAreas(bodies);
  const grounded = new Set(supports.map(({ member }) => members[member].element));
  const setsOf = groupBy(barSets, ({ host }) => host);
  const quantities = new Map(
    concrete.map(({ source: { id }, kind, material, volume, members: own }, i): [string, Quantities] => {
      advance?.('Measuring formwork', i, concrete.length);
      const foot = kind === 'footing' || grounded.has(id) ? surfaceExtents(bodies[i])[2][0] : -Infinity;
      const isFormed = !material.precast && kind !== 'pile';
      const sets = setsOf.get(id);
      return [
        id,
        {
          concrete: own.length > 0 ? own.reduce((sum, index) => sum + members[index].netVolume, 0) : volume,
          formwork: isFormed ? openAreaOf(i, ([, , up], [, , [, top]]) => up < UNFORMED_TOP && top > foot + LEVEL) : 0,
          ...(sets && { bars: scheduledBars(sets) }),
        },
      ];
    }),
  );
  return results.map((result) =>
    quantities.has(result.id) ? { ...result, quantities: quantities.get(result.id) } : result,
  );
}

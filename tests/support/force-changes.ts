import type { Results } from '../../src/model/results.js';

/** Each bar force's relative change, largest first. Forces under 5% of the largest of their kind are passed over. */
export function forceChanges(before: Results, after: Results) {
  const others = new Map(after.elements.map((element) => [element.id, element]));
  const bars = before.elements.filter((element) => element.forces);
  return before.basis.loadCases
    .flatMap(({ id }) =>
      (['axial', 'shear', 'moment'] as const).flatMap((kind) => {
        const largest = Math.max(...bars.map(({ forces }) => forces[id][kind]));
        return bars
          .filter(({ forces }) => forces[id][kind] > 0.05 * largest)
          .map((bar) => {
            const [was, is] = [bar.forces[id][kind], others.get(bar.id)?.forces?.[id][kind] ?? 0];
            return { change: Math.abs(is / was - 1), what: `${bar.name}, ${id} ${kind}: ${was} became ${is}` };
          });
      }),
    )
    .sort((a, b) => b.change - a.change);
}

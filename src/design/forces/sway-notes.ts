// Says which storeys are not braced, since the sway of a whole building is not designed for.
import { lengthOf, middleOf } from '../../geometry/intervals.js';
import { elementIds, globalExtents, isUpright } from '../../model/member.js';
import type { Finding } from '../../model/notes.js';
import type { Doubt, MeshedMember } from '../../model/structure.js';
import { type Analysed, metres } from './analysed.js';
import { bracingOf, storeysOf } from './bracing.js';

/** m. Anything lower is a plinth or a step between floors. */
const LOWEST_STOREY = 1.5;
const STOREYS_NAMED = 3;

export function swayNotes(analysed: Analysed): { findings: Finding[]; doubts: Doubt[] } {
  const { bracedFactor } = analysed.code.compression.bracing;
  const bracing = bracingOf(analysed);
  const weak = storeysOf(analysed)
    .filter(({ range }) => lengthOf(range) >= LOWEST_STOREY)
    .flatMap(({ range, labels, standing }) => {
      // A wall that only stands on a floor is checked as a cantilever, and is no storey.
      const holdsFloor = (member: MeshedMember): boolean =>
        isUpright(member) &&
        member.kind !== 'pile' &&
        analysed
          .neighbours(member)
          .some(
            ({ other }) =>
              ['slab', 'beam'].includes(other.kind) &&
              labels[other.index] === labels[member.index] &&
              !analysed.supportOf(other),
          );
      const factorAt = (member: MeshedMember): number => {
        const [x, y] = globalExtents(member).map(middleOf);
        const [first, second, third] = member.frame.axes;
        const directions = [member.form === 'bar' ? second : first, third];
        return Math.min(...directions.map((direction) => bracing(member, [x, y, range[1]], direction)));
      };
      const groups = [...standing.values()]
        .map((members) => ({ members, factor: Math.min(...members.filter(holdsFloor).map(factorAt)) }))
        .filter(({ factor }) => factor < bracedFactor);
      const factor = Math.min(...groups.map((group) => group.factor));
      return groups.length > 0 ? [{ range, factor, members: groups.flatMap(({ members }) => members) }] : [];
    })
    .sort((a, b) => a.factor - b.factor);
  if (weak.length === 0) return { findings: [], doubts: [] };

  const named = weak.slice(0, STOREYS_NAMED).map(({ range, factor }) => {
    const levels = range.map(metres).join(' to ');
    return `${(Math.floor(10 * factor) / 10).toFixed(1)} from level ${levels}`;
  });
  const count = weak.length === 1 ? 'one storey' : `${weak.length} storeys`;
  const evidence = weak.every(({ factor }) => factor === 0)
    ? 'No walls or steep diagonals hold it in both directions.'
    : `The buckling factor of the walls and diagonals is ${named.join(', ')}, where ${bracedFactor} is needed.`;
  const message = `In ${count}, the building or a part of it cannot be shown to be braced. ${evidence} Each concrete column and wall is checked for its own sway, but the sideways load and the moments of the leaning building are not designed for.`;
  const members = [...new Set(weak.flatMap((storey) => storey.members))];
  const walls = members.filter(({ kind }) => kind === 'wall').map(({ index }) => index);
  return {
    findings: [{ kind: 'weak-bracing', message, elements: elementIds(members) }],
    doubts: [{ reason: 'sway of the storey not designed for', members: walls }],
  };
}

// Numbers the loaded floors upwards, from where the load itself lies.

import { middleOf } from '../../geometry/intervals.js';
import { area } from '../../geometry/polygon.js';
import { heightRange } from '../../model/member.js';
import { remembered } from '../../model/remembered.js';
import type { Structure } from '../../model/structure.js';

/** m. A landing or a step in a floor lies nearer than this to a larger floor. */
const LEAST_STOREY = 2.1;

/** The storey of each member, and how many there are. What lies on the ground bends no column, so makes none. */
export function storeysOf(
  loaded: ReadonlySet<number>,
  { members, supports }: Structure,
): { count: number; of: (member: number) => number } {
  const onSoil = new Set(supports.flatMap(({ type, member }) => (type === 'springs' ? member : [])));
  const heightOf = remembered((index: number): number => middleOf(heightRange(members[index])));
  const sizeOf = remembered((index: number): number => {
    const member = members[index];
    return Math.round(100 * (member.form === 'plate' ? area(member.polygon) : member.length));
  });
  const levels: number[] = [];
  for (const index of [...loaded].filter((own) => !onSoil.has(own)).sort((a, b) => sizeOf(b) - sizeOf(a) || a - b)) {
    if (levels.every((level) => Math.abs(level - heightOf(index)) > LEAST_STOREY)) levels.push(heightOf(index));
  }
  levels.sort((a, b) => a - b);
  // Not half way, where a landing lies and rounding would decide.
  const borders = levels.slice(1).map((level, k) => 0.43 * levels[k] + 0.57 * level);
  const storeys = members.map(({ index }) => borders.filter((border) => border < heightOf(index)).length);
  return { count: levels.length, of: (member) => storeys[member] };
}

// A value over cells, as bands of equal width between its contours.
import { lerp2, type Vec2 } from '../../src/geometry/vector.js';
import { pointList } from './axis.js';

export type Corner = readonly [at: Vec2, value: number];

/** The part of a cell where `sense` times the value is at least `sense` times the level. */
function beyond(cell: readonly Corner[], level: number, sense: number): Corner[] {
  return cell.flatMap(([at, value], i): Corner[] => {
    const [next, after] = cell[(i + 1) % cell.length];
    const isKept = sense * (value - level) >= 0;
    const cut: Corner[] =
      isKept === sense * (after - level) >= 0 ? [] : [[lerp2(at, next, (level - value) / (after - value)), level]];
    return isKept ? [[at, value], ...cut] : cut;
  });
}

interface Scale {
  readonly least: number;
  readonly width: number;
  readonly count: number;
}

export const bandOf = ({ least, width, count }: Scale, value: number): number =>
  Math.max(0, Math.min(count - 1, Math.floor((value - least) / width)));

/** The path of each band. */
export function bandPaths(cells: readonly (readonly Corner[])[], scale: Scale): string[] {
  const { least, width, count } = scale;
  const bands = Array.from({ length: count }, (): string[] => []);
  for (const cell of cells) {
    const [low, high] = [Math.min, Math.max].map((pick) => pick(...cell.map(([, value]) => bandOf(scale, value))));
    for (let band = low; band <= high; band++) {
      const above = band > low ? beyond(cell, least + band * width, 1) : cell;
      const within = band < high ? beyond(above, least + (band + 1) * width, -1) : above;
      if (within.length > 2) bands[band].push(`M${pointList(within.map(([at]) => at))}Z`);
    }
  }
  return bands.map((parts) => parts.join(''));
}

/** The path of the sides that belong to one cell only. */
export function borders(cells: readonly (readonly number[])[], places: readonly Vec2[]): string {
  const sides = cells.flatMap((nodes) => nodes.map((from, i) => [from, nodes[(i + 1) % nodes.length]]));
  const all = new Set(sides.map((side) => side.join()));
  return sides
    .flatMap(([from, to]) => (all.has(`${to},${from}`) ? [] : `M${pointList([places[from], places[to]])}`))
    .join('');
}

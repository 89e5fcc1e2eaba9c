import { middleOf } from '../../geometry/intervals.js';
import { dot, subtract, type Vec3 } from '../../geometry/vector.js';
import { flatnessOf, topOf } from './measure.js';
import { isConcrete, type Piece, type Rule, touching } from './piece.js';

/** Fewer may be the halves of a twin beam. */
const LEAST_ROW = 3;

/** Flat concrete bars that lie side by side are a floor, however narrow each is. As beams they would get no floor load. */
export const planks: Rule = function* (site) {
  const flat = new Set(
    site.members('beam').filter((bar) => isConcrete(bar) && flatnessOf(bar) > 0.9 && bar.length > 3 * bar.width),
  );
  const isBeside = (bar: Piece, other: Piece): boolean => {
    const [along, across] = bar.box.frame.axes;
    const offset = Math.abs(dot(subtract(centreOf(other), centreOf(bar)), across));
    return (
      Math.abs(dot(along, other.box.frame.axes[0])) > 0.99 &&
      Math.abs(topOf(bar) - topOf(other)) < site.gap &&
      offset > 0.4 * (bar.width + other.width)
    );
  };
  for (const first of flat) {
    const row = [first];
    flat.delete(first);
    for (const bar of row) {
      row.push(...touching(site, bar, 'beam').filter((other) => isBeside(bar, other) && flat.delete(other)));
    }
    if (row.length >= LEAST_ROW) for (const bar of row) yield [bar, { kind: 'slab', reason: 'floorUnit' }];
  }
};

const centreOf = ({ extents: [x, y, z] }: Piece): Vec3 => [middleOf(x), middleOf(y), middleOf(z)];

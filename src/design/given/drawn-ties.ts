// The closed ties that are drawn along the torsion strips of a column.
import { extentOf, lengthOf, middleOf } from '../../geometry/intervals.js';
import { distance, dot2, leftOf, subtract2, type Vec2 } from '../../geometry/vector.js';
import type { Spaced, TieArm } from '../member-bars.js';
import type { LocalBar } from './crossings.js';

/** m: how far a tie may stray along its strip, and fall short of the strip's width. */
const SLACK = { along: 0.005, width: 0.06 };
/** Of the slab's thickness. */
const LEAST_HEIGHT = 0.5;
/** Diameters between the two ends of a bar that closes on itself. */
const CLOSED = 15;

/** Those that stand through the slab and run all round a loop. */
export const closedTiesIn = (bars: readonly LocalBar[], thickness: number): LocalBar[] =>
  bars.filter(({ points, diameter }) => {
    const levels = extentOf(points.map(([, , z]) => z));
    return (
      lengthOf(levels) > LEAST_HEIGHT * thickness && distance(points[0], points[points.length - 1]) < CLOSED * diameter
    );
  });

/** The least diameter, and the pitch that the widest gap amounts to. Undefined where the ties stop short. */
function tiesOn(ties: readonly LocalBar[], { from, way, length, width }: TieArm): Spaced | undefined {
  const extent = ({ points }: LocalBar, axis: Vec2) =>
    extentOf(points.map(([x, y]) => dot2(subtract2([x, y], from), axis)));
  const own = ties
    .flatMap((tie) => {
      const [along, [left, right]] = [extent(tie, way), extent(tie, leftOf(way))];
      const spans = Math.min(-left, right) > width / 2 - SLACK.width;
      return spans && lengthOf(along) < 3 * tie.diameter && along[0] > 0
        ? { at: middleOf(along), diameter: tie.diameter }
        : [];
    })
    .sort((a, b) => a.at - b.at);
  const last = own.findIndex(({ at }) => at > length - SLACK.along);
  if (last < 0) return undefined;
  const used = own.slice(0, last + 1);
  const gaps = used.map(({ at }, i) => (i === 0 ? 2 * at : at - used[i - 1].at));
  return {
    diameter: Math.min(...used.map(({ diameter }) => diameter)),
    spacing: Math.round(1000 * Math.max(...gaps)) / 1000,
  };
}

/** The weakest of the arms. */
export function drawnTies(ties: readonly LocalBar[], arms: readonly TieArm[]): Spaced | undefined {
  const found = arms.flatMap((arm) => tiesOn(ties, arm) ?? []);
  if (found.length === 0 || found.length < arms.length) return undefined;
  return {
    diameter: Math.min(...found.map(({ diameter }) => diameter)),
    spacing: Math.max(...found.map(({ spacing }) => spacing)),
  };
}

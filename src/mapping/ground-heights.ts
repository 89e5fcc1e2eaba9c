import { extentOf, type Interval } from '../geometry/intervals.js';

/** m. A space under a floor is a storey from this height. */
export const HEADROOM = 1.8;
/** m. Basements are no deeper than this below the model's zero level. */
const DEEPEST_BASEMENT = 12;

/** A structural element or member, with the heights of its foot and its top. */
interface Heights {
  readonly kind: string;
  readonly range: Interval;
}

/** Something with no floor under it may lie on the ground if its foot is below these. */
export interface GroundHeights {
  /** By the lowest members and the footings. */
  readonly lowest: number;
  /** The same, or else the model's zero level beside a basement. */
  readonly highest: number;
}

/** `datum` is the height of the model's own zero level, which is commonly the ground floor. */
export function groundHeights(parts: readonly Heights[], datum: number): GroundHeights {
  // Piles reach far below the ground, so their heads count.
  const [deepest] = extentOf(parts.map(({ kind, range }) => range[kind === 'pile' ? 1 : 0]));
  const [, footingTop] = extentOf(parts.flatMap(({ kind, range }) => (kind === 'footing' ? range[1] : [])));
  const lowest = Math.max(deepest + HEADROOM, footingTop + 1);
  // The zero level is no ground floor to a building that lies wholly below it.
  const reachesZero = parts.some(({ range }) => range[1] > datum - 0.5);
  const grade = reachesZero ? Math.min(datum + 0.3, deepest + DEEPEST_BASEMENT) : -Infinity;
  return { lowest, highest: Math.max(lowest, grade) };
}

// One main bar of a chain as the pieces that are bent and fixed: with its endings, and lapped where it is too long.
import { divisions, type Interval, partsOf } from '../../../geometry/intervals.js';
import type { Vec2 } from '../../../geometry/vector.js';
import { roundedDown, roundedUp } from '../shapes.js';
import type { Ending } from './ends.js';

/** A bar along x. Its legs, and a crank, go the way that is inwards from its face. */
export interface Line {
  readonly stretch: Interval;
  readonly first?: Ending;
  readonly last?: Ending;
  /** From here on it lies one diameter further in, beside the bar that it laps. */
  readonly crankedAt?: number;
}

interface Lapping {
  readonly stock: number;
  readonly diameter: number;
  /** Of a lap for the bar's full strength. */
  readonly lap: number;
  readonly leastLap: number;
  /** The share of its strength that the bar needs within a stretch. */
  usage(stretch: Interval): number;
  /** Whether bars of the next layer lie within a stretch, and leave a crank no room. */
  isBacked(stretch: Interval): boolean;
}

/** Along, over across. */
const CRANK = 12;
/** m. */
const [LAP_STEP, PIECE_STEP] = [0.05, 0.25];
/** Of the stock length. A lap goes where the force is least, but not at the cost of a piece shorter than this. */
const SHORTEST_PIECE = 0.3;
/** A crank against the next layer is worse than a lap at any force. */
const BACKED = 10;

const legsOf = (ending?: Ending): number => (ending?.leg ?? 0) + (ending?.back ?? 0);

function lapped(line: Line, lapping: Lapping): Line[] {
  const { stock, diameter, lap, leastLap, usage, isBacked } = lapping;
  const [from, to] = line.stretch;
  const longest = roundedDown(stock - legsOf(line.first) - diameter, PIECE_STEP);
  if (to - from + legsOf(line.first) + legsOf(line.last) <= stock - diameter || longest < 2 * lap) return [line];
  const most = Math.min(longest, roundedDown(to - from - lap, PIECE_STEP));
  const shortest = Math.min(most, roundedUp(Math.max(SHORTEST_PIECE * stock, 2 * lap + CRANK * diameter), PIECE_STEP));
  const piecesAfter = (length: number): number => Math.ceil((to - from - length + lap + legsOf(line.last)) / stock);
  const costOf = (length: number): number => {
    const joint: Interval = [from + length - lap - CRANK * diameter, from + length];
    return Math.max(usage(joint), 0.3) + 0.3 * piecesAfter(length) + (isBacked(joint) ? BACKED : 0);
  };
  const length = divisions([shortest, most], partsOf(most - shortest, PIECE_STEP))
    .map((option) => ({ option, cost: costOf(option) }))
    .reduce((a, b) => (b.cost <= a.cost ? b : a)).option;
  const end = from + length;
  const share = Math.min(1, Math.max(0.5, 1.3 * usage([end - lap, end])));
  const least = roundedUp(Math.max(share * lap, leastLap) + 0.005, LAP_STEP);
  // The lap grows until what is left of the bar has a round length.
  const start = to - roundedUp(to - end + least, PIECE_STEP);
  return [
    { stretch: [from, end], first: line.first, crankedAt: start },
    ...lapped({ stretch: [start, to], last: line.last }, lapping),
  ];
}

/** The same bar seen from its other end. */
const mirrored = ({ stretch: [from, to], first, last }: Line): Line => ({
  stretch: [-to, -from],
  first: last,
  last: first,
});

/** The corners of each piece of a bar. Bars that are cut `backwards`, from their last end, lap at other places. */
export function piecesOf(line: Line, lapping: Lapping, backwards: boolean): Vec2[][] {
  const { diameter } = lapping;
  if (!backwards) return lapped(line, lapping).map((piece) => cornersOf(piece, diameter));
  const usage = ([from, to]: Interval): number => lapping.usage([-to, -from]);
  const isBacked = ([from, to]: Interval): boolean => lapping.isBacked([-to, -from]);
  return lapped(mirrored(line), { ...lapping, usage, isBacked }).map((piece) =>
    cornersOf(piece, diameter)
      .map(([x, inwards]): Vec2 => [-x, inwards])
      .reverse(),
  );
}

/** Each as x, and the distance inwards from the bar's own level. */
export function cornersOf({ stretch: [from, to], first, last, crankedAt }: Line, diameter: number): Vec2[] {
  const legs = (x: number, way: number, ending?: Ending): Vec2[] => [
    [x, 0],
    ...(ending?.leg ? [[x, ending.leg] as const] : []),
    ...(ending?.leg && ending.back ? [[x - way * ending.back, ending.leg] as const] : []),
  ];
  const crank = (at: number): Vec2[] => [
    [at - CRANK * diameter, 0],
    [at, diameter],
    [to, diameter],
  ];
  return [...legs(from, -1, first).reverse(), ...(crankedAt === undefined ? legs(to, 1, last) : crank(crankedAt))];
}

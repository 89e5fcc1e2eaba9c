// Straight bars of a few lengths that make up a line, lapped where it is longer than the stock.
import { type Interval, lengthOf, middleOf } from '../../../geometry/intervals.js';
import { clamp } from '../../../geometry/vector.js';
import { stepped } from '../mats.js';
import { roundedDown, roundedUp } from '../shapes.js';

/** m. Lengths go up in the first step, and from the third figure on in the second; in twice those where there is room. */
const [FINE, COARSE, LONG] = [0.25, 0.5, 3];

interface Cutting {
  readonly stock: number;
  readonly lap: number;
  /** By the finest step, so that little runs on among a neighbour's bars. */
  readonly trimmed?: boolean;
}

const stepFor = (length: number): number => (length > LONG ? COARSE : FINE);
const tidyStepFor = (length: number): number => 2 * stepFor(length);

/**
 * The pieces hold `along` where there is room, and else fall a part of a step short of it. All but one are of the stock
 * length. With `fromFarEnd` the odd one comes first, so that neighbours' laps lie apart.
 */
export function straightsOver(
  along: Interval,
  room: Interval,
  { stock, lap, trimmed }: Cutting,
  fromFarEnd = false,
): Interval[] {
  const length = lengthOf(along);
  const whole = roundedDown(stock, FINE);
  if (length <= whole || whole <= lap) {
    const options = (trimmed ? [FINE] : [tidyStepFor(length), stepFor(length)]).map((step) =>
      Math.min(roundedUp(length, step), Math.max(whole, length)),
    );
    const longer = options.find((option) => option <= lengthOf(room));
    if (longer === undefined) return [stepped(room, stepFor(length))];
    const from = clamp(middleOf(along) - longer / 2, room[0], room[1] - longer);
    return [[from, from + longer]];
  }
  const count = Math.ceil((length - lap) / (whole - lap) - 1e-9);
  // The odd piece is long enough to be anchored beyond its lap.
  const odd = Math.min(whole, roundedUp(Math.max(length - (count - 1) * (whole - lap), 3 * lap), COARSE));
  const advance = whole - ((count - 1) * whole + odd - length) / (count - 1);
  const pieces = Array.from(
    { length: count },
    (_, i): Interval => [i * advance, i * advance + (i < count - 1 ? whole : odd)],
  );
  return fromFarEnd
    ? pieces.map(([from, to]): Interval => [along[1] - to, along[1] - from]).reverse()
    : pieces.map(([from, to]) => [along[0] + from, along[0] + to]);
}

// The ties of a pile cap: bands of bars over each row of piles, from side to side and bent up.
import { grow } from '../../../geometry/clipping.js';
import { groupBy } from '../../../geometry/groups.js';
import { midpoints } from '../../../geometry/intervals.js';
import { chords } from '../../../geometry/polygon.js';
import { addScaled2, cross2, subtract2, unit2, type Vec2 } from '../../../geometry/vector.js';
import { BAR_DIAMETERS, barArea } from '../../bars.js';
import type { CapDemand } from '../../cap-demands.js';
import type { DesignContext } from '../../context.js';
import { capCover } from '../../pile/design-cap.js';
import { areaOfBars } from '../../strut-and-tie/model.js';
import type { CapTie } from '../../strut-and-tie/pile-cap.js';
import { FIT_STEP } from '../embedment.js';
import { type PlateBar, stepped } from '../mats.js';
import { bendRadiusOf, hookedBar, roundedDown, shortestLeg } from '../shapes.js';

/** Where the ties of one face lie. `side` is -1 at the bottom and 1 at the top. */
interface TieFace {
  readonly side: number;
  /** From the middle of the cap: where its first layer begins, and as far as its legs may go. */
  readonly levels: readonly [number, number];
  /** More steel than was designed. */
  readonly supply: number;
}

/** A bar along a line of the cap's plan, from side to side. Its legs rise by `rise`, or hang where that is negative. */
export function barAcross(
  { outline }: CapDemand,
  [through, way]: readonly [Vec2, Vec2],
  { level, rise, diameter, role }: Pick<PlateBar, 'diameter' | 'role'> & { level: number; rise: number },
  context: DesignContext,
  inset = 0,
): PlateBar[] {
  const least = shortestLeg(diameter, context);
  const leg =
    Math.abs(rise) >= least ? ([0, 0, Math.sign(rise) * roundedDown(Math.abs(rise), FIT_STEP)] as const) : undefined;
  return grow([outline], -(capCover(context) + inset + diameter / 2))
    .flatMap((room) => chords(room, through, way))
    .filter(([from, to]) => to - from > 2 * least)
    .map((chord) => {
      const [from, to] = stepped(chord, FIT_STEP).map((at) => [...addScaled2(through, way, at), level] as const);
      return { role, diameter, bendRadius: bendRadiusOf(diameter, context), corners: hookedBar(from, to, leg, leg) };
    });
}

/** No fewer than designed, and thicker ones where more would not fit the band. */
function barsFor({ bars, band }: CapTie, supply: number, context: DesignContext) {
  const options = BAR_DIAMETERS.filter((diameter) => diameter >= bars.diameter).map((diameter) => ({
    diameter,
    count: Math.max(2, Math.ceil((supply * areaOfBars(bars)) / barArea(diameter) - 1e-6)),
  }));
  return options.find(({ count, diameter }) => band / count >= diameter + context.barGap(diameter)) ?? bars;
}

/** Ties in one line share the heaviest's bars. Each direction has a layer, the most loaded outermost. */
export function tieBars(ties: readonly CapTie[], face: TieFace, demand: CapDemand, context: DesignContext): PlateBar[] {
  const { side, levels, supply } = face;
  const lines = ties
    .toSorted((a, b) => b.area - a.area)
    .map((tie) => {
      const [from, to] = tie.piles.map((pile) => demand.piles[pile]);
      const [x, y] = unit2(subtract2(to, from));
      const way: Vec2 = x + 0.01 * y < 0 ? [-x, -y] : [x, y];
      return { tie, from, way, angle: Math.round(100 * Math.atan2(way[1], way[0])) };
    });
  let reached = levels[0];
  return [...groupBy(lines, ({ angle }) => angle).values()].flatMap((layer) => {
    const rows = [...groupBy(layer, ({ from, way }) => Math.round(50 * cross2(way, from))).values()].map((line) => {
      const band = Math.min(...line.map(({ tie }) => tie.band));
      return { ...line[0], band, ...barsFor({ ...line[0].tie, band }, supply, context) };
    });
    const from = reached;
    reached -= side * Math.max(...rows.map(({ diameter }) => diameter));
    return rows.flatMap(({ from: pile, way, band, count, diameter }) => {
      const level = from - (side * diameter) / 2;
      const shape = { level, rise: levels[1] - level, diameter, role: side < 0 ? 'bottom' : 'top' } as const;
      const width = count * roundedDown(band / count, FIT_STEP);
      return midpoints([-width / 2, width / 2], count).flatMap((aside) =>
        barAcross(demand, [addScaled2(pile, [-way[1], way[0]], aside), way], shape, context),
      );
    });
  });
}

import { scale } from '../../../geometry/vector.js';
import type { LoadCase, SummedCase } from '../../../model/load-case.js';
import type { Advance } from '../../../model/progress.js';
import type { Settings } from '../../../model/settings.js';
import { WINDS } from '../../../model/site-directions.js';
import type { Structure } from '../../../model/structure.js';
import type { Bearing } from '../own-axes.js';
import { isEccentric, signLoads } from '../signs/sign-loads.js';
import type { LoadedZone } from '../transfer/panels.js';
import { transferTo } from '../transfer/transfer.js';
import { arrangementsOf, type Blown, type WindArrangement } from './arrangements.js';
import { openBarLoads } from './open-bars.js';
import { asSums } from './sums.js';
import { governingTwists } from './twist.js';
import type { WindScene } from './wind-scene.js';
import { zonesOf } from './zones.js';

/** Pa: what a flag weighs among the pressures that tell arrangements apart. */
const FLAG = 1e3;
/** These are solved in every direction, so that each can be drawn. */
const DRAWN = ['uplift', 'downward'];

const insideOf = ({ exposure: { envelope, qp, whole } }: Blown, cpi: number): number =>
  envelope.roofs.length > 0 ? cpi * qp(whole.h) : 0;

/** The wind from four sides. An arrangement that is a sum of load cases gets none of its own. */
export function windCases(
  scene: WindScene,
  structure: Structure,
  { site }: Settings,
  bearing: Bearing,
  advance?: Advance,
): LoadCase[] {
  const { buildings, bars, winds, directions } = scene;
  const signs = scene.signs.filter(({ holds }) => holds.length > 0);
  if (buildings.length + bars.length + signs.length === 0) return [];
  const hasSigns = directions.map((wind) => signs.some((sign) => isEccentric(sign, wind)));
  const twists = buildings.map((exposures) => governingTwists(exposures, structure.members));
  const blown = WINDS.map((_, quarter) =>
    buildings.map((own, i) => ({ exposure: own[quarter], zones: zonesOf(own[quarter]), twists: twists[i][quarter] })),
  );
  const listed = blown.flatMap((all, quarter) =>
    arrangementsOf(all, site, hasSigns[quarter]).map((own) => ({
      ...own,
      quarter,
      name: `wind-${WINDS[quarter]}-${own.id}`,
    })),
  );
  const rank = ({ id, action }: WindArrangement): number => (DRAWN.includes(id) ? 0 : action === 'wind' ? 1 : 2);
  const wanted = listed.toSorted((a, b) => rank(a) - rank(b));

  // The outside of each wind has coordinates of its own, and the inside is the same for all.
  const outsideOf = (own: WindArrangement, all: readonly Blown[]): number[] => [
    ...[0, 1, -1].map((hand) => (hand === 0 || hand === own.twist ? FLAG : 0)),
    own.signs < 0 ? FLAG : 0,
    ...all.flatMap(({ zones }) =>
      zones(0).flatMap((zone) => {
        const { direction, pressure } = zone({ ...own, inside: 0 });
        return scale(direction, pressure);
      }),
    ),
  ];
  const blanks = blown.map((all) => outsideOf(wanted[0], all).fill(0));
  const vectors = wanted.map((own) => [
    ...blown[own.quarter].map((building, i) => insideOf(building, own.cpi[i])),
    ...blanks.flatMap((blank, quarter) => (quarter === own.quarter ? outsideOf(own, blown[quarter]) : blank)),
  ]);
  const sums = asSums(vectors);
  const isRepeat = (i: number): boolean =>
    vectors.slice(0, i).some((earlier) => earlier.every((value, k) => Math.abs(value - vectors[i][k]) < 1e-6));
  const kept = [...wanted.keys()].filter((i) => !sums[i] || !isRepeat(i));
  const firstAccident = kept.find((i) => wanted[i].action === 'accidental');
  const solved = kept.filter((i) => !sums[i] || DRAWN.includes(wanted[i].id) || i === firstAccident);

  const cscd = site.structuralFactor ?? 1;
  const onBars = directions.map((wind, i) => openBarLoads(bars, wind, winds[i].at, cscd));
  const leastFrequency = Math.max(
    0,
    ...buildings.flatMap((own) => own.map(({ whole }, quarter) => winds[quarter].leastFrequency(whole))),
  );
  const summed = (action: WindArrangement['action']): SummedCase[] =>
    kept
      .filter((i) => wanted[i].action === action && !solved.includes(i))
      .map((i) => ({
        label: wanted[i].name,
        factors: Object.fromEntries([...(sums[i] ?? [])].map(([k, factor]) => [wanted[k].name, factor])),
      }));
  return listed
    .filter((own) => solved.includes(wanted.indexOf(own)))
    .map((own, done): LoadCase => {
      advance?.('Applying the wind', done, solved.length);
      const { name: id, action, quarter, words } = own;
      const zones = blown[quarter].flatMap((building, i): LoadedZone[] =>
        building
          .zones(building.twists.find((hand) => hand === own.twist) ?? 0)
          .map((zone) => zone({ ...own, inside: insideOf(building, own.cpi[i]) })),
      );
      const [loads, direction] = [transferTo(structure).loadsOf(zones), directions[quarter]];
      const onSigns = signLoads(signs, direction, winds[quarter], cscd, own.signs);
      const side = hasSigns[quarter] ? `; signs are pushed on their ${own.signs > 0 ? 'left' : 'right'}` : '';
      const isFirst = own === wanted[0] || wanted.indexOf(own) === firstAccident;
      return {
        id,
        description: `Wind blowing towards ${bearing(direction)}${buildings.length > 0 ? `, with ${words}` : ''}${side}`,
        action,
        exclusive: 'wind',
        direction,
        ...(isFirst && leastFrequency > 0 && { leastFrequency }),
        ...(isFirst && { sums: summed(action) }),
        ...loads,
        placed: [...(loads.placed ?? []), ...onBars[quarter].placed, ...onSigns.placed],
        zones: [...(loads.zones ?? []), ...onBars[quarter].zones, ...onSigns.zones],
      };
    });
}

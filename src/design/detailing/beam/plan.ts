// The main bars of a run: their size along each face, and how many each bay needs.
import type { Interval } from '../../../geometry/intervals.js';
import { barArea } from '../../bars.js';
import { type FaceBars, type MainBars, minimumArea } from '../../beam/face-bars.js';
import { chooseTiedBars } from '../../beam/non-flexural.js';
import { FACES, type Face } from '../../beam/reinforced-section.js';
import { anchoredShare, endsOf, lastChecked } from './chain-ends.js';
import { type Chain, chainsOf, costOf, designedArea, holdsEnough, rowsOfBays } from './chains.js';
import type { Room } from './room.js';
import type { Bay } from './runs.js';
import { slotsOf } from './slots.js';

export interface BayPlan {
  readonly chains: Readonly<Record<Face, Chain>>;
  /** They would pass the span's checks if they ran all through it. */
  readonly bars: MainBars;
  /** Those that do run all through. */
  readonly fewest: MainBars;
}

/** The share of a span's bottom bars that goes on into its supports. */
const INTO_SUPPORTS = 0.25;
/** Axis distances. Cracks are much wider between bars that lie further apart. */
const CRACK_PITCH = 5;
/** Of the designed area, which the steps between arrangements have rounded up. */
const NEEDED = 0.95;
/** m. Concrete that goes on so far beyond a support will anchor any bar. */
const AMPLE = 0.5;
/** Where less of a bar is anchored, its size is not what is wrong. */
const LEAST_SHARE = 0.4;

export const byFaces = <Value>(make: (face: Face) => Value): Record<Face, Value> => ({
  bottom: make('bottom'),
  top: make('top'),
});

/** Where a support is too short to anchor thick bars, thinner ones are the better buy. */
function cheapest(options: readonly Chain[], room: Room, surcharge: Terms['surcharge']): Chain | undefined {
  const [thinnest] = options;
  if (!thinnest) return undefined;
  const ends = endsOf(thinnest, slotsOf(thinnest, 2, 2)[0], room).filter(({ straight }) => straight < AMPLE);
  const costs = options.map((chain) => {
    const areas = chain.bays.map(({ range, designed }) => {
      // Only top bars are much stressed at a support.
      const shares = chain.face === 'top' ? range.map((station) => anchoredShare(chain, ends, station)) : [];
      return (NEEDED * designedArea(designed[chain.face])) / Math.sqrt(Math.max(Math.min(1, ...shares), LEAST_SHARE));
    });
    return costOf(chain, areas) * surcharge(chain.diameter);
  });
  return options[costs.indexOf(Math.min(...costs))];
}

/** With hooks, and of those sizes that are then anchored at both ends, if any has room. */
function hookedOf(options: readonly Chain[], room: Room): Chain[] {
  const hooked = options.map((chain) => ({ ...chain, hooked: true }));
  const anchored = hooked.filter(holdsEnough).filter((chain) => {
    const ends = endsOf(chain, slotsOf(chain, 2, 2)[0], room);
    return ends.every((end) => anchoredShare(chain, ends, lastChecked(chain, end)) > 0);
  });
  return anchored.length > 0 ? anchored : hooked;
}

/** What a row of bays is to keep to. */
interface Terms {
  /** Further from the face. */
  readonly inset: number;
  readonly diameter?: number;
  readonly hooked: boolean;
  readonly taken: readonly Interval[];
  /** On the steel of each size of bar. */
  readonly surcharge: (diameter: number) => number;
}

/** Undefined where a bay has no room for bars. */
export function chainsIn(
  bays: readonly Bay[],
  link: number,
  room: Room,
  termsOf: (row: readonly Bay[], face: Face) => Terms,
): Chain[] | undefined {
  const chains = FACES.flatMap((face) =>
    rowsOfBays(bays, face, link, room).map((row) => {
      const { inset, diameter, hooked, surcharge, taken } = termsOf(row, face);
      const inside = chainsOf(row, face, link, { inset, taken }, room);
      const fitting = inside.length > 0 ? inside : chainsOf(row, face, link, { inset: 0, taken }, room);
      const options = hooked ? hookedOf(fitting, room) : fitting;
      return options.find((chain) => chain.diameter === diameter) ?? cheapest(options, room, surcharge);
    }),
  );
  return chains.every((chain) => chain !== undefined) ? chains : undefined;
}

const ladderOf = ({ bays, ladders }: Chain, bay: Bay): readonly FaceBars[] => ladders[bays.indexOf(bay)];

function fewestIn(chain: Chain, bay: Bay, bars: MainBars): number {
  const { face, diameter } = chain;
  const [lightest] = ladderOf(chain, bay);
  const share = face === 'bottom' ? INTO_SUPPORTS : bay.span.context.code.detailing.supportFixity;
  const least = Math.max(minimumArea(bay.span, face, lightest.effectiveDepth), share * bars.bottom.area);
  const { row } = lightest.rows[0];
  const forCracks = row.stretches.reduce(
    (sum, [from, to]) => sum + Math.ceil((to - from) / (CRACK_PITCH * lightest.axisDistance)) + 1,
    0,
  );
  const wanted = Math.max(forCracks, Math.ceil(least / barArea(diameter)));
  return Math.max(lightest.count, Math.min(bars[face].count, wanted));
}

/** `spare` is how many arrangements a bay goes beyond those that pass. */
export function planOf(chains: readonly Chain[], link: number, spare: (bay: Bay) => number): Map<Bay, BayPlan> {
  const chosen = new Map(
    [...new Set(chains.flatMap(({ bays }) => bays))].map((bay) => {
      const own = byFaces((face) => chains.filter((chain) => chain.face === face && chain.bays.includes(bay))[0]);
      const ladders = byFaces((face) => ladderOf(own[face], bay));
      const least = chooseTiedBars(bay.span, { ...ladders, link });
      const bars = byFaces((face) => ladders[face][ladders[face].indexOf(least[face]) + spare(bay)] ?? least[face]);
      return [bay, { chains: own, bars }];
    }),
  );
  const throughOf = (chain: Chain): number =>
    Math.max(...[...chosen].map(([bay, { bars }]) => (chain.bays.includes(bay) ? fewestIn(chain, bay, bars) : 0)));
  return new Map(
    [...chosen].map(([bay, own]) => {
      const fewest = byFaces((face) => {
        const through = throughOf(own.chains[face]);
        return ladderOf(own.chains[face], bay).find(({ count }) => count >= through) ?? own.bars[face];
      });
      const bars = byFaces((face) => (fewest[face].count > own.bars[face].count ? fewest : own.bars)[face]);
      return [bay, { chains: own.chains, bars, fewest }];
    }),
  );
}

// How many bars one face of a chain takes, and where each must lie for the steel that is needed.
import { extentOf, type Interval, lengthOf, mergeIntervals, overlap } from '../../../geometry/intervals.js';
import { clamp } from '../../../geometry/vector.js';
import { barArea } from '../../bars.js';
import { fill } from '../../beam/face-bars.js';
import { frameRulesOf } from '../../earthquake/frame-beams.js';
import { anchoredShare, bondOf, lastChecked } from './chain-ends.js';
import type { Chain } from './chains.js';
import type { EndRoom } from './ends.js';
import type { Need } from './needs.js';
import { type Slot, slotsOf } from './slots.js';

export interface Demanded {
  readonly chain: Chain;
  /** The bars that run all through. */
  readonly through: number;
  /** For each bay: the bars that pass its checks, and what it needs along it. */
  readonly counts: readonly number[];
  readonly needs: readonly (readonly Need[])[];
}

/** The stretches may reach beyond the concrete, where the bar is then to be bent. */
interface Curtailed {
  readonly slot: Slot;
  readonly stretches: readonly Interval[];
}

/** m. Bars that differ in length by less than the first are made alike, and two in line nearer than the second are one. */
const [ALIKE, LEAST_BREAK] = [0.75, 0.6];
/** m: the distance between the places at which the need is known. */
const STEP = 0.11;
/** On the share of its strength that a bar is anchored for, and on the bars that poor anchorage asks for. */
const MARGIN = 1.04;
/** Of the bars that pass the checks. Poor anchorage is not made up for with more. */
const MOST_BARS = 2.5;

/** Of a bar. Needs that differ by less are level. */
const LEVEL = 1e-4;

type Ends = (slot: Slot) => readonly EndRoom[];

/** At each place, for each slot in turn: the share of that bar's strength that is still needed. */
function sharesNeeded({ chain, counts, needs }: Demanded, slots: readonly Slot[], endsIn: Ends) {
  const { bays, face, diameter, layers } = chain;
  const { anchorage } = bondOf(chain);
  const whole = extentOf(bays.flatMap(({ range }) => range));
  const available = (slot: Slot, station: number): number => {
    if (station > whole[0] + 1.2 * anchorage && station < whole[1] - 1.2 * anchorage) return 1;
    const ends = endsIn(slot);
    const [from, to] = ends.map((end) => lastChecked(chain, end));
    const share = anchoredShare(chain, ends, clamp(station, from, Math.max(from, to)));
    return share < 1 ? share / MARGIN : 1;
  };
  return needs.flatMap((own, i) => {
    const { outline } = bays[i].span;
    const [checked, outer] = [fill(outline, face, layers[i], counts[i]), layers[0].rows[0].level];
    const depth = outline.height - Math.abs(layers[i].rows[0].level - outline[face]);
    // A bar counts by its lever arm, against that of the bars that were checked.
    const weights = slots.map(({ at }) => (depth - Math.abs(at[1] - outer)) / (checked?.effectiveDepth ?? depth));
    return own.map(({ station, area, present }) => {
      let left = area / barArea(diameter);
      const shares = slots.map((slot, k) => {
        const share = left / weights[k];
        const given = left > 1e-3 ? available(slot, station) : 0;
        left -= given * weights[k];
        return given > 0 ? share : 0;
      });
      return {
        station,
        shares,
        isShort: left > 1e-3,
        bars: area / barArea(diameter),
        present: present / barArea(diameter),
      };
    });
  });
}

/** The two bars at the sides of an inner layer go together. */
const isPaired = (slots: readonly Slot[], k: number): boolean => k > 0 && slots[k].layer > slots[k - 1].layer;

export function curtailed(demanded: Demanded, endsIn: Ends): Curtailed[] {
  const { chain, through, counts } = demanded;
  const { anchorage, least } = bondOf(chain);
  const room = Math.min(...chain.layers.map(({ rows }) => rows.flatMap(({ slots }) => slots).length));
  const most = Math.min(room, MOST_BARS * Math.max(...counts));
  let slots = slotsOf(chain, through, Math.max(through, ...counts));
  let places = sharesNeeded(demanded, slots, endsIn);
  while (
    slots.length + 1 <= most &&
    places.some(({ isShort, shares }) => isShort && shares.some((share) => share > 0))
  ) {
    slots = slotsOf(chain, through, slots.length + 1);
    places = sharesNeeded(demanded, slots, endsIn);
  }
  if (isPaired(slots, slots.length - 1) && slots.length < room) {
    slots = slotsOf(chain, through, slots.length + 1);
    places = sharesNeeded(demanded, slots, endsIn);
  }
  // The bars of a ductile frame must be able to yield wherever they are needed.
  const isDuctile = chain.bays.some(({ span }) => frameRulesOf(span.demand, span.context, span.inGround));
  const lengthFor = (share: number): number =>
    Math.max(least, anchorage * (isDuctile ? 1 : Math.min(MARGIN * share, 1))) + 0.01;
  const about = (station: number, length: number): Interval => [station - length, station + length];
  const all = extentOf(
    places.flatMap(({ station, bars }) => about(station, lengthFor(bars > 0.8 * through ? 1 : (1.2 * bars) / through))),
  );
  const laid: Curtailed[] = [];
  for (const [k, slot] of slots.entries()) {
    if (k < through) {
      laid.push({ slot, stretches: [all] });
      continue;
    }
    const own = places.flatMap(({ station, shares, present }, i): Interval[] => {
      // Where a bar is most needed it is fully anchored, however little that is.
      const isPeak = [i - 1, i + 1].every((next) => !(places[next]?.shares[k] > shares[k] + LEVEL));
      if (shares[k] > 1e-3) return [about(station, Math.max(lengthFor(isPeak ? 1 : shares[k]), least + STEP))];
      return present > k + 1e-6 ? [about(station, STEP)] : [];
    });
    const stretches = mergeIntervals(own, LEAST_BREAK).map((stretch) => {
      const longer = k > through ? laid[k - 1].stretches.find((other) => overlap(other, stretch) > 0) : undefined;
      return longer && lengthOf(longer) - lengthOf(stretch) < ALIKE ? extentOf([...longer, ...stretch]) : stretch;
    });
    const twins = isPaired(slots, k - 1) ? laid[k - 1].stretches : [];
    laid.push({ slot, stretches: mergeIntervals([...stretches, ...twins]) });
  }
  return laid;
}

// Members of one shape with similar needs take one layout, that of their envelope, at a bounded cost in steel.
import { groupBy } from '../../geometry/groups.js';
import { sum } from '../../geometry/numbers.js';
import type { Polygon } from '../../geometry/polygon.js';
import { remembered } from '../../model/remembered.js';
import type { DesignContext } from '../context.js';

/** The steel that a member needs, part by part. Members of one shape have the same parts, in the same order. */
type Profile = readonly number[];

export interface Likeness<Item> {
  /** The same for members that could take one layout. */
  readonly shapeOf: (item: Item) => string;
  readonly profileOf: (item: Item) => Profile;
}

interface Group<Item> {
  readonly items: readonly Item[];
  readonly envelope: Profile;
  /** Of all its members, each with its own layout. */
  readonly apart: number;
  readonly lightest: number;
}

/** A group with the one that lies so far `ahead` of it. */
interface Pair<Item> {
  readonly ahead: number;
  readonly group: Group<Item>;
  readonly cost: number;
}

/** In the order of their steel, a group is tried with this many that follow it. */
const NEIGHBOURS = 8;
/** Times the allowance of its group: the most that one member is given beyond its own steel. */
const ONE_MEMBER = 2.5;

/** Rounding noise must not decide an order. */
const settled = (value: number): number => Number(value.toPrecision(6));

/** Lengths to the millimetre, as part of a shape. The limits keep off round figures. */
export const keyOf = (lengths: readonly number[]): string => lengths.map((m) => Math.round(1000 * m + 0.13)).join();

/** Whichever corner its rings start from. */
export const outlineKey = ({ outline, holes }: Polygon, [x, y] = [0, 0]): string =>
  [outline, ...holes]
    .flatMap((ring) => ring.map((at) => keyOf([at[0] - x, at[1] - y])))
    .sort()
    .join(';');

export const concreteKey = (context: DesignContext): string =>
  [context.strengths.concrete, context.strengths.steel, context.cover(0.008), context.firePeriod].join();

function joined<Item>(a: Group<Item>, b: Group<Item>) {
  const envelope = a.envelope.map((steel, i) => Math.max(steel, b.envelope[i]));
  const group = {
    items: [...a.items, ...b.items],
    envelope,
    apart: a.apart + b.apart,
    lightest: Math.min(a.lightest, b.lightest),
  };
  const steel = sum(envelope);
  return {
    group,
    cost: settled((group.items.length * steel) / group.apart) - 1,
    worst: settled(steel / group.lightest) - 1,
  };
}

/** The pair that costs least is joined first. Only their needs order the members, so their order in the model does not. */
function gathered<Item>(items: readonly Item[], profileOf: (item: Item) => Profile, allowance: number): Item[][] {
  const profiles = items.map((item) => ({ item, profile: profileOf(item).map(settled) }));
  const groups = [...groupBy(profiles, ({ profile }) => profile.join())]
    .map(([name, own]) => ({ name, own, steel: settled(sum(own[0].profile)) }))
    .sort((a, b) => b.steel - a.steel || (a.name < b.name ? -1 : 1))
    .map(
      ({ own, steel }): Group<Item> => ({
        items: own.map(({ item }) => item),
        envelope: own[0].profile,
        apart: steel * own.length,
        lightest: steel,
      }),
    );
  const bestFor = (i: number): Pair<Item> | undefined => {
    let best: Pair<Item> | undefined;
    for (let ahead = 1; ahead <= NEIGHBOURS && i + ahead < groups.length; ahead++) {
      const pair = pairOf(groups[i])(groups[i + ahead]);
      const isFair = pair.cost <= allowance && pair.worst <= ONE_MEMBER * allowance;
      if (isFair && pair.cost < (best?.cost ?? Infinity)) best = { ahead, ...pair };
    }
    return best;
  };
  const pairOf = remembered(
    (a: Group<Item>) => remembered((b: Group<Item>) => joined(a, b), new WeakMap()),
    new WeakMap(),
  );
  const bests = groups.map((_, i) => bestFor(i));
  for (;;) {
    let first = 0;
    for (let i = 0; i < bests.length; i++)
      if ((bests[i]?.cost ?? Infinity) < (bests[first]?.cost ?? Infinity)) first = i;
    const best = bests[first];
    if (!best) return groups.map((group) => [...group.items]);
    const second = first + best.ahead;
    groups[first] = best.group;
    for (const list of [groups, bests]) list.splice(second, 1);
    // Only those that had one of the two among their neighbours have other choices now.
    for (let i = Math.max(0, first - NEIGHBOURS); i < second; i++) bests[i] = bestFor(i);
  }
}

/** Each item's group, the heaviest first. A group's envelope has at most `percent` more steel than its members apart. */
export function sharedAmong<Item>(
  items: readonly Item[],
  { shapeOf, profileOf }: Likeness<Item>,
  percent: number,
): Map<Item, readonly Item[]> {
  const groups = [...groupBy(items, shapeOf).values()].flatMap((alike) =>
    alike.length > 1 ? gathered(alike, profileOf, percent / 100) : [alike],
  );
  return new Map(groups.flatMap((group) => group.map((item) => [item, group])));
}

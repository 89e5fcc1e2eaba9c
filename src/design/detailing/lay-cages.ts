// Lays out every cage, checks its members with the bars as they lie, and lays again what falls short.

import { createHash } from 'node:crypto';
import { type BarSet, barsOfSet, cutLength, leanBarsOfSet } from '../../model/bar-sets.js';
import type { Check } from '../../model/check.js';
import type { DrawnBar } from '../../model/drawn-bars.js';
import { type Advance, mapCounted } from '../../model/progress.js';
import { remembered } from '../../model/remembered.js';
import type { MeshedMember } from '../../model/structure.js';
import type { Analysed } from '../forces/analysed.js';
import { Hosts } from '../given/hosts.js';
import { isSameList } from '../given/readings.js';
import type { MemberDesign } from '../member-design.js';
import { isLarge } from '../shelf.js';
import type { Cage, Shortfalls } from './job.js';

const [TRIES, DOSES] = [4, 3];
/** A try that gains less is no better. */
const SLIGHT = 1e-4;

const NO_COVER = 'some would lack their cover, as at a hole, a duct or a recess in its solid';

/** A cage as it was laid. One that could not be has no bars, and says why. */
interface Laid {
  readonly sets: readonly BarSet[];
  readonly bars: readonly DrawnBar[];
  readonly lacking?: string;
}

interface LaidCages {
  readonly laid: ReadonlyMap<Cage, Laid>;
  readonly hosts: Hosts;
  /** Of each member whose cage was laid. */
  readonly rechecked: ReadonlyMap<MeshedMember, MemberDesign>;
}

interface Rechecker {
  readonly analysed: Analysed;
  readonly designOf: (member: MeshedMember) => MemberDesign;
  readonly recheck: (member: MeshedMember, hosts: Hosts) => MemberDesign;
  readonly advance?: Advance;
}

/** A set that is laid again as it was keeps its very bars, so that what they touch is not checked again. */
const barsIn = remembered((_: Cage) => {
  const known = new Map<string, readonly DrawnBar[]>();
  return (sets: readonly BarSet[], barsOf: typeof barsOfSet): DrawnBar[] => {
    const used = new Set<string>();
    return sets.flatMap((set) => {
      const key = createHash('sha256').update(JSON.stringify(set)).digest('base64');
      const bars = (used.has(key) ? undefined : known.get(key)) ?? barsOf(set);
      if (!known.has(key)) known.set(key, bars);
      used.add(key);
      return bars;
    });
  };
}, new WeakMap());

function lay(cage: Cage, shortfalls: Shortfalls, analysed: Analysed): Laid {
  try {
    const sets = cage.lay(shortfalls);
    if ('lacking' in sets) return { sets: [], bars: [], lacking: sets.lacking };
    const bars = barsIn(cage)(sets, isLarge(analysed) ? leanBarsOfSet : barsOfSet);
    const isDrawn = bars.every(({ path }) => path.length >= 6 && path.every(Number.isFinite));
    if (bars.length > 0 && isDrawn && sets.every((set) => cutLength(set) > 0)) return { sets, bars };
    return { sets: [], bars: [], lacking: 'no bar fits its shape' };
  } catch (error) {
    // One cage that cannot be laid must not cost the run its other results.
    return { sets: [], bars: [], lacking: `the layout stopped: ${error instanceof Error ? error.message : error}` };
  }
}

/** A member that fails as designed cannot be mended by its layout, but its bars must still have their cover. */
function shortfallOf(designed: MemberDesign, rechecked: MemberDesign): Check[] {
  const fails = designed.checks.some(({ status }) => status === 'fail');
  const unmade = new Set(designed.checks.flatMap(({ id, status }) => (status === 'pass' ? [] : id)));
  return rechecked.checks.filter(
    ({ id, status }) => status !== 'pass' && !unmade.has(id) && (!fails || id === 'cover'),
  );
}

/** Those that its result depends on. The first member of an element answers for the cover in all of it. */
function barsFor(member: MeshedMember, hosts: Hosts): readonly DrawnBar[] {
  const element = hosts.elementOf(member);
  const held = element?.members[0] === member.index ? hosts.held.get(element)?.bars : undefined;
  return [...hosts.barsAbout(member), ...(held ?? [])];
}

/** How badly a cage's members fall short: by their number, and then by the worst check. */
function lackOf(shortfalls: readonly (readonly Check[])[]): number {
  const worst = Math.max(0, ...shortfalls.flat().map(({ utilization }) => utilization ?? Infinity));
  return shortfalls.filter((checks) => checks.length > 0).length + Math.atan(worst) / 2;
}

export function layCages(cages: readonly Cage[], { analysed, designOf, recheck, advance }: Rechecker): LaidCages {
  const laid = new Map<Cage, Laid>();
  const best = new Map<Cage, { readonly own: Laid; readonly lack: number }>();
  const rechecked = new Map<MeshedMember, MemberDesign>();
  const history = new Map<MeshedMember, readonly Check[][]>();
  const seen = new Map<MeshedMember, readonly DrawnBar[]>();
  let hosts = new Hosts([], analysed);

  const shortOf = (member: MeshedMember): Check[] => {
    const again = rechecked.get(member);
    return again ? shortfallOf(designOf(member), again) : [];
  };
  const withoutCover = (): Cage[] => {
    // The first member of an element answers for its cover, though its own cage may not be laid.
    const firsts = [...rechecked.keys()].flatMap(
      (member) => analysed.structure.members[hosts.elementOf(member)?.members[0] ?? -1] ?? [],
    );
    const answers = [...new Set(firsts)].map((member) => rechecked.get(member) ?? recheck(member, hosts));
    const uncovered = new Set(answers.flatMap((own) => [...(own.uncovered ?? [])]));
    return cages.filter((cage) => laid.get(cage)?.bars.some((bar) => uncovered.has(bar)));
  };
  const recheckAll = (): void => {
    hosts = hosts.with(
      [...laid.values()].flatMap(({ bars }) => bars),
      advance,
    );
    // A bar counts in every member that it runs through, so a neighbour's new bars may change a result too.
    const members = cages.flatMap((cage) => (laid.get(cage)?.lacking ? [] : cage.members));
    for (const [done, member] of members.entries()) {
      advance?.('Checking members with their bars as laid', done, members.length);
      const about = barsFor(member, hosts);
      if (!rechecked.has(member) || !isSameList(about, seen.get(member))) rechecked.set(member, recheck(member, hosts));
      seen.set(member, about);
    }
  };
  /** Bars come in steps, so a remedy may have to be taken more than once before it changes any. */
  const raise = (cage: Cage): boolean => {
    const earlier = JSON.stringify(laid.get(cage)?.sets);
    for (let dose = 0; dose < DOSES; dose++) {
      for (const member of cage.members)
        if (shortOf(member).length > 0) history.set(member, [...(history.get(member) ?? []), shortOf(member)]);
      const next = lay(cage, (member) => history.get(member) ?? [], analysed);
      if (next.lacking) return false;
      if (JSON.stringify(next.sets) === earlier) continue;
      laid.set(cage, next);
      return true;
    }
    return false;
  };

  mapCounted(cages, 'Laying cages', advance, (cage) =>
    laid.set(
      cage,
      lay(cage, () => [], analysed),
    ),
  );
  const spent = new Set<Cage>();
  for (let attempt = 1; ; attempt++) {
    recheckAll();
    const lacks = new Map(cages.map((cage) => [cage, lackOf(cage.members.map(shortOf))]));
    const bare = new Set(withoutCover());
    for (const [cage, own] of laid) {
      // Any try that has its cover is better than one that has not.
      const [lack, before] = [(lacks.get(cage) ?? 0) + (bare.has(cage) ? cage.members.length + 1 : 0), best.get(cage)];
      if (!before || before.own === own || lack < before.lack - SLIGHT) best.set(cage, { own, lack });
    }
    const open = attempt < TRIES ? cages.filter((cage) => lacks.get(cage) !== 0 && !spent.has(cage)) : [];
    mapCounted(open, 'Adding bars where they fall short', advance, (cage) => raise(cage) || spent.add(cage));
    if (open.every((cage) => spent.has(cage))) break;
  }
  // Steel that mended nothing is taken out again.
  const worse = [...best].filter(([cage, { own }]) => laid.get(cage) !== own);
  for (const [cage, { own }] of worse) laid.set(cage, own);
  if (worse.length > 0) recheckAll();
  // Bars that still lack cover are not handed out.
  for (let withdrawn = withoutCover(); withdrawn.length > 0; withdrawn = withoutCover()) {
    for (const cage of withdrawn) {
      laid.set(cage, { sets: [], bars: [], lacking: NO_COVER });
      for (const member of cage.members) rechecked.delete(member);
    }
    recheckAll();
  }
  return { laid, hosts, rechecked };
}

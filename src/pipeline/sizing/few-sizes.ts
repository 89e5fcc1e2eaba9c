// Turns the size that each member needs into sizes that would be built.
import { bulkOf } from '../../design/sizing/search.js';
import type { Size } from '../../design/sizing/sizeable.js';
import { groupBy } from '../../geometry/groups.js';
import type { Candidate } from './candidates.js';
import { alikeGroups, type Stacked, stacksOf } from './relations.js';

type Sizes = Map<Candidate, Size>;

/** No member gains more than this in area only to be like others. */
const MOST_GAIN = 1.6;

const largest = (sizes: readonly Size[]): Size => sizes.reduce((a, b) => a.map((figure, i) => Math.max(figure, b[i])));

const within = ({ limits }: Candidate, size: Size): Size =>
  size.map((figure, i) => Math.max(limits.least[i], Math.min(limits.most[i], figure)));

/** One column's size in the figures of another. A diameter stands for both sides, and `pick` chooses between two. */
function asFiguresOf(other: Candidate, size: Size, isTurned: boolean, pick: (...figures: number[]) => number): Size {
  if (size.length !== other.size.length) return other.size.map(() => pick(...size));
  return isTurned ? size.toReversed() : size;
}

/** The lower column grows. Where it may not, the upper one gives up its own growth. */
function stack(sizes: Sizes, stacks: readonly Stacked[]): void {
  const sizeOf = (column: Candidate): Size => sizes.get(column) ?? column.size;
  for (const { upper, lower, isTurned } of stacks)
    sizes.set(lower, within(lower, largest([sizeOf(lower), asFiguresOf(lower, sizeOf(upper), isTurned, Math.max)])));
  for (const { upper, lower, isTurned } of stacks.toReversed()) {
    const room = largest([upper.size, asFiguresOf(upper, sizeOf(lower), isTurned, Math.min)]);
    const capped = sizeOf(upper).map((figure, i) => Math.min(figure, room[i]));
    sizes.set(upper, capped);
  }
}

interface Batch {
  readonly size: Size;
  readonly members: readonly Candidate[];
}

/** Joins the two batches that add the least concrete, until few enough are left or none may be joined. */
function merged(batches: readonly Batch[], needOf: (member: Candidate) => Size, count: number): readonly Batch[] {
  if (batches.length <= count) return batches;
  let best: { readonly cost: number; readonly rest: Batch[] } | undefined;
  const concreteOf = ({ size, members }: Batch): number =>
    members.reduce((sum, own) => sum + (own.element.volume * bulkOf(size)) / bulkOf(own.size), 0);
  for (const [i, a] of batches.entries()) {
    for (const b of batches.slice(0, i)) {
      const joined = { size: largest([a.size, b.size]), members: [...a.members, ...b.members] };
      const cost = concreteOf(joined) - concreteOf(a) - concreteOf(b);
      const suits = (own: Candidate): boolean =>
        joined.size.every((figure, k) => figure <= own.limits.most[k]) &&
        bulkOf(joined.size) <= MOST_GAIN * bulkOf(needOf(own));
      if (cost < (best?.cost ?? Infinity) && joined.members.every(suits))
        best = { cost, rest: [...batches.filter((batch) => batch !== a && batch !== b), joined] };
    }
  }
  return best ? merged(best.rest, needOf, count) : batches;
}

/** Members of one family can take each other's sizes. A pad's depends on how much longer than wide it is. */
function familyOf({ kind, member, size, figures }: Candidate): string {
  const [x, y] = figures(size);
  return [member.kind, kind, size.length, kind === 'pad' && Math.abs(x - y)].join();
}

/** `needs` has every candidate. Only those for which `isNew` holds are brought to about `count` sizes of a kind. */
export function fewSizes(needs: Sizes, count: number, isNew: (member: Candidate, size: Size) => boolean): Sizes {
  const sizes = new Map(needs);
  const sizeOf = (member: Candidate): Size => sizes.get(member) ?? member.size;
  const free = [...needs.keys()].filter(({ kept }) => !kept);
  const stacks = stacksOf([...needs.keys()]);
  const groups = alikeGroups(free).filter((group) => group.some((member) => isNew(member, sizeOf(member))));
  for (const group of groups) {
    const size = largest(group.map(sizeOf));
    for (const member of group) sizes.set(member, within(member, size));
  }
  const needed = new Map(sizes);
  const needOf = (member: Candidate): Size => needed.get(member) ?? member.size;
  stack(sizes, stacks);
  for (const family of groupBy(groups.flat(), familyOf).values()) {
    const bySize = groupBy(family, (member) => sizeOf(member).join());
    const batches = [...bySize.values()].map((members) => ({ size: sizeOf(members[0]), members }));
    for (const { size, members } of merged(batches, needOf, count)) for (const own of members) sizes.set(own, size);
  }
  stack(sizes, stacks);
  return sizes;
}

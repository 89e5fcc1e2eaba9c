// What to say of the size of an element that fails.
import type { Check } from '../../model/check.js';
import { isByFloorAnalysis } from '../../model/floor-analysis.js';
import { readsSoil } from '../../model/ground-settings.js';
import type { Choices } from '../../model/overrides.js';
import type { SizeEstimate } from '../../model/sizing.js';
import type { SizingSettings } from '../../model/sizing-settings.js';
import { limitsOf } from './limits.js';
import { JUST_PASSING, leastSize, meets } from './search.js';
import { isSame, type Sizeable, sizeInWords, together } from './sizeable.js';

interface Failing {
  /** Its members, where they can be designed at another size. */
  readonly parts: readonly Sizeable[];
  readonly checks: readonly Check[];
  readonly choices: Choices;
  readonly hasGivenBars: boolean;
}

/** Checks that a member's own design does not make, by what is the matter. */
const ELSEWHERE = new Map([
  ['cover', 'its cover is too small'],
  ['settlement', 'it settles too far'],
  ['uneven-settlement', 'it settles unevenly'],
  ['sliding', 'it slides on the ground'],
  ['ground-pressure', 'the ground under it needs a wider base or less load'],
  ['bearing', 'a bearing fails'],
  ['corbel', 'a corbel fails'],
  ['interface-shear', 'a casting joint fails'],
]);

const NOT_ESTIMATED: SizeEstimate = {
  outcome: 'not-estimated',
  sentence: 'No size is estimated for a prestressed member, a composite column, a ribbed floor or a corbel.',
};

export function sizeEstimate({ parts, checks, choices, hasGivenBars }: Failing, sizing: SizingSettings): SizeEstimate {
  if (parts.length === 0) return NOT_ESTIMATED;
  if (checks.some((check) => check.status === 'fail' && isByFloorAnalysis(check))) {
    const sentence = 'No size is estimated for a member that fails by nonlinear analysis.';
    return { outcome: 'not-estimated', sentence };
  }
  const short = parts.filter((part) => !meets(part.tried(part.size), JUST_PASSING));
  const own = ['ground-pressure', ...(readsSoil(parts[0].subject.context.settings) ? ['sliding'] : [])];
  const isOwn = (id: string): boolean => own.includes(id) && short[0]?.kind === 'pad';
  const others = checks.flatMap(({ id, status }) => (status === 'fail' && !isOwn(id) ? (ELSEWHERE.get(id) ?? []) : []));
  if (short.length === 0) {
    const bars = hasGivenBars ? 'other bars would pass in it' : 'it passes as designed, but not as its bars are laid';
    return { outcome: 'not-size', sentence: `Its section is not the cause: ${others.join(', and ') || bars}.` };
  }

  const worst = short.reduce((a, b) => (b.tried(b.size).usage > a.tried(a.size).usage ? b : a));
  const alike = short.filter(({ kind, size }) => kind === worst.kind && isSame(size, worst.size));
  const member = together(alike);
  const limits = limitsOf(member, sizing, choices);
  const size = leastSize(member, JUST_PASSING, limits);
  if (!size) {
    const sentence = `Estimate under today's forces: no size up to ${sizeInWords(member, limits.most)} passes.`;
    return { outcome: 'none', sentence };
  }
  const { usage, complete } = member.tried(size);
  const words = sizeInWords(member, size);
  const verdict = `passes${complete ? '' : ' the checks that are made'} at ${(Math.ceil(100 * usage) / 100).toFixed(2)}`;
  const rest = [...(alike.length < short.length ? ['parts of another size fail too'] : []), ...others];
  const sentences = [
    `Estimate under today's forces: ${words} ${verdict}${hasGivenBars ? ' with new bars' : ''}, in place of ${sizeInWords(member, member.size)}.`,
    ...(member.kind === 'slab' ? ['Its added weight is not counted, and may call for more.'] : []),
    ...(rest.length > 0 ? [`Besides that, ${rest.join(', and ')}.`] : []),
  ];
  const dimensions = member.figures(size).map((figure) => figure / 1000);
  return { outcome: 'passes', sentence: sentences.join(' '), size: words, dimensions, sizeUtilization: usage };
}

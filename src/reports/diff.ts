// What became of each element between two runs.
import { groupBy } from '../geometry/groups.js';
import { overlayUtilization } from '../model/colours.js';
import type { ElementResult, Results } from '../model/results.js';
import type { Change, Standing } from './change.js';
import { type CodeComparison, compareCodes } from './code-diff.js';
import { hasVerdict, worstFirst } from './digest.js';
import { diffFlags, type FlagChange, type FlagList, type Pair } from './flag-diff.js';
import { titleOf } from './identity.js';

const DIFF_FORMAT = 1;

/** The lists of a comparison with their headings, the gravest first. */
export const DIFF_LISTS = {
  newlyFailing: 'Newly failing',
  noLongerChecked: 'No longer checked',
  worse: 'Worse',
  fixed: 'Fixed',
  better: 'Better',
  added: 'Added',
  removed: 'Removed',
  changed: 'Changed in shape, place or material',
} as const;

export type DiffList = keyof typeof DIFF_LISTS;

export type { Change, Standing };

/** An element may be in several lists: an added one that fails is also newly failing. */
export interface Diff
  extends Readonly<Record<DiffList, readonly Change[]>>,
    Readonly<Record<FlagList, readonly FlagChange[]>> {
  readonly format: typeof DIFF_FORMAT;
  /** The names of the two runs' sources. */
  readonly before: string;
  readonly after: string;
  /** What else differs between the runs and may explain the changes, as sentences. */
  readonly notes: readonly string[];
  /** Where the runs have different codes. */
  readonly byCode?: CodeComparison;
}

/** A smaller change of utilization is not worth a reviewer's time. */
const NOTABLE = 0.05;

/** By id; then by fingerprint, since some programs give new ids at each export. */
function paired(before: Results, after: Results): Pair[] {
  const earlier = new Map(before.elements.map((element) => [element.id, element]));
  const laterIds = new Set(after.elements.map(({ id }) => id));
  const gone = groupBy(
    worstFirst(before.elements).filter(({ id }) => !laterIds.has(id)),
    ({ fingerprint, id }) => fingerprint ?? id,
  );
  const pairs = worstFirst(after.elements).map(
    (element): Pair => [earlier.get(element.id) ?? gone.get(element.fingerprint ?? element.id)?.shift(), element],
  );
  return [...pairs, ...[...gone.values()].flat().map((element): Pair => [element, undefined])];
}

/** A failure with no utilization has no capacity. */
const shown = (element: ElementResult): number => overlayUtilization(element) ?? Number.MAX_VALUE;

function listsOf([before, after]: Pair): DiffList[] {
  if (!after) return ['removed'];
  if (!before) return after.status === 'fail' ? ['added', 'newlyFailing'] : ['added'];
  const isChanged = before.fingerprint && after.fingerprint && before.fingerprint !== after.fingerprint;
  return [...verdictChange(before, after), ...(isChanged ? (['changed'] as const) : [])];
}

function verdictChange(before: ElementResult, after: ElementResult): DiffList[] {
  if (after.status === 'fail' && before.status !== 'fail') return ['newlyFailing'];
  if (!hasVerdict(before)) return [];
  // A failure that has only dropped out of the checks is not fixed.
  if (!hasVerdict(after)) return ['noLongerChecked'];
  if (before.status !== after.status) return ['fixed'];
  const rise = shown(after) - shown(before);
  if (Math.abs(rise) < NOTABLE) return [];
  return [rise > 0 ? 'worse' : 'better'];
}

const standingOf = (element: ElementResult | undefined): Standing | null =>
  element ? { status: element.status, utilization: overlayUtilization(element), governing: element.governing } : null;

function notesOn(before: Results, after: Results, pairs: readonly Pair[]): string[] {
  const factsOf = ({ basis, tolerances }: Results): Map<string, string> =>
    new Map([
      ['The design basis', basis.title],
      ['The loading', basis.loading],
      ['The basis of the tolerances', tolerances?.standards.join('; ') || 'absent'],
      ['The source of the measurements', tolerances?.measuredFrom.join(', ') || 'absent'],
      ...basis.loadCases.map(({ id, description }) => [`The load case "${id}"`, description] as const),
    ]);
  const [was, is] = [factsOf(before), factsOf(after)];
  const notes = [...new Set([...was.keys(), ...is.keys()])]
    .filter((what) => was.get(what) !== is.get(what))
    .map((what) => `${what} was: ${was.get(what) ?? 'absent'}. It is now: ${is.get(what) ?? 'absent'}.`);
  const shared = pairs.filter(([first, second]) => first && second).length;
  if (2 * shared < Math.min(before.elements.length, after.elements.length)) {
    notes.unshift('Fewer than half of the elements are in both runs. Are they of the same building?');
  }
  return notes;
}

export function diffResults(before: Results, after: Results): Diff {
  const pairs = paired(before, after);
  const changes = pairs.flatMap((pair) => {
    const element = pair[1] ?? pair[0];
    if (!element) return [];
    const { id, name, kind, storey } = element;
    const change: Change = { id, name, kind, storey, before: standingOf(pair[0]), after: standingOf(pair[1]) };
    return { change, lists: listsOf(pair) };
  });
  const listed = (name: DiffList): Change[] =>
    changes.flatMap(({ change, lists }) => (lists.includes(name) ? change : []));
  return {
    format: DIFF_FORMAT,
    before: titleOf(before),
    after: titleOf(after),
    notes: notesOn(before, after, pairs),
    byCode: compareCodes(
      before.basis,
      after.basis,
      changes.map(({ change }) => change),
    ),
    newlyFailing: listed('newlyFailing'),
    noLongerChecked: listed('noLongerChecked'),
    worse: listed('worse'),
    fixed: listed('fixed'),
    better: listed('better'),
    added: listed('added'),
    removed: listed('removed'),
    changed: listed('changed'),
    ...diffFlags(pairs),
  };
}

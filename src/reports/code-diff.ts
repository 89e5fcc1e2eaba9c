// One building under two codes: each element's two verdicts, side by side.

import { EDITIONS } from '../model/design-codes.js';
import type { Basis } from '../model/results.js';
import type { Change, Standing } from './change.js';

export interface CodeComparison {
  /** The editions' titles, and what each says of itself. */
  readonly codes: readonly [before: string, after: string];
  readonly notices: readonly string[];
  /** The elements of both runs that either gives a verdict, the widest difference first. */
  readonly elements: readonly SideBySide[];
}

interface SideBySide extends Change {
  /** The later utilization less the earlier. Null where one is lacking. */
  readonly difference: number | null;
}

const isJudged = (standing: Standing | null): boolean => standing?.status === 'pass' || standing?.status === 'fail';

const nameOf = ({ code }: Basis): string => Object.entries(EDITIONS).find(([name]) => name === code)?.[1].title ?? code;

/** A failure with no capacity against a pass is the widest of all. What one code leaves unchecked comes last. */
function width({ before, after, difference }: SideBySide): number {
  if (difference !== null) return Math.abs(difference);
  if (!isJudged(before) || !isJudged(after)) return -1;
  return before?.status === after?.status ? 0 : Number.MAX_VALUE;
}

/** Undefined where both runs have one code. */
export function compareCodes(before: Basis, after: Basis, changes: readonly Change[]): CodeComparison | undefined {
  if (before.code === after.code) return undefined;
  const elements = changes
    .filter((change) => change.before && change.after && (isJudged(change.before) || isJudged(change.after)))
    .map((change): SideBySide => {
      const [was, is] = [change.before, change.after].map((own) => (isJudged(own) ? (own?.utilization ?? null) : null));
      return { ...change, difference: was === null || is === null ? null : is - was };
    });
  return {
    codes: [nameOf(before), nameOf(after)],
    notices: [before, after].flatMap((basis) => (basis.notice ? `${nameOf(basis)}: ${basis.notice}.` : [])),
    elements: elements.sort((a, b) => width(b) - width(a)),
  };
}

/** Such as "+0.12". */
export const formatDifference = ({ difference }: SideBySide): string =>
  difference === null ? '' : `${difference < 0 ? '−' : '+'}${Math.abs(difference).toFixed(2)}`;

import { type Check, worstCheck } from '../../model/check.js';

const usage = (check: Check): number => check.utilization ?? Infinity;

export const anyFails = (checks: readonly Check[]): boolean => checks.some((check) => check.status === 'fail');

/** The heaviest bars sit deeper and restrain more shrinkage, so each check takes the better of the two layouts. */
export function sizeCheckOf(chosen: readonly Check[], heaviest: readonly Check[]): Check | undefined {
  const made = chosen.filter((check) => check.status !== 'not-checked');
  const best = made.map((check) => {
    const rival = heaviest.find(({ id }) => id === check.id);
    return rival && usage(rival) < usage(check) ? rival : check;
  });
  return worstCheck(best);
}

// Tolerances that act one after another. PCI 135-24 2.2.3 leaves their adding up to the engineer.
import type { Step } from '../../model/calculation.js';
import type { Settings } from '../../model/settings.js';
import { mm, step } from './advisory.js';

export interface Link {
  readonly what: string;
  /** m. */
  readonly size: number;
  /** How many such there are; one when absent. */
  readonly count?: number;
}

export interface Chain {
  readonly sum: number;
  /** The sum or the root-sum-square, as the settings choose. */
  readonly total: number;
  readonly words: string;
  readonly steps: readonly Step[];
}

export const CHAIN_CLAUSE = 'PCI 135-24 (draft) 2.2.3';

export function chainOf(all: readonly Link[], { tolerances }: Settings): Chain {
  const links = all.filter(({ size }) => size > 0);
  const sum = links.reduce((total, { size, count = 1 }) => total + count * size, 0);
  const rootSumSquare = Math.sqrt(links.reduce((total, { size, count = 1 }) => total + count * size ** 2, 0));
  const bySum = tolerances.accumulation === 'sum';
  return {
    sum,
    total: bySum ? sum : rootSumSquare,
    words: bySum
      ? `${mm(sum)} by their sum (${mm(rootSumSquare)} by root-sum-square)`
      : `${mm(rootSumSquare)} by root-sum-square (${mm(sum)} if all act together)`,
    steps: [
      ...links.map(({ what, size, count = 1 }, i) =>
        step(`t${i + 1}`, size, { note: count > 1 ? `${what}, ${count} times` : what }),
      ),
      step('Tsum', sum, { formula: 'Σ t' }),
      step('Trss', rootSumSquare, { formula: '√(Σ t²)' }),
    ],
  };
}

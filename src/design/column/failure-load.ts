import { findRoot } from '../../sections/root.js';

/**
 * The utilization of a slender member that fails. Second-order moments are not in proportion to the load, and beyond
 * failure their formulas lose their meaning, so this is the load over that at which the member just fails.
 * `utilizationAt` takes a share of the load, and `atFullLoad` is its value at 1.
 */
export function overloadFactor(utilizationAt: (share: number) => number, atFullLoad: number): number {
  const excess = (share: number): number => Math.min(utilizationAt(share), 10) - 1;
  const guess = Math.max(1 / atFullLoad, 0.1);
  const share = findRoot(excess, { guess, step: 0.1 * guess, low: 1e-6, high: 1, tolerance: 1e-5 });
  return share < 1 ? 1 / share : atFullLoad;
}

export const OVERLOAD_NOTE = 'the load at failure, with the second-order moment worked again at that load';

import type { Anchor } from './structure.js';

/** Loads that act straight down, as magnitudes. */
export interface LoadCase {
  readonly id: string;
  readonly description: string;
  readonly action: 'permanent' | 'imposed';
  /** By member index: N/m along a bar, or Pa over a plate's true area. */
  readonly distributed: readonly number[];
  /** N. */
  readonly points: readonly { readonly anchor: Anchor; readonly force: number }[];
}

/** The structure's own weight, and nothing else. */
export const SELF_WEIGHT = 'self-weight';

/** A factor for each load case id; a case that is left out does not act. */
export type Factors = Readonly<Record<string, number>>;

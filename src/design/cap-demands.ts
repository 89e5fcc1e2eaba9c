// What a pile cap that is a truss must carry, and the bars that are chosen for it.
import type { Vec2 } from '../geometry/vector.js';
import type { Spaced } from './member-bars.js';
import type { CapLoading, PileCap } from './strut-and-tie/cap-truss.js';
import type { CapTie } from './strut-and-tie/pile-cap.js';

export interface CapDemand
  extends Pick<PileCap, 'outline' | 'height' | 'column' | 'piles' | 'pileSize' | 'squarePiles'> {
  readonly thickness: number;
  /** Of the column, in the cap's own plane. */
  readonly centre: Vec2;
  readonly loading: CapLoading;
  /** Where a pile is pulled: the same for the truss upside down. */
  readonly pulled?: CapLoading;
  /** Of a cap on one row of piles: the twist about that row. */
  readonly twist?: { readonly value: number; readonly combination: string };
}

/** What a design has chosen, for its layout. */
export interface ChosenCap {
  readonly ties: readonly CapTie[];
  readonly top?: readonly CapTie[];
  readonly tieLevel: number;
  readonly mat: Spaced;
  readonly webRatio: number;
}

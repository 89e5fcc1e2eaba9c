// What designing one member gives, and what it was designed for.
import type { Check } from '../model/check.js';
import type { DrawnBar } from '../model/drawn-bars.js';
import type { FireRating } from '../model/fire-rating.js';
import type { FloorAnalysis } from '../model/floor-analysis.js';
import type { LimitAnalysis } from '../model/limit-analysis.js';
import type { Reinforcement } from '../model/results.js';
import type { CapDemand, ChosenCap } from './cap-demands.js';
import type { DesignContext } from './context.js';
import type { BeamDemand, ColumnDemand, SlabDemand, WallDemand } from './demands.js';
import type { Drawings } from './drawings.js';
import type { PadDemand } from './footing-demands.js';
import type { BarsAlongBeam, MemberBars, RibbedBars, SlabBars, WallBars } from './member-bars.js';
import type { SteelDesign } from './steel/steel-design.js';

export interface MemberDesign {
  /** With the chosen bars; the worst check of each id. */
  readonly checks: readonly Check[];
  /** The worst check with the most bars that the outline can take; absent when nothing could be checked. */
  readonly sizeCheck?: Check;
  readonly reinforcement: Reinforcement | null;
  /** Of steel and concrete that act together, or were meant to: what it is in words, and what its checks rest on. */
  readonly composite?: { readonly summary: string; readonly guesses: readonly string[] };
  /** Under a code that has rules for fire. */
  readonly fire?: FireRating;
  /** Of a slab or a beam whose deflection was to come from a nonlinear analysis. */
  readonly floorAnalysis?: FloorAnalysis;
  readonly limit?: LimitAnalysis;
  /** Of a steel bar. */
  readonly steel?: SteelDesign;
  /** Of the chosen bars; absent where there are none. */
  readonly drawings?: Drawings;
  /** Those that the checks rest on. Absent where there are none, and of a prestressed member. */
  readonly bars?: MemberBars;
  /** In their place, where bars are given: the usual ones of each span or lift, with its weakest links. */
  readonly givenBars?: MemberBars;
  /** Of a beam, a slab or a wall whose bars are drawn or laid out: as much of them as is anchored, place by place. */
  readonly anchoredBars?: BarsAlongBeam | SlabBars | RibbedBars | WallBars;
  /** The drawn or laid bars in its element that lack cover or stand out of the concrete. */
  readonly uncovered?: ReadonlySet<DrawnBar>;
  /** Of a ribbed floor, in place of `subject`. */
  readonly ribbed?: { readonly demand: SlabDemand; readonly context: DesignContext };
  /** Of a pile cap that is a truss, likewise. */
  readonly capped?: { readonly demand: CapDemand; readonly context: DesignContext; readonly chosen: ChosenCap };
  /** What it was designed for. Absent of a prestressed member, a ribbed floor, and one that could not be designed. */
  readonly subject?: Subject;
}

/** The demand of each way of designing a member. */
interface Demands {
  readonly beam: BeamDemand;
  readonly column: ColumnDemand;
  readonly wall: WallDemand;
  readonly slab: SlabDemand;
  readonly pad: PadDemand;
}

export type Subject = {
  [Kind in keyof Demands]: { readonly kind: Kind; readonly demand: Demands[Kind]; readonly context: DesignContext };
}[keyof Demands];

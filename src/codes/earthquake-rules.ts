// The detailing that makes a structural system ductile. Members are in SI. Earthquake actions are no part of it.
import type { Check } from '../model/check.js';
import type { BeamLimit } from './beam-limit.js';
import type { JointTies } from './curtailment-rules.js';

export interface FrameLinks {
  readonly width: number;
  readonly depth: number;
  readonly effectiveDepth: number;
  /** The thinnest main bar. */
  readonly barDiameter: number;
  readonly linkDiameter: number;
  readonly nearSupport: boolean;
}

/** Strengths in bending, in any one unit. */
export interface FaceStrengths {
  readonly sagging: number;
  readonly hogging: number;
}

/** Areas for a unit of width, in one direction; of a flat slab, in the column strip. */
export interface SlabSteel {
  readonly flat: boolean;
  readonly supportTop: number;
  readonly spanBottom: number;
  /** What runs through the span. */
  readonly top: number;
  readonly bottom: number;
}

/** The steel of one face of a beam or a slab, at the face of a support. */
interface FrameEnd {
  readonly name: string;
  readonly of: 'beam' | 'slab';
  /** The member goes on beyond the support. */
  readonly continues: boolean;
  readonly needed: number;
  /** What can yield there. */
  readonly developed: number;
}

/** The rules for bars as they lie. */
export interface FrameLayoutRules {
  readonly clause: string;
  anchorage(end: FrameEnd): BeamLimit[];
  /** Of a span: the fewest closed links round a lap, and the open ones in its end zones. */
  beamTies(ties: { readonly atLap?: number; readonly open: number }): BeamLimit[];
  /** From a floor to a column's nearest tie. `widest` is the pitch that the code allows. */
  firstTie(distance: number, widest: number): BeamLimit[];
  jointTies(joint: JointTies): BeamLimit[];
}

export interface FrameRules {
  readonly layout: FrameLayoutRules;
  /** From the face of a support. */
  endZone(depth: number): number;
  linkSpacing(links: FrameLinks): number;
  /** Of all legs, for a unit of length. */
  leastLinkArea(width: number, strength: number): number;
  /** The least strength at a support in sagging, and anywhere, over that of the support. */
  readonly shares: { readonly atSupport: number; readonly anywhere: number };
  beamBars(supports: readonly FaceStrengths[], least: FaceStrengths): Check;
  beamLinks(links: FrameLinks & { readonly legs: number; readonly spacing: number; readonly strength: number }): Check;
  leastThrough(slab: SlabSteel): { readonly top: number; readonly bottom: number };
  slabBars(slab: SlabSteel): Check;
  /** `widest` is what the code allows in any column. */
  columnTies(column: { longerSide: number; clearHeight: number; spacing: number; widest: number }): Check;
}

export interface DuctileWall {
  readonly thickness: number;
  readonly strength: number;
  /** The lesser of the two directions. */
  readonly steelRatio: number;
  readonly curtains: number;
  /** On the gross section, elastic, under the loads for strength. */
  readonly shearStress: number;
  readonly edgeStress: number;
  /** What its free edges have: nothing, a column or added bars, or ties. */
  readonly edges?: 'plain' | 'bars' | 'tied' | 'closed-ties';
  readonly storeys?: number;
}

export interface DuctileWallRules {
  readonly leastSteelRatio: number;
  checks(wall: DuctileWall): Check[];
}

export interface EarthquakeRules {
  /** What a run says of the system, its factors and what it leaves out. */
  readonly notCovered: readonly string[];
  /** Fails where the bars are not ductile enough for a frame. */
  readonly barClass?: Check;
  readonly frame?: FrameRules;
  readonly walls?: DuctileWallRules;
}

// What the design of corbels, bearings and joints asks of a concrete code. In SI, with pressure positive.
import type { JointSurface } from '../model/concrete-settings.js';
import type { Strengths, Worked } from './concrete-terms.js';

export interface LoadedCorbel {
  readonly strengths: Strengths;
  /** The part of the width that is centred on the load. */
  readonly width: number;
  /** At the face of the support. */
  readonly height: number;
  readonly effectiveDepth: number;
  /** Under the outer edge of the bearing. */
  readonly edgeHeight: number;
  /** From the face to the load. */
  readonly distance: number;
  readonly bearingLength: number;
  readonly bearingWidth: number;
  /** From the tie up to the horizontal force. */
  readonly arm: number;
  readonly vertical: number;
  /** Away from the support. */
  readonly horizontal: number;
}

interface NodeFace {
  readonly name: string;
  readonly stress: Worked;
  /** Where it is not that of the node. */
  readonly strength?: Worked;
}

export interface CorbelTruss {
  readonly leverArm: number;
  /** From where the strut meets the tie to the centre of the node in the support. */
  readonly reach: number;
  /** Of that centre, behind the face. */
  readonly inset: number;
  readonly tie: Worked;
  /** Of the node under the load. The one in the support is sized to its limit. */
  readonly faces: readonly NodeFace[];
  /** On a plate that takes the whole tie at the back of that node. */
  readonly endPlate: Worked;
  readonly nodeStrength: Worked;
  /** The area of all the legs of closed links, given the area that the tie needs. */
  links(tieArea: number): Worked & { readonly direction: 'level' | 'upright' };
}

export interface BentBar {
  readonly strengths: Strengths;
  readonly diameter: number;
  readonly stress: number;
  /** The lesser of its side cover and half the gap to the next bar. */
  readonly clearance: number;
  /** Across it. */
  readonly pressure: number;
  readonly poorBond: boolean;
}

export interface CorbelRules {
  readonly clause: string;
  /** The vertical load that crushes it, whatever its bars. */
  crushing(corbel: LoadedCorbel): Worked;
  /** Or why the method does not apply. */
  truss(corbel: LoadedCorbel): CorbelTruss | string;
  /** What the tie may reach, where the design laws do not say it. */
  tieStress?(strengths: Strengths): number;
  /** The clause that keeps the bearing within the straight part of a loop, if any does. */
  readonly straightUnderBearing?: string;
  anchorage(bar: BentBar): Worked;
  /** The least diameter of its bend. */
  mandrel(bar: BentBar): Worked;
}

export interface PrecastSeat {
  /** Floors; ribs and purlins; beams. */
  readonly form: 'line' | 'ribbed' | 'concentrated';
  readonly support: 'steel' | 'concrete' | 'weak-concrete' | 'masonry';
  readonly continuous: boolean;
  readonly endCover: number;
  /** The lower of the two members'. */
  readonly strength: number;
  /** On mortar or a pad. */
  readonly bedded: boolean;
  /** Along the span, as drawn, and what deviations may take from it. */
  readonly length: number;
  readonly deviation: number;
  readonly padLength?: number;
  readonly width: number;
}

export interface LoadedArea {
  readonly strength: number;
  readonly size: readonly [number, number];
  /** The sides of the largest rectangle of concrete that is centred on the load, and the depth under it. */
  readonly room: readonly [number, number];
  readonly depth: number;
}

export interface BearingRules {
  readonly seatClause: string;
  readonly areaClause: string;
  /** The reaction that a seat can carry, and the length that is sure to bear under `reaction`. */
  seat(seat: PrecastSeat, reaction: number): Worked & { readonly netLength: number };
  /** What deviations may take from the seat of a member of some length. */
  deviation(memberLength: number, supportBuiltInPlace: boolean): number;
  /** The pressure that an area can take, and how many times its sides grow as the load spreads. */
  pressure(area: LoadedArea): Worked & { readonly spread: number };
  /** The tension across the spreading load, each way. Absent where the code asks for no bars against it. */
  bursting?(force: number, spread: number): Worked;
  /** What bars that run on from a column may carry, where the design laws do not say it. */
  barStress?(strengths: Strengths): number;
}

interface CastJoint {
  readonly strengths: Strengths;
  readonly surface: JointSurface;
  /** Across the joint; negative in tension. */
  readonly pressure: number;
  /** The share of its area that bending leaves closed. */
  readonly closedShare: number;
  /** Of the bars to the joint, in degrees; square when absent. */
  readonly angle?: number;
}

export interface JointRules {
  readonly clause: string;
  friction(surface: JointSurface): number;
  /** A stress. `ratio` is the area of the bars that cross the joint, over its own. */
  resistance(joint: CastJoint, ratio: number): Worked;
}

export interface ConnectionRules {
  readonly corbel: CorbelRules;
  readonly bearing: BearingRules;
  readonly joint: JointRules;
}

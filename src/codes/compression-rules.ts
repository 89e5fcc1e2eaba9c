// What the design of columns and walls asks of a concrete code. Everything here is in SI, with axial force positive
// in tension; only the steps keep the standard's own units.
import type { Step } from '../model/calculation.js';
import type { BeamLimit } from './beam-rules.js';
import type { BucklingRestraint, CompressedMember } from './compressed-member.js';
import type { Worked } from './concrete-terms.js';
import type { SplicedColumn } from './curtailment-rules.js';
import type { BalancedState, BarredSection, FloorJoint, SectionStrength } from './upright-rules.js';
import type { MembraneRules, PlainWallRules, WallDetailing, WallMethods } from './wall-rules.js';

/** A member as it bends in one plane, under one combination. */
export interface BendingPlane {
  readonly depth: number;
  /** Radii of gyration of the concrete and of the bars. */
  readonly gyration: number;
  readonly barGyration: number;
  /** Where the code's `sectionStrength` gives it. */
  readonly balanced?: BalancedState;
  /** Absent where the section is held, so that it cannot buckle. */
  readonly restraint: BucklingRestraint | undefined;
  /** First order. Equal signs at the ends mean single curvature; `peak` is the largest anywhere. */
  readonly moment: { readonly bottom: number; readonly top: number; readonly peak: number };
  /** Where the section lies only over a part of the length: its ends, as shares from the bottom. */
  readonly part?: readonly [number, number];
  /** Of the section itself, as magnitudes, where `needsCurvature`: with the imperfection in this plane, and in the other. */
  readonly curvature?: { readonly leading: number; readonly accompanying: number };
}

/** What bends a member where it deflects most. Its moment is `firstOrder ± imperfection + perCurvature × curvature`. */
interface Bow {
  readonly firstOrder: number;
  readonly imperfection: number;
  /** Zero where it is not slender. */
  readonly perCurvature: number;
}

/** Concrete's curve for finding curvatures, and the creep that stretches it. */
interface CurvatureLaw {
  readonly strength: number;
  readonly modulus: number;
  readonly peakStrain: number;
  readonly ultimateStrain: number;
  readonly creep: number;
}

export interface AxialLoad {
  readonly axial: number;
  /** Quasi-permanent over design load. */
  readonly sustainedShare: number;
  /** Permanent over permanent and imposed load, where it is given. */
  readonly permanentShare?: number;
}

export const STATIONS = ['bottom', 'middle', 'top'] as const;
export type Station = (typeof STATIONS)[number];

/** The design moment at a station is `firstOrder` with one of the two additions, which may act either way. */
export interface StationMoment {
  readonly firstOrder: number;
  /** When this plane is taken as the worse one: imperfection, minimum moment and second order. */
  readonly leading: number;
  /** When the other plane is. */
  readonly accompanying: number;
}

/** An addition is `Infinity` where the load is beyond buckling. */
export interface DesignMoments extends Readonly<Record<Station, StationMoment>> {
  /** True when second-order effects count, so that the moments are not in proportion to the load. */
  readonly slender: boolean;
}

/** The given bars of one storey of a column, as measured. */
export interface DetailedColumn {
  readonly member: CompressedMember;
  /** The most compressive. */
  readonly axial: number;
  readonly leastSide: number;
  readonly diameters: readonly number[];
  readonly closestGap: number | undefined;
  readonly leastGap: number;
  /** None in a round column. */
  readonly corners: number;
  readonly cornerBars: number;
  readonly ties: { readonly diameter: number; readonly spacing: number };
  readonly crossTies: { readonly given: number; readonly needed: number } | undefined;
}

/** One storey of a column, with its ties. */
export interface TiedColumn {
  readonly member: CompressedMember;
  readonly leastSide: number;
  readonly barDiameter: number;
  /** Between the centre lines of the outer tie. Absent unless it is a rectangle or a circle. */
  readonly core: { readonly round: boolean; readonly size: readonly [number, number] } | undefined;
  /** `length` is that of all the ties of a set. */
  readonly ties: Readonly<Record<'spacing' | 'legArea' | 'length' | 'heldBars', number>>;
  /** Of each combination. The share is its design moment over that resisted with its axial force. */
  loads(): readonly { readonly axial: number; readonly momentShare: number }[];
}

export interface ColumnDetailing {
  readonly clause: string;
  limits(column: DetailedColumn): BeamLimit[];
  readonly thinnestBar: number;
  readonly maximumSteelRatio: number;
  /** The greatest distance from a bar to one that a tie holds. */
  readonly unheldDistance: number;
  /** No two bars in a row may go unheld, nor one that is further than that from either neighbour. */
  readonly holdsAlternateBars?: boolean;
  readonly splices?: { readonly clause: string; limits(column: SplicedColumn): BeamLimit[] };
  /** The limits on the ties that confine its core, or why they cannot be told. */
  readonly confinement?: { readonly clause: string; limits(column: TiedColumn): BeamLimit[] | string };
  /** The least area of tie legs for each unit of height, across a width, where it runs through a floor. */
  jointTies?(width: number, strengths: CompressedMember['strengths']): number;
  readonly jointClause?: string;
  /** The most from a floor or a footing to the nearest tie. */
  readonly firstTie?: { readonly clause: string; readonly most: number };
  /** The share of their spacing that ties may have beside a floor, and along laps of bars thicker than `lapsAbove`. */
  readonly closeTies: { readonly share: number; readonly lapsAbove: number };
  /** The steepest slope of a bar that needs no ties for its thrust. */
  readonly freeCrank: number;
  minimumSteel(member: Pick<CompressedMember, 'strengths' | 'area'>, axial: number): number;
  thinnestTie(barDiameter: number): number;
  tieSpacing(
    barDiameter: number,
    leastSide: number,
    column?: { readonly strengths: CompressedMember['strengths']; readonly steelRatio: number },
  ): number;
}

/** The numbers come without steps, so that they can be asked for thousands of times; the steps come on demand. */
export interface CompressionRules {
  clause(slender: boolean): string;
  /** The effective length that its own ends give it, with no help from slender bracing. */
  isolatedLength(restraint: BucklingRestraint): number;
  /** Why a member so held has no effective length, or one too long for a column of that section. */
  mechanism(
    restraint: BucklingRestraint,
    section?: Pick<BendingPlane, 'depth' | 'gyration'>,
  ): { readonly clause: string; readonly reason: string } | undefined;
  /** Where the strength of a section is not simply what the design laws give. */
  sectionStrength?(section: BarredSection): SectionStrength;
  /** The strength of the concrete in the joint; undefined where the floor is strong enough to need no check. */
  throughFloor?(joint: FloorJoint): Worked | undefined;
  readonly wallMethods?: WallMethods;
  designMoments(member: CompressedMember, load: AxialLoad, plane: BendingPlane): DesignMoments;
  /** Second-order moments rest on each plane's `curvature`. Without one, a nominal curvature stands in. */
  readonly needsCurvature: boolean;
  bow(member: CompressedMember, load: AxialLoad, plane: BendingPlane): Bow;
  curvatureLaw(member: CompressedMember, load: AxialLoad): CurvatureLaw;
  /** The working that both planes share. */
  memberSteps(member: CompressedMember, load: AxialLoad): readonly Step[];
  /** The working of one plane, ending with the size of its design moment at a station. */
  momentSteps(
    member: CompressedMember,
    load: AxialLoad,
    plane: BendingPlane,
    where: { readonly station: Station; readonly leading: boolean },
  ): readonly Step[];
  readonly bracing: {
    /** The design stiffness of a bracing wall over its elastic one. */
    readonly stiffnessShare: number;
    /** Where moments are magnified by the frame's critical load: the shares of their stiffness that give that load. */
    readonly frameShares?: Readonly<Record<'uprightConcrete' | 'levelConcrete' | 'other', number>>;
    /** A storey is braced when its bracing would buckle at this many times its load. */
    readonly bracedFactor: number;
    /** Where the share comes from. */
    readonly clause?: string;
  };
  readonly membrane: MembraneRules;
  readonly column: ColumnDetailing;
  readonly wall: WallDetailing;
  readonly plain: PlainWallRules;
}

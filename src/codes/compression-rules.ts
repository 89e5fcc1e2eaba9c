// What the design of columns and walls asks of a concrete code. Everything here is in SI, with axial force positive
// in tension; only the steps keep the standard's own units.
import type { Step } from '../model/calculation.js';
import type { BeamLimit } from './beam-rules.js';
import type { Worked } from './concrete-terms.js';
import type { SplicedColumn } from './curtailment-rules.js';
import type {
  BalancedState,
  BarredSection,
  FloorJoint,
  QuickResistance,
  SectionStrength,
  ShearPanel,
} from './upright-rules.js';

/** A column, or a metre of wall, with its bars. */
export interface CompressedMember {
  readonly strengths: { readonly concrete: number; readonly steel: number };
  readonly area: number;
  readonly steelArea: number;
  /** The final creep coefficient. */
  readonly creep: number;
}

export interface BucklingRestraint {
  /** Between the faces of whatever holds it in this plane. */
  readonly clearLength: number;
  /** Between their middles; the clear length when absent. */
  readonly axisLength?: number;
  /** (θ/M)(EI/l) at each end: 0 is fixed, `Infinity` pinned or free. */
  readonly flexibility: readonly [number, number];
  /** False when the storey sways in this plane. */
  readonly braced: boolean;
  /** The buckling load of the storey's bracing over the storey's load, and the part of it that falls to this member. */
  readonly bracing?: { readonly factor: number; readonly load: number };
  /** The load of the walls that it alone keeps upright, over its own. */
  readonly leaning?: number;
  /**
   * Of a column or a wall that sways with a floor: the building's critical load factor, and one that no part of it is
   * under. Its members then have the `frameShares` of the code's rules for bracing.
   */
  readonly critical?: { readonly whole: number; readonly lowest: number };
  /** Of a member that sways: the building's lean, in radians, whose moments are among its forces already. */
  readonly appliedLean?: number;
  /** Of a wall: its length is as short as this only because cross walls hold its edges. */
  readonly twoWay?: boolean;
  /** Where it is given, in place of what the ends would make it. */
  readonly effectiveLength?: number;
}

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

interface DetailedMesh {
  readonly diameter: number;
  readonly pitch: number;
  /** Of all curtains, per metre. */
  readonly area: number;
  readonly leastGap: number;
}

/** The given bars at one place of a wall. */
export interface DetailedWall {
  readonly strengths: CompressedMember['strengths'];
  readonly thickness: number;
  readonly place: 'inner' | 'outer';
  readonly curtains?: 1 | 2;
  readonly vertical: DetailedMesh;
  readonly horizontal: DetailedMesh;
  readonly links: { readonly pitch: number } | undefined;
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

/** Ratios are of all the bars of one direction, over the gross area. */
export interface WallDetailing {
  readonly clause: string;
  limits(wall: DetailedWall): BeamLimit[];
  readonly minimumVerticalRatio: number;
  readonly maximumSteelRatio: number;
  /** Vertical steel above this ratio must be held by links. */
  readonly tiedRatio: number;
  /** Whether inner walls have other rules than outer ones. */
  readonly tellsPlaces: boolean;
  /** A wall that is not known to be an inner one is taken as an outer one. */
  minimumHorizontalRatio(
    verticalRatio: number,
    strengths?: CompressedMember['strengths'],
    place?: 'inner' | 'outer',
  ): number;
  barSpacing(thickness: number): { readonly vertical: number; readonly horizontal: number };
  /** Between bars, where walls need more than other members. */
  closestGap?(barDiameter: number): number;
}

/** Shear in the plane of a wall. `member` is a unit length of a cut, and forces are per unit length. */
export interface MembraneRules {
  readonly clause: string;
  /** The tension that the shear adds to the bars of each direction. */
  barTension(shear: number): number;
  readonly barTensionFormula: string;
  /** The share of the concrete's strength that is used, in proportion to the forces. */
  crushing(member: CompressedMember, axial: number, shear: number): number;
  crushingSteps(member: CompressedMember, axial: number, shear: number): readonly Step[];
  /** Where the code resists the mean shear of a whole panel, with concrete and bars together, in place of the above. */
  readonly panel?: {
    /** Whether the lesser steel of the two directions counts, and not that along the shear alone. */
    countsBothWays(aspect: number): boolean;
    resistance(member: CompressedMember, panel: ShearPanel, steelRatio: number): QuickResistance;
  };
}

/** A metre of wall under one combination. */
export interface LoadedStrip extends Omit<PlainStrip, 'buckling'> {
  readonly curtains: 1 | 2;
  /** Of all its vertical bars, and their strength. */
  readonly steelArea: number;
  readonly steelStrength: number;
  readonly restraint: BucklingRestraint | undefined;
}

/** For a code whose walls are not simply columns. Each resistance is an axial force. */
export interface WallMethods {
  /** `returns` are the cross walls along its upright edges, with its length between them or to its free edge. */
  effectiveHeight(wall: {
    readonly height: number;
    readonly restrained: boolean;
    readonly returns?: { readonly count: 1 | 2; readonly length: number };
  }): Worked;
  /** What the joint to a floor must pass across each metre, beyond the calculated force, for the wall to count as braced. */
  bracingForce(compression: number): Worked;
  /** With no help from its bars; undefined where that method does not apply. */
  simplified(strip: LoadedStrip): QuickResistance | undefined;
  /** The most that it may carry as a column, whatever its section can; undefined where nothing limits that. */
  asColumn(strip: LoadedStrip): QuickResistance | undefined;
  /** Why one central mesh will not do. */
  needsTwoMeshes(
    strip: Omit<LoadedStrip, 'steelArea' | 'steelStrength'>,
  ): { readonly clause: string; readonly reason: string } | undefined;
  /** Why no method covers it. */
  beyondReach(
    strip: Omit<LoadedStrip, 'steelArea' | 'steelStrength'>,
  ): { readonly clause: string; readonly reason: string } | undefined;
}

/** A metre of wall whose bars do not count. */
export interface PlainStrip {
  readonly strength: number;
  readonly thickness: number;
  readonly axial: number;
  readonly moment: number;
  /** Absent where it is held. */
  readonly buckling?: { readonly length: number; readonly effectiveLength: number };
}

interface Resisted {
  readonly value: number;
  readonly clause: string;
  readonly steps: readonly Step[];
  /** Why it is zero. */
  readonly reason?: string;
}

export interface PlainWallRules {
  readonly thinnest: { readonly value: number; readonly clause: string };
  /** The axial force that it carries at its eccentricity. */
  compression(strip: PlainStrip): Resisted;
  /** As an eccentricity. */
  imperfection(strip: PlainStrip): number;
  /** The stress that may be counted on. */
  tension(strip: PlainStrip): Resisted;
  shear(strip: PlainStrip): Resisted;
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

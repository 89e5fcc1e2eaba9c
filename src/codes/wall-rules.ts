// What the design of walls alone asks of a concrete code. `CompressionRules` holds these. SI, with tension positive.
import type { Step } from '../model/calculation.js';
import type { BeamLimit } from './beam-rules.js';
import type { BucklingRestraint, CompressedMember } from './compressed-member.js';
import type { Worked } from './concrete-terms.js';
import type { QuickResistance, ShearPanel } from './upright-rules.js';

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

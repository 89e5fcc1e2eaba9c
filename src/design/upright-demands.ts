// What a column and a wall are designed for. The conventions are those of demands.ts.
import type { BucklingRestraint } from '../codes/compressed-member.js';
import type { ShearPanel } from '../codes/upright-rules.js';
import type { Polygon } from '../geometry/polygon.js';
import type { Vec2 } from '../geometry/vector.js';
import type { ServiceCase, StripForces } from './service/types.js';

/** How a column is held against buckling in one plane. */
export type Restraint = BucklingRestraint;

/** A bending moment along a column. Equal signs at the two ends mean single curvature. */
export interface ColumnMoment {
  readonly bottom: number;
  readonly top: number;
  /** The value of largest magnitude anywhere along the length, ends included. */
  readonly peak: number;
}

/** Forces that act together. `x` is the moment that compresses the section's +x side when positive; `y` likewise. */
export interface ColumnLoading {
  readonly combination: string;
  /** The value of largest magnitude along the length. */
  readonly axial: number;
  readonly moment: { readonly x: ColumnMoment; readonly y: ColumnMoment };
  /** Largest magnitudes along the section's x and y. */
  readonly shear: Vec2;
  /** Largest magnitude. */
  readonly torsion?: number;
  /** Quasi-permanent over design load, for creep. */
  readonly sustainedShare: number;
  /** Permanent over permanent and imposed load, where it is given. */
  readonly permanentShare?: number;
}

/** Where a column runs through a floor that is cast with it. */
export interface ColumnJoint {
  /** Its stations along the column. */
  readonly range: readonly [number, number];
  /** Members about as deep as itself hold all four sides; or one side along each axis. */
  readonly enclosed: boolean;
  readonly crossed: boolean;
}

/** One storey of a column. */
export interface ColumnLift {
  /** At its head, under a code that has rules for its ties. */
  readonly joint?: ColumnJoint;
  readonly place: string;
  readonly length: number;
  /** Its stations along the column. */
  readonly stretch?: readonly [number, number];
  /** Where the bars that are checked lie only over a part of it: that part, as shares of its length from the foot. */
  readonly part?: readonly [number, number];
  /** For deflection along the section's x and y. */
  readonly restraint: { readonly x: Restraint; readonly y: Restraint };
  readonly ultimate: readonly ColumnLoading[];
  /** Worked out when asked for: the loads that decide whether it cracks, and the others that may govern in service. */
  readonly service?: (which: 'most-stretched' | 'others') => readonly ServiceCase[];
}

export interface ColumnDemand {
  /** About its centroid. */
  readonly section: Polygon;
  readonly length: number;
  readonly lifts: readonly ColumnLift[];
}

/** Forces per metre on a piece of a cut through a wall, in one combination. */
export interface WallStrip {
  /** In the wall's plane: along it, and up from its foot. */
  readonly at: Vec2;
  readonly combination: string;
  /** In words, where `at` does not say it. */
  readonly place?: string;
  /** Normal to the cut. */
  readonly axial: number;
  readonly inPlaneShear: number;
  /** What the cut runs through. Its mean shear is `meanShare` of that above: none where other cuts show the same shear. */
  readonly panel?: ShearPanel & { readonly meanShare: number };
  /** Out of plane, as a magnitude with twisting included. */
  readonly moment: number;
  readonly outOfPlaneShear: number;
  readonly sustainedShare: number;
  /** Buckling of this strip out of the wall's plane; absent at a level where a floor holds it, and on upright cuts. */
  readonly restraint?: Restraint;
  /** No casting joint lies here, so any fibres count. */
  readonly castThrough?: boolean;
  /** Where `axial` is the force of a column or a beam, spread over a width. */
  readonly pointLoad?: { readonly force: number; readonly width: number };
  /** Worked out when asked for. The strips of one place share it. */
  readonly service?: (side: 'stretched' | 'pressed') => readonly ServiceCase<StripForces>[];
}

export interface WallDemand {
  /** Its strips hold mean forces, which fall short of those at an edge. */
  readonly averaged?: boolean;
  /** The forces in service were not taken from the loads of the design forces, so those say nothing of them. */
  readonly ownServiceLoads?: boolean;
  /** Outer when absent. */
  readonly place?: 'inner' | 'outer';
  readonly thickness: number;
  /** Of one face, less its openings. */
  readonly area: number;
  /** From level cuts: the forces on the vertical bars. */
  readonly vertical: readonly WallStrip[];
  /** From upright cuts, lintels included: the forces on the horizontal bars. */
  readonly horizontal: readonly WallStrip[];
}

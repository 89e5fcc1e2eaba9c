// What punching asks of a concrete code, in SI.
import type { BeamLimit } from './beam-rules.js';
import type { Strengths, Worked } from './concrete-terms.js';

export interface PunchingSlab {
  readonly strengths: Strengths;
  /** The mean of both directions. */
  readonly effectiveDepth: number;
  /** Tension steel over concrete, along x and y. */
  readonly steelRatios: readonly [number, number];
  /** The stress in its plane, as the mean of both directions. */
  readonly tension?: number;
}

/** Rings of links or of bent-up bars round a loaded area. */
export interface PunchingLinks {
  readonly ringArea: number;
  readonly ringSpacing: number;
  /** To the slab's plane, in radians; upright by default. */
  readonly angle?: number;
}

export interface PunchingPerimeter {
  readonly length: number;
  readonly distance: number;
  /** The loaded area's length over its width; absent at the tip of a wall. */
  readonly elongation?: number;
  /** No more rings than these count on it. Absent where the rings reach all the way. */
  readonly ringsCrossed?: number;
}

/** `spread` is the basic perimeter over β times the face's length. */
interface PunchedFace {
  readonly slab: PunchingSlab;
  readonly spread: number;
}

/** A force, and its moment in one direction, on the control perimeter. */
export interface Transfer {
  readonly strengths: Strengths;
  readonly thickness: number;
  readonly effectiveDepth: number;
  readonly length: number;
  readonly elongation: number;
  /** The perimeter's size along the eccentricity, which is the width of the torsion strip. */
  readonly side: number;
  /** Magnitudes. The force is above zero. */
  readonly force: number;
  readonly moment: number;
  /** A beam along the edge, in place of the strip. */
  readonly spandrel?: { readonly width: number; readonly depth: number };
}

export interface ClosedTies {
  readonly diameter: number;
  readonly spacing: number;
}

/** One perimeter, of the loaded area's own shape, with moments that strips of the slab carry in torsion. */
export interface StripRules {
  /** An opening counts within this many of its widths from the perimeter. */
  readonly openingWidths: number;
  /** What a moment adds to the shear on a unit length of the perimeter, with no ties. */
  momentFlow(moment: number, side: number, effectiveDepth: number): number;
  readonly momentFormula: string;
  /** A force. Ties that break their limits add nothing. */
  resistance(transfer: Transfer, ties?: ClosedTies): Worked;
  tieLimits(transfer: Transfer, ties: ClosedTies): BeamLimit[];
  /** How far ties run from the column's face, over the width of the design strip. */
  readonly tieReach: number;
}

/** Resistances are stresses on a perimeter. Distances run from the face of the loaded area, in effective depths. */
export interface PunchingRules {
  readonly clause: string;
  readonly detailingClause: string;
  readonly controlDistance: number;
  /** The resistance that the concrete loses for each unit of `tension`, where that counts. */
  readonly tensionFactor?: number;
  /** Where these are given, nothing is asked about rings, β or the face of a column with a whole perimeter. */
  readonly strips?: StripRules;
  /** Openings nearer than this shade the perimeter. */
  readonly openingDistance: number;
  /** How far along a column's side the perimeters of an edge or corner column count. */
  readonly edgeRun: number;
  readonly rings: { readonly first: number; readonly spacing: number; readonly lastToOuter: number };
  /** The spacing that a single row of bent-up bars counts as. */
  readonly singleRowSpacing: number;
  /** The greatest distances between the legs of a ring, inside the control perimeter and outside it. */
  readonly legSpacing: number;
  readonly outerLegSpacing: number;
  /** More bending steel than this adds nothing to the resistance. */
  readonly usefulSteelRatio: number;
  /** The rise in stress from two eccentricities, each over the perimeter's width across it. */
  readonly biaxialFactor: number;
  /** The peak over the mean stress on a perimeter round the end or the corner of a wall. */
  readonly wallFactor: { readonly end: number; readonly corner: number };
  /** How each way of finding β is cited. */
  readonly expressions: Readonly<Record<'oneMoment' | 'round' | 'twoMoments' | 'edge' | 'corner', string>>;
  /** The share of a moment that shear carries, from the loaded area's sides along and across the eccentricity. */
  momentShare(along: number, across: number): number;
  withoutLinks(slab: PunchingSlab, distance: number, elongation?: number): Worked;
  withLinks(slab: PunchingSlab, links: PunchingLinks, perimeter: PunchingPerimeter): Worked;
  /** What no amount of links can exceed. */
  mostWithLinks(slab: PunchingSlab, distance: number): Worked;
  /** The area of a ring that carries `stress`. */
  ringAreaFor(slab: PunchingSlab, stress: number, ringSpacing: number, at: PunchingPerimeter, angle?: number): number;
  /** The least area of legs over the area in plan. */
  leastLinkRatio(strengths: Strengths, angle?: number): number;
  crushing(strengths: Strengths, face?: PunchedFace): Worked;
}

// What some codes say of pads and pedestals, beyond the rules of slabs and columns. In SI.
import type { Vec2 } from '../geometry/vector.js';
import type { Strengths, Worked } from './concrete-terms.js';

interface PlainPad {
  readonly strength: number;
  /** As drawn. */
  readonly thickness: number;
}

export interface PlainPunch {
  readonly perimeter: number;
  /** Of the column, and of the perimeter, along x and y. */
  readonly column: Vec2;
  readonly size: Vec2;
  readonly force: number;
  /** Magnitudes, from eccentricity along x and y. */
  readonly moment: Vec2;
}

export interface PlainPadRules {
  readonly thinnest: Pick<Worked, 'value' | 'clause'>;
  /** From the column's face to where shear is checked, both ways and one way. */
  shearDistance(pad: PlainPad): number;
  /** These two are per metre. */
  bending(pad: PlainPad): Worked;
  shear(pad: PlainPad): Worked;
  punching(pad: PlainPad, punch: PlainPunch): Worked;
}

/** A stub of a column with no bars. */
interface PedestalRules {
  readonly clause: string;
  /** Its height over its least side. */
  readonly tallest: number;
  /** Over its depth in the plane of bending. */
  readonly leastEccentricity: number;
  compression(strength: number): Worked;
  tension(strength: number): Worked;
}

export interface FootingRules {
  /** Why a pad with no longer overhang is not designed as a beam is; undefined where it is. */
  nonFlexural(overhang: number, thickness: number): { readonly clause: string; readonly reason: string } | undefined;
  /** Each way in its bottom, per metre. */
  minimumSteel(strengths: Strengths, thickness: number, effectiveDepth: number): Pick<Worked, 'value' | 'clause'>;
  readonly plain: PlainPadRules;
  readonly pedestal: PedestalRules;
}

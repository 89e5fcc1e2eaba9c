// A prestressed member on two supports, in SI. Places are distances from its first end.
import type { PrestressingSteel } from '../../codes/prestress-rules.js';
import type { Interval } from '../../geometry/intervals.js';
import type { Polygon } from '../../geometry/polygon.js';
import type { Governing } from '../demands.js';
import type { BeamLinks, Strand } from '../member-bars.js';

/** A hollow-core slab can hold no links, a `ribbed` unit needs none unless shear does, and a beam always has them. */
export type PrestressedForm = 'hollow-core' | 'ribbed' | 'beam';

/** The extremes at one place. Moments are positive when sagging. */
export interface ForcesAt {
  readonly moment: Governing;
  /** The least ultimate moment. */
  readonly hogging: Governing;
  /** The largest in magnitude, positive where the moment grows. */
  readonly shear: Governing;
  readonly torsion: number;
  readonly characteristic: Governing;
  readonly frequent: Governing;
  readonly quasiPermanent: Governing;
  readonly permanent: number;
}

export interface PrestressedDemand {
  readonly form: PrestressedForm;
  /** About its centroid, with y up. */
  readonly section: Polygon;
  readonly length: number;
  /** The centres of its bearings, and their inner edges. */
  readonly supports: Interval;
  readonly faces: Interval;
  /** N/m. */
  readonly ownWeight: number;
  /** Where the forces peak or jump. */
  readonly places: readonly number[];
  /** The greatest axial tension. */
  readonly tension?: { readonly ultimate: number; readonly service: number };
  at(place: number): ForcesAt;
}

interface PostTensioning {
  readonly friction: number;
  /** Radians for each metre. */
  readonly wobble: number;
  readonly drawIn: number;
  readonly bothEnds: boolean;
  readonly grouted: boolean;
}

/** How the member is made. */
export interface Making {
  readonly steel: PrestressingSteel;
  /** The concrete's characteristic strength at transfer. */
  readonly transferStrength: number;
  readonly hoursInBed: number;
  readonly suddenRelease: boolean;
  /** Tests or experience allow the higher compression at transfer. */
  readonly proven: boolean;
  /** The strands are then tendons, and their diameter is the duct's. */
  readonly postTensioning?: PostTensioning;
  /** Null where there are none. When absent they are designed. */
  readonly links?: BeamLinks | null;
}

/** Strands that are alike and lie at one level. */
export interface Row extends Omit<Strand, 'at'> {
  readonly strands: readonly Strand[];
  /** At midspan, above the centroid. */
  readonly level: number;
  /** Of them all. */
  readonly area: number;
}

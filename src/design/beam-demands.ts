// What a beam is designed for. The conventions are those of demands.ts.
import type { Polygon } from '../geometry/polygon.js';

export interface BeamForces {
  readonly axial: number;
  /** Vertical. */
  readonly shear: number;
  readonly torsion: number;
  /** Positive when sagging. */
  readonly moment: number;
  /** About the upright axis; zero where a slab holds the beam sideways. */
  readonly lateralMoment: number;
  readonly lateralShear: number;
  /** What the links carry, where the positions are too few to tell what goes straight into a support. */
  readonly linkShear?: number;
  /** Likewise, the largest moment of its sign that a shifted diagram can bring here, as a magnitude. */
  readonly nearPeak?: number;
  /** This position is left to another loading, so that not even a bow loads it here. */
  readonly leftOut?: boolean;
  /** The part of the shear that comes from a load on the top, at a clear distance from the support. */
  readonly nearLoad?: { readonly shear: number; readonly distance: number };
}

export interface BeamLoading {
  readonly combination: string;
  /** One for each of the span's `positions`. */
  readonly forces: readonly BeamForces[];
  /** Where the forces leave out the span's largest moment: its magnitude, which caps the shift rule. */
  readonly peakMoment?: number;
}

export interface ChordShear {
  readonly combination: string;
  readonly position: number;
  /** A magnitude. */
  readonly shear: number;
}

/** The stretch of a beam between the faces of two supports, or from one face to a free end. */
export interface BeamSpan {
  readonly place: string;
  /** Ascending distances from the span's first end, which is 0. A position may repeat where a force jumps. */
  readonly positions: readonly number[];
  /** The clear length plus the allowance for its supports. */
  readonly effectiveLength: number;
  /** A cantilever has one `free` end. A `continued` end runs on into another element, as a piece of a longer span. */
  readonly ends: readonly [BeamEnd, BeamEnd];
  /** At each end, where it is known: the support's length, and whether the beam runs on into another span. */
  readonly supports?: readonly { readonly length: number; readonly continues: boolean }[];
  /** The slab that works with the beam: the whole effective width, web included, and the depth of its top face. */
  readonly flange?: {
    readonly width: number;
    /** Of a slab at the bottom of the web, which is compressed over the supports, where less of it works. */
    readonly hoggingWidth?: number;
    /** Where the slab does not stand out equally on both sides. */
    readonly widerOutstand?: number;
    /** Characteristic, of the weakest slab's concrete; by default the beam's. */
    readonly strength?: number;
    readonly thickness: number;
    readonly belowTop: number;
  };
  readonly heldSideways: boolean;
  /** The positions of its holes and notches, where the code asks. */
  readonly openings?: readonly (readonly [number, number])[];
  /** The share of its uncracked stiffness in torsion that the analysis gave it, where the code asks. */
  readonly torsionKept?: number;
  readonly ultimate: readonly BeamLoading[];
  /** By face, the greatest shear of all combinations where one stretches it. When absent, `ultimate` gives it. */
  readonly chordShears?: Readonly<Partial<Record<'top' | 'bottom', ChordShear>>>;
  /** Of a part of a span: the first and the last position of the whole. */
  readonly wholeRange?: readonly [number, number];
  /** Of a part of a span: the faces that are stretched anywhere in the whole. */
  readonly stretchedInWhole?: readonly ('top' | 'bottom')[];
  readonly quasiPermanent: BeamLoading;
  /** Decides whether a section has cracked. */
  readonly characteristic: BeamLoading;
  /** What acts before partitions and finishes can be damaged; the quasi-permanent load when absent. */
  readonly permanent?: BeamLoading;
  /** The combinations that govern stresses and cracks. When absent, the two above stand for them. */
  readonly service?: Readonly<Record<'characteristic' | 'frequent' | 'quasiPermanent', readonly BeamLoading[]>>;
  /** Largest quasi-permanent sag relative to the supports, from the analysis: uncracked and short term. */
  readonly elasticSag: number;
}

/** A `hung` end is held by another beam or a slab, so that no strut can take load straight into it. */
export type BeamEnd = 'supported' | 'hung' | 'free' | 'continued';

export interface BeamDemand {
  /** The web, x across and y up. It includes the depth of a slab cast with it. */
  readonly section: Polygon;
  readonly length: number;
  /** Cast against or lying in the ground, so that it takes the foundation cover. */
  readonly inGround: boolean;
  readonly spans: readonly BeamSpan[];
  /** The cotangent of the struts' angle, where it is not to be chosen. */
  readonly strut?: number;
  /** Of designed links to the axis, in degrees; upright when absent. */
  readonly linkAngle?: number;
}

// What a slab is designed for. The conventions are those of demands.ts.
import type { Piece } from '../geometry/curves.js';
import type { Polygon, Ring } from '../geometry/polygon.js';
import type { Vec2 } from '../geometry/vector.js';
import type { RibLayout } from '../model/member.js';
import type { BasePart } from './footing-demands.js';

/** The largest value of a force over the ultimate combinations, and the combination that gives it. */
export interface Governing {
  readonly value: number;
  readonly combination: string;
}

export const SLAB_LAYERS = ['bottomX', 'bottomY', 'topX', 'topY'] as const;
export type SlabLayer = (typeof SLAB_LAYERS)[number];

export type ServiceState = 'characteristic' | 'frequent' | 'quasiPermanent';

/** Per metre: the moment that stretches one layer's face, and the tension along its bars. Neither is negative. */
export interface SlabServiceForces {
  readonly moment: number;
  readonly axial: number;
  readonly combination: string;
}

/** Per metre. `tension` acts with it, in the slab's plane and across the same cut. */
export interface SlabShear extends Governing {
  readonly tension?: number;
}

/** A design point of a slab. */
export interface SlabPoint {
  /** In the slab's plane. */
  readonly at: Vec2;
  /** The share of the slab that the point stands for; zero for an added point at a support's face. */
  readonly area: number;
  /** Wood-Armer moments per metre, averaged over a strip, with membrane tension allowed for; never negative. */
  readonly moments: Readonly<Record<SlabLayer, Governing>>;
  /** Per metre. Absent where a support is nearer than the effective depth, or where punching is checked instead. */
  readonly shear?: SlabShear & {
    readonly tensionLayer: SlabLayer;
    readonly along?: Vec2;
    /** A lesser shear that comes with more tension. */
    readonly pulled?: SlabShear;
  };
  /** Worked out when it is asked for. Without it, cracks and stresses are not looked at here. */
  readonly service?: (layer: SlabLayer, state: ServiceState) => SlabServiceForces;
  /** Where a ribbed floor is not solid. */
  readonly onRibs?: boolean;
}

export interface PunchingLoading {
  readonly combination: string;
  /** What the column passes to the slab, as a magnitude. */
  readonly force: number;
  /** The force times its eccentricity from the loaded area's centroid along the slab's x and y. */
  readonly moment: Vec2;
  /** Net ground pressure that opposes the force inside a perimeter; zero in a suspended slab. */
  readonly relief: number;
  /** The load on a suspended slab round the column, which relieves only the perimeter beyond the links. */
  readonly slabLoad?: number;
  /** The stress in the slab's plane, as the mean of both directions round the control perimeter. */
  readonly tension?: number;
}

export interface PunchingDemand {
  readonly place: string;
  /** Convex, in the slab's plane. */
  readonly loadedArea: Ring;
  readonly tensionFace: 'top' | 'bottom';
  /** A beam that is cast with the slab runs into it. */
  readonly withBeam?: boolean;
  readonly ultimate: readonly PunchingLoading[];
}

/** The end or the outer corner of a wall, with slab beyond it. */
export interface WallTip {
  readonly place: string;
  readonly kind: 'end' | 'corner';
  readonly at: Vec2;
  readonly corners: readonly Vec2[];
  /** Along the faces that count as the loaded area. */
  readonly outline?: readonly Vec2[];
  readonly tensionFace: 'top' | 'bottom';
  /** Of the wall's faces that count as the loaded area. */
  readonly faceLength: number;
  /** The perimeter at a distance from those faces, and the largest shear force that crosses it. */
  crossing(distance: number): {
    readonly length: number;
    readonly force: number;
    readonly combination: string;
    /** As at a column. With it, the force is the one that leaves the least resistance to spare. */
    readonly tension?: number;
    /** Measured from `at`. */
    readonly pieces?: readonly Piece[];
  };
}

/** Moments per metre at one place, as magnitudes. */
export interface ServiceMoment {
  readonly at: Vec2;
  readonly layer: SlabLayer;
  readonly quasiPermanent: number;
  readonly characteristic: number;
  /** The characteristic moment when absent. */
  readonly frequent?: number;
  /** What acts before partitions and finishes can be damaged; the quasi-permanent moment when absent. */
  readonly permanent?: number;
}

/** The lowest point of a panel or a cantilever. */
export interface SlabSag {
  readonly at: Vec2;
  readonly combination: string;
  /** Between the supports round the point; twice the reach, for a cantilever. */
  readonly span: number;
  readonly cantilever: boolean;
  /** Quasi-permanent, relative to the supports, from the analysis: uncracked and short term. */
  readonly elasticSag: number;
  /** The larger sagging moment at the point; absent on a cantilever that does not also sag sideways. */
  readonly field?: ServiceMoment;
  /** The larger hogging moment at the span's supports, averaged over the panel's width; absent where there is none. */
  readonly support?: ServiceMoment;
}

export interface RibDemand {
  readonly layout: RibLayout;
  /** Where the floor is solid, and where it is not. */
  readonly solid: readonly Polygon[];
  readonly hollow: readonly Polygon[];
  /** m³ of concrete. */
  readonly volume: number;
  /** Pa: the ultimate load on the floor. */
  readonly load: Governing;
}

export interface SlabDemand {
  readonly thickness: number;
  /** The floor round the slab's columns, with its free edges and openings. It includes adjoining pieces. */
  readonly floor: readonly Polygon[];
  readonly inGround: boolean;
  /** Otherwise the bars along x lie outermost, on both faces. */
  readonly outerAlongY?: boolean;
  /** Puts a point of the slab's plane into words. */
  readonly describe: (at: Vec2) => string;
  readonly points: readonly SlabPoint[];
  readonly punching: readonly PunchingDemand[];
  /** Where `punching` is left empty although columns carry it. */
  readonly onColumns?: boolean;
  /** In plan: the columns, walls and beams that hold it. */
  readonly supports?: readonly Ring[];
  /** It is cast with a wall, which keeps it from shrinking. */
  readonly restrained?: boolean;
  /** Just beyond each re-entrant corner of its edges and openings, in the line of a crack from there. */
  readonly corners?: readonly Vec2[];
  readonly wallTips: readonly WallTip[];
  readonly ribs?: RibDemand;
  /** Absent for a suspended slab whose supports could not be told. */
  readonly sags?: readonly SlabSag[];
  /** A raft's ground pressure in the characteristic combinations, at its highest and its lowest. */
  readonly groundPressure?: { readonly highest: Governing & { readonly at: Vec2 }; readonly lowest: Governing };
  /** Where the settings describe the soil: the base that it is, or is a piece of. */
  readonly bases?: readonly BasePart[];
}

// Models of mixed elements (Herfelt 2017, chapter 6). Their load factor is an estimate, and no bound. SI units.
import type { Frame } from '../../../geometry/frame.js';
import type { Vec2, Vec3 } from '../../../geometry/vector.js';
import type { Residuals, Unsolved } from '../cone/minimise.js';
import type { Concrete, LimitMesh, ReinforcedConcrete, VonMises } from '../model.js';
import type { Stress, Yielding } from '../results.js';

/** Whether a point belongs to it. */
export type Place = (point: Vec3) => boolean;

/** Johansen's capacities for the bars along x and along y, N·m/m. Sagging stretches the face at −z. */
export interface YieldMoments {
  readonly sagging: Vec2;
  readonly hogging: Vec2;
}

/** The yield force of the bars at one face along x and y, N/m, and their distance from that face. */
export interface FaceSteel {
  readonly steel: Vec2;
  readonly axisDistance: number;
}

export type ShellSection =
  | { readonly kind: 'membrane'; readonly thickness: number; readonly material: ReinforcedConcrete | VonMises }
  | { readonly kind: 'plate'; readonly moments: YieldMoments }
  /** `separate` grants the whole of both capacities at once, which is unsafe. `combined` shares them linearly. */
  | {
      readonly kind: 'separate' | 'combined';
      readonly thickness: number;
      readonly material: (ReinforcedConcrete & YieldMoments) | VonMises;
    }
  | {
      readonly kind: 'layered';
      readonly thickness: number;
      readonly layers: number;
      readonly material:
        | (Concrete & { readonly kind: 'concrete'; readonly bottom: FaceSteel; readonly top: FaceSteel })
        | VonMises;
    };

type DruckerPragerFit = 'circumscribed' | 'middle' | 'inscribed';

export type SolidMaterial =
  /** `steel` is As·fy over the concrete's area along x, y and z, Pa. It takes both signs. */
  | (Concrete & { readonly kind: 'concrete'; readonly steel?: Vec3 })
  /** `friction` is tan θ. With none, the circumscribed cone is von Mises' with fy = 2c. */
  | {
      readonly kind: 'drucker-prager';
      readonly cohesion: number;
      readonly friction: number;
      readonly fit: DruckerPragerFit;
    };

export interface MixedSupport {
  readonly at: Place;
  /** Along global x, y and z. */
  readonly holds: readonly [boolean, boolean, boolean];
  /** Of a shell: the sides that lie in it cannot turn. */
  readonly isClamped?: boolean;
}

/** In global axes. */
export type MixedLoad =
  /** N/m² of a panel, or N/m³ of a material's cells. */
  | { readonly kind: 'body'; readonly part: number; readonly force: Vec3 }
  /** N/m on the sides of triangles that lie in the place, or N/m² on the faces of tetrahedra. */
  | { readonly kind: 'boundary'; readonly at: Place; readonly force: Vec3 }
  | { readonly kind: 'node'; readonly node: number; readonly force: Vec3 };

export interface MixedLoading {
  readonly fixed?: readonly MixedLoad[];
  readonly scalable: readonly MixedLoad[];
}

export interface ShellModel {
  readonly panels: readonly { readonly frame: Pick<Frame, 'axes'>; readonly section: ShellSection }[];
  readonly mesh: LimitMesh;
  readonly supports: readonly MixedSupport[];
}

export interface SolidModel {
  readonly materials: readonly SolidMaterial[];
  readonly nodes: readonly Vec3[];
  readonly tetrahedra: readonly { readonly nodes: readonly number[]; readonly material: number }[];
  readonly supports: readonly MixedSupport[];
}

/** The means over a triangle, in its panel's axes: N/m, and N·m/m. */
export interface ShellState {
  readonly forces: Stress;
  readonly moments: Stress;
  readonly yielding: readonly Yielding[];
}

export interface SolidState {
  /** The mean principal stresses, of the concrete without its steel, the greatest first. */
  readonly principal: readonly number[];
  readonly yielding: readonly Yielding[];
}

export interface MixedCollapse<State> {
  readonly status: 'solved';
  readonly loadFactor: number;
  /** Tractions balance at the nodes, and not all along the sides. */
  readonly isLowerBound: false;
  readonly elements: readonly State[];
  /** The velocity of each node, the greatest being 1. */
  readonly mode: readonly Vec3[];
  readonly residuals: Residuals;
}

export type MixedResult<State> = MixedCollapse<State> | Unsolved;

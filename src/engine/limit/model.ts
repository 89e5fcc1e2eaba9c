// What a limit analysis is given. SI units, tension positive. Strengths are used as they are: pass design values.
import type { Frame } from '../../geometry/frame.js';
import type { Polygon } from '../../geometry/polygon.js';
import type { Vec2, Vec3 } from '../../geometry/vector.js';

/** Straight, from its start to its end. It must run along sides of triangles, which `meshPanels` sees to. */
export type Line = readonly [Vec3, Vec3];

/** Mohr-Coulomb with a tension cut-off. */
export interface Concrete {
  /** With the effectiveness factor in it. */
  readonly fc: number;
  /** 0 unless given. */
  readonly ft?: number;
  /** (√(1 + μ²) + μ)², 4 unless given. */
  readonly k?: number;
}

export interface ReinforcedConcrete extends Concrete {
  readonly kind: 'concrete';
  /** The yield force As·fy of the smeared mesh, both faces together, each way, N/m. It takes tension only. */
  readonly steel: Vec2;
  /** From the panel's x axis to the first bars, anticlockwise, in radians. */
  readonly angle?: number;
}

export interface VonMises {
  readonly kind: 'von-mises';
  readonly fy: number;
}

interface Designable {
  /** `leastReinforcement` finds one amount of steel for all panels, bars or joints of a zone, and keeps the rest. */
  readonly zone?: string;
}

/** In plane stress: it carries nothing across its plane. Panels that touch are monolithic unless a joint parts them. */
export interface Panel extends Designable {
  /** The mid-plane is its x-y plane. Stresses are given in these axes. */
  readonly frame: Frame;
  readonly thickness: number;
  readonly material: ReinforcedConcrete | VonMises;
}

export interface PanelShape {
  readonly frame: Frame;
  readonly polygon: Polygon;
}

export interface LimitMesh {
  readonly nodes: readonly Vec3[];
  /** Neighbours share their nodes, across joints too. */
  readonly triangles: readonly { readonly nodes: readonly [number, number, number]; readonly panel: number }[];
}

/** A tie or a stringer, perfectly bonded. It passes through the joints that it crosses. */
export interface Bar extends Designable {
  readonly line: Line;
  /** Yield forces, N. It takes no compression unless that is given. */
  readonly tension: number;
  readonly compression?: number;
  /** Whether its start and its end are held from outside the model, as in a foundation. A free end has no force. */
  readonly anchored?: readonly [boolean, boolean];
}

/** The mortar between the panels, in which U-bars from each side overlap. */
export interface JointCore extends Concrete {
  /** From one panel's face to the other's. */
  readonly width: number;
  /** Of the U-bars of one panel, along the joint. */
  readonly spacing: number;
  /** Of the loops, across the joint. At most the width. */
  readonly overlap: number;
  /** Between a U-bar and its partner, along the joint. Half the spacing, the worst, unless given. */
  readonly offset?: number;
  /** The offset is known to run along the line from the first panel's U-bar. Otherwise both ways must hold. */
  readonly isHandKnown?: boolean;
  /** Yield force of the bars along the joint, N. With none, a joint in line carries no shear unless both ends are held. */
  readonly lockingBar?: number;
  /** Whether something outside the model takes a thrust along the joint at its start and at its end. */
  readonly heldEnds?: readonly [boolean, boolean];
}

/**
 * Parts the panels that end on its line from each other, from a panel that runs past, and from a support.
 * Each of their faces is an interface with friction. With a `core` the mortar is checked too: by the plane joint
 * element where the panels are in line, and by the corner element where they meet at right angles.
 */
export interface Joint extends Designable {
  readonly line: Line;
  /** Of the contact. The thinnest panel's unless given. */
  readonly thickness?: number;
  readonly friction: number;
  /** Pa, 0 unless given. */
  readonly cohesion?: number;
  /** Yield force of the steel through each face, both legs of a U-bar counted, N/m. */
  readonly ties: number;
  /** Limits on the pressure and on the shear stress of a face, Pa. Friction alone has neither. */
  readonly crushing?: number;
  readonly shearLimit?: number;
  readonly core?: JointCore;
}

export interface Support {
  readonly line: Line;
  /** The directions in which it gives any force. All unless given. A joint on the same line limits them. */
  readonly holds?: readonly Vec3[];
}

export interface LimitModel {
  readonly panels: readonly Panel[];
  readonly mesh: LimitMesh;
  readonly supports: readonly Support[];
  readonly bars?: readonly Bar[];
  readonly joints?: readonly Joint[];
  /**
   * `split` has three linear fields in each triangle. `plain` has one, and gives less. Unless it is given, triangles are
   * split but for those of a concrete cell that is cut by both diagonals, away from all lines.
   */
  readonly element?: 'split' | 'plain';
}

/** In global axes, and in the plane of what it acts on. */
export type LimitLoad =
  /** N/m, varying linearly to `endForce` if that is given. */
  | { readonly kind: 'line'; readonly line: Line; readonly force: Vec3; readonly endForce?: Vec3 }
  /** N/m² of the panel's face. */
  | { readonly kind: 'body'; readonly panel: number; readonly force: Vec3 };

export interface Loading {
  readonly fixed?: readonly LimitLoad[];
  readonly scalable: readonly LimitLoad[];
}

/** A model that cannot be analysed. Callers that know the part's name restate the problem with it. */
export class LimitModelError extends Error {
  override readonly name = 'LimitModelError';

  constructor(
    readonly subject: 'panel' | 'triangle' | 'bar' | 'joint' | 'support' | 'load',
    readonly index: number,
    readonly problem: string,
  ) {
    super(`${subject} ${index} ${problem}`);
  }
}

// A column or a wall as the rules for buckling see it. In SI.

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

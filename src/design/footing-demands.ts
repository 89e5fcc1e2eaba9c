// What a footing, and the ground under it, are designed for. In SI, and in the footing's own axes from its centre.
import type { Interval } from '../geometry/intervals.js';
import type { Ring } from '../geometry/polygon.js';
import type { Vec2 } from '../geometry/vector.js';

/** A downward force on a pad. `moment` is what it brings besides, as a force times its shift along x and y. */
export interface PointLoad {
  readonly at: Vec2;
  readonly force: number;
  readonly moment: Vec2;
  /** Its extent along x and y, where it is a row. */
  readonly spread?: Vec2;
}

export interface PadLoading {
  readonly combination: string;
  /** The whole ground reaction, upward positive. */
  readonly force: number;
  /** That force times its eccentricity from the pad's centre along x and y. */
  readonly moment: Vec2;
  /** The part of `force` that is the pad's own weight and so bends nothing. */
  readonly ownWeight: number;
  /** Along the ground. Absent where sliding is checked apart, for all the bases that are tied together. */
  readonly push?: Vec2;
  /** The parts of `force` that do not come down the first column: the second column's first, then any bolts'. */
  readonly loads?: readonly PointLoad[];
}

/** How a base lies in the ground. Heights are above its mean top, which stays where it is when the base is resized. */
export interface Burial {
  /** Of the lowest ground or floor beside it. */
  readonly ground: number;
  /** Null puts the groundwater at the underside. */
  readonly water: number | null;
  /** The share of its plan that soil may lie on; none of a raft's. */
  readonly open: number;
  /** The water's uplift is among its loads already. */
  readonly floated?: boolean;
  /** The run has only downward loads, so sliding is not checked. */
  readonly unpushed?: boolean;
  /** Where they differ: how much higher the ground is on each side, its weight, and how it falls away. */
  readonly sides?: readonly { readonly rise: number; readonly weight?: number; readonly slope?: number }[];
}

/** A rigid rectangle on the ground. */
export interface Base {
  readonly size: Vec2;
  readonly thickness: number;
  /** It is a piece of a strip that runs on along y. A pad's column is then the wall. */
  readonly continuous?: boolean;
  /** Absent where the soil is not looked at. */
  readonly burial?: Burial;
  readonly ultimate: readonly PadLoading[];
  /** For tipping and lifting alone. */
  readonly equilibrium?: readonly PadLoading[];
}

/** A footing or a raft, or a part of one, as the ground meets it. */
export interface BasePart extends Base {
  /** A `stretch` of a strip only has to bear, a `spread` base not to slide, and a `core` of strips not to slide or tip. */
  readonly scope: 'whole' | 'stretch' | 'spread' | 'core';
  /** Soil on one side alone, which the ground must bear too once it is filled in. `shift` is from the centre. */
  readonly heap?: { readonly force: number; readonly shift: Vec2 };
  readonly location: string;
  /** Its concrete is designed for the pull of any rock bolts. */
  readonly bolted?: boolean;
  readonly stretch?: BoltedStretch;
}

/** Where a stretch of a bolted strip lies in its plate, and its loadings in service. */
export interface BoltedStretch {
  readonly middle: Vec2;
  readonly across: 0 | 1;
  /** The wall's faces, along that axis. */
  readonly wall: Interval;
  readonly service: Readonly<Record<'characteristic' | 'frequent' | 'quasiPermanent', readonly PadLoading[]>>;
}

/** A block on a pad, or a slice of its sloping top that lies wholly within the concrete. */
export interface Tier {
  readonly min: Vec2;
  readonly max: Vec2;
  /** Of its top, above that of the pad's edge. */
  readonly rise: number;
}

/** A rectangular pad, taken as rigid. Its thickness is that of its edge. */
export interface PadDemand extends Base {
  /** Otherwise the bars along x lie outermost. */
  readonly outerAlongY?: boolean;
  /** A flat pad may have links against punching, at this angle. */
  readonly links?: { readonly angle: number; readonly diameter?: number };
  /** Convex. Of two columns, the outline round both. */
  readonly column: Ring;
  /** Two columns in a row along x or y, the second further along it. */
  readonly pair?: readonly [Ring, Ring];
  /** From the lowest and widest. */
  readonly tiers?: readonly Tier[];
  readonly characteristic: readonly PadLoading[];
  /** For cracks. */
  readonly frequent?: readonly PadLoading[];
  readonly lasting?: readonly PadLoading[];
}

// A building as one wind sees it.
import type { Sense } from '../../../codes/en1991/wind/coefficients.js';
import { zoneScale } from '../../../codes/en1991/wind/coefficients.js';
import { type Interval, lengthOf } from '../../../geometry/intervals.js';
import type { Vec2 } from '../../../geometry/vector.js';
import { leftOf } from '../../../geometry/vector.js';
import type { Site } from '../../../model/settings.js';
import type { Block } from '../envelope/blocks.js';
import type { Opening } from '../envelope/openings.js';
import type { Envelope, Roof, Side } from '../envelope/types.js';
import { spanAlong } from '../plan.js';
import type { LoadedZone, Panel } from '../transfer/panels.js';

/** The box that encloses a building or a block, with the standard's b, d, h and e in m. */
export interface Bulk {
  readonly along: Interval;
  readonly across: Interval;
  readonly b: number;
  readonly d: number;
  readonly h: number;
  readonly e: number;
}

export interface Exposure {
  readonly envelope: Envelope;
  /** The way that the wind blows. */
  readonly wind: Vec2;
  readonly whole: Bulk;
  /** Pa, at a height above the ground. */
  readonly qp: (z: number) => number;
  /** The structural factor, on every pressure but the internal one. */
  readonly cscd: number;
  readonly panelOf: (surface: Roof | Side) => Panel;
  /** m: the depth of a floor's edge. */
  readonly depthOf: (floor: Roof) => number;
  readonly openings: readonly Opening[];
  readonly site: Site;
  /** Norway's annex takes the height strips round every wall. */
  readonly stripsAllRound: boolean;
}

/** One choice among the values that the tables leave open. */
export interface Variant {
  /** Of slopes that face the wind, flat roofs and canopies. */
  readonly windward: Sense;
  readonly leeward: Sense;
  /** It takes the highest internal pressure, and not the lowest; and of a canopy's two slopes, the one that is lifted. */
  readonly lifts: boolean;
  /** The internal pressure, Pa. */
  readonly inside: number;
}

export const PLAIN: Variant = { windward: 'suction', leeward: 'suction', lifts: false, inside: 0 };

/** Of a twisting wind: 1 where it presses hardest on the left, looking downwind, and −1 on the right. */
export type Hand = 1 | -1;

/** Within about 45° of a direction. */
export const TOWARDS = 0.7;
/** A face that is turned less than this from an axis is square to it. */
export const SQUARE = 1e-3;

export type WindZone = (variant: Variant) => LoadedZone;

export function bulkOf({ corners, height: h }: Pick<Block, 'corners' | 'height'>, wind: Vec2): Bulk {
  const [along, across] = [spanAlong(corners, wind), spanAlong(corners, leftOf(wind))];
  const b = lengthOf(across);
  return { along, across, b, d: lengthOf(along), h, e: zoneScale(b, h) };
}

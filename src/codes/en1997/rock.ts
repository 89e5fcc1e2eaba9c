// A base on rock, held down by a row of bolts near the edge that would lift: handbook N400 7.2 and 7.4.4.
import type { BaseLoad } from './base.js';

/** The share of the width that must stay in contact. */
export const CONTACT_SHARE = { ultimate: 1 / 5, service: 1 / 3 } as const;

interface Bolted {
  /** Qb, as the load's forces: N, or N per metre. */
  readonly force: number;
  /** The load on the rock, with the bolts' pull. */
  readonly load: BaseLoad;
  /** Past 0.3 B, the least bolts are asked for though they take no force. */
  readonly needsBolts: boolean;
}

/** The force that keeps `share` of the width pressed. The row stands `inset` from the edge; the load must be downward. */
export function boltedBase(load: BaseLoad, inset: number, share: number = CONTACT_SHARE.ultimate): Bolted {
  const { width: B, vertical: Qv, eccentricity } = load;
  const e = Math.abs(eccentricity[0]);
  const aboutToe = Qv * (B / 2 - e);
  const force = Math.max((Qv * share * B - 2 * aboutToe) / (2 * (B - inset) - share * B), 0);
  const held = force > 0 ? (Math.sign(eccentricity[0]) * (1 - share) * B) / 2 : eccentricity[0];
  return {
    force,
    load: { ...load, vertical: Qv + force, eccentricity: [held, eccentricity[1]] },
    needsBolts: e > 0.3 * B,
  };
}

/**
 * What the bolts must give of the resistance, from the load without them. `crushing` is the lower of the rock's and the
 * concrete's design strength. Moments are about the centre of the base.
 */
export function boltShares(
  load: BaseLoad,
  crushing: number,
  friction: number,
): { overturning: number; sliding: number } {
  const { width, length, vertical, eccentricity, horizontal } = load;
  const along = length === Infinity ? 1 : length - 2 * Math.abs(eccentricity[1]);
  const arm = Math.max(width - vertical / (crushing * along), 0) / 2;
  const shareOf = (resistance: number, effect: number): number => (effect > resistance ? 1 - resistance / effect : 0);
  return {
    overturning: shareOf(arm, Math.abs(eccentricity[0])),
    sliding: shareOf(friction * vertical, Math.hypot(...horizontal)),
  };
}

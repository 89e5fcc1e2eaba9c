// The concrete at a seat: 10.9.5 under a precast piece, and a partly loaded area under any other beam.
import { effectIn } from '../../analysis/combination-search.js';
import { roomAround } from '../../design/bearing/footprint.js';
import { designLoadedArea, pressed } from '../../design/bearing/loaded-area.js';
import { checkSeat } from '../../design/bearing/seat.js';
import { type ConnectionDesign, unchecked } from '../../design/connection.js';
import type { DesignContext } from '../../design/context.js';
import type { Analysed } from '../../design/forces/analysed.js';
import { type Frame, toLocal } from '../../geometry/frame.js';
import { sliceAt } from '../../geometry/slicing.js';
import { inFrame, surfaceExtents } from '../../geometry/solid.js';
import { cross, UP, type Vec2, type Vec3 } from '../../geometry/vector.js';
import { nameOf } from '../../tolerances/fit/advisory.js';
import { type Seat, seatEffects, solidOf, TWIST_GUESS, twistOffset } from './seats.js';

/** m. Under chamfers and beds of grout. */
const JUST_UNDER = 0.05;
const SAME_LEVEL = 0.3;

const frameOf = ({ centre, along }: Pick<Seat, 'centre' | 'along'>): Frame => ({
  origin: centre,
  axes: [along, cross(UP, along), UP],
});

const BED_GUESS = 'strength of a pad or mortar bed assumed';

/** Loads that stand side by side may not spread into the same concrete. */
export function roomBeside(seat: Pick<Seat, 'centre' | 'along'>, others: readonly Vec3[], room: Vec2): Vec2 {
  const left = [...room];
  for (const centre of others) {
    const [x, y, z] = toLocal(frameOf(seat), centre).map(Math.abs);
    if (z < SAME_LEVEL && x < room[0] && y < room[1])
      left[x > y ? 0 : 1] = Math.min(left[x > y ? 0 : 1], Math.max(x, y));
  }
  return [left[0], left[1]];
}

const placeOf = ({ piece, support }: Seat): string => `bearing of ${nameOf(piece)} on ${nameOf(support)}`;

/** `netLength` is what is sure to bear along the span. */
export function designSeat(
  seat: Seat,
  analysed: Analysed,
  context: DesignContext,
  /** The centres of the other seats on its support. */
  others: readonly Vec3[],
): ConnectionDesign & { readonly netLength: number } {
  const place = placeOf(seat);
  const { precast } = seat;
  if (seat.ties.length === 0) {
    const reason = 'It lies on a seat where the analysis gives no reaction, so that bearing is not checked.';
    return { ...unchecked('bearing', context.code.connections.bearing.seatClause, reason, place), netLength: 0 };
  }
  const [down, , , twist] = seatEffects(analysed)(seat);
  const combined = analysed.ultimate.greatest(down);
  const [combination, force] = [combined.name, effectIn(combined, down)];
  const { offset, isHeld } = twistOffset(seat, force, effectIn(combined, twist));
  const guesses = isHeld ? [TWIST_GUESS] : [];
  if (precast) {
    const width = precast.width - 2 * Math.abs(offset);
    const demand = { ...precast, width, place, reaction: { value: force, combination } };
    const needsBed = precast.bedded && checkSeat({ ...demand, bedded: false }, context).checks[0].status === 'fail';
    return { ...checkSeat(demand, context), guesses: needsBed ? [...guesses, BED_GUESS] : guesses };
  }

  const solid = inFrame(solidOf(seat.support), frameOf(seat));
  const netLength = Math.max(seat.length - seat.deviation, seat.length / 2);
  const demand = {
    ...pressed(force, [netLength, seat.width], [0, offset]),
    room: roomBeside(seat, others, roomAround(sliceAt(solid, -JUST_UNDER), [0, offset])),
    depth: -surfaceExtents(solid)[2][0],
  };
  return { ...designLoadedArea({ ...demand, place, combination }, context), guesses, netLength };
}

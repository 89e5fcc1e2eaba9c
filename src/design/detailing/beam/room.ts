// How far a beam's bar can run before it loses its cover.

import { toGlobal } from '../../../geometry/frame.js';
import { addScaled, fromAxes, type Vec3 } from '../../../geometry/vector.js';
import { elementWithId } from '../../../model/lookups.js';
import { isCastInPlace } from '../../../model/member.js';
import type { MeshedBar } from '../../../model/structure.js';
import type { DetailingJob } from '../job.js';
import { reachAlong } from '../reach.js';
import type { Bay, Run } from './runs.js';

/** In the run's axes. A `clearance` is from the bar's centre line to the open air. */
export interface Room {
  fits(bay: Bay, point: Vec3, clearance: number): boolean;
  /** From a point that fits, along a unit vector, up to `most`. */
  reach(bay: Bay, from: Vec3, way: Vec3, most: number, clearance: number): number;
}

/** m. A bar at its very cover still fits. */
const HAIR = 0.0003;
const OVER_SEAM: Vec3 = [0.002, 0.0001, 0.0001];
/** m. A bar that has no room so near to its start has none. */
const START = 0.003;

export function roomOf({ frame }: Run, { pour, analysed }: DetailingJob): Room {
  const isCovered = (member: MeshedBar, local: Vec3, clearance: number): boolean => {
    const point = toGlobal(frame, local);
    const holder = pour.holderOf(point);
    const alone = isCastInPlace(member) ? undefined : elementWithId(analysed.structure, member.element);
    if (!holder || (alone ? holder !== alone : holder.material.precast)) return false;
    return !pour.openFace(point, clearance - HAIR, alone);
  };
  // Solids that meet leave a hair's gap, in which there seems to be no concrete.
  const fits: Room['fits'] = ({ piece: { member } }, local, clearance) =>
    isCovered(member, local, clearance) ||
    [1, -1].every((way) => isCovered(member, addScaled(local, OVER_SEAM, way), clearance));
  return {
    fits,
    reach(bay, from, way, most, clearance) {
      const fitsAt = (length: number): boolean => fits(bay, addScaled(from, way, length), clearance);
      if (!fitsAt(Math.min(START, most))) return 0;
      const ray = { from: toGlobal(frame, from), direction: fromAxes(frame.axes, way), most };
      return reachAlong(pour, { ...ray, clearance: clearance - HAIR }, fitsAt);
    },
  };
}

/** From the centre line of a bar in a bay. */
export const clearanceOf = ({ span: { context, inGround } }: Bay, diameter: number): number =>
  context.cover(diameter, { inGround }) + diameter / 2;

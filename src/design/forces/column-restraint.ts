import {
  extentOf,
  type Interval,
  lengthOf,
  mergeIntervals,
  middleOf,
  overlap,
  uncovered,
} from '../../geometry/intervals.js';
import { dot, type Vec3 } from '../../geometry/vector.js';
import { boxOf, pointAlong, stationOf } from '../../model/member.js';
import type { MeshedBar, MeshedMember } from '../../model/structure.js';
import type { Restraint } from '../demands.js';
import type { Analysed } from './analysed.js';
import { jointZone } from './beam-spans.js';
import { type Bracing, swayOf } from './bracing.js';
import { isSplice, stackOf, stretchOn } from './column-pieces.js';
import { flexuralRigidity, SAME_FLOOR, stiffnessOf } from './hold-stiffness.js';

/** Something that holds a column sideways, over a stretch of the column's stations. */
interface Hold {
  readonly zone: Interval;
  readonly by: MeshedMember;
  /** N·m for each radian. */
  readonly rotationalStiffness: number;
}

/** m. A column that is tied along a wall still bends over this length of the joint. */
const BENDS_INTO_WALL = 1.5;

/** How a stretch of a column that carries at most `compression` is held against deflecting along `direction`. */
export function columnRestraints(
  column: MeshedBar,
  direction: Vec3,
  analysed: Analysed,
  bracing: Bracing,
): (lift: Interval, compression: number) => Restraint {
  const stack = stackOf(column, analysed);
  const floors = joinFloors(stack.flatMap((piece) => holdsOn(column, piece, direction, analysed)));
  const [foot, head] = extentOf(stack.flatMap((piece) => stretchOn(column, piece)));
  const rigidity = flexuralRigidity(column, direction, analysed);

  const { bracedFactor } = analysed.code.compression.bracing;
  const factorUnder = (index: number): number =>
    index > 0 && floors[index] ? bracing(floors[index].by, pointAlong(column, floors[index].zone[0]), direction) : 0;
  const isPin = (index: number): boolean => floors[index]?.rotationalStiffness === 0;

  return (lift, compression) => {
    let below = floors.findLastIndex(({ zone }) => middleOf(zone) <= middleOf(lift));
    let above = below + 1;
    const isStrut = column.kind === 'brace';
    const factor = isStrut ? 0 : factorUnder(above);
    // A pinned beam that sways with the column does not hold it: the column runs on through it.
    const sways = !isStrut && factor <= 1;
    while (sways && below > 0 && isPin(below) && factorUnder(below) < bracedFactor) below--;
    while (sways && above < floors.length - 1 && isPin(above) && factorUnder(above + 1) <= 1) above++;
    const clear: Interval = [floors[below]?.zone[1] ?? foot, floors[above]?.zone[0] ?? head];
    const clearLength = Math.max(lengthOf(clear), lengthOf(lift));
    const sway = isStrut && floors[below] && floors[above] ? { braced: true } : swayOf(factor, compression, analysed);

    const flexibility = (index: number, beyond: number): number => {
      const floor: Hold | undefined = floors[index];
      const next = floor && floors[beyond] ? -overlap(floor.zone, floors[beyond].zone) : Infinity;
      // Under a pin, the column's own braced storey holds it, at 2 EI / l.
      if (isPin(index) && sways && beyond < index) return next / (2 * clearLength);
      if (!floor || isPin(index)) return Infinity;
      // In sway the next storey buckles too, and leans on the same floor.
      const shared = sway.braced ? 0 : rigidity / Math.max(next, clearLength);
      return (rigidity / clearLength + shared) / floor.rotationalStiffness;
    };
    const free: Restraint = {
      clearLength,
      axisLength: [below, above].reduce((sum, k) => sum + (floors[k] ? lengthOf(floors[k].zone) / 2 : 0), clearLength),
      flexibility: [flexibility(below, below - 1), flexibility(above, above + 1)],
      ...sway,
    };
    return sways ? besideWalls(free, clear, stiffenedBy(column, stack, direction, analysed, bracing), analysed) : free;
  };
}

/** The stretches of a column that are tied all along to a wall which braces its own storey in that direction. */
function stiffenedBy(
  column: MeshedBar,
  stack: readonly MeshedBar[],
  direction: Vec3,
  analysed: Analysed,
  bracing: Bracing,
): Interval[] {
  const zones = stack.flatMap((piece) =>
    analysed.neighbours(piece).flatMap((neighbour) => {
      const { other, joint } = neighbour;
      if (other.kind !== 'wall' || joint.contact.form !== 'line') return [];
      const [length, height] = boxOf(other).extents.map(lengthOf);
      if (dot(other.frame.axes[0], direction) ** 2 < 0.95 || length < height) return [];
      const isHeldElsewhere = analysed.neighbours(other).some((next) => !stack.some((own) => own === next.other));
      if (!isHeldElsewhere && !analysed.supportOf(other)) return [];
      const zone = stretchOn(column, piece, jointZone(piece, neighbour));
      const factor = bracing(other, pointAlong(column, zone[1]), direction);
      return factor >= analysed.code.compression.bracing.bracedFactor ? [zone] : [];
    }),
  );
  return mergeIntervals(zones, SAME_FLOOR);
}

/** Only what lies between such walls can sway. The longest effective length among those stretches counts. */
function besideWalls(free: Restraint, clear: Interval, walls: readonly Interval[], { code }: Analysed): Restraint {
  if (!walls.some((zone) => overlap(zone, clear) > 0)) return free;
  const lengthIn = code.compression.isolatedLength;
  const stretches = uncovered(clear, walls).map((stretch): Restraint => {
    const clearLength = lengthOf(stretch);
    const flexibility = (end: 0 | 1): number =>
      stretch[end] === clear[end]
        ? (free.flexibility[end] * free.clearLength) / clearLength
        : BENDS_INTO_WALL / (2 * clearLength);
    return { clearLength, flexibility: [flexibility(0), flexibility(1)], braced: false };
  });
  const worst = stretches.reduce((a, b) => (lengthIn(b) > lengthIn(a) ? b : a), {
    clearLength: BENDS_INTO_WALL,
    flexibility: [Infinity, Infinity],
    braced: true,
  });
  return lengthIn(worst) < lengthIn(free) ? worst : free;
}

function joinFloors(holds: readonly Hold[]): Hold[] {
  const floors: Hold[] = [];
  for (const hold of holds.toSorted((a, b) => a.zone[0] - b.zone[0])) {
    const last = floors.at(-1);
    if (last && hold.zone[0] < last.zone[1] + SAME_FLOOR) {
      const zone: Interval = [last.zone[0], Math.max(last.zone[1], hold.zone[1])];
      floors[floors.length - 1] = {
        ...hold,
        zone,
        rotationalStiffness: last.rotationalStiffness + hold.rotationalStiffness,
      };
    } else floors.push(hold);
  }
  return floors;
}

function holdsOn(column: MeshedBar, piece: MeshedBar, direction: Vec3, analysed: Analysed): Hold[] {
  const holds = analysed.neighbours(piece).flatMap((neighbour): Hold[] => {
    if (isSplice(piece, neighbour) || neighbour.joint.contact.form === 'line') return [];
    const stiffness = stiffnessOf(piece, neighbour, direction, analysed);
    if (stiffness === undefined) return [];
    const zone = stretchOn(column, piece, jointZone(piece, neighbour));
    return [{ zone, by: neighbour.other, rotationalStiffness: neighbour.joint.type === 'monolithic' ? stiffness : 0 }];
  });
  const support = analysed.supportOf(piece);
  if (!support) return holds;
  const foot = stationOf(column, piece.frame.origin);
  const onSoil = support.type === 'springs' ? analysed.subgradeUnder(piece) * support.contacts[0].secondMoments[0] : 0;
  return [
    ...holds,
    { zone: [foot, foot], by: piece, rotationalStiffness: support.type === 'fixed' ? Infinity : onSoil },
  ];
}

import { coredSection } from '../../analysis/cored-section.js';
import { elasticity } from '../../analysis/stiffness.js';
import { inPlane } from '../../geometry/frame.js';
import {
  extentOf,
  type Interval,
  lengthOf,
  mergeIntervals,
  middleOf,
  overlap,
  uncovered,
} from '../../geometry/intervals.js';
import { area, boundsOf, contains } from '../../geometry/polygon.js';
import { addScaled, dot, subtract, UP, type Vec3 } from '../../geometry/vector.js';
import { boxOf, directionOf, heightRange, isUpright, leastInertia, pointAlong, stationOf } from '../../model/member.js';
import { contactPoints, type MeshedBar, type MeshedMember, type MeshedPlate } from '../../model/structure.js';
import { areaMoments } from '../../sections/constants.js';
import type { Restraint } from '../demands.js';
import type { Analysed, Neighbour } from './analysed.js';
import { jointZone, spansOf } from './beam-spans.js';
import { type Bracing, swayOf } from './bracing.js';
import { isSplice, stackOf, stretchOn } from './column-pieces.js';
import { footingPlan } from './footing-plan.js';
import { webOf } from './web.js';

/** Something that holds a column sideways, over a stretch of the column's stations. */
interface Hold {
  readonly zone: Interval;
  readonly by: MeshedMember;
  /** N·m for each radian. */
  readonly rotationalStiffness: number;
}

/** m. Holds closer than this act as one floor. */
const SAME_FLOOR = 0.3;

/** m. A slab bends against a column only when it goes on this far to another support. */
const LEAST_SPAN = 1.5;

/** m. The least length over which a wall that meets a column is taken to bend. */
const STOREY_HEIGHT = 3;

/** m. A column that is tied along a wall still bends over this length of the joint. */
const BENDS_INTO_WALL = 1.5;

/** EI for a bar that bends so as to deflect along a direction. */
export function flexuralRigidity(bar: MeshedBar, direction: Vec3, analysed: Analysed): number {
  const { ixx, iyy } = coredSection(bar) ?? areaMoments(bar.section);
  const [y, z] = [dot(bar.frame.axes[1], direction), dot(bar.frame.axes[2], direction)];
  return (elasticity(bar.material, analysed.code).E * (iyy * y * y + ixx * z * z)) / Math.max(1e-9, y * y + z * z);
}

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

/** Undefined when the neighbour does not hold the column in this direction at all. Beams count as cracked: 2 EI / l. */
function stiffnessOf(
  column: MeshedBar,
  { other, joint }: Neighbour,
  direction: Vec3,
  analysed: Analysed,
): number | undefined {
  const [at] = contactPoints(joint.contact);
  if (other.form === 'plate' && other.kind === 'wall') return wallStiffness(other, column, direction, analysed);
  if (other.form === 'plate') return plateStiffness(other, at, direction, analysed);
  if (column.kind === 'brace') return 0;
  const alignment = dot(directionOf(other), direction) ** 2;
  const inFloor = analysed.neighbours(other).some((neighbour) => neighbour.other.kind === 'slab');
  if (alignment < 0.2) return inFloor ? 0 : undefined;
  if (other.kind !== 'beam') return 0;
  const station = stationOf(other, at);
  const beside = spansOf(other, analysed).filter(({ range }) => overlap(range, [station - 0.6, station + 0.6]) > 0);
  const spans = beside.filter(({ ends }) => !ends.includes('free'));
  if (spans.length === 0 && !inFloor) return undefined;
  const rigidity = flexuralRigidity({ ...other, section: webOf(other, analysed) }, UP, analysed);
  return spans.reduce((sum, span) => sum + (2 * alignment * rigidity) / span.effectiveLength, 0);
}

/** A low wall beside or on top of a column is a beam in all but name: it is no stiffer for being low. */
function wallStiffness(wall: MeshedPlate, column: MeshedBar, direction: Vec3, analysed: Analysed): number {
  const { thickness, polygon, frame } = wall;
  const levels = heightRange(wall);
  const isBeneath = middleOf(levels) < heightRange(column)[0];
  const inItsPlane = dot(frame.axes[0], direction) ** 2;
  const width = Math.min(boundsOf(polygon.outline).max[0], 8 * thickness, isBeneath ? Infinity : lengthOf(levels));
  const secondMoment = (inItsPlane * thickness * width ** 3 + (1 - inItsPlane) * width * thickness ** 3) / 12;
  const length = Math.max(lengthOf(levels), isBeneath ? 0 : STOREY_HEIGHT);
  return (2 * elasticity(wall.material, analysed.code).E * secondMoment) / length;
}

function plateStiffness(plate: MeshedPlate, at: Vec3, direction: Vec3, analysed: Analysed): number {
  const { E } = elasticity(plate.material, analysed.code);
  const { polygon } = plate;
  // A strip of slab 0.4 times as wide as it is long, cracked, on each side where the slab goes on.
  const perSide = 0.8 * E * leastInertia(plate);
  if (plate.kind === 'footing') {
    if (!analysed.supportOf(plate)) return 2 * perSide;
    const rocking = (piece: MeshedPlate, plan: number): number =>
      Math.min(
        (analysed.subgradeUnder(piece) * plan * reachAlong(piece, direction) ** 2) / 12,
        (2 * perSide * leastInertia(piece)) / leastInertia(plate),
      );
    // A stepped or sloping footing rocks on its whole base, and bends no less than its edge.
    const whole = footingPlan(plate, analysed);
    return Math.max(rocking(plate, area(polygon)), rocking(whole.main, whole.area));
  }
  const pieces = floorOf(plate, analysed);
  const spansTo = (sense: number): boolean => {
    const ahead = addScaled(at, direction, sense * LEAST_SPAN);
    const goesOn = pieces.some((piece) => contains(piece.polygon, inPlane(piece.frame, ahead)));
    return goesOn && spansFrom(plate, at, direction, sense, analysed);
  };
  return perSide * [-1, 1].filter(spansTo).length;
}

/** A slab with the pieces that continue it. */
function floorOf(slab: MeshedPlate, analysed: Analysed): MeshedPlate[] {
  const pieces = new Set([slab]);
  for (const piece of pieces) {
    for (const { other } of analysed.neighbours(piece))
      if (other.form === 'plate' && other.kind === 'slab') pieces.add(other);
  }
  return [...pieces];
}

/** Whether, on one side of a point, a floor reaches the ground or a support of its own or of its beams. */
export function spansFrom(slab: MeshedPlate, at: Vec3, direction: Vec3, sense: number, analysed: Analysed): boolean {
  const isBeyond = (point: Vec3): boolean => sense * dot(subtract(point, at), direction) > LEAST_SPAN - SAME_FLOOR;
  const standsOn = (member: MeshedMember): boolean =>
    analysed
      .neighbours(member)
      .some(({ joint, other }) => isUpright(other) && contactPoints(joint.contact).some(isBeyond));
  const isHeldUp = (piece: MeshedPlate): boolean =>
    analysed.supportOf(piece) !== undefined ||
    standsOn(piece) ||
    analysed.neighbours(piece).some(({ other }) => other.kind === 'beam' && standsOn(other));
  return isHeldUp(slab) || floorOf(slab, analysed).some(isHeldUp);
}

/** The size of a plate along a direction. */
export function reachAlong({ polygon, frame }: MeshedPlate, direction: Vec3): number {
  const [alongX, alongY] = [dot(frame.axes[0], direction), dot(frame.axes[1], direction)];
  return lengthOf(extentOf(polygon.outline.map(([x, y]) => x * alongX + y * alongY)));
}

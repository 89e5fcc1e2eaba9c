import { elasticity } from '../../analysis/stiffness.js';
import { inPlane } from '../../geometry/frame.js';
import { extentOf, type Interval, lengthOf, middleOf, overlap } from '../../geometry/intervals.js';
import { area, boundsOf, contains } from '../../geometry/polygon.js';
import { addScaled, dot, subtract, UP, type Vec3 } from '../../geometry/vector.js';
import { directionOf, heightRange, isUpright, pointAlong, stationOf } from '../../model/member.js';
import { contactPoints, type MeshedBar, type MeshedMember, type MeshedPlate } from '../../model/structure.js';
import { areaMoments } from '../../sections/constants.js';
import type { Restraint } from '../demands.js';
import type { Analysed, Neighbour } from './analysed.js';
import { spansOf } from './beam-spans.js';
import { type Bracing, swayOf } from './bracing.js';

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

/** EI for a bar that bends so as to deflect along a direction. */
function flexuralRigidity(bar: MeshedBar, direction: Vec3, analysed: Analysed): number {
  const { ixx, iyy } = areaMoments(bar.section);
  const [y, z] = [dot(bar.frame.axes[1], direction), dot(bar.frame.axes[2], direction)];
  return (elasticity(bar.material, analysed.code).E * (iyy * y * y + ixx * z * z)) / Math.max(1e-9, y * y + z * z);
}

const isSplice = (column: MeshedBar, { other, joint }: Neighbour): boolean =>
  other.form === 'bar' &&
  other.kind === column.kind &&
  joint.contact.form === 'point' &&
  Math.abs(dot(directionOf(other), directionOf(column))) > 0.95;

/** The column with the pieces above and below that continue it. */
function stackOf(column: MeshedBar, analysed: Analysed): MeshedBar[] {
  const stack = new Set([column]);
  for (const piece of stack) {
    for (const neighbour of analysed.neighbours(piece)) {
      if (neighbour.other.form === 'bar' && isSplice(piece, neighbour)) stack.add(neighbour.other);
    }
  }
  return [...stack];
}

/** The stretch of a column that a joint takes up. */
export function jointZone(column: MeshedBar, { joint: { contact } }: Neighbour): Interval {
  return extentOf(
    (contact.form === 'point' ? contact.corners : contactPoints(contact)).map((point) => stationOf(column, point)),
  );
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
  const [foot, head] = extentOf(
    stack.flatMap((piece) => [0, piece.length].map((s) => stationOf(column, pointAlong(piece, s)))),
  );
  const rigidity = flexuralRigidity(column, direction, analysed);

  return (lift, compression) => {
    const middle = middleOf(lift);
    const below = floors.findLastIndex(({ zone }) => middleOf(zone) <= middle);
    const [bottom, top] = [floors[below]?.zone[1] ?? foot, floors[below + 1]?.zone[0] ?? head];
    const clearLength = Math.max(top - bottom, lengthOf(lift));
    const held = floors[below] !== undefined && floors[below + 1] !== undefined;
    const isStrut = column.kind === 'brace';
    const factor = held && !isStrut ? bracing(floors[below + 1].by, pointAlong(column, top), direction) : 0;
    const sway = held && isStrut ? { braced: true } : swayOf(factor, compression, analysed);

    const flexibility = (index: number, beyond: number): number => {
      const floor: Hold | undefined = floors[index];
      if (!floor || floor.rotationalStiffness === 0) return Infinity;
      // In sway the next storey buckles too, and leans on the same floor.
      const next = sway.braced || !floors[beyond] ? Infinity : -overlap(floor.zone, floors[beyond].zone);
      return (rigidity / clearLength + rigidity / Math.max(next, clearLength)) / floor.rotationalStiffness;
    };
    return { clearLength, flexibility: [flexibility(below, below - 1), flexibility(below + 1, below + 2)], ...sway };
  };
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
    const zone = extentOf(jointZone(piece, neighbour).map((station) => stationOf(column, pointAlong(piece, station))));
    return [{ zone, by: neighbour.other, rotationalStiffness: neighbour.joint.type === 'monolithic' ? stiffness : 0 }];
  });
  const support = analysed.supportOf(piece);
  if (!support) return holds;
  const foot = stationOf(column, piece.frame.origin);
  const onSoil = support.type === 'springs' ? analysed.subgradeModulus * support.contacts[0].secondMoments[0] : 0;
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
  return spans.reduce(
    (sum, span) => sum + (2 * alignment * flexuralRigidity(other, UP, analysed)) / span.effectiveLength,
    0,
  );
}

function plateStiffness(plate: MeshedPlate, at: Vec3, direction: Vec3, analysed: Analysed): number {
  const { E } = elasticity(plate.material, analysed.code);
  const { thickness, polygon, frame } = plate;
  if (plate.kind === 'wall') {
    const inItsPlane = dot(frame.axes[0], direction) ** 2;
    const width = Math.min(boundsOf(polygon.outline).max[0], 8 * thickness);
    const secondMoment = (inItsPlane * thickness * width ** 3 + (1 - inItsPlane) * width * thickness ** 3) / 12;
    return (2 * E * secondMoment) / lengthOf(heightRange(plate));
  }
  // A strip of slab 0.4 times as wide as it is long, cracked, on each side where the slab goes on.
  const perSide = (E * thickness ** 3) / 15;
  if (plate.kind === 'footing') {
    const reach = reachAlong(plate, direction);
    const rocking = analysed.supportOf(plate) ? (analysed.subgradeModulus * area(polygon) * reach ** 2) / 12 : Infinity;
    return Math.min(rocking, 2 * perSide);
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

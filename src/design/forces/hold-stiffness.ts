// How stiffly a beam, a wall, a slab or a footing keeps a column from turning.
import { coredSection } from '../../analysis/cored-section.js';
import { elasticity } from '../../analysis/stiffness.js';
import { inPlane } from '../../geometry/frame.js';
import { extentOf, lengthOf, middleOf, overlap } from '../../geometry/intervals.js';
import { area, boundsOf, contains } from '../../geometry/polygon.js';
import { addScaled, dot, subtract, UP, type Vec3 } from '../../geometry/vector.js';
import { directionOf, heightRange, isUpright, leastInertia, stationOf } from '../../model/member.js';
import { contactPoints, type MeshedBar, type MeshedMember, type MeshedPlate } from '../../model/structure.js';
import { areaMoments } from '../../sections/constants.js';
import type { Analysed, Neighbour } from './analysed.js';
import { spansOf } from './beam-spans.js';
import { footingPlan } from './footing-plan.js';
import { webOf } from './web.js';

/** m. Holds closer than this act as one floor. */
export const SAME_FLOOR = 0.3;

/** m. A slab bends against a column only when it goes on this far to another support. */
const LEAST_SPAN = 1.5;

/** m. The least length over which a wall that meets a column is taken to bend. */
const STOREY_HEIGHT = 3;

/** EI for a bar that bends so as to deflect along a direction. */
export function flexuralRigidity(bar: MeshedBar, direction: Vec3, analysed: Analysed): number {
  const { ixx, iyy } = coredSection(bar) ?? areaMoments(bar.section);
  const [y, z] = [dot(bar.frame.axes[1], direction), dot(bar.frame.axes[2], direction)];
  return (elasticity(bar.material, analysed.code).E * (iyy * y * y + ixx * z * z)) / Math.max(1e-9, y * y + z * z);
}

/** Undefined when the neighbour does not hold the column in this direction at all. Beams count as cracked: 2 EI / l. */
export function stiffnessOf(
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

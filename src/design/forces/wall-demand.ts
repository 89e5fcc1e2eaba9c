import { RESULTANT, type Response } from '../../analysis/solution.js';
import { cornersOf } from '../../geometry/box.js';
import { inPlane } from '../../geometry/frame.js';
import { common, extentOf, type Interval, lengthOf, middleOf, overlap } from '../../geometry/intervals.js';
import { cellRing } from '../../geometry/meshing/cells.js';
import type { CellLocation } from '../../geometry/meshing/locate.js';
import { area } from '../../geometry/polygon.js';
import type { Vec2, Vec3 } from '../../geometry/vector.js';
import { boxOf } from '../../model/member.js';
import type { MeshedPlate } from '../../model/structure.js';
import type { WallDemand, WallStrip } from '../demands.js';
import { type Normal, type Piece, piecesOf, straightened } from '../wall/cuts.js';
import { type Analysed, upwardForce } from './analysed.js';
import type { Bracing } from './bracing.js';
import { sustainedShare } from './column-demand.js';
import type { WallHold } from './wall-holds.js';
import { type WallRestraints, wallRestraints } from './wall-restraint.js';

/** m. A cut this near to a change of width is at the end of a pier or a lintel. */
const END_REACH = 0.05;
const NO_BENDING = { inPlaneShear: 0, moment: 0, outOfPlaneShear: 0, sustainedShare: 1 };

/** Level and upright cuts through the wall, round its openings, each divided into strips. */
export function wallDemand(wall: MeshedPlate, analysed: Analysed, bracing: Bracing): WallDemand {
  const restraints = wallRestraints(wall, analysed, bracing);
  const stripsAcross = (normal: Normal): WallStrip[] => {
    const faces = restraints.holds
      .filter(({ upright }) => upright === (normal === 0))
      .flatMap((hold) => (normal === 0 ? hold.along : hold.up));
    const strips: WallStrip[] = [];
    for (const piece of piecesOf(wall.polygon, normal, faces)) {
      strips.push(...stripsOf(wall, piece, normal, restraints, analysed));
    }
    return strips;
  };
  return {
    thickness: wall.thickness,
    area: area(wall.polygon),
    vertical: [...stripsAcross(1), ...underPointLoads(wall, analysed)],
    horizontal: stripsAcross(0),
  };
}

function stripsOf(
  wall: MeshedPlate,
  piece: Piece,
  normal: Normal,
  { holds, at: restraintAt }: WallRestraints,
  analysed: Analysed,
): WallStrip[] {
  const locate = analysed.locator(wall);
  const samples = piece.samples.map(([x, y]) => locate(x, y));
  const axialUnder = axialForces(wall, piece, samples, normal, analysed);
  const [sustained, ...axial] = [analysed.quasiPermanent, ...analysed.ultimate].map(({ response }) =>
    straightened(axialUnder(response), piece.strips.length),
  );
  const places = piece.strips.map((at, i) => ({
    at,
    restraint: normal === 1 ? restraintAt(at, -Math.min(...axial.map((forces) => forces[i]))) : undefined,
    // Within a thickness of what holds the wall, load reaches it by a direct strut.
    nearHold: holds.some((hold) => isWithin(hold, at, wall.thickness)),
  }));
  const strips: WallStrip[] = [];
  for (const [c, { name, response }] of analysed.ultimate.entries()) {
    const mean = (resultant: number): number => response.meanResultant(wall, samples, resultant);
    const inPlaneShear = mean(RESULTANT.nxy) / piece.leverShare;
    const moment = Math.abs(mean(RESULTANT.mx + normal)) + Math.abs(mean(RESULTANT.mxy));
    const shear = Math.abs(mean(RESULTANT.qx + normal));
    for (const [i, { at, restraint, nearHold }] of places.entries()) {
      strips.push({
        at,
        combination: name,
        axial: axial[c][i],
        inPlaneShear,
        moment,
        outOfPlaneShear: nearHold ? 0 : shear,
        sustainedShare: sustainedShare(sustained[i], axial[c][i]),
        restraint,
      });
    }
  }
  return strips;
}

/**
 * The forces across a cut, at its samples or as their mean. A cell gives the moment of a pier or a lintel at its own
 * middle, so at the end of one, where the moment peaks, the next cell's value is used to carry it on to the cut.
 */
function axialForces(
  wall: MeshedPlate,
  piece: Piece,
  samples: readonly CellLocation[],
  normal: Normal,
  analysed: Analysed,
): (response: Response) => number[] {
  const valuesAt = (groups: readonly (readonly CellLocation[])[], response: Response): number[] =>
    groups.map((group) => response.meanResultant(wall, group, RESULTANT.nx + normal));
  if (piece.strips.length === 1) return (response) => valuesAt([samples], response);
  const here = samples.map((sample) => [sample]);
  const cell = extentOf(cellRing(wall.mesh, samples[samples.length >> 1].cell).map((corner) => corner[normal]));
  const toMiddle = middleOf(cell) - piece.samples[0][normal];
  const onward = Math.sign(toMiddle) * lengthOf(cell);
  const isEnd = !piece.moved(-Math.sign(toMiddle) * END_REACH);
  const locate = analysed.locator(wall);
  const next = isEnd ? piece.moved(toMiddle + onward)?.map(([x, y]) => [locate(x, y)]) : undefined;
  if (!next) return (response) => valuesAt(here, response);
  return (response) => {
    const beyond = valuesAt(next, response);
    return valuesAt(here, response).map((value, i) => value + ((value - beyond[i]) * toMiddle) / onward);
  };
}

function isWithin({ along, up }: WallHold, [x, y]: Vec2, margin: number): boolean {
  return x > along[0] - margin && x < along[1] + margin && y > up[0] - margin && y < up[1] + margin;
}

/**
 * A column or a beam presses on a length too short for the mesh or a strip to show. Its force is taken on the
 * contact and half a thickness to each side, where the wall goes on that far.
 */
function underPointLoads(wall: MeshedPlate, analysed: Analysed): WallStrip[] {
  const whole = extentOf(wall.polygon.outline.map(([x]) => x));
  const extentAlong = (points: readonly Vec3[]): Interval =>
    extentOf(points.map((point) => inPlane(wall.frame, point)[0]));
  return analysed.neighbours(wall).flatMap((neighbour) => {
    const { contact } = neighbour.joint;
    if (contact.form !== 'point' || neighbour.other.form !== 'bar') return [];
    // The contact reaches a gap beyond the solids.
    const [from, to] = common(extentAlong(contact.corners), extentAlong(cornersOf(boxOf(neighbour.other))));
    const spread = wall.thickness / 2;
    const width = Math.max(overlap([from - spread, to + spread], whole), wall.thickness);
    const at = inPlane(wall.frame, contact.at);
    return analysed.ultimate.map(({ name, response }): WallStrip => {
      const force = Math.abs(upwardForce(neighbour, response));
      return { ...NO_BENDING, at, combination: name, axial: -force / width, pointLoad: { force, width } };
    });
  });
}

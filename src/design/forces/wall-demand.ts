import { effectIn } from '../../analysis/combination-search.js';
import { RESULTANT, type Response } from '../../analysis/solution.js';
import { cornersOf } from '../../geometry/box.js';
import { inPlane } from '../../geometry/frame.js';
import { common, extentOf, type Interval, lengthOf, midpoints, overlap } from '../../geometry/intervals.js';
import { middleOfCell } from '../../geometry/meshing/locate.js';
import { pooled } from '../../geometry/meshing/pooled.js';
import { area } from '../../geometry/polygon.js';
import type { Vec2, Vec3 } from '../../geometry/vector.js';
import { boxOf } from '../../model/member.js';
import type { MeshedPlate } from '../../model/structure.js';
import type { WallDemand, WallStrip } from '../demands.js';
import { type Normal, type Piece, piecesOf } from '../wall/cuts.js';
import { stripAims } from './aims.js';
import { type Analysed, upwardForce } from './analysed.js';
import type { Bracing } from './bracing.js';
import { sustainedShare } from './column-demand.js';
import { eitherWay } from './envelope.js';
import { crossingForces } from './wall-crossing.js';
import { faceLoadOf, momentRise } from './wall-field.js';
import type { WallHold } from './wall-holds.js';
import { type WallRestraints, wallRestraints } from './wall-restraint.js';
import { readOnce, stripInService } from './wall-service.js';

const SHEAR_CUTS = 4;
const NO_BENDING = { inPlaneShear: 0, moment: 0, outOfPlaneShear: 0, sustainedShare: 1 };

/** Level and upright cuts through the wall, round its openings, each divided into strips. */
export function wallDemand(wall: MeshedPlate, analysed: Analysed, bracing: Bracing): WallDemand {
  const restraints = wallRestraints(wall, analysed, bracing);
  const load = faceLoadOf(wall, analysed);
  const stripsAcross = (normal: Normal): WallStrip[] => {
    const faces = restraints.holds
      .filter(({ upright }) => upright === (normal === 0))
      .flatMap((hold) => (normal === 0 ? hold.along : hold.up));
    const strips: WallStrip[] = [];
    for (const piece of piecesOf(wall.polygon, normal, faces, load)) {
      strips.push(...stripsOf(wall, piece, normal, restraints, analysed));
    }
    return strips;
  };
  return {
    place: isInner(wall, analysed) ? 'inner' : 'outer',
    averaged: true,
    thickness: wall.thickness,
    area: area(wall.polygon),
    vertical: [...stripsAcross(1), ...underPointLoads(wall, analysed)],
    horizontal: stripsAcross(0),
  };
}

/** Of the wall's height. An upright cut that is shorter runs through a lintel or a sill. */
const WHOLE_HEIGHT = 0.9;

function panelOf(
  wall: MeshedPlate,
  piece: Piece,
  normal: Normal,
  restraint: WallStrip['restraint'],
): WallStrip['panel'] {
  const { cutLength: length, leverShare } = piece;
  const height = lengthOf(extentOf(wall.polygon.outline.map(([, y]) => y)));
  if (normal === 0) return { length, aspect: Infinity, meanShare: length < WHOLE_HEIGHT * height ? leverShare : 0 };
  return { length, aspect: Math.max(height, restraint?.clearLength ?? 0) / length, meanShare: leverShare };
}

/** Asked only under a code that tells them apart. */
function isInner(wall: MeshedPlate, { code, isInnerWall }: Analysed): boolean {
  return code.compression.wall.tellsPlaces && isInnerWall?.(wall) === true;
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
  // Where a beam or another wall meets it, the shear in one cell grows as the cells shrink. It is sound only at the
  // cell's middle: a sample by the side of a corner cell would put the mean of a whole metre out by a tenth.
  const band = pooled(piece.band.map(([x, y]) => middleOfCell(wall.mesh, locate(x, y).cell)));
  const cut = pooled(samples);
  const sheared = pooled(shearedPlaces(piece, normal, holds, wall.thickness).map(([x, y]) => locate(x, y)));
  const axialOf = crossingForces(wall, piece, samples, normal, analysed);
  const riseUnder = momentRise(wall, piece, samples, normal, analysed);
  const { ultimate, quasiPermanent } = analysed;
  const sustained = axialOf(quasiPermanent.response);
  const read = (response: Response): number[] => {
    const mean = (resultant: number): number => response.meanResultant(wall, cut, resultant);
    const { nxy, mx, mxy, qx } = RESULTANT;
    return [
      response.meanResultant(wall, band, nxy) / piece.leverShare,
      mean(mx + normal) + riseUnder(response),
      mean(mxy),
      response.meanResultant(wall, sheared, qx + normal),
      ...axialOf(response),
    ];
  };
  const [inPlaneShear, moment, twist, shear, ...axials] = ultimate.effects(read);
  const readInService = readOnce(read);
  const ends = extentOf(wall.polygon.outline.map((corner) => corner[normal]));
  return piece.strips.flatMap((at, i) => {
    const effects = { axial: axials[i], inPlaneShear, moment, twist, shear };
    const restraint = normal === 1 ? restraintAt(at, -ultimate.extreme(axials[i], -1).value) : undefined;
    // Within a thickness of what holds the wall, load reaches it by a direct strut.
    const nearHold = holds.some((hold) => isWithin(hold, at, wall.thickness));
    const castThrough = !nearHold && Math.min(at[normal] - ends[0], ends[1] - at[normal]) > wall.thickness;
    const panel = panelOf(wall, piece, normal, restraint);
    const service = stripInService(readInService, i, wall.thickness, analysed);
    return ultimate
      .shortlist(() => stripAims(effects, wall.thickness))
      .map((combined): WallStrip => {
        const axial = effectIn(combined, axials[i]);
        return {
          at,
          combination: combined.name,
          axial,
          inPlaneShear: effectIn(combined, inPlaneShear),
          moment: Math.abs(effectIn(combined, moment)) + Math.abs(effectIn(combined, twist)),
          outOfPlaneShear: nearHold ? 0 : Math.abs(effectIn(combined, shear)),
          sustainedShare: sustainedShare(sustained[i], axial),
          restraint,
          castThrough,
          panel,
          service,
        };
      });
  });
}

/**
 * Where the shear across a wall is read: over a thickness, since it steps at every tie, and clear of a cross wall or a
 * floor that the cut runs into, which carries what lies within the joint in its own plane.
 */
function shearedPlaces({ samples }: Piece, normal: Normal, holds: readonly WallHold[], thickness: number): Vec2[] {
  const crossed = holds.filter(({ upright }) => upright === (normal === 1));
  const clear = samples.filter((at) => !crossed.some((hold) => isWithin(hold, at, 0)));
  const places: Vec2[] = [];
  for (const by of midpoints([-thickness / 2, thickness / 2], SHEAR_CUTS))
    for (const [x, y] of clear.length > 0 ? clear : samples) places.push(normal === 0 ? [x + by, y] : [x, y + by]);
  return places;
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
    const { ultimate } = analysed;
    const pressing = () => [eitherWay([], [[1, ultimate.cases.map((response) => upwardForce(neighbour, response))]])];
    return ultimate.shortlist(pressing).map(({ name, response }): WallStrip => {
      const force = Math.abs(upwardForce(neighbour, response));
      return { ...NO_BENDING, at, combination: name, axial: -force / width, pointLoad: { force, width } };
    });
  });
}

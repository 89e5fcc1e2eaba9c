// What keeps a wall upright where no floor, footing or cross wall does: the columns beside it, or the frame under it.
import { elasticity } from '../../analysis/stiffness.js';
import { inPlane } from '../../geometry/frame.js';
import { extentOf, type Interval, lengthOf, middleOf, overlap } from '../../geometry/intervals.js';
import { area } from '../../geometry/polygon.js';
import { dot, type Vec3 } from '../../geometry/vector.js';
import { boxOf, heightRange, normalOf } from '../../model/member.js';
import { contactPoints, type MeshedBar, type MeshedMember, type MeshedPlate } from '../../model/structure.js';
import { sectionConstants } from '../../sections/constants.js';
import type { Restraint } from '../demands.js';
import { type Analysed, type Neighbour, perMember } from './analysed.js';
import { loadThrough } from './bracing.js';
import { flexuralRigidity } from './hold-stiffness.js';

export const PINNED = [Infinity, Infinity] as const;
/** l0 over the width of a plate whose loaded edge is free: it buckles at k = 2.3 in place of 4. */
export const FREE_EDGE_SHARE = 0.66;

/** What cracking leaves of a member's stiffness in twist. */
const CRACKED_TWIST = 0.1;

const extentOn = (wall: MeshedPlate, { joint }: Neighbour, axis: 0 | 1): Interval =>
  extentOf(contactPoints(joint.contact).map((point) => inPlane(wall.frame, point)[axis]));

/** The concrete columns that are tied to the wall over half of its height or more, in order along it. */
export const columnsAlong = perMember((wall: MeshedPlate, analysed: Analysed) => {
  const height = lengthOf(boxOf(wall).extents[1]);
  return analysed
    .neighbours(wall)
    .filter(({ other }) => other.kind === 'column' && other.material.family === 'concrete')
    .filter((neighbour) => lengthOf(extentOn(wall, neighbour, 1)) >= height / 2)
    .map((neighbour) => ({ column: neighbour.other, x: middleOf(extentOn(wall, neighbour, 0)) }))
    .sort((a, b) => a.x - b.x);
});

/** A panel spans sideways. Its piers may also have to reach up or down to the band that does so. */
export function betweenColumns(wall: MeshedPlate, x: number, analysed: Analysed): Restraint | undefined {
  const places = columnsAlong(wall, analysed).map((column) => column.x);
  const bays = places.slice(1).map((to, i): Interval => [places[i], to]);
  const bay =
    bays.find((next) => overlap(next, [x, x]) >= 0) ?? bays.find((next) => overlap(next, [x, x]) > -lengthOf(next) / 4);
  if (!bay) return undefined;
  const [length, height] = boxOf(wall).extents.map(lengthOf);
  const isSolid = wall.polygon.holes.length === 0 && area(wall.polygon) > 0.9 * length * height;
  const clearLength = isSolid ? FREE_EDGE_SHARE * lengthOf(bay) : Math.max(lengthOf(bay), 2 * height);
  return { clearLength, flexibility: PINNED, braced: true };
}

/** The mean, over the wall's height, of the design load that passes down through it. */
const meanLoadOf = perMember((wall: MeshedPlate, analysed: Analysed): number => {
  const [foot, head] = heightRange(wall);
  const loads = [1 / 6, 1 / 2, 5 / 6].map((share) => loadThrough(wall, foot + share * (head - foot), analysed));
  return (loads[0] + loads[1] + loads[2]) / 3;
});

/** ∫ N dz of the part of a wall that one of its columns keeps from falling along a direction. */
export function leaningOn(column: MeshedBar, wall: MeshedPlate, direction: Vec3, analysed: Analysed): number {
  const columns = columnsAlong(wall, analysed);
  const whole = boxOf(wall).extents[0];
  const shares = columns.map(({ column: next, x }, i) => {
    const from = i > 0 ? (columns[i - 1].x + x) / 2 : whole[0];
    const to = i < columns.length - 1 ? (x + columns[i + 1].x) / 2 : whole[1];
    return next === column ? (to - from) / lengthOf(whole) : 0;
  });
  const share = shares.reduce((sum, next) => sum + next, 0) * dot(normalOf(wall), direction) ** 2;
  return share * meanLoadOf(wall, analysed) * lengthOf(heightRange(wall));
}

/**
 * Whether the wall is cast on a frame so stiff that its leaning is nothing to that frame: on the heads of columns,
 * between which it twists, or on a beam that twists between its own columns.
 */
export const isFixedOnFrame = perMember((wall: MeshedPlate, analysed: Analysed): boolean => {
  const [length, height] = boxOf(wall).extents.map(lengthOf);
  const normal = normalOf(wall);
  const stiffnessOf = (twisting: MeshedMember, torsion: number): number => {
    const columns = castUnder(twisting, 'column', analysed);
    if (columns.length === 0) return 0;
    const [first, last] = boxOf(wall).extents[0];
    const places = columns.map((column) => inPlane(wall.frame, column.frame.origin)[0]).sort((a, b) => a - b);
    // An overhang twists as half of a span twice as long.
    const stops = [2 * first - places[0], ...places, 2 * last - places[places.length - 1]];
    const reach = Math.max(...stops.slice(1).map((stop, i) => stop - stops[i]));
    const { E, nu } = elasticity(twisting.material, analysed.code);
    const twist = (CRACKED_TWIST * E * torsion) / (2 * (1 + nu));
    const bending = columns.map((column) => flexuralRigidity(column, normal, analysed) / column.length);
    const least = analysed.code.compression.bracing.stiffnessShare * Math.min(...bending);
    return 1 / (reach ** 2 / (Math.PI ** 2 * twist) + reach / least);
  };
  const stiffness = Math.max(
    stiffnessOf(wall, (area(wall.polygon) / length) * (wall.thickness ** 3 / 3)),
    ...castUnder(wall, 'beam', analysed).map((beam) => stiffnessOf(beam, sectionConstants(beam.section).torsion)),
  );
  const overturning = (meanLoadOf(wall, analysed) / length) * height;
  return stiffness > analysed.code.compression.bracing.bracedFactor * overturning;
});

/** Columns meet it at a point, and beams run along it. */
const castUnder = (member: MeshedMember, kind: 'column' | 'beam', analysed: Analysed): MeshedBar[] =>
  analysed.neighbours(member).flatMap(({ other, joint }) => {
    if (other.form !== 'bar' || other.kind !== kind || joint.type !== 'monolithic') return [];
    const isUnder = middleOf(heightRange(other)) < heightRange(member)[0];
    return isUnder && joint.contact.form === (kind === 'beam' ? 'line' : 'point') ? other : [];
  });

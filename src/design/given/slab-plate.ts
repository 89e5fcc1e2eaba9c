// A slab as its bars see it: what it is cast with, and where they can run no further.

import { difference, type Region, wideParts } from '../../geometry/clipping.js';
import { inPlane, toGlobal, toLocal } from '../../geometry/frame.js';
import { contains, mapPolygon, nearestOnSegment, type Polygon, type Segment } from '../../geometry/polygon.js';
import { distance2, dot, type Vec2 } from '../../geometry/vector.js';
import { normalOf, type Ribs } from '../../model/member.js';
import { remembered } from '../../model/remembered.js';
import { isQuarterTurned, type MappedElement, type MeshedMember, type MeshedPlate } from '../../model/structure.js';
import type { Analysed } from '../forces/analysed.js';
import { inOwnAxes, seenIn } from '../own-axes.js';
import type { Plate } from './drawn-mats.js';
import { pourOf } from './pour.js';

/** Where a slab turns into another, as a flight does into its landing. */
export interface Kink {
  readonly other: MeshedPlate;
  /** In the first one's plane. */
  readonly line: Segment;
}

/** Plates that differ by less than half a degree are in one plane. */
const LEVEL_WITH = Math.cos(Math.PI / 360);
/** m. Under a face. */
const SKIN = 0.0005;

/** Whether the slab's bars may run on into an element of concrete. */
export function castWith(slab: MeshedPlate, analysed: Analysed): (element: MappedElement) => boolean {
  const loose = analysed
    .neighbours(slab)
    .flatMap(({ joint, other }) => (joint.type === 'bearing' ? other.element : []));
  return ({ source, material, members }) =>
    source.id === slab.element ||
    (members.length > 0 && !(slab.material.precast || material.precast || loose.includes(source.id)));
}

export const kinksOf = (slab: MeshedPlate, analysed: Analysed): Kink[] =>
  analysed.neighbours(slab).flatMap(({ other, joint: { type, contact } }): Kink | [] => {
    if (other.form !== 'plate' || other.kind === 'wall' || contact.form !== 'line' || type !== 'monolithic') return [];
    const isCast =
      other.material.family === 'concrete' &&
      (other.element === slab.element || !(slab.material.precast || other.material.precast));
    const line = [inPlane(slab.frame, contact.from), inPlane(slab.frame, contact.to)] as const;
    return isCast && Math.abs(dot(normalOf(other), normalOf(slab))) < LEVEL_WITH ? { other, line } : [];
  });

export const gapToKink = ({ line: [from, to] }: Kink, at: Vec2): number =>
  distance2(nearestOnSegment(from, to, at), at);

/** The solid zones of a ribbed floor that have meshes of their own. A narrower one has only the bars of its ribs. */
export const meshedZones = ({ layout, solid }: Pick<Ribs, 'layout' | 'solid'>): Polygon[] =>
  wideParts(solid, Math.max(0, ...(layout?.tees.map((tee) => tee?.spacing ?? 0) ?? [])));

const ribbedIn = remembered(
  (members: readonly MeshedMember[]) => members.filter((member) => member.form === 'plate' && member.ribs?.layout),
  new WeakMap(),
);

/** In a slab's plane: the ribbed floors at its level. Its meshes end there, and the bars of the ribs run in. */
export const ribsBeside = (slab: MeshedPlate, { structure }: Analysed): Region =>
  ribbedIn(structure.members).flatMap((floor) => {
    if (floor.form !== 'plate' || !floor.ribs?.layout || dot(normalOf(floor), normalOf(slab)) < LEVEL_WITH) return [];
    if (Math.abs(toLocal(slab.frame, floor.frame.origin)[2]) > (slab.thickness + floor.thickness) / 2 - SKIN) return [];
    const hollow = difference([floor.polygon], meshedZones(floor.ribs));
    return hollow.map((part) => mapPolygon(part, (at) => seenIn(at, floor, slab)));
  });

export function slabPlate(slab: MeshedPlate, analysed: Analysed): Plate {
  const own = inOwnAxes(slab);
  const plate = plateOf(slab, analysed);
  if (dot(own.frame.axes[0], slab.frame.axes[0]) > 0.5) return plate;
  const place = (at: Vec2): Vec2 => seenIn(at, slab, own);
  return { ...plate, readAs: { plate: plateOf(own, analysed), isCrossed: isQuarterTurned(slab), place } };
}

function plateOf(slab: MeshedPlate, analysed: Analysed): Plate {
  const { polygon, thickness, frame } = slab;
  const [x, y, z] = normalOf(slab);
  const [isCastWith, kinks] = [castWith(slab, analysed), kinksOf(slab, analysed)];
  const ribbed = slab.ribs ? [] : ribsBeside(slab, analysed);
  return {
    polygon,
    thickness,
    ribbed,
    rake: (thickness / 2) * Math.min(1, Math.hypot(x, y) / z),
    isOpenAt(place, side) {
      if (kinks.some((kink) => gapToKink(kink, place) < thickness / 2)) return false;
      if (ribbed.some((part) => contains(part, place))) return true;
      const holder = pourOf(analysed.structure.elements).holderOf(
        toGlobal(frame, [...place, side * (thickness / 2 - SKIN)]),
      );
      return !holder || !isCastWith(holder);
    },
  };
}

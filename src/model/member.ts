import type { Box, Extents } from '../geometry/box.js';
import { cornersOf, extentsOf } from '../geometry/box.js';
import { type Frame, toGlobal } from '../geometry/frame.js';
import type { Interval } from '../geometry/intervals.js';
import { boundsOf, type Polygon } from '../geometry/polygon.js';
import { addScaled, dot, subtract, type Vec3 } from '../geometry/vector.js';
import type { Material } from './material.js';
import type { Choices } from './overrides.js';
import type { ElementKind } from './results.js';

/** A straight prism. Local x runs along the centroids from the origin; a beam's z points up, and a column's x. */
export interface BarShape {
  readonly form: 'bar';
  readonly frame: Frame;
  readonly length: number;
  /** In local y and z, about the centroid. */
  readonly section: Polygon;
}

/** A flat plate whose mid-surface is the local x-y plane. A slab's z points up, and a wall's y. */
export interface PlateShape {
  readonly form: 'plate';
  readonly frame: Frame;
  readonly polygon: Polygon;
  readonly thickness: number;
}

export type Shape = BarShape | PlateShape;

interface Identity {
  /** The member's place in the structure's list. */
  readonly index: number;
  /** The id of the element that it comes from. */
  readonly element: string;
  readonly kind: ElementKind;
  readonly material: Material;
  readonly choices: Choices;
}

export type BarMember = BarShape & Identity;
export type PlateMember = PlateShape & Identity;
export type Member = BarMember | PlateMember;

export function boxOf(shape: Shape): Box {
  const { min, max } = boundsOf(shape.form === 'bar' ? shape.section.outline : shape.polygon.outline);
  const first: Interval = [min[0], max[0]];
  const second: Interval = [min[1], max[1]];
  const extents: Extents =
    shape.form === 'bar'
      ? [[0, shape.length], first, second]
      : [first, second, [-shape.thickness / 2, shape.thickness / 2]];
  return { frame: shape.frame, extents };
}

export function globalExtents(shape: Shape): Extents {
  if (shape.form === 'bar') return extentsOf(cornersOf(boxOf(shape)));
  const faces = [-shape.thickness / 2, shape.thickness / 2];
  return extentsOf(faces.flatMap((z) => shape.polygon.outline.map(([x, y]) => toGlobal(shape.frame, [x, y, z]))));
}

export const heightRange = (shape: Shape): Interval => globalExtents(shape)[2];
export const directionOf = (bar: BarShape): Vec3 => bar.frame.axes[0];
export const normalOf = (plate: PlateShape): Vec3 => plate.frame.axes[2];
export const pointAlong = (bar: BarShape, station: number): Vec3 =>
  addScaled(bar.frame.origin, directionOf(bar), station);
export const stationOf = (bar: BarShape, point: Vec3): number =>
  dot(subtract(point, bar.frame.origin), directionOf(bar));

/** Columns, walls and piles: the members that take load down. */
export const isUpright = (member: Member): boolean => ['column', 'wall', 'pile'].includes(member.kind);
export const isCastInPlace = ({ material }: Member): boolean => material.family === 'concrete' && !material.precast;

/** The ids of the members' elements, each once. */
export const elementIds = (members: readonly Member[]): string[] => [...new Set(members.map(({ element }) => element))];

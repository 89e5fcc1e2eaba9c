import type { Box, Extents } from '../geometry/box.js';
import { cornersOf, extentsOf } from '../geometry/box.js';
import type { Region } from '../geometry/clipping.js';
import { type Frame, fromPlane, toGlobal } from '../geometry/frame.js';
import type { Interval } from '../geometry/intervals.js';
import { area, boundsOf, type Polygon } from '../geometry/polygon.js';
import type { PlacedProfile } from '../geometry/steel-profile.js';
import { addScaled, dot, subtract, type Vec2, type Vec3 } from '../geometry/vector.js';
import type { Core } from './composite.js';
import type { Cores } from './cores.js';
import type { Material } from './material.js';
import type { Choices } from './overrides.js';
import type { ElementKind } from './results.js';

/** What a shape says of the part of a solid that it stands for. */
interface Portion {
  /** m³ of structural material, before overlaps are taken off. Absent where the shape is all that is known. */
  readonly volume?: number;
  /** A detail that needs a check of its own, as a sentence. The member is checked, but cannot pass. */
  readonly uncheckedDetail?: string;
  /** Of a beam that its names or the settings call pretensioned. */
  readonly prestressed?: boolean;
}

/** A straight prism. Local x runs along the centroids from the origin; a beam's z points up, and a column's x. */
export interface BarShape extends Portion {
  readonly form: 'bar';
  readonly frame: Frame;
  readonly length: number;
  /** In local y and z, about the centroid. */
  readonly section: Polygon;
  /** What notches, holes or a taper leave of `section` all along the bar, in the same axes. Design uses this. */
  readonly leastSection?: Polygon;
  /** Of a steel bar whose section is a known shape. Design takes its dimensions from this. */
  readonly steel?: PlacedProfile;
  /** The outline of a profile that sizing tries. It gives the stiffness, and `section` still the contacts. */
  readonly proposedSection?: Polygon;
  /** Of an encased or filled column. Its weight is in the column's `volume`, as so much of the column's material. */
  readonly core?: Core;
  /** Where an analysis model names the bar's profile apart from its element's. */
  readonly profileName?: string;
  /** A stub on the side of a column of the same element. It passes load to the column, and never to the ground. */
  readonly corbel?: boolean;
}

/** The slightest of the ribs that run one way, with the widest strip of floor that any of them carries. */
export interface Tee {
  readonly width: number;
  readonly spacing: number;
}

/** Open ribs under a flat topping. */
export interface RibLayout {
  readonly topping: number;
  /** Along x and along y; absent where there are none close enough to share the load. */
  readonly tees: readonly [Tee | undefined, Tee | undefined];
}

/** The ribs of a floor, or the webs between its cores, for a unit of width. Pairs are for strips along x and y. */
export interface Ribs {
  /** m⁴/m. */
  readonly inertia: Vec2;
  /** m⁴/m: the second moment of a solid plate that is as stiff in twist. */
  readonly twist: number;
  /** Volume over area. */
  readonly meanThickness: number;
  /** Where the floor is solid through its whole depth. */
  readonly solid: Region;
  /** Absent for hollow cores, sheets and anything else that cannot be designed as tees. */
  readonly layout?: RibLayout;
}

/** The layers of a plate that bear no load. */
interface Covering {
  /** kg/m². */
  readonly mass: number;
  /** Their names, thicknesses and unit weights, for people. */
  readonly description: string;
}

/** A flat plate whose mid-surface is the local x-y plane. A slab's z points up, and a wall's y. */
export interface PlateShape extends Portion {
  readonly form: 'plate';
  readonly frame: Frame;
  readonly polygon: Polygon;
  /** Of the bearing layers alone; of a ribbed or hollow floor, the overall depth. */
  readonly thickness: number;
  /** Local z of the faces of the whole solid, finishes and cladding included. Contacts read it through `facesOf`. */
  readonly faces?: Interval;
  readonly covering?: Covering;
  readonly ribs?: Ribs;
  /** Of a prestressed floor unit: a cut across it, with y up, seen from either end. */
  readonly unitSection?: Polygon;
  /** Of such a unit that is drawn solid: those of the settings, or else usual ones. */
  readonly undrawnCores?: Cores;
  /** Of a floor whose names say that it is no solid slab: one on a metal deck, or with voids of another kind. */
  readonly system?: 'deck' | 'voided';
  /** The local axis along which alone a floor spans. `shorter` leaves the choice to where its supports are. */
  readonly span?: 'x' | 'y' | 'shorter';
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

export const facesOf = ({ faces, thickness }: PlateShape): Interval => faces ?? [-thickness / 2, thickness / 2];

/** m⁴/m: what a plate is sure to offer against bending in any direction. */
export const leastInertia = ({ ribs, thickness }: PlateShape): number =>
  ribs ? Math.min(...ribs.inertia) : thickness ** 3 / 12;

export function boxOf(shape: Shape): Box {
  const { min, max } = boundsOf(shape.form === 'bar' ? shape.section.outline : shape.polygon.outline);
  const first: Interval = [min[0], max[0]];
  const second: Interval = [min[1], max[1]];
  const extents: Extents = shape.form === 'bar' ? [[0, shape.length], first, second] : [first, second, facesOf(shape)];
  return { frame: shape.frame, extents };
}

export function globalExtents(shape: Shape): Extents {
  if (shape.form === 'bar') return extentsOf(cornersOf(boxOf(shape)));
  const faces = facesOf(shape);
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

export function isPrestressed(member: Member): boolean {
  const { kind, choices } = member;
  if (kind !== 'beam' && kind !== 'slab') return false;
  const isUnit = member.form === 'plate' && member.unitSection !== undefined;
  return isUnit || (member.prestressed ?? choices.prestressed ?? choices.strands !== undefined);
}

/** How far a member's underside is below its nodes. Friction acts there, so base shear keeps its whole lever arm. */
export function undersideOf(member: Member): number {
  if (isUpright(member)) return 0;
  const { frame, extents } = boxOf(member);
  const across = member.form === 'bar' ? [1, 2] : [2];
  return across.reduce((depth, k) => depth - Math.min(...extents[k].map((end) => end * frame.axes[k][2])), 0);
}

/** A footing reaches this many thicknesses from its column before it is too flexible to be taken as rigid. */
export const RIGID_REACH = 4;

/** m above the ground. A slab that is lower has no earth under it, unless it lies on that. */
export const LOW_CEILING = 0.5;

export const plateCorners = ({ frame, polygon }: PlateShape): Vec3[] =>
  polygon.outline.map((at) => fromPlane(frame, at));

export const indicesOf = (members: readonly Member[]): number[] => members.map(({ index }) => index);

/** The extent of a member that a distributed load is spread over: its length or its area. */
export const extentOfShape = (shape: Shape): number => (shape.form === 'bar' ? shape.length : area(shape.polygon));

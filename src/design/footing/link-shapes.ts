// Where the steel against punching lies in a pad: rings of upright legs, or rows of bars that are bent up.
import { grow } from '../../geometry/clipping.js';
import { spreadAlong } from '../../geometry/curves.js';
import { lengthOf, middleOf } from '../../geometry/intervals.js';
import { boundsOf, contains } from '../../geometry/polygon.js';
import { add2, addScaled2, type Vec2 } from '../../geometry/vector.js';
import { centredPlaces, type PlateBar, pointAt } from '../detailing/mats.js';
import { bendRadiusOf, crossTie, roundedDown, roundedUp } from '../detailing/shapes.js';
import type { PadRings, Ringed } from '../member-bars.js';
import { curveRound, visiblePart } from '../slab/perimeter.js';
import { extentAlong, type Site, siteOf } from '../slab/punching-site.js';
import type { Pad } from './pad.js';

/** m. Legs stand this far inside the cover, clear of the bent ends of the mats. */
const INSIDE_MATS = 0.07;
/** In effective depths: bent-up bars pass through the column or this near to it (EN 1992-1-1 9.4.3(3)). */
export const BESIDE_COLUMN = 0.25;
/** Of the anchorage length, beyond a bent-up bar's slope: in compression and in tension (EN 1992-1-1 9.2.1.3(4)). */
export const BENT_ANCHORAGE = { top: 0.7, bottom: 1.3 };
/** In diameters. A bent-up bar is fully stressed in its bends, so they are wide. */
const BENT_RADIUS = 8;
/** m. */
const [CLOSEST_BENT, LENGTH_STEP] = [0.05, 0.01];
/** m. Room for the mats, which the bent-up bars lie between. */
const MAT_ROOM = 0.035;

export const isBentUp = ({ angle = Math.PI / 2 }: Pick<PadRings, 'angle'>): boolean => angle < Math.PI / 2 - 1e-6;

/** From the column's face, m. */
export const ringPlaces = ({ first, count, ringSpacing }: Pick<PadRings, 'first' | 'count' | 'ringSpacing'>) =>
  Array.from({ length: count }, (_, ring) => first + ring * ringSpacing);

/** A column on its pad, at the mean effective depth of the bottom mat. */
export interface LinkSite extends Ringed {
  readonly pad: Pad;
  readonly site: Site;
}

const coverOf = ({ context }: Pad, diameter: number): number => context.cover(diameter, { slab: true, inGround: true });

/** Undefined where the column stands so near to an edge that no ring goes round it. */
export function linkSite(pad: Pad, column: Site, effectiveDepth: number): LinkSite | undefined {
  const { context, demand } = pad;
  const room = grow([{ outline: pad.base, holes: [] }], -(coverOf(pad, 0) + INSIDE_MATS));
  const outline = column.ring.map((point) => add2(point, column.centre));
  const site = siteOf(outline, room, Math.hypot(...demand.size));
  if (!site) return undefined;
  const curveAt = (distance: number) => visiblePart(curveRound(site, distance * effectiveDepth), site, 0).pieces;
  return { pad, site, context, stresses: { curveAt }, slab: { strengths: context.strengths, effectiveDepth } };
}

/** Each hooks round both mats, and points away from the column where it has room. */
function uprightLegs({ pad, site, stresses, slab, context }: LinkSite, rings: PadRings): PlateBar[] {
  const { diameter } = rings;
  const inset = coverOf(pad, diameter) + diameter / 2;
  const level = pad.thickness / 2 - inset;
  const shape = crossTie([0, -level], [0, level], -1, diameter, context);
  const width = Math.max(...shape.map(([aside]) => aside));
  const free = grow([{ outline: pad.base, holes: [] }], -inset);
  const { max } = boundsOf(site.ring);
  const bendRadius = bendRadiusOf(diameter, context);
  return ringPlaces(rings).flatMap((place) =>
    spreadAlong(stresses.curveAt?.(place / slab.effectiveDepth) ?? [], rings.legs).map(([x, y]): PlateBar => {
      const at = add2(site.centre, [x, y]);
      const out: Vec2 = Math.abs(x) - max[0] > Math.abs(y) - max[1] ? [Math.sign(x), 0] : [0, Math.sign(y)];
      const sense = free.some((polygon) => contains(polygon, addScaled2(at, out, width))) ? 1 : -1;
      const corners = shape.map(([aside, z]) => [...addScaled2(at, out, sense * aside), z] as const);
      return { role: 'punching', diameter, bendRadius, corners };
    }),
  );
}

const AXIS_WAYS: readonly Vec2[] = [
  [1, 0],
  [0, 1],
];

/** Where the column begins and ends along an axis of the pad. */
export const columnAlong = ({ site }: LinkSite, axis: 0 | 1) =>
  extentAlong(
    site.ring.map((point) => add2(point, site.centre)),
    AXIS_WAYS[axis],
  );

/** The anchorage length of a bar at the pad's top or bottom. */
export const anchorageIn = ({ context: { code, strengths }, thickness }: Pad, diameter: number, isTop: boolean) =>
  code.anchorage.lengths({ strengths, diameter, pour: { depth: thickness, level: isTop ? thickness : 0 } }).anchorage;

/** From the foot of a slope outwards, as distances from the column's face and levels. Undefined where it has no room. */
function bentEnd(pad: Pad, rings: PadRings, from: number, overhang: number, low: number): Vec2[] | undefined {
  const { diameter, angle = Math.PI / 4 } = rings;
  const inset = coverOf(pad, diameter) + diameter / 2 + MAT_ROOM;
  const [high, radius] = [pad.thickness / 2 - inset, BENT_RADIUS * diameter];
  const [top, setBack] = [from + (high - low) / Math.tan(angle), radius * Math.tan(angle / 2)];
  if ((high - low) / Math.sin(angle) < 2 * setBack + diameter) return undefined;
  const needed = roundedUp(BENT_ANCHORAGE.top * anchorageIn(pad, diameter, true), LENGTH_STEP);
  const level = Math.min(needed, roundedDown(overhang - inset - top, LENGTH_STEP));
  const end: Vec2[] = [
    [from, low],
    [top, high],
    [top + level, high],
  ];
  if (level === needed) return end;
  // A right-angled bend cuts its corner by nearly half its radius.
  const down = roundedUp(Math.max(needed - level + radius / 2, radius + 5 * diameter), LENGTH_STEP);
  return level > setBack + radius && down <= high - low ? [...end, [top + level, high - down]] : undefined;
}

/** Each lies on the bottom mat under the column and rises at both ends, so it is two of a row's legs. None where they do not fit. */
function bentBars(at: LinkSite, rings: PadRings): PlateBar[] {
  const { pad, slab, context } = at;
  const { diameter, legs, count } = rings;
  const each = (legs / 4) * count;
  const bars = ([0, 1] as const).flatMap((axis) => {
    const [along, beside] = [columnAlong(at, axis), columnAlong(at, axis === 0 ? 1 : 0)];
    const band = lengthOf(beside) + 2 * BESIDE_COLUMN * slab.effectiveDepth - diameter;
    const room = pad.demand.size[1 - axis] - 2 * (Math.abs(middleOf(beside)) + coverOf(pad, diameter) + INSIDE_MATS);
    const pitch = roundedDown(Math.min(band, room) / Math.max(each - 1, 1), LENGTH_STEP / 2);
    if (pitch < Math.max(CLOSEST_BENT, diameter + context.barGap(diameter))) return [];
    const low = pad.thickness / 2 - slab.effectiveDepth + MAT_ROOM + (axis + 0.5) * diameter;
    const half = pad.demand.size[axis] / 2;
    return centredPlaces(beside, each, pitch).flatMap((across, k): PlateBar[] => {
      const from = ringPlaces(rings)[k % count];
      const [back, front] = [half + along[0], half - along[1]].map((own) => bentEnd(pad, rings, from, own, low));
      if (!back || !front) return [];
      const corners = [
        ...back.map(([out, z]) => pointAt(axis, along[0] - out, across, z)).reverse(),
        ...front.map(([out, z]) => pointAt(axis, along[1] + out, across, z)),
      ];
      return [{ role: 'punching', diameter, bendRadius: BENT_RADIUS * diameter, corners }];
    });
  });
  return bars.length === 2 * each ? bars : [];
}

/** From the middle of the pad, in plan and in height. */
export const linkBars = (at: LinkSite, rings: PadRings): PlateBar[] =>
  isBentUp(rings) ? bentBars(at, rings) : uprightLegs(at, rings);

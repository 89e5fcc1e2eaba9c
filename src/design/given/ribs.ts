// Where the ribs of a floor lie, and which of its places each rib and each solid zone carries.

import { closeGaps, difference, intersection, type Region, wideParts } from '../../geometry/clipping.js';
import { toGlobal } from '../../geometry/frame.js';
import {
  common,
  extentOf,
  type Interval,
  lengthOf,
  mergeIntervals,
  middleOf,
  overlap,
  uncovered,
} from '../../geometry/intervals.js';
import { chords, contains, type Polygon } from '../../geometry/polygon.js';
import { sliceAt } from '../../geometry/slicing.js';
import { inFrame } from '../../geometry/solid.js';
import { distance2, type Vec2 } from '../../geometry/vector.js';
import { elementWithId } from '../../model/lookups.js';
import type { RibLayout, Tee } from '../../model/member.js';
import type { MeshedPlate } from '../../model/structure.js';
import type { RibDemand, SlabDemand } from '../demands.js';
import type { Analysed } from '../forces/analysed.js';
import { middleOfRing } from '../forces/pad-shape.js';
import { MOST_ON_RIBS, shareOn } from '../slab/rib-layers.js';
import { concreteOf, type Pour, pourOf } from './pour.js';
import { meshedZones } from './slab-plate.js';

export interface Rib {
  readonly axis: 0 | 1;
  /** Of its centre line. */
  readonly across: number;
  readonly width: number;
  readonly along: Interval;
  /** The width of floor that it carries. That is more than the spacing beside a free edge with no rib of its own. */
  readonly carried: number;
}

export interface RibbedFloor {
  readonly layout: RibLayout;
  readonly cells: Region;
  readonly ribs: readonly Rib[];
  /** The solid ones that have meshes. */
  readonly zones: readonly Polygon[];
  /** The nearest that runs along an axis, unless that is too far to serve it. */
  ribAt(place: Vec2, axis: 0 | 1): Rib | undefined;
}

/** m: off a face of the cells, across a joint between void formers, and the narrowest cell. */
const [SKIN, JOINT, NARROWEST] = [0.005, 0.025, 0.035];
/** m. */
const ROUNDING = 4e-4;
/** In widths of a rib. Wider concrete between cells has a rib along each side. */
const ONE_RIB = 2.5;
/** In spacings. A rib serves across a cell that has a support, and no rib, on its far side. */
const SERVED = 1.25;

const stretchesIn = (region: Region, axis: number, across: number): Interval[] =>
  mergeIntervals(
    region.flatMap((piece) => (axis === 0 ? chords(piece, [0, across], [1, 0]) : chords(piece, [across, 0], [0, 1]))),
  );

/** Those between two cells run on through the floor. The others reach only a spacing past the cells beside them. */
interface RibLine {
  sides: Interval;
  readonly reaches?: Interval[];
}

function linesOf(cells: Region, axis: 0 | 1, { width, spacing }: Tee): RibLine[] {
  const found = cells.flatMap(({ outline }) => {
    const [along, across] = [axis, 1 - axis].map((k) => extentOf(outline.map((corner) => corner[k])));
    const row = stretchesIn(cells, 1 - axis, middleOf(along));
    return [-1, 1].map((sense) => {
      const edge = across[sense < 0 ? 0 : 1];
      const gap = Math.min(...row.flat().flatMap((at) => (sense * (at - edge) > SKIN ? sense * (at - edge) : [])));
      const isBetween = gap < ONE_RIB * width;
      return { isBetween, sides: extentOf([edge, edge + sense * (isBetween ? gap : width)]), along };
    });
  });
  const lines: RibLine[] = [];
  for (const { isBetween, sides, along } of found.sort((a, b) => Number(b.isBetween) - Number(a.isBetween))) {
    const reach: Interval = [along[0] - spacing, along[1] + spacing];
    const known = lines.find((line) => overlap(line.sides, sides) > (isBetween ? width - 2 * SKIN : 0));
    if (!known) lines.push({ sides, reaches: isBetween ? undefined : [reach] });
    else if (overlap(known.sides, sides) > width - 2 * SKIN) known.sides = common(known.sides, sides);
    known?.reaches?.push(reach);
  }
  return lines.sort((a, b) => a.sides[0] - b.sides[0]);
}

type Placed = Omit<Rib, 'carried'>;

function ribsAlong(polygon: Polygon, cells: Region, axis: 0 | 1, tee: Tee): Placed[] {
  const whole = extentOf(polygon.outline.map((corner) => corner[axis]));
  return linesOf(cells, axis, tee).flatMap(({ sides, reaches }) => {
    const [across, width] = [middleOf(sides), Math.min(tee.width, lengthOf(sides))];
    const barred = [-1, 1].flatMap((sense) => {
      const side = across + sense * (width / 2 - ROUNDING);
      return [...uncovered(whole, stretchesIn([polygon], axis, side)), ...stretchesIn(cells, axis, side)];
    });
    const beyond = reaches ? uncovered(whole, mergeIntervals(reaches)) : [];
    return uncovered(whole, mergeIntervals([...barred, ...beyond]))
      .filter((along) => lengthOf(along) > (reaches ? tee.spacing : ONE_RIB * width))
      .map((along) => ({ axis, across, width, along }));
  });
}

function carriedBy(rib: Placed, all: readonly Placed[], slab: MeshedPlate, { spacing }: Tee, pour: Pour): number {
  const { axis, across, along } = rib;
  const station = middleOf(along);
  const edges = stretchesIn([slab.polygon], 1 - axis, station).find(([from, to]) => from < across && across < to);
  const passing = all.filter((other) => other.along[0] < station && other.along[1] > station);
  const [left, right] = [-1, 1].map((sense, end) => {
    const reach = sense * ((edges?.[end] ?? across) - across);
    const isLast = !passing.some(
      (other) => sense * (other.across - across) > 0 && sense * (other.across - across) < reach,
    );
    const beyond = across + sense * (reach + JOINT);
    const at = toGlobal(slab.frame, axis === 0 ? [station, beyond, 0] : [beyond, station, 0]);
    return isLast && reach < SERVED * spacing && !pour.holderOf(at) ? reach : spacing / 2;
  });
  return Math.max(spacing, left + right);
}

export function ribbedFloor(slab: MeshedPlate, { layout, solid }: RibDemand, { structure }: Analysed): RibbedFloor {
  const { polygon, thickness, frame } = slab;
  const element = elementWithId(structure, slab.element);
  const surface = inFrame(element ? concreteOf(structure.elements)(element) : [], frame);
  const [low, high] = [SKIN - thickness / 2, thickness / 2 - layout.topping - SKIN].map((at) => sliceAt(surface, at));
  const cells = wideParts(closeGaps(difference([polygon], intersection(low, high)), JOINT), NARROWEST);
  const ribs = ([0, 1] as const).flatMap((axis) => {
    const tee = layout.tees[axis];
    if (!tee) return [];
    const placed = ribsAlong(polygon, cells, axis, tee);
    return placed.map((rib) => ({ ...rib, carried: carriedBy(rib, placed, slab, tee, pourOf(structure.elements)) }));
  });
  const widest = Math.max(...layout.tees.map((tee) => tee?.spacing ?? 0));
  return {
    layout,
    cells,
    ribs,
    zones: meshedZones({ layout, solid }),
    ribAt(place, axis) {
      let [nearest, least]: [Rib | undefined, number] = [undefined, SERVED * (layout.tees[axis]?.spacing ?? 0)];
      for (const rib of ribs) {
        const beyond = Math.max(0, rib.along[0] - place[axis], place[axis] - rib.along[1]);
        // One that passes the place comes before a nearer one that ends short of it.
        const gap = Math.abs(place[1 - axis] - rib.across) + (beyond > SKIN ? beyond + widest / 2 : 0);
        if (rib.axis === axis && gap < least) [nearest, least] = [rib, gap];
      }
      return nearest;
    },
  };
}

/** The demand of each zone that has design points, as a solid slab, and what is left for the ribs. */
export function partsOfFloor(demand: SlabDemand, ribs: RibDemand, { zones }: RibbedFloor) {
  const solid = demand.points.filter(({ onRibs }) => !onRibs);
  const zoneOf = new Map(solid.map((point) => [point, zones.find((zone) => contains(zone, point.at))]));
  const zoneNear = (at: Vec2): Polygon | undefined =>
    solid.length > 0
      ? zoneOf.get(solid.reduce((a, b) => (distance2(b.at, at) < distance2(a.at, at) ? b : a)))
      : undefined;
  const within = (zone: Polygon | undefined): SlabDemand => ({
    ...demand,
    points: demand.points.filter((point) => zoneOf.get(point) === zone),
    punching: demand.punching.filter(
      ({ loadedArea }) =>
        (shareOn(loadedArea, ribs.hollow) > MOST_ON_RIBS ? undefined : zoneNear(middleOfRing(loadedArea))) === zone,
    ),
    wallTips: demand.wallTips.filter(({ at }) => zoneNear(at) === zone),
  });
  return {
    rest: within(undefined),
    heads: zones
      .map((zone) => ({ zone, demand: { ...within(zone), sags: [], ribs: undefined, corners: undefined } }))
      .filter(({ demand: own }) => own.points.length > 0),
  };
}

/** A solid zone as a slab of its own. */
export const zoneAsSlab = (slab: MeshedPlate, polygon: Polygon): MeshedPlate => ({
  ...slab,
  polygon,
  ribs: undefined,
  asMeshed: undefined,
});

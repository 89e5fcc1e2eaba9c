// The pressure inside a building whose doors and windows stand open (EN 1991-1-4 7.2.9).
import { internalPressures, MOST_OPEN } from '../../../codes/en1991/wind/internal-pressure.js';
import { sideZones, wallCoefficient } from '../../../codes/en1991/wind/walls.js';
import { groupBy } from '../../../geometry/groups.js';
import { extentOf, type Interval } from '../../../geometry/intervals.js';
import { area } from '../../../geometry/polygon.js';
import { dot2, inPlan, leftOf } from '../../../geometry/vector.js';
import { blocksOf } from '../envelope/blocks.js';
import type { Opening } from '../envelope/openings.js';
import type { Facade } from '../envelope/types.js';
import { bulkOf, type Exposure, TOWARDS } from './exposure.js';

/** Of a face's area: the most background leakage of the note to 7.2.9(2). */
const LEAKAGE = 0.001;

interface Face {
  readonly name: 'windward' | 'leeward' | 'left' | 'right';
  /** m², of the face and of its openings. */
  readonly size: number;
  readonly open: number;
  readonly openings: readonly Opening[];
}

function facesOf({ envelope, wind, panelOf, openings }: Exposure): Face[] {
  const nameOf = (facade: Facade): Face['name'] => {
    const outward = inPlan(panelOf(facade).outward);
    if (Math.abs(dot2(outward, wind)) > TOWARDS) return dot2(outward, wind) < 0 ? 'windward' : 'leeward';
    return dot2(outward, leftOf(wind)) > 0 ? 'left' : 'right';
  };
  return [...groupBy(envelope.facades, nameOf)].map(([name, facades]) => {
    const own = openings.filter(({ facade }) => facades.includes(facade));
    const size = facades.reduce((sum, facade) => sum + area(panelOf(facade).polygon), 0);
    return { name, size, open: own.reduce((sum, opening) => sum + opening.area, 0), openings: own };
  });
}

/** The lowest and the highest cpi, over every way in which the faces can be open or shut. None without openings. */
export function openPressures(exposure: Exposure): Interval | undefined {
  const { envelope, wind, whole, openings } = exposure;
  if (openings.length === 0) return undefined;
  const slenderness = whole.h / whole.d;
  const bulks = blocksOf(envelope).map((block) => ({ ...bulkOf(block, wind), roofs: block.roofs }));
  const onSide = ({ facade, middle }: Opening): number => {
    const { along, e } = bulks.find(({ roofs }) => roofs.includes(facade.above)) ?? whole;
    const zone = sideZones(e, Infinity).find(({ span }) => dot2(middle, wind) - along[0] < span[1])?.zone ?? 'C';
    return wallCoefficient(zone, slenderness).value;
  };
  const cpeOf = ({ name, openings: own }: Face): number[] => {
    if (name === 'windward' || name === 'leeward')
      return [wallCoefficient(name === 'windward' ? 'D' : 'E', slenderness).value];
    return own.length > 0 ? [...new Set(own.map(onSide))] : [wallCoefficient('B', slenderness).value];
  };
  const faces = facesOf(exposure).map((face) => {
    const shut = LEAKAGE * face.size;
    return { name: face.name, shut, open: shut + face.open, top: whole.h, cpe: cpeOf(face) };
  });
  return extentOf(internalPressures(faces, slenderness).map(({ value }) => value));
}

/** 7.2.9(2): too open for an internal pressure, when nothing closes its openings. */
export const isTooOpen = (exposure: Exposure): boolean =>
  facesOf(exposure).filter(({ size, open }) => open > MOST_OPEN * size).length >= 2;

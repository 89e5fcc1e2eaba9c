import { RESULTANT } from '../../analysis/solution.js';
import { divisions, type Interval, lengthOf, middleOf, midpoints, partsOf } from '../../geometry/intervals.js';
import type { CellLocation } from '../../geometry/meshing/locate.js';
import { area, boundsOf, chords, ringsOf } from '../../geometry/polygon.js';
import type { Vec2 } from '../../geometry/vector.js';
import type { MeshedPlate } from '../../model/structure.js';
import type { WallDemand, WallStrip } from '../demands.js';
import type { Analysed } from './analysed.js';
import { sustainedShare } from './column-demand.js';
import { stripRestraint, type WallHold, wallHolds } from './wall-restraint.js';

interface StripPlace {
  readonly at: Vec2;
  readonly samples: readonly CellLocation[];
}

const STRIP_WIDTH = 1;
const CUT_SPACING = 0.8;
/** A pier or lintel bends in its own plane; this many strips across it keep that moment. */
const FEWEST_STRIPS = 4;
const JUST_INSIDE = 0.02;

/** Level and upright cuts through the wall, round its openings, each divided into strips. */
export function wallDemand(wall: MeshedPlate, analysed: Analysed): WallDemand {
  const held = wallHolds(wall, analysed);
  const sustained = analysed.quasiPermanent.response;

  const stripsAcross = (normal: 0 | 1): WallStrip[] =>
    stripPlaces(wall, normal, held.holds, analysed).flatMap(({ at, samples }) => {
      const restraint = normal === 1 ? stripRestraint(wall, at, held) : undefined;
      const nearHold = held.holds.some((hold) => isWithin(hold, at, wall.thickness));
      return analysed.ultimate.map(({ name, response }): WallStrip => {
        const mean = (resultant: number): number => response.meanResultant(wall, samples, resultant);
        const axial = mean(RESULTANT.nx + normal);
        return {
          at,
          combination: name,
          axial,
          inPlaneShear: mean(RESULTANT.nxy),
          moment: Math.abs(mean(RESULTANT.mx + normal)) + Math.abs(mean(RESULTANT.mxy)),
          // Within a thickness of what holds the wall, load reaches it by a direct strut.
          outOfPlaneShear: nearHold ? 0 : Math.abs(mean(RESULTANT.qx + normal)),
          sustainedShare: sustainedShare(sustained.meanResultant(wall, samples, RESULTANT.nx + normal), axial),
          restraint,
        };
      });
    });
  return {
    thickness: wall.thickness,
    area: area(wall.polygon),
    vertical: stripsAcross(1),
    horizontal: stripsAcross(0),
  };
}

function isWithin({ along, up }: WallHold, [x, y]: Vec2, margin: number): boolean {
  return x > along[0] - margin && x < along[1] + margin && y > up[0] - margin && y < up[1] + margin;
}

/** Strips of the cuts whose normal is the wall's x (0) or y (1). */
function stripPlaces(wall: MeshedPlate, normal: 0 | 1, holds: readonly WallHold[], analysed: Analysed): StripPlace[] {
  const locate = analysed.locator(wall);
  const point = (level: number, t: number): Vec2 => (normal === 1 ? [t, level] : [level, t]);
  return cutLevels(wall, normal, holds).flatMap((level) =>
    chords(wall.polygon, point(level, 0), point(0, 1)).flatMap((chord) => {
      if (lengthOf(chord) < JUST_INSIDE) return [];
      const count = Math.max(
        partsOf(lengthOf(chord), STRIP_WIDTH),
        Math.min(FEWEST_STRIPS, partsOf(lengthOf(chord), 0.15)),
      );
      const ends = divisions(chord, count);
      return ends.slice(1).map((to, i) => {
        const strip: Interval = [ends[i], to];
        return {
          at: point(level, middleOf(strip)),
          samples: midpoints(strip, 3).map((t) => locate(...point(level, t))),
        };
      });
    }),
  );
}

/** Evenly spaced, and on both sides of every edge and floor, where forces peak. */
function cutLevels(wall: MeshedPlate, normal: 0 | 1, holds: readonly WallHold[]): number[] {
  const { min, max } = boundsOf(wall.polygon.outline);
  const range: Interval = [min[normal], max[normal]];
  const edges = [
    ...ringsOf(wall.polygon).flatMap((ring) => (ring.length > 24 ? [] : ring.map((corner) => corner[normal]))),
    ...holds
      .filter(({ upright }) => upright === (normal === 0))
      .flatMap((hold) => (normal === 0 ? hold.along : hold.up)),
  ];
  const levels = [
    ...edges.flatMap((edge) => [edge - JUST_INSIDE, edge + JUST_INSIDE]),
    ...midpoints(range, Math.max(3, partsOf(lengthOf(range), CUT_SPACING))),
  ];
  return [
    ...new Set(
      levels.filter((level) => level > range[0] && level < range[1]).map((level) => Math.round(level * 1e3) / 1e3),
    ),
  ];
}

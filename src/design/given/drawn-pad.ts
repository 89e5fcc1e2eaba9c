// A pad with the bars that are drawn in it: its mats as far as they are anchored, and its links against punching.

import { lackOf } from '../../codes/missing-rules.js';
import { midpoints } from '../../geometry/intervals.js';
import { boundsOf, mapPolygon } from '../../geometry/polygon.js';
import { lerp2, subtract, subtract2, type Vec2 } from '../../geometry/vector.js';
import type { DesignContext } from '../context.js';
import type { PadDemand } from '../demands.js';
import { roundedUp } from '../detailing/shapes.js';
import { BEHIND_FACE } from '../footing/anchorage.js';
import { type LinkSite, linkSite } from '../footing/link-shapes.js';
import { padOf } from '../footing/pad.js';
import { loadedAreas } from '../footing/punching.js';
import { FIRST_RING, takesLinks } from '../footing/punching-links.js';
import { NO_BARS, type PadBars, type PadRings, type Spaced, type WallMesh } from '../member-bars.js';
import { RING_STEP } from '../slab/punching-resistance.js';
import type { LocalBar } from './crossings.js';
import { drawnBentRows } from './drawn-bent-bars.js';
import { type Legs, legsIn } from './drawn-legs.js';
import type { Counting, Mat, Plate } from './drawn-mats.js';
import { CAGED, LINKS_UNREAD, levelMats, type Mats, NO_MAT, weaker } from './drawn-plates.js';
import { ringReadings, steelOf } from './drawn-rings.js';
import { type Given, isDetailing, type Lacking } from './given.js';

/** The first ring is read where a design puts it, and as far out as the rules allow. */
function uprightRings(legs: Legs, at: LinkSite): PadRings | undefined {
  const d = at.slab.effectiveDepth;
  return [roundedUp(FIRST_RING * d, RING_STEP), at.context.code.punching.rings.first * d]
    .flatMap((first) =>
      ringReadings(legs, at.site.centre, { ...at, firstRing: first / d }).map((rings) => ({ ...rings, first })),
    )
    .sort((a, b) => steelOf(b) - steelOf(a) || a.ringSpacing - b.ringSpacing)[0];
}

/** The rings round each column, and the bent-up bars among `bars`. A leg counts only with a mat to hook round at each end. */
function drawnLinks(bars: readonly LocalBar[], mats: Mats, plate: Plate, demand: PadDemand, context: DesignContext) {
  const pad = padOf(demand, [], context);
  if (lackOf(context.code.punching) || !takesLinks(pad)) return undefined;
  const { min, max } = boundsOf(plate.polygon.outline);
  const [centre, { thickness }] = [lerp2(min, max, 0.5), plate];
  const centred = bars.map((bar) => ({ ...bar, points: bar.points.map((point) => subtract(point, [...centre, 0])) }));
  const [bottom, top] = [
    [mats.bottomX, mats.bottomY],
    [mats.topX, mats.topY],
  ].map((face) => face.map(({ axisDistance }) => axisDistance));
  const inner = [Math.max(...bottom) - thickness / 2, thickness / 2 - Math.max(...top)] as const;
  const polygon = mapPolygon(plate.polygon, (point: Vec2) => subtract2(point, centre));
  const legs = legsIn(centred, { ...plate, polygon }, inner, context);
  const isHung = Math.min(mats.topX.coverage, mats.topY.coverage) > 0;
  const columns = (loadedAreas(pad) ?? []).map(({ site, crushes }) => {
    const at = crushes ? linkSite(pad, site, thickness - (bottom[0] + bottom[1]) / 2) : undefined;
    const rows = at && drawnBentRows(centred, at);
    return { bent: rows?.bent, rings: (at && isHung && uprightRings(legs, at)) || rows?.rings };
  });
  const rings = columns.map((own) => own.rings);
  const bent = new Set(bars.filter((_, i) => columns.some((own) => own.bent?.has(centred[i]))));
  const isRead = rings.some(Boolean);
  return {
    rings: isRead ? rings : undefined,
    bent,
    someUnread: !isRead && (legs.someUnread || (!isHung && legs.all.length > 0)),
  };
}

/**
 * The pull in the bars at a distance from the edge, over that at the column's face (EN 1992-1-1 9.8.2.2). A pressure
 * that grows towards the edge raises it by up to a half.
 */
function pullShare(
  fromEdge: number,
  overhang: number,
  column: number,
  { ultimate, size }: PadDemand,
  axis: 0 | 1,
): number {
  const uneven = Math.max(
    0,
    ...ultimate.map(({ force, moment }) => (6 * Math.abs(moment[axis])) / (force * size[axis])),
  );
  const even = (2 * fromEdge * (overhang + BEHIND_FACE * column - fromEdge / 2)) / overhang ** 2;
  return Math.min(1, even * Math.min(1.5, 1 + uneven));
}

export function drawnPad(
  bars: readonly LocalBar[],
  plate: Plate,
  demand: PadDemand,
  context: DesignContext,
): Given<PadDemand, PadBars> | Lacking {
  const all = levelMats(bars, plate, context);
  const links = all && drawnLinks(bars, all, plate, demand, context);
  const mats = links?.bent.size
    ? levelMats(
        bars.filter((bar) => !links.bent.has(bar)),
        plate,
        context,
      )
    : all;
  if (!mats || Math.min(mats.bottomX.coverage, mats.bottomY.coverage) <= CAGED) return NO_MAT;
  const { min, max } = boundsOf(plate.polygon.outline);
  const [centre, column] = [lerp2(min, max, 0.5), boundsOf(demand.column)];
  const meshOf = (mat: Mat, axis: 0 | 1, counting: Counting): WallMesh => {
    const across = (along: number): Spaced =>
      mat.at(axis === 0 ? [along, centre[1]] : [centre[0], along], counting, [min[1 - axis], max[1 - axis]]);
    const wings = [
      [min[axis], centre[axis] + column.min[axis]],
      [max[axis], centre[axis] + column.max[axis]],
    ].filter(([edge, face]) => Math.abs(edge - face) > 0.05);
    const needs = wings.flatMap(([edge, face]): Spaced[] => {
      const [overhang, fromEdge] = [Math.abs(face - edge), plate.thickness / 2];
      if (counting === 'drawn' || fromEdge >= overhang) return [across(face)];
      const nearEdge = across(edge + Math.sign(face - edge) * fromEdge);
      const share = pullShare(fromEdge, overhang, column.max[axis] - column.min[axis], demand, axis);
      return [across(face), { ...nearEdge, spacing: nearEdge.spacing * share }];
    });
    const between = demand.pair ? midpoints([column.min[axis], column.max[axis]], 6) : [];
    needs.push(...between.map((at) => across(centre[axis] + at)));
    return { ...(needs.length > 0 ? needs.reduce(weaker) : across(centre[axis])), axisDistance: mat.axisDistance };
  };
  const trial = (counting: Counting) => {
    const top = [meshOf(mats.topX, 0, counting), meshOf(mats.topY, 1, counting)] as const;
    const own: PadBars = {
      form: 'pad',
      bottom: [meshOf(mats.bottomX, 0, counting), meshOf(mats.bottomY, 1, counting)],
      top: top.some(({ spacing }) => spacing < NO_BARS.spacing) ? top : undefined,
      rings: links?.rings,
    };
    return { demand, bars: own, keeps: (id: string) => isDetailing(id) === (counting === 'drawn') };
  };
  return {
    trials: [trial('drawn'), trial('anchored')],
    ...(links?.someUnread && { unread: { ...LINKS_UNREAD, ids: ['punching'] } }),
  };
}

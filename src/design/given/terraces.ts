// A footing whose slope or steps are analysed as narrow pieces of their mean depths. One cage serves them all.

import { closeGaps, largestOf, regionArea, union, wideParts } from '../../geometry/clipping.js';
import { toLocal } from '../../geometry/frame.js';
import { common, extentOf, lengthOf, middleOf } from '../../geometry/intervals.js';
import { area, chords, mapPolygon, type Polygon, ringContains } from '../../geometry/polygon.js';
import { areaVector, inFrame, type Surface, surfaceOf } from '../../geometry/solid.js';
import {
  addScaled2,
  distance,
  dot2,
  inPlan,
  lerp2,
  subtract2,
  unit2,
  type Vec2,
  type Vec3,
} from '../../geometry/vector.js';
import { elementWithId } from '../../model/lookups.js';
import type { MeshedPlate } from '../../model/structure.js';
import type { Analysed } from '../forces/analysed.js';
import { seenIn } from '../own-axes.js';
import type { LocalBar } from './crossings.js';

/** In the axes of one piece. */
export interface Terraces {
  readonly pieces: readonly MeshedPlate[];
  /** Absent where they have no one underside. */
  readonly outline?: Polygon;
  readonly surface: Surface;
  /** The level of the solid's top; -Infinity beside it. */
  topAt(place: Vec2): number;
}

/** m. A narrower piece has no room for meshes of its own. */
const NARROWEST = 0.5;
/** m. */
const [SAME, SEAM] = [0.01, 0.003];
/** Of its length. A part of a bar that rises by more is a leg. */
const STEEPEST = 0.87;
/** m. A bar that lies deeper under the top does not follow it. */
const SKIN = 0.15;

export function terracesOf(piece: MeshedPlate, { structure }: Analysed): Terraces | undefined {
  if (piece.kind !== 'footing') return undefined;
  const element = elementWithId(structure, piece.element);
  const pieces = (element?.members ?? []).flatMap((i) => {
    const member = structure.members[i];
    return member.form === 'plate' ? member : [];
  });
  const isNarrow = ({ polygon }: MeshedPlate): boolean =>
    regionArea(wideParts([polygon], NARROWEST)) < area(polygon) / 2;
  if (!element || !pieces.some(({ thickness }) => Math.abs(thickness - piece.thickness) > SAME)) return undefined;
  if (!pieces.some(isNarrow)) return undefined;
  const undersides = pieces.map(({ frame, thickness }) => toLocal(piece.frame, frame.origin)[2] - thickness / 2);
  const plan = closeGaps(union(pieces.map((own) => mapPolygon(own.polygon, (at) => seenIn(at, own, piece)))), SEAM);
  const surface = inFrame(surfaceOf(element.source.solids), piece.frame);
  const tops = surface.filter((triangle) => areaVector(triangle)[2] > 1e-9);
  return {
    pieces,
    outline: plan.length === 1 && lengthOf(extentOf(undersides)) < SAME ? largestOf(plan) : undefined,
    surface,
    topAt: (place) =>
      tops.reduce((highest, triangle) => {
        if (!ringContains(triangle.map(inPlan), place)) return highest;
        const [[x, y, z], [dx, dy]] = [areaVector(triangle), subtract2(place, inPlan(triangle[0]))];
        return Math.max(highest, triangle[0][2] - (x * dx + y * dy) / z);
      }, -Infinity),
  };
}

/** How deep under the top a straight part of a bar lies where it crosses the piece, and for how long it does so. */
function following(from: Vec3, to: Vec3, { polygon, thickness }: MeshedPlate, { topAt }: Terraces) {
  const length = distance(from, to);
  if (Math.abs(to[2] - from[2]) > STEEPEST * length) return undefined;
  const [within = [0.5, 0.5]] = chords(polygon, inPlan(from), subtract2(inPlan(to), inPlan(from)))
    .map((chord) => common(chord, [0, 1]))
    .filter((chord) => lengthOf(chord) > 0)
    .sort((a, b) => lengthOf(b) - lengthOf(a));
  const level = from[2] + middleOf(within) * (to[2] - from[2]);
  const depth = topAt(lerp2(inPlan(from), inPlan(to), middleOf(within))) - level;
  if (!(depth > 0 && depth < Math.min(SKIN, level + thickness / 2))) return undefined;
  return { depth, way: unit2(subtract2(inPlan(to), inPlan(from))), weight: length * (lengthOf(within) + 1e-3) };
}

/**
 * What follows the real top becomes one straight, as deep under the piece's level top. Where it turns down at a step,
 * it still serves up to the riser.
 */
export function levelled(bar: LocalBar, piece: MeshedPlate, terraces: Terraces): LocalBar[] {
  const { points, reached } = bar;
  const parts = points.slice(1).map((to, i) => following(points[i], to, piece, terraces));
  if (!parts.some(Boolean)) return [bar];
  const straights: LocalBar[] = [];
  for (let [first, last] = [0, 1]; first < parts.length; first = last++) {
    const part = parts[first];
    while (part && dot2(parts[last]?.way ?? [0, 0], part.way) > 0.99) last++;
    const { depth = 0 } = parts.slice(first, last).reduce((a, b) => (a && b && b.weight > a.weight ? b : a)) ?? {};
    const rests = [reached[first], reached[parts.length] - reached[last]];
    const [back, on] = rests.map((rest) => (part && rest > SKIN ? SKIN / 2 : 0));
    const moved = (at: Vec3, by: number): Vec3 =>
      part ? [...addScaled2(inPlan(at), part.way, by), piece.thickness / 2 - depth] : at;
    const [from, to] = [moved(points[first], -back), moved(points[last], on)];
    const [start, end] = [rests[0] - back, rests[0] - back + distance(from, to)];
    // The doubled ends stand for the rest of the bar, which anchors this part.
    straights.push({ ...bar, points: [from, from, to, to], reached: [0, start, end, end + rests[1] - on] });
  }
  return straights;
}

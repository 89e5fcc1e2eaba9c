// Generated points, and beams as straight pieces.
import { divisions } from '../../geometry/intervals.js';
import type { Segment } from '../../geometry/polygon.js';
import { add2, addScaled2, distance2, lerp2, subtract2, type Vec2 } from '../../geometry/vector.js';
import { vec2 } from '../fields.js';
import type { FloorInput, Input, Place, Refuse } from './input.js';

/** m. Nearer places than this are one. */
export const SAME_PLACE = 0.005;

export function turned([x, y]: Vec2, degrees: number): Vec2 {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return [x * cos - y * sin, x * sin + y * cos];
}

const upTo = (count: number): number[] => [...Array(count).keys()];

/** Nothing, where a name is not known; that is refused at `path`. */
export type Locate = (place: Place, path: (string | number)[]) => Vec2[];

export function locator({ points, rows, meshes, arcs }: Input, refuse: Refuse): Locate {
  const known = new Map<string, Vec2>();
  const define = (list: string, i: number, name: string, at: Vec2): void => {
    if (known.has(name)) refuse([list, i, 'name'], `The point ${name} is defined twice.`);
    known.set(name, at);
  };
  for (const [i, { name, at }] of points.entries()) define('points', i, name, vec2(at));
  for (const [i, { name, from, to, count }] of rows.entries())
    for (const k of upTo(count)) define('rows', i, `${name}${k + 1}`, lerp2(vec2(from), vec2(to), k / (count - 1)));
  for (const [i, { name, origin, step, counts, rotation }] of meshes.entries())
    for (const j of upTo(counts[0]))
      for (const k of upTo(counts[1]))
        define(
          'meshes',
          i,
          `${name}${j + 1}-${k + 1}`,
          add2(vec2(origin), turned([j * step[0], k * step[1]], rotation)),
        );
  for (const [i, { name, centre, radius, from, to = from, count }] of arcs.entries()) {
    if (count > 1 && to === from) refuse(['arcs', i], 'Several points need a last angle that differs from the first.');
    for (const k of upTo(count))
      define(
        'arcs',
        i,
        `${name}${k + 1}`,
        add2(vec2(centre), turned([radius, 0], from + ((to - from) * k) / (count - 1 || 1))),
      );
  }
  return (place, path) => {
    const at = typeof place === 'string' ? known.get(place) : vec2(place);
    if (!at) refuse(path, `There is no point ${place}.`);
    return at ? [at] : [];
  };
}

type BeamInput = FloorInput['beams'][number];

export interface Piece {
  readonly name: string;
  /** Its beam's place in the floor's list. */
  readonly index: number;
  readonly axis: Segment;
  readonly hinges: readonly [boolean, boolean];
}

/** The corners of the chords after `from`. */
function arcTo(from: Vec2, to: Vec2, centre: Vec2, chords: number): Vec2[] {
  const [first, last] = [from, to].map(([x, y]) => (Math.atan2(y - centre[1], x - centre[0]) * 180) / Math.PI);
  const angles = divisions([0, (last - first + 360) % 360], chords).slice(1, -1);
  return [...angles.map((angle) => add2(centre, turned(subtract2(from, centre), angle))), to];
}

export function piecesOf(beam: BeamInput, index: number, locate: Locate, refuse: Refuse): Piece[] {
  const places = beam.through.flatMap((place, i) => locate(place, ['beams', index, 'through', i]));
  if (places.length < beam.through.length) return [];
  const centre = beam.centre && vec2(beam.centre);
  if (centre && places.some((at) => Math.abs(distance2(at, centre) - distance2(places[0], centre)) > 2 * SAME_PLACE))
    refuse(['beams', index, 'centre'], 'The places of an arc must be equally far from it.');
  const corners = places.flatMap((at, i) => (centre && i > 0 ? arcTo(places[i - 1], at, centre, beam.chords) : [at]));
  if (corners.slice(1).some((at, i) => distance2(at, corners[i]) < 2 * SAME_PLACE)) {
    refuse(['beams', index, 'through'], 'Each place must differ from the one before.');
    return [];
  }
  const { count, step } = beam.copies ?? { count: 1, step: [0, 0] };
  const isHinged = (end: string): boolean => beam.hinges === end || beam.hinges === 'both';
  return upTo(count).flatMap((copy) =>
    corners.slice(1).map(
      (to, i): Piece => ({
        name: count > 1 ? `${beam.name}/${copy + 1}` : beam.name,
        index,
        axis: [addScaled2(corners[i], vec2(step), copy), addScaled2(to, vec2(step), copy)],
        hinges: [i === 0 && isHinged('start'), i === corners.length - 2 && isHinged('end')],
      }),
    ),
  );
}

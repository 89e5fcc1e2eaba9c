// Plane curves of straight lines and circular arcs, with their exact lengths and moments.
import type { Interval } from './intervals.js';
import { edgesOf, type Ring } from './polygon.js';
import { sortNearly } from './sorting.js';
import { addScaled2, cross2, distance2, dot2, lerp2, subtract2, unit2, type Vec2 } from './vector.js';

interface Line {
  readonly from: Vec2;
  readonly to: Vec2;
}

/** Anticlockwise, in radians. */
interface Arc {
  readonly centre: Vec2;
  readonly radius: number;
  readonly start: number;
  readonly turn: number;
}

export type Piece = Line | Arc;

/** The points whose distance along `normal` is `offset`. */
export interface Cutter {
  readonly normal: Vec2;
  readonly offset: number;
}

const TURN = 2 * Math.PI;
const TINY = 1e-9;
const bearing = (angle: number): Vec2 => [Math.cos(angle), Math.sin(angle)];

/** `t` runs from 0 to 1. */
export const pointOn = (piece: Piece, t: number): Vec2 =>
  'from' in piece
    ? lerp2(piece.from, piece.to, t)
    : addScaled2(piece.centre, bearing(piece.start + t * piece.turn), piece.radius);

export const lengthOfPiece = (piece: Piece): number =>
  'from' in piece ? distance2(piece.from, piece.to) : piece.radius * piece.turn;

export const lengthOfCurve = (pieces: readonly Piece[]): number =>
  pieces.reduce((sum, piece) => sum + lengthOfPiece(piece), 0);

export function centroidOfPiece(piece: Piece): Vec2 {
  if ('from' in piece) return pointOn(piece, 0.5);
  const half = piece.turn / 2;
  return addScaled2(piece.centre, bearing(piece.start + half), (piece.radius * Math.sin(half)) / half);
}

/** The area that a ray from the origin sweeps along the piece. */
export function sweptArea(piece: Piece): number {
  const chord = cross2(pointOn(piece, 0), pointOn(piece, 1)) / 2;
  return 'from' in piece ? chord : chord + (piece.radius ** 2 * (piece.turn - Math.sin(piece.turn))) / 2;
}

const partOf = (piece: Piece, from: number, to: number): Piece =>
  'from' in piece
    ? { from: pointOn(piece, from), to: pointOn(piece, to) }
    : { ...piece, start: piece.start + from * piece.turn, turn: (to - from) * piece.turn };

const shareAt = ({ start, turn }: Arc, angle: number): number => ((((angle - start) % TURN) + TURN) % TURN) / turn;

function crossings(piece: Piece, { normal, offset }: Cutter): number[] {
  if ('from' in piece) return [(offset - dot2(piece.from, normal)) / dot2(subtract2(piece.to, piece.from), normal)];
  const cosine = (offset - dot2(piece.centre, normal)) / (piece.radius * Math.hypot(normal[0], normal[1]));
  if (!(Math.abs(cosine) < 1)) return [];
  const [middle, half] = [Math.atan2(normal[1], normal[0]), Math.acos(cosine)];
  return [shareAt(piece, middle - half), shareAt(piece, middle + half)];
}

/** The same curve, in pieces that no cutter crosses. */
export function splitAt(pieces: readonly Piece[], cutters: readonly Cutter[]): readonly Piece[] {
  if (cutters.length === 0) return pieces;
  const split: Piece[] = [];
  for (const piece of pieces) {
    const stops: number[] = [];
    for (const cutter of cutters) for (const t of crossings(piece, cutter)) if (t > TINY && t < 1 - TINY) stops.push(t);
    if (stops.length === 0) {
      split.push(piece);
      continue;
    }
    sortNearly(stops, Number).push(1);
    for (let i = 0, from = 0; i < stops.length; from = stops[i++])
      if (stops[i] - from > TINY) split.push(partOf(piece, from, stops[i]));
  }
  return split;
}

/** Along a unit direction. */
export function extentOfCurve(pieces: readonly Piece[], direction: Vec2): Interval {
  const angle = Math.atan2(direction[1], direction[0]);
  const reached: number[] = [];
  for (const piece of pieces) {
    const shares = 'from' in piece ? [0, 1] : [0, 1, shareAt(piece, angle), shareAt(piece, angle + Math.PI)];
    for (const t of shares) if (t <= 1) reached.push(dot2(pointOn(piece, t), direction));
  }
  return [Math.min(...reached), Math.max(...reached)];
}

/** The closed curve at `distance` outside a convex anticlockwise ring, which may be only a line or a point. */
export function offsetCurve(ring: Ring, distance: number): Piece[] {
  const sides = edgesOf(ring).filter(([a, b]) => distance2(a, b) > TINY);
  if (sides.length === 0) return [{ centre: ring[0], radius: distance, start: 0, turn: TURN }];
  const normals = sides.map(([a, b]): Vec2 => unit2([b[1] - a[1], a[0] - b[0]]));
  return sides.flatMap(([a, b], i): Piece[] => {
    const [before, normal] = [normals[(i + sides.length - 1) % sides.length], normals[i]];
    const turn = Math.abs(Math.atan2(cross2(before, normal), dot2(before, normal)));
    const line = { from: addScaled2(a, normal, distance), to: addScaled2(b, normal, distance) };
    const arc = { centre: a, radius: distance, start: Math.atan2(before[1], before[0]), turn };
    return turn * distance > TINY ? [arc, line] : [line];
  });
}

/** Runs of points along the curve, with arcs as chords of at most `step` radians. A gap starts a new run. */
export function pathsOf(pieces: readonly Piece[], step = Math.PI / 16): Vec2[][] {
  const paths: Vec2[][] = [];
  for (const piece of pieces) {
    const parts = 'from' in piece ? 1 : Math.max(1, Math.ceil(piece.turn / step - 1e-6));
    const points = Array.from({ length: parts + 1 }, (_, k) => pointOn(piece, k / parts));
    const last = paths.at(-1);
    if (last && distance2(last[last.length - 1], points[0]) < 1e-6) last.push(...points.slice(1));
    else paths.push(points);
  }
  return paths;
}

/** The same way round, from the end of the widest gap. A closed curve stays as it is. */
function fromOpenEnd(pieces: readonly Piece[]): Piece[] {
  const gaps = pieces.map((piece, i) => distance2(pointOn(pieces.at(i - 1) ?? piece, 1), pointOn(piece, 0)));
  const first = gaps.reduce((widest, gap, i) => (gap > gaps[widest] + 1e-6 ? i : widest), 0);
  return [...pieces.slice(first), ...pieces.slice(0, first)];
}

/** The middles of `count` equal lengths of the curve, counted from its open end. */
export function spreadAlong(pieces: readonly Piece[], count: number): Vec2[] {
  const pitch = lengthOfCurve(pieces) / count;
  const points: Vec2[] = [];
  let passed = 0;
  for (const piece of fromOpenEnd(pieces)) {
    const length = lengthOfPiece(piece);
    while (points.length < count && (points.length + 0.5) * pitch <= passed + length)
      points.push(pointOn(piece, ((points.length + 0.5) * pitch - passed) / length));
    passed += length;
  }
  return points;
}

// What a piece's readings say of its place and its size.
import { dot, type Vec3 } from '../../geometry/vector.js';
import type { Measurement } from '../../model/tolerance.js';
import type { Piece } from '../../tolerances/piece.js';
import { inMillimetres } from '../../tolerances/survey/readings.js';

export const POSITIONS = ['position', 'position-on-support'];
export const LEANS = ['plumb', 'local-plumb'];
/** Along a piece's own axes. */
const SIZES = ['length', 'width', 'depth'];

/** m. Less is the noise of any survey. */
export const LEAST = 5e-4;
export const significant = (length: number): number => (Math.abs(length) < LEAST ? 0 : length);

export const readingsBy = (all: readonly Measurement[], id: string): Measurement[] =>
  all.filter(({ element }) => element === id);

/** The greatest size among the readings of some items; never negative. */
export const mostOf = (
  readings: readonly Measurement[],
  items: readonly string[],
  sizeOf: (reading: Measurement) => number,
): number => significant(Math.max(0, ...readings.filter(({ item }) => items.includes(item)).map(sizeOf)));

export const shortBy = (readings: readonly Measurement[], ...items: string[]): number =>
  mostOf(readings, items, ({ deviation }) => -deviation);

export const shortAlong = (piece: Piece, readings: readonly Measurement[], direction: Vec3): number =>
  shortBy(readings, ...SIZES.filter((_, axis) => Math.abs(dot(piece.frame.axes[axis], direction)) > 0.5));

/** By which its bars lie too deep. */
export const extraCoverOf = (readings: readonly Measurement[]): number =>
  mostOf(readings, ['cover', 'effective-depth'], ({ item, deviation }) => (item === 'cover' ? deviation : -deviation));

/** A reading that has no direction counts in full. */
export function movedAlong({ movement, mark, deviation }: Measurement, direction: Vec3): number {
  const by = movement ?? (mark?.form === 'arrow' ? mark.by : undefined);
  return by ? dot(by, direction) : Math.abs(deviation);
}

/** How far the readings may take a thing in a direction. Negative where all that tell of it take it the other way. */
export function furthest(readings: readonly Measurement[], items: readonly string[], direction: Vec3): number {
  const moves = readings.flatMap((one) => (items.includes(one.item) && significant(movedAlong(one, direction))) || []);
  return moves.length > 0 ? Math.max(...moves) : 0;
}

/** A phrase about those of the lengths that are not zero, if there are any. */
export function sizesInWords(lengths: readonly number[], words: (amount: string) => string): string[] {
  const amount = lengths.filter(Boolean).map(inMillimetres).join(' and ');
  return amount ? [words(amount)] : [];
}

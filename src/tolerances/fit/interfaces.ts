// Finds every bearing, joint and clearance of the precast pieces from their solids.
import type { Structure } from '../../model/structure.js';
import type { Piece } from '../piece.js';
import { answersFor, surroundingsOf } from './bodies.js';
import { bearingsOf } from './find-bearings.js';
import { gapsBetween } from './find-gaps.js';
import { type Interface, isLevel } from './interface.js';

export { measureJoint } from './find-gaps.js';
export type { Bearing, Gap, Interface } from './interface.js';
export { measureBearing } from './seats.js';

/** `measureBearing` and `measureJoint` read any of them again on other solids. */
export function interfacesOf(pieces: readonly Piece[], structure: Pick<Structure, 'elements'>): Interface[] {
  const all = surroundingsOf(pieces, structure);
  const bearings = all.flatMap(({ body, neighbours, pads }) => bearingsOf(body, neighbours, pads));
  const seated = new Set(bearings.flatMap(({ piece, other }) => [`${piece} ${other}`, `${other} ${piece}`]));
  const gaps = all
    .flatMap(({ body, neighbours }) =>
      neighbours.filter((other) => answersFor(body, other)).flatMap((other) => gapsBetween(body, other)),
    )
    .filter((gap) => !(isLevel(gap) && seated.has(`${gap.piece} ${gap.other}`)));
  return [...bearings, ...gaps];
}

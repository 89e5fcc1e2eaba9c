// The ends of a column at which its bars have no modelled concrete to run on into.
import { extentOf, overlap } from '../../geometry/intervals.js';
import { isCastInPlace } from '../../model/member.js';
import type { MeshedBar } from '../../model/structure.js';
import type { Analysed } from '../forces/analysed.js';
import { jointZone } from '../forces/beam-spans.js';
import { piecesLike, stretchOn } from '../forces/column-pieces.js';

/** m. What lies this near to the end of a column is at it. */
export const AT_END = 0.2;

/** The stations of its foot and its head; undefined for one that is cast into something. */
export type OpenEnds = readonly [number | undefined, number | undefined];

export function openEnds(column: MeshedBar, analysed: Analysed): OpenEnds {
  const pieces = piecesLike(column, analysed).filter(
    (piece) => piece.element === column.element || (isCastInPlace(piece) && isCastInPlace(column)),
  );
  const castZones = pieces.filter(isCastInPlace).flatMap((piece) =>
    analysed
      .neighbours(piece)
      .filter(({ other, joint }) => joint.contact.form === 'point' && isCastInPlace(other))
      .filter(({ other }) => !pieces.some((own) => own === other))
      .map((neighbour) => stretchOn(column, piece, jointZone(piece, neighbour))),
  );
  const [foot, head] = extentOf(pieces.flatMap((piece) => stretchOn(column, piece))).map((end) =>
    castZones.some((zone) => overlap(zone, [end, end]) > -AT_END) ? undefined : end,
  );
  return [foot, head];
}

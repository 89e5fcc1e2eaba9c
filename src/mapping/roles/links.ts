import { toLocal } from '../../geometry/frame.js';
import { middleOf } from '../../geometry/intervals.js';
import { isConcrete, type Piece, type Rule, touching } from './piece.js';
import { roleByProportions } from './proportions.js';

/** m. Bolts and anchors are slimmer. */
const SLIMMEST_LINK = 0.035;

/** A short bar, such as the web of a truss, is no fixing when it alone joins the members at its two ends. */
export const links: Rule = function* (site) {
  for (const piece of site.pieces) {
    const isBar = piece.thickness >= SLIMMEST_LINK && piece.length > 3 * piece.width;
    if (site.roleOf(piece).reason !== 'fixing' || !isBar || isConcrete(piece) || piece.material.family === 'other')
      continue;
    const middle = middleOf(piece.box.extents[0]);
    const atEnd = (sign: number): Piece[] =>
      touching(site, piece).filter((other) =>
        site.contact(piece, other).every((place) => sign * (toLocal(piece.box.frame, place)[0] - middle) > 0),
      );
    const isApart = (first: Piece): boolean => atEnd(-1).some((second) => site.contact(first, second).length === 0);
    if (atEnd(1).some(isApart)) yield [piece, { kind: roleByProportions(piece).kind, reason: 'link' }];
  }
};

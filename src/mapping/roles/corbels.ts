import { footOf, topOf } from './measure.js';
import { isConcrete, isOfKind, type Piece, type Rule, touching } from './piece.js';

/** m. */
const LONGEST_CORBEL = 0.8;

/** A concrete block on the side of a column or wall becomes a short bar, for a beam to rest on. */
export const corbels: Rule = function* (site) {
  for (const piece of site.members('beam', 'brace', 'slab', 'column')) {
    if (!isConcrete(piece) || piece.length > LONGEST_CORBEL || piece.source.class === 'column') continue;
    const passes = (upright: Piece): boolean => footOf(upright) < footOf(piece) && topOf(upright) > topOf(piece) - 0.01;
    const hosts = touching(site, piece, 'column', 'wall').filter(passes);
    const bears = touching(site, piece).some((other) => Math.abs(footOf(other) - topOf(piece)) <= site.gap);
    // A short beam between two uprights is a link, not a corbel.
    const sides = hosts.some((host) => isOfKind(site, host, 'column'))
      ? hosts.filter((host) => isOfKind(site, host, 'column'))
      : hosts;
    if (sides.length === 1 && (bears || piece.source.class === 'slab'))
      yield [piece, { kind: 'beam', reason: 'corbel' }];
  }
};

import { castingOf } from '../materials/clues.js';
import { plainText } from '../materials/substances.js';
import { footOf } from './measure.js';
import { isOfKind, type Piece, type Site } from './piece.js';
import { BEARING_PAD, LIFTING_ANCHOR } from './words.js';

const textsOf = ({ label, source }: Piece): string[] => [label, ...source.materials.map(({ name }) => plainText(name))];

/**
 * Concrete that nothing calls precast, but that must have been: it has a lifting anchor, lies on a bearing pad or is
 * a hollow unit. Others of the same name and material go with it.
 */
export function precastByEvidence(site: Site): Set<Piece> {
  const isOpen = (piece: Piece): boolean =>
    piece.material.family === 'concrete' &&
    piece.choices.material === undefined &&
    !piece.material.precast &&
    castingOf(textsOf(piece)) === undefined;
  const shown = site.members('slab').filter((unit) => site.roleOf(unit).reason === 'floorUnit' && unit.fullness < 0.7);
  for (const item of site.pieces.filter((piece) => !site.isMember(piece))) {
    const isAnchor = LIFTING_ANCHOR.test(item.label);
    if (!isAnchor && !textsOf(item).some((text) => BEARING_PAD.test(text))) continue;
    const isServed = (member: Piece): boolean =>
      isAnchor || (isOfKind(site, member, 'beam') && footOf(member) > footOf(item));
    shown.push(
      ...site.around(item, 0.005).filter((member) => site.contact(item, member).length > 0 && isServed(member)),
    );
  }
  const familyOf = (piece: Piece): string =>
    piece.source.name ? `${site.roleOf(piece).kind} ${textsOf(piece).join()}` : piece.source.id;
  const families = new Set(shown.map(familyOf));
  return new Set(site.members().filter((piece) => families.has(familyOf(piece)) && isOpen(piece)));
}

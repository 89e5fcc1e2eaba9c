import { toLocal } from '../../geometry/frame.js';
import { extentOf, lengthOf } from '../../geometry/intervals.js';
import { type Piece, type Rule, touching } from './piece.js';

/** m³. */
const LARGEST_ADDED_PLATE = 0.05;

const isFlat = (piece: Piece): boolean => piece.thickness < 0.04 && piece.fullness > 0.7;

/** A steel plate that runs along a heavier section is welded to it. Leaving its stiffness out is on the safe side. */
export const addedPlates: Rule = function* (site) {
  for (const plate of site.members('beam', 'brace', 'column')) {
    if (plate.material.family !== 'steel' || !isFlat(plate) || plate.volume > LARGEST_ADDED_PLATE) continue;
    const runsAlong = (section: Piece): boolean =>
      section.material.family === 'steel' &&
      !isFlat(section) &&
      lengthOf(extentOf(site.contact(plate, section).map((place) => toLocal(plate.box.frame, place)[0]))) >
        0.6 * plate.length;
    if (touching(site, plate, 'beam', 'brace', 'column').some(runsAlong))
      yield [plate, { kind: 'other', reason: 'addedPlate' }];
  }
};

import { concreteCode } from '../../../src/codes/registry.js';
import { designContext } from '../../../src/design/context.js';
import { designSlab } from '../../../src/design/slab/design-slab.js';
import { rectangle } from '../../../src/geometry/polygon.js';
import { defaultSettings } from '../../../src/model/settings-file.js';

export { checkOf, near, stepOf } from '../column/fixtures.js';

/** Recommended values and 500 MPa bars, with 25 mm of cover in air and 50 mm in the ground. */
export function contextOf(fck = 30) {
  const defaults = defaultSettings();
  const settings = { ...defaults, concrete: { ...defaults.concrete, cover: 0.025, foundationCover: 0.05 } };
  return designContext(concreteCode(settings), settings, { family: 'concrete', strength: fck * 1e6 });
}

const governing = (kilo) => ({ value: kilo * 1e3, combination: 'ULS' });

/** Moments in kNm/m and shear in kN/m. */
export function point({ at = [0, 0], bottomX = 0, bottomY = 0, topX = 0, topY = 0, shear = 0 } = {}) {
  return {
    at,
    area: 1,
    moments: { bottomX: governing(bottomX), bottomY: governing(bottomY), topX: governing(topX), topY: governing(topY) },
    shear: shear > 0 ? { ...governing(shear), tensionLayer: 'bottomX' } : undefined,
  };
}

/** A 400 mm square column at the origin, with its force in kN. */
export const columnUnder = (force, moment = [0, 0]) => ({
  place: 'column',
  loadedArea: rectangle(0.4, 0.4).outline,
  tensionFace: 'top',
  ultimate: [{ combination: 'ULS', force: force * 1e3, moment: moment.map((value) => value * 1e3), relief: 0 }],
});

export function slabDesign(demand, fck = 30) {
  const plain = { thickness: 0.25, floor: [rectangle(20, 20)], inGround: false, describe: String };
  return designSlab({ ...plain, points: [point()], punching: [], wallTips: [], sags: [], ...demand }, contextOf(fck));
}

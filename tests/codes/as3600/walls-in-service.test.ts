// AS 3600-2009 8.6.1 limits the bars' stress in the cracked section, whether or not the concrete would crack.
import { expect, test } from 'vitest';
import { concreteContext } from '../../../src/calculators/fields.js';
import { designWall } from '../../../src/design/wall/design-wall.js';

/** Its loads in service are 0.9 of its design forces, which leave the concrete well under its cracking stress. */
function strip(place: number, axial: number, moment: number) {
  const forces = { combination: 'SLS', axial: 0.9 * axial, moment: 0.9 * moment };
  const service = () => [{ characteristic: forces, frequent: forces, quasiPermanent: forces }];
  const others = { inPlaneShear: 0, outOfPlaneShear: 0, sustainedShare: 1 };
  return { at: [place, 1.5] as const, combination: 'ULS', axial, moment, ...others, service };
}

test('a wall that does not crack still gets the bars that keep their stress down', () => {
  const vertical = [strip(0, 50e3, 6.5e3), strip(5, 135e3, 0)];
  const context = concreteContext({ code: 'as3600', concreteGrade: 'N32' });
  const { checks } = designWall({ thickness: 0.2, area: 30, vertical, horizontal: [] }, context);

  expect(checks.map(({ id }) => id)).toContain('crack-control');
  expect(checks.filter(({ status }) => status !== 'pass')).toEqual([]);
});

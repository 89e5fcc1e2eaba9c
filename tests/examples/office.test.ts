import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { officeBuilding } from '../../examples/generator/office.js';
import { writeIfc } from '../../examples/generator/write-ifc.js';
import { measure } from './measure.js';

test('office.ifc is what examples/generate.ts writes', () => {
  const committed = readFileSync(new URL('../../examples/office.ifc', import.meta.url), 'utf8');

  expect(committed.replaceAll('\r\n', '\n')).toBe(writeIfc(officeBuilding(), { name: 'Office', unit: 'mm' }));
});

test('the weak members are the only difference, with the beams that reach the slender column', () => {
  const sound = officeBuilding({ weakMembers: false });
  const changed = officeBuilding().filter((part, i) => !isDeepStrictEqual(part, sound[i]));

  expect(changed.map(({ name }) => name)).toEqual([
    'Pad B2',
    'Column E1, ground floor',
    'Beam D1-E1, level 1',
    'Beam E1-F1, level 1',
    'Terrace slab, level 2',
    'Pergola girder north',
    'Pergola girder south',
  ]);
});

test.each([{}, { baysX: 3, baysY: 4, storeys: 6 }, { baysX: 3, baysY: 3, storeys: 7 }])(
  'in %o no two parts overlap and each touches another',
  async (options) => {
    const elements = Object.values(await measure(writeIfc(officeBuilding(options))));
    // Every part lies along the axes, so bounding boxes tell.
    const overlap = (a: (typeof elements)[0], b: typeof a) =>
      Math.min(...a.min.map((low, axis) => Math.min(a.max[axis], b.max[axis]) - Math.max(low, b.min[axis])));
    const untidy = elements.filter((a) => {
      const deepest = Math.max(...elements.filter((b) => b !== a).map((b) => overlap(a, b)));
      return Math.abs(deepest) > 1e-4;
    });

    expect(elements).toHaveLength(officeBuilding(options).length);
    expect(untidy.map(({ name }) => name)).toEqual([]);
  },
);

test('grid lines past Z still give each part its own name', () => {
  const names = officeBuilding({ baysX: 30, storeys: 2 }).map(({ name }) => name);

  expect(names).toContain('Column AE4, level 1');
  expect(new Set(names).size).toBe(names.length);
});

test('a grid too small for the core is refused', () => {
  expect(() => officeBuilding({ baysY: 2 })).toThrow('baysY must be a whole number of at least 3, not 2');
});

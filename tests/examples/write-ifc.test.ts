// Expected volumes and positions are closed forms of the parts' dimensions.
import { expect, test } from 'vitest';
import { beam, box, circle, column, footing, iSection, rect, slab, wall } from '../../examples/generator/parts.js';
import { globalId, type WriteOptions, writeIfc } from '../../examples/generator/write-ifc.js';
import { measure } from './measure.js';

const hollow = { outline: box([0, 0], [0.4, 0.4]).toReversed(), holes: [box([0.1, 0.1], [0.3, 0.3])] };
const door = { along: 1, sill: 0, width: 1, height: 2 };
const parts = [
  beam({ name: 'Rafter', material: 'S355', from: [0, 0, 3], to: [4, 0, 6], section: iSection(0.3, 0.15, 0.01, 0.02) }),
  column({ name: 'Round', at: [1, 1], bottom: 0, top: 3, section: circle(0.4) }),
  column({ name: 'Hollow', at: [3, 1], bottom: 0, top: 3, section: hollow }),
  column({ name: 'Turned', at: [5, 1], bottom: 0, top: 3, section: rect(0.6, 0.2), rotation: Math.PI / 2 }),
  slab({
    name: 'Slab',
    storey: 'First',
    outline: box([0, 0], [5, 4]),
    top: 3,
    thickness: 0.2,
    openings: [box([1, 1], [2, 2])],
  }),
  wall({ name: 'Wall', from: [0, 0], to: [3, 4], bottom: 0, top: 3, thickness: 0.2, openings: [door] }),
  footing({ name: 'Pad', at: [4, 0], size: [2, 1], top: 0, thickness: 0.5 }),
];
const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 4));

test.each<WriteOptions>([
  {},
  { schema: 'IFC2X3', unit: 'ft' },
  { schema: 'IFC2X3', body: 'brep', unit: 'mm' },
  { schema: 'IFC4', body: 'tessellated', unit: 'ft' },
  { schema: 'IFC4X3', unit: 'mm' },
  { schema: 'IFC4X3', body: 'tessellated' },
])('the solids read back the same with %o', async (options) => {
  const { Rafter, Round, Hollow, Turned, Slab, Wall, Pad } = await measure(writeIfc(parts, options));

  expect([Rafter, Hollow, Slab, Wall, Pad].map(({ volume }) => volume)).toEqual(near(0.043, 0.36, 3.8, 2.6, 1));
  // A reader turns a circle into a polygon of its own choosing; twelve sides lose 4.5%.
  expect(Round.volume / (Math.PI * 0.04 * 3)).toBeCloseTo(1, 1);
  expect(Rafter.max).toEqual(near(4.09, 0.075, 6.12));
  expect(Hollow.min).toEqual(near(2.8, 0.8, 0));
  expect(Turned.max).toEqual(near(5.1, 1.3, 3));
  expect(Rafter).toMatchObject({ id: globalId('Rafter'), class: 'beam', materials: [{ name: 'S355' }] });
  expect(Slab).toMatchObject({ storey: 'First', loadBearing: true, materials: [{ name: 'Concrete C30/37' }] });
});

test('the model is turned, then shifted', async () => {
  const { Pad } = await measure(writeIfc(parts, { turn: Math.PI / 2, shift: [500_000, 20, 5], unit: 'mm' }));

  expect([...Pad.min, ...Pad.max]).toEqual(near(499_999.5, 23, 4.5, 500_000.5, 25, 5));
});

test('a name stays text', async () => {
  const name = "Pilier d'angle \\ Ø400 梁');#1=X(";

  expect(Object.keys(await measure(writeIfc([{ ...parts[1], name }])))).toEqual([name]);
});

test('what cannot be written is refused', () => {
  expect(() => writeIfc([parts[0], parts[0]])).toThrow('2 parts are named "Rafter"');
  expect(() => writeIfc(parts, { schema: 'IFC2X3', body: 'tessellated' })).toThrow('no tessellated bodies');
  expect(() => column({ name: 'C1', at: [0, 0], bottom: 3, top: 0, section: rect(1, 1) })).toThrow('extent of C1');
});

import { expect, test } from 'vitest';
import { beam, box, column, rect, slab } from '../../examples/generator/parts.js';
import { elementFindings } from '../../src/mapping/element-findings.js';
import { mapBuilding } from '../../src/mapping/map-building.js';
import { buildingOf } from '../support/generated.js';
import { underGravity } from '../support/gravity.js';

const BOW_TIE = [
  [0, 0],
  [4, 2],
  [4, 0],
  [0, 2.5],
];

async function unsoundWith(outline, move = (point: number[]) => point) {
  const building = await buildingOf([
    beam({ name: 'Beam', from: [0.5, 1, 1.85], to: [3.5, 1, 1.85], section: rect(0.3, 0.3) }),
    ...[0.35, 3.65].map((x) => column({ name: `At ${x}`, at: [x, 1], bottom: 0, top: 2, section: rect(0.3, 0.3) })),
    slab({ name: 'Roof', outline, top: 2.2, thickness: 0.2 }),
  ]);
  const [{ positions }] = building.elements.find(({ name }) => name === 'Beam').solids;
  for (let i = 0; i < positions.length; i += 3) positions.set(move([...positions.subarray(i, i + 3)]), i);
  const { elements } = mapBuilding(building, underGravity());
  const named = elementFindings(elements).find(({ kind }) => kind === 'unsound-solid')?.elements ?? [];
  return elements.filter(({ source }) => named.includes(source.id)).map((one) => [one.source.name, one.structural]);
}

test.each([
  ['sound solids', box([0, 0], [4, 2]), undefined, []],
  ['a beam of no depth', box([0, 0], [4, 2]), ([x, y]) => [x, y, 2], [['Beam', true]]],
  ['a beam whose sides cross', box([0, 0], [4, 2]), ([x, y, z]) => [x, x > 2 ? 2 - y : y, z], [['Beam', true]]],
  ['a slab whose outline crosses itself', BOW_TIE, undefined, [['Roof', true]]],
])('%s: the finding names only what is unsound, and that stays structural', async (_, outline, move, expected) => {
  expect(await unsoundWith(outline, move)).toEqual(expected);
});

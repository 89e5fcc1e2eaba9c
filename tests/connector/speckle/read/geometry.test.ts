// Synthetic objects. Volumes and bounds are those of prisms, worked by hand.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { signedArea } from '../../../../src/geometry/polygon.js';
import { areaVector, surfaceOf } from '../../../../src/geometry/solid.js';
import { enclosureOf } from '../../../../src/geometry/winding.js';
import { collection } from '../../../support/speckle-graph.js';
import {
  block,
  boundsOf,
  buildingWith,
  dataObject,
  meshOfFaces,
  prism,
  QUARTER_TURN,
  shift,
  volumeOf,
} from './reading.js';

const instance = (definitionId, transform, units = 'm', applicationId = undefined) => ({
  speckle_type: 'Speckle.Core.Models.Instances.InstanceProxy',
  definitionId,
  transform,
  units,
  applicationId,
});
const defining = (definitions) => ({
  instanceDefinitionProxies: Object.entries(definitions).map(([applicationId, objects]) => ({
    applicationId,
    objects,
  })),
});
const only = async (...shown) => (await buildingWith([dataObject('a', shown)])).elements[0];

test('any star-shaped n-gon keeps its area, with no triangle outside it', async () => {
  const radii = fc.array(fc.integer({ min: 1, max: 50 }), { minLength: 4, maxLength: 14 });
  await fc.assert(
    fc.asyncProperty(radii, async (lengths) => {
      const turn = (2 * Math.PI) / lengths.length;
      const outline = lengths.map((r, i) => [r * Math.cos(i * turn), r * Math.sin(i * turn)] as const);
      const element = await only(prism(outline, 2));
      const seenFromAbove = surfaceOf(element.solids).reduce((sum, face) => sum + Math.abs(areaVector(face)[2]) / 2, 0);

      expect(volumeOf(element)).toBeCloseTo(2 * signedArea(outline), 6);
      expect(seenFromAbove).toBeCloseTo(signedArea(outline), 6);
    }),
    { seed: 4, numRuns: 60 },
  );
});

test('a hole that comes as a face of its own, as from Tekla, is cut out', async () => {
  const ring = (low, high, z) => [
    [low, low, z],
    [high, low, z],
    [high, high, z],
    [low, high, z],
  ];
  const sides = (low, high) =>
    ring(low, high, 0).map((p, i, all) => [p, all[(i + 1) % 4], all[(i + 1) % 4].with(2, 1), p.with(2, 1)]);
  const outside = [ring(0, 4, 0).reverse(), ring(0, 4, 1), ...sides(0, 4)];
  const inside = [ring(1, 2, 0), ring(1, 2, 1).reverse(), ...sides(1, 2).map((face) => face.reverse())];
  const { volume, area } = enclosureOf((await only(meshOfFaces([...outside, ...inside]))).solids);

  expect([volume, area]).toEqual([expect.closeTo(15), expect.closeTo(2 * 15 + 16 + 4)]);
});

test('early face codes, long chunked lists and a solid cut into sheets all give the whole solid', async () => {
  const cube = block(1, 2, 3);
  const early = { ...cube, faces: cube.faces.map((value, i) => (i % 5 === 0 ? 1 : value)) };
  const padded = {
    ...cube,
    vertices: [...Array(31_248).fill(0), ...cube.vertices],
    faces: cube.faces.map((value, i) => (i % 5 ? value + 10_416 : value)),
  };
  const sheets = [0, 1, 2, 3, 4, 5].map((face) => ({ ...cube, faces: cube.faces.slice(5 * face, 5 * face + 5) }));

  for (const shown of [[early], [padded], sheets]) {
    const element = await only(...shown);
    expect([element.solids.length, volumeOf(element)]).toEqual([1, expect.closeTo(6)]);
  }
});

test("a unit is the object's own, else its holder's, else metres with a finding", async () => {
  const { elements, findings } = await buildingWith([
    dataObject('own', [block(1, 1, 1, { units: 'ft' })], { units: 'mm' }),
    collection('Layer', [dataObject('inherited', [block(100, 100, 100, { units: 'none' })])], { units: 'cm' }),
    dataObject('none', [block(2, 1, 1, {})]),
  ]);

  expect(elements.map((element) => boundsOf(element)[1])).toEqual([0.305, 1, 2]);
  expect(findings.map(({ kind }) => kind)).toEqual(['no-length-unit']);
});

test('nested instances act from the inside out, each in its own unit, and their definitions are no elements', async () => {
  const mirror = shift(0, 0, 0).with(0, -1);
  const { elements } = await buildingWith(
    [
      dataObject('turned', [instance('outer', QUARTER_TURN.with(11, 500), 'cm')]),
      dataObject('mirrored', [instance('inner', mirror)]),
      block(2000, 1000, 300, { units: 'mm', applicationId: 'mesh' }),
      instance('inner', shift(10, 0, 0), 'm', 'nested'),
    ],
    defining({ inner: ['mesh'], outer: ['nested'] }),
  );

  expect(elements.map((element) => boundsOf(element))).toEqual([
    [-1, 0, 10, 12, 5, 5.3],
    [-2, 0, 0, 1, 0, 0.3],
  ]);
  expect(elements.map(volumeOf)).toEqual([expect.closeTo(0.6), expect.closeTo(0.6)]);
});

test('a model on map coordinates is measured from an origin beside it', async () => {
  const { origin, elements } = await buildingWith(
    [
      dataObject('a', [instance('d', shift(385_000.25, 6_672_000, 12))]),
      block(1, 1, 1, { units: 'm', applicationId: 'mesh' }),
    ],
    defining({ d: ['mesh'] }),
  );

  expect(origin).toEqual([385_000, 6_672_001, 0]);
  expect(boundsOf(...elements)).toEqual([0.25, 1.25, -1, 0, 12, 13]);
});

const cube = block(1, 1, 1);
test.each([
  ['names a vertex', { ...cube, faces: [3, 0, 1, 99] }],
  ['cut short', { ...cube, faces: [4, 0, 1, 2] }],
  ['cut short', { ...cube, faces: [-3, 0, 1, 2] }],
  ['not numbers', { ...cube, vertices: cube.vertices.with(4, null) }],
  ['not numbers', { ...cube, vertices: undefined }],
  ['incomplete or out of range', { ...cube, vertices: cube.vertices.slice(1) }],
  ['incomplete or out of range', { ...cube, vertices: cube.vertices.with(4, 1e300) }],
  ['"furlong" is not known', { ...cube, units: 'furlong' }],
  ['has no mesh', { speckle_type: 'Objects.Geometry.Brep' }],
  ["lacks an instance's definition", instance('unknown', shift(0, 0, 0))],
  ["lacks an instance's definition", instance('gappy', shift(0, 0, 0))],
  ['no valid transform', instance('bare', [1, 0, 0])],
  ['no valid transform', instance('bare', shift(0, 0, 0).with(12, 5))],
  ['without end', instance('loop', shift(0, 0, 0))],
])('a body with a fault (%s) gives no part of itself, and the rest is read', async (fault, bad) => {
  const { elements, findings } = await buildingWith(
    [dataObject('bad', [cube, bad]), dataObject('good', [cube]), instance('loop', shift(1, 0, 0), 'm', 'itself')],
    defining({ loop: ['itself'], gappy: ['absent'], bare: [] }),
  );

  expect(elements.map(({ solids }) => solids.length)).toEqual([0, 1]);
  expect(findings).toMatchObject([
    { kind: 'unreadable-body', message: expect.stringContaining(fault), elements: ['bad'] },
  ]);
});

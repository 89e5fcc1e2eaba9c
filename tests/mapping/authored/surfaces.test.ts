import { expect, test } from 'vitest';
import { AnalysisSample, FIXED } from '../../support/analysis-sample.js';

const R = Infinity;
const HINGED = [R, R, R, 0, 0, 0];
const rectangle = (x0, y0, x1, y1, z = 0) => [
  [x0, y0, z],
  [x1, y0, z],
  [x1, y1, z],
  [x0, y1, z],
];
const near = (value, expected, share = 1e-3) => expect(Math.abs(value / expected - 1)).toBeLessThan(share);
const ids = ({ basis }) => basis.loadCases.map(({ id }) => id);

function lowest({ displacements }, id) {
  const bytes = Buffer.from(displacements[id], 'base64');
  return Math.max(...Array.from({ length: bytes.length / 12 }, (_, node) => -bytes.readFloatLE(12 * node + 8)));
}

function plateOnEdges(sample, support, loops = [rectangle(0, 0, 6, 6)]) {
  const slab = sample.surface('Slab', loops, { thickness: 0.1 });
  for (const [i, from] of loops[0].entries()) sample.line(from, loops[0][(i + 1) % 4], [slab], support);
  return slab;
}

// Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells, Tables 8 and 35: w = α q a⁴ / D, for a thin plate.
// Free twisting at a hinged edge and shear deformation add a little.
test.each([
  ['hinged', HINGED, 0.00406],
  ['clamped', FIXED, 0.00126],
])('a square plate on %s edges sags as the series solution does', async (_, support, alpha) => {
  const sample = new AnalysisSample({ unit: 'millimetre', kilo: true });
  sample.loadCase('Q', [sample.pressure(plateOnEdges(sample, support), 5e3)]);
  const { scene, element } = await sample.run({ analysis: { meshSize: 400 } });
  const rigidity = (22e9 * 3.8 ** 0.3 * 0.1 ** 3) / (12 * (1 - 0.2 ** 2));

  near(lowest(scene, 'Q'), (alpha * 5e3 * 6 ** 4) / rigidity, 0.03);
  expect(element('Slab').status).not.toBe('pass');
});

test.each(['IFC2X3', 'IFC4'])('openings, patches, lines and points load a slab by statics in %s', async (schema) => {
  const sample = new AnalysisSample({ schema, unit: 'foot' });
  const slab = plateOnEdges(sample, HINGED, [rectangle(0, 0, 6, 6), rectangle(4, 4, 5, 5)]);
  sample.loadCase('Whole', [sample.pressure(slab, 1e3)]);
  sample.loadCase('Patch', [sample.pressure(slab, 1e3, rectangle(0.3, 0.4, 2.3, 1.9))]);
  sample.loadCase('Line', [
    sample.lineLoad(slab, [0, 0, -1e3], {
      along: [
        [1, 1, 0],
        [4, 1, 0],
      ],
    }),
  ]);
  sample.loadCase('Point', [sample.force(slab, [0, 0, -1e3], { at: [2.2, 3.1, 0] })]);
  const { total } = await sample.run();

  for (const [id, load] of Object.entries({ Whole: 35e3, Patch: 3e3, Line: 3e3, Point: 1e3 })) near(total(id), load);
});

test('a slab on a bed of springs settles by q/k', async () => {
  const sample = new AnalysisSample({ unit: 'millimetre' });
  const raft = sample.surface('Raft', [rectangle(0, 0, 6, 6)]);
  sample.bedding(raft, [1e7, 1e7, 2e7]);
  sample.loadCase('Q', [sample.pressure(raft, 40e3)]);
  near(lowest((await sample.run()).scene, 'Q'), 2e-3);
});

/** Two beams 3 m apart on their own supports, with a slab between them. */
function deck(join) {
  const sample = new AnalysisSample();
  const slab = sample.surface('Slab', [rectangle(0, 0, 6, 3)], { thickness: 0.15 });
  for (const y of [0, 3]) {
    const beam = sample.bar(`Beam ${y}`, [0, y, 0], [6, y, 0]);
    const corner = join === 'corners' ? [slab] : [];
    sample.node([0, y, 0], [beam, ...corner], [R, R, R, R, 0, 0]);
    sample.node([6, y, 0], [beam, ...corner], [0, R, R, 0, 0, 0]);
    if (join !== 'corners') sample.line([0, y, 0], [6, y, 0], [beam, [slab, join]]);
  }
  return { sample, slab };
}

test.each([
  ['rigid edge connections', undefined],
  ['edge connections that only bear', [0, R, R, 0, 0, 0]],
  ['nodes at its corners alone', 'corners'],
])('a slab with %s gives each beam its wL²/8, with no guess', async (_, join) => {
  const { sample, slab } = deck(join);
  sample.loadCase('Q', [sample.pressure(slab, 4e3)]);
  sample.loadCase('G', [sample.pressure(slab, 1e3)], { types: '.PERMANENT_G.,.COMPLETION_G1.' });
  const { element, results } = await sample.run();

  // The middle of the slab takes a little of the moment along the span, and the load is not quite even along the beam.
  near(element('Beam 0').forces.Q.moment, 27e3, 0.1);
  expect(element('Beam 0')).toMatchObject({ status: 'pass', provisional: [] });
  expect(ids(results)).toEqual(['self-weight', 'Q', 'G']);
});

test('the floor loads of the settings stay where the model has no surface load of their kind', async () => {
  const { sample, slab } = deck(undefined);
  sample.loadCase('finishes', [sample.pressure(slab, 4e3)]);
  const { results, total, element } = await sample.run({ loads: { finishes: 2 } });

  expect(ids(results)).toEqual(['self-weight', 'finishes', 'finishes (2)']);
  expect(total('finishes')).toBeGreaterThanOrEqual(36e3 - 1);
  expect(element('Slab').provisional).toEqual([]);
  expect((await sample.run()).element('Slab').provisional).toEqual(['floor loads assumed']);
});

test('a wall cut into triangles is one wall, and its physical element takes the result', async () => {
  const sample = new AnalysisSample();
  const [a, b, c, d] = [
    [0, 0, 0],
    [4, 0, 0],
    [4, 0, 3],
    [0, 0, 3],
  ];
  const facets = [sample.surface('One', [[a, b, c]]), sample.surface('Two', [[a, d, c]])];
  sample.file.rooted(
    'IFCRELASSIGNSTOPRODUCT',
    `$,$,(${facets}),$,${sample.file.element('IFCWALL', '$', { name: "'Wall'" })}`,
  );
  sample.loadCase('Q', [sample.pressure(facets[1], 1e3)]);
  const { results, scene, total } = await sample.run();

  expect(results.elements).toMatchObject([{ name: 'Wall', kind: 'wall', analysed: true }]);
  expect(scene.members).toHaveLength(1);
  near(total('Q'), 6e3);
});

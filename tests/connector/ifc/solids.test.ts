// Expected volumes and bounds are closed forms.
import { describe, expect, test } from 'vitest';
import { bounds, pullText, reals, Sample, SCHEMAS, signedVolume } from './sample.js';

async function solidOf(item: (file: Sample) => string) {
  const file = new Sample();
  file.element('IFCBEAM', file.body(item(file)));
  const { building } = await file.pull();
  expect(building.findings).toEqual([]);
  return building.elements[0];
}

describe.each(SCHEMAS)('%s', (schema) => {
  test.each([
    ['metre', 1],
    ['millimetre', 0.001],
    ['inch', 0.0254],
    ['foot', 0.3048],
  ])('a slab drawn by the %s comes in metres, Z up, with its opening cut', async (unit, metre) => {
    const file = new Sample(schema, unit);
    const inUnits = (...lengths: number[]) => lengths.map((length) => length / metre);
    const placement = file.placement(inUnits(0, 2, 3), file.placement(inUnits(1, 0, 0)));
    const slab = file.element('IFCSLAB', file.body(file.box(inUnits(6, 4, 0.2))), { placement, kind: '.FLOOR.' });
    file.opening(slab, file.body(file.box(inUnits(1, 2, 1), inUnits(2, 3, 2.5))));
    const { building } = await file.pull();
    expect(building.origin).toEqual([0, 0, 0]);
    expect(bounds(building.elements[0])).toEqual([1, 2, 3, 7, 6, 3.2]);
    expect(signedVolume(building.elements[0])).toBeCloseTo(22 * 0.2, 5);
  });
});

test('mirrored copies of a mapped item are all wound outward', async () => {
  const file = new Sample();
  const map = file.map(file.representation([file.box()]));
  for (const x of [-1, 1, -1, -1]) {
    const axes = `${file.direction(x, 0, 0)},${file.direction(0, 1, 0)}`;
    file.element('IFCCOLUMN', file.mappedBody(file.mapped(map, axes, file.direction(0, 0, 1))));
  }
  const { elements } = (await file.pull()).building;
  for (const element of elements) expect(signedVolume(element)).toBeCloseTo(6, 5);
  expect(elements.map((element) => bounds(element)[0])).toEqual([-1, 0, -1, -1]);
});

test('an opening cuts only its own copy of a mapped item', async () => {
  const file = new Sample();
  const map = file.map(file.representation([file.box()]));
  const walls = [0, 1].map(() => file.element('IFCWALL', file.mappedBody(file.mapped(map))));
  file.opening(walls[0], file.body(file.box([3, 1, 1], [-1, 0.5, 1])));
  expect((await file.pull()).building.elements.map((wall) => signedVolume(wall).toFixed(4))).toEqual([
    '5.0000',
    '6.0000',
  ]);
});

test('only the body is meshed, and a Reference opening is not cut again', async () => {
  const file = new Sample();
  const others = ['Clearance', 'Body-FallBack'].map((name) =>
    file.representation([file.box([9, 9, 9])], 'SweptSolid', name),
  );
  const wall = file.element('IFCWALL', file.shape(...others, file.representation([file.box()])));
  file.opening(wall, file.shape(file.representation([file.box([1, 1, 1])], 'SweptSolid', 'Reference')));
  file.element('IFCWALL', file.shape(file.representation([file.box()], 'SweptSolid', 'Facetation')));
  for (const element of (await file.pull()).building.elements) expect(signedVolume(element)).toBeCloseTo(6, 5);
});

test.each([
  ['CIRCLE', '0.2', Math.PI * 0.04],
  ['CIRCLEHOLLOW', '0.2,0.01', Math.PI * (0.04 - 0.19 ** 2)],
  ['ROUNDEDRECTANGLE', '0.2,0.3,0.1', 0.06 - (4 - Math.PI) * 0.01],
  ['ISHAPE', '0.15,0.3,0.0071,0.0107,0.015,$,$', 2 * 0.15 * 0.0107 + 0.2786 * 0.0071 + (4 - Math.PI) * 0.015 ** 2],
  ['ASYMMETRICISHAPE', '0.6,0.8,0.2,0.15,$,0.3,0.1,$,$,$,$,$', 0.09 + 0.03 + 0.55 * 0.2],
  ['ZSHAPE', '0.6,0.4,0.1,0.15,$,$', 0.06 + 2 * 0.3 * 0.15],
])('a %s profile has its area within 1%%, about its position', async (type, sizes, area) => {
  const element = await solidOf((file) =>
    file.extrusion(file.profile(`IFC${type}PROFILEDEF`, sizes, { at: [5, 7], x: [0, 1] }), 1),
  );
  expect(Math.abs(signedVolume(element) / area - 1)).toBeLessThan(0.01);
  const [x0, y0, , x1, y1] = bounds(element);
  expect([(x0 + x1) / 2, (y0 + y1) / 2]).toEqual([expect.closeTo(5, 3), expect.closeTo(7, 3)]);
});

const rectangle = (file: Sample) => file.profile('IFCRECTANGLEPROFILEDEF', '1.,2.', { at: [0.5, 1] });
const plane = (file: Sample) => file.add(`IFCPLANE(${file.axes([0, 0, 1])})`);
const clipped = (file: Sample, by: string) =>
  file.add(`IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,${file.box()},${file.add(by)})`);
const tetrahedron = (file: Sample, faces: string) =>
  file.add(
    `IFCTRIANGULATEDFACESET(${file.add('IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(1.,0.,0.),(0.,2.,0.),(0.,0.,3.)))')},$,$,(${faces}),$)`,
  );

test.each<[string, (file: Sample) => string, number, number[]]>([
  ['a clipped extrusion', (file) => clipped(file, `IFCHALFSPACESOLID(${plane(file)},.F.)`), 2, [0, 0, 0, 1, 2, 1]],
  [
    'a cut by a boxed half space',
    (file) =>
      clipped(
        file,
        `IFCBOXEDHALFSPACE(${plane(file)},.F.,${file.add(`IFCBOUNDINGBOX(${file.point(-5, -5, -5)},9.,9.,9.)`)})`,
      ),
    2,
    [0, 0, 0, 1, 2, 1],
  ],
  [
    'a CSG block',
    (file) => file.add(`IFCCSGSOLID(${file.add(`IFCBLOCK(${file.axes()},1.,2.,3.)`)})`),
    6,
    [0, 0, 0, 1, 2, 3],
  ],
  ['triangles wound inward', (file) => tetrahedron(file, '(1,2,3),(1,4,2),(2,4,3),(1,3,4)'), 1, [0, 0, 0, 1, 2, 3]],
  [
    'a sloping member',
    (file) => file.extrusion(rectangle(file), 5, file.axes([0, 0, 0], [0, 0.8, 0.6])),
    10,
    [0, 0, -1.6, 1, 5.2, 3],
  ],
  [
    'an axis along x with no reference direction',
    (file) =>
      file.extrusion(
        rectangle(file),
        3,
        file.add(`IFCAXIS2PLACEMENT3D(${file.point(0, 0, 0)},${file.direction(1, 0, 0)},$)`),
      ),
    6,
    [0, 0, 0, 3, 1, 2],
  ],
  [
    'a mapped item that gives only its first axis',
    (file) => file.mapped(file.map(file.representation([file.box()])), `${file.direction(0, 1, 0)},$`),
    6,
    [-2, 0, 0, 0, 1, 3],
  ],
  [
    'a mirrored profile',
    (file) => file.extrusion(file.add(`IFCMIRROREDPROFILEDEF(.AREA.,$,${rectangle(file)},*,$)`), 3),
    6,
    [-1, 0, 0, 0, 2, 3],
  ],
  [
    'a bent plate given by its centre line',
    (file) => {
      const line = file.add(`IFCPOLYLINE((${file.point(0, 0)},${file.point(1, 0)},${file.point(1, 1)}))`);
      return file.extrusion(file.add(`IFCCENTERLINEPROFILEDEF(.AREA.,$,${line},0.1)`), 3);
    },
    0.6,
    [0, -0.05, 0, 1.05, 1, 3],
  ],
])('%s', async (_, item, volume, extent) => {
  const element = await solidOf(item);
  expect(signedVolume(element)).toBeCloseTo(volume, 5);
  expect(bounds(element)).toEqual(extent);
});

test('a revolved beam takes its angle in the project’s degrees, by the right-hand rule', async () => {
  const file = new Sample('IFC4', 'metre', (sample) => {
    const size = sample.add(
      `IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(${Math.PI / 180}),${sample.add('IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.)')})`,
    );
    return [sample.add(`IFCCONVERSIONBASEDUNIT($,.PLANEANGLEUNIT.,'DEGREE',${size})`)];
  });
  const axis = file.add(`IFCAXIS1PLACEMENT(${file.point(5, 0, 0)},${file.direction(0, 1, 0)})`);
  file.element('IFCBEAM', file.body(file.add(`IFCREVOLVEDAREASOLID(${rectangle(file)},${file.axes()},${axis},90.)`)));
  const [beam] = (await file.pull()).building.elements;
  expect(Math.abs(signedVolume(beam) / (2 * 4.5 * (Math.PI / 2)) - 1)).toBeLessThan(0.01);
  expect(bounds(beam)).toEqual([0, 0, 0, 5, 2, 5]);
});

test.each([
  [
    [900, 0, 0],
    [0, 0, 0],
  ],
  [
    [512_000.125, 6_700_000.75, 12],
    [512_000, 6_700_001, 0],
  ],
])('a model at %j keeps its precision, with the origin near %j', async (at, origin) => {
  const file = new Sample();
  const placement = file.placement(at);
  file.element('IFCCOLUMN', file.body(file.box([0.301, 0.402, 3])), { placement });
  const { building } = await file.pull();
  expect(building.origin).toEqual(origin);
  const low = at.map((value, i) => value - origin[i]);
  const wanted = [...low, low[0] + 0.301, low[1] + 0.402, low[2] + 3];
  expect(bounds(building.elements[0])).toEqual(wanted.map((value) => expect.closeTo(value, 5)));
});

test.each<[string, (file: Sample) => string[], RegExp]>([
  ['a missing entity', (file) => [file.extrusion('#9999', 1)], /#9999, which is not in the file/],
  ['a number that is not finite', (file) => [file.box([1, 1, Number.NaN])], /not finite/],
  [
    'a direction of no length',
    (file) => [file.extrusion(rectangle(file), 1, file.axes([0, 0, 0], [0, 0, 0]))],
    /cannot be read/,
  ],
  [
    'one solid of two that cannot be meshed',
    (file) => [file.box(), file.add('IFCNOVELSOLID(1.)')],
    /IFCNOVELSOLID\) gives no solid/,
  ],
  ['attributes of the wrong kind', (file) => [file.add(`IFCEXTRUDEDAREASOLID('a',${reals(1, 2)})`)], /cannot be read/],
  [
    'a lost depth',
    (file) => [file.add(`IFCEXTRUDEDAREASOLID(${rectangle(file)},$,${file.direction(0, 0, 1)})`)],
    /malformed/,
  ],
  [
    'a coordinate that is no number',
    (file) => [
      file.extrusion(
        rectangle(file),
        1,
        file.add(`IFCAXIS2PLACEMENT3D(${file.add('IFCCARTESIANPOINT((0.0.,0.))')},$,$)`),
      ),
    ],
    /malformed/,
  ],
  [
    'a lost list',
    (file) => [file.add(`IFCFACETEDBREP(${file.add('IFCCLOSEDSHELL($)')})`)],
    /IFCCLOSEDSHELL.*malformed/,
  ],
  ['a bracket left open', (file) => [file.add(`IFCBLOCK((${file.axes()},1.,2.,3.)`)], /IFCBLOCK.*malformed/],
])('%s costs one element its solids, with a finding', async (_, items, cause) => {
  const file = new Sample();
  file.element('IFCBEAM', file.body(...items(file)));
  file.element('IFCBEAM', file.body(file.box()));
  const { elements, findings } = (await file.pull()).building;
  expect(elements.map(({ solids }) => solids.length)).toEqual([0, 1]);
  expect(findings).toEqual([
    { kind: 'unreadable-body', message: expect.stringMatching(cause), elements: [elements[0].id] },
  ]);
});

test('a placement relative to itself, and an opening that cannot be cut, are findings', async () => {
  const file = new Sample();
  const placement = file.placement([0, 0, 0], '#9999');
  file.element('IFCBEAM', file.body(file.box()), { placement });
  file.opening(file.element('IFCWALL', file.body(file.box())), file.body(file.add('IFCNOVELSOLID(1.)')));
  const { findings } = (await pullText(file.text().replace('#9999', placement))).building;
  expect(findings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/in terms of itself/),
    expect.stringMatching(/gives no solid/),
  ]);
});

test('a shape that the file has lost, of an element or its opening, is a finding', async () => {
  const file = new Sample();
  file.element('IFCBEAM', '#9998');
  file.opening(file.element('IFCSLAB', file.body(file.box())), file.shape('#9999'));
  const { elements, findings } = (await file.pull()).building;
  expect(elements.flatMap(({ solids }) => solids)).toEqual([]);
  expect(findings.map(({ message }) => message.match(/#999\d, which is not/)?.[0])).toEqual([
    '#9998, which is not',
    '#9999, which is not',
  ]);
});

test('a surface with a face missing is kept, with a finding', async () => {
  const file = new Sample();
  file.element('IFCWALL', file.body(tetrahedron(file, '(1,3,2),(1,2,4),(2,3,4)')));
  const { elements, findings } = (await file.pull()).building;
  expect(elements[0].solids).toHaveLength(1);
  expect(findings).toMatchObject([{ kind: 'open-solid', elements: [elements[0].id] }]);
});

// Directions follow IFC4 IfcMaterialLayerSetUsage; volumes are closed forms.
import { expect, test } from 'vitest';
import { Sample, signedVolume } from './sample.js';

function layerSet(file: Sample, axis: string, sense: string) {
  const layers = ['Insulation', 'Concrete'].map((name) =>
    file.add(`IFCMATERIALLAYER(${file.material(name)},0.1,$,$,$,$,$)`),
  );
  const set = file.add(`IFCMATERIALLAYERSET((${layers}),$,$)`);
  return file.add(`IFCMATERIALLAYERSETUSAGE(${set},.${axis}.,.${sense}.,0.,$)`);
}

async function materialsOf(file: Sample, element: string, definition: string) {
  file.relate('IFCRELASSOCIATESMATERIAL', `(${element})`, definition);
  return (await file.pull()).building.elements[0].materials;
}

const rounded = (vector: readonly number[] = []) => vector.map((component) => Math.round(component) + 0);

test.each([
  ['POSITIVE', [-1, 0, 0]],
  ['NEGATIVE', [1, 0, 0]],
])("a wall's %s layers run across it, as its placements turn it", async (sense, direction) => {
  const file = new Sample();
  const turned = file.add(`IFCLOCALPLACEMENT($,${file.axes([0, 0, 0], [0, 0, 1], [0, 1, 0])})`);
  const wall = file.element('IFCWALL', file.body(file.box([4, 0.2, 3])), {
    placement: file.placement([1, 0, 0], turned),
  });
  const [first] = await materialsOf(file, wall, layerSet(file, 'AXIS2', sense));

  expect(rounded(first.layerDirection)).toEqual(direction);
});

test("a floor's layers run down an extrusion that is upside down", async () => {
  const file = new Sample();
  const solid = file.extrusion(file.profile('IFCRECTANGLEPROFILEDEF', '4.,5.'), 0.2, file.axes([0, 0, 3], [0, 0, -1]));
  const [first] = await materialsOf(
    file,
    file.element('IFCSLAB', file.body(solid)),
    layerSet(file, 'AXIS3', 'POSITIVE'),
  );

  expect(rounded(first.layerDirection)).toEqual([0, 0, -1]);
});

test('constituents take their thickness from the layer quantities of their element', async () => {
  const file = new Sample('IFC4', 'millimetre');
  const slab = file.element('IFCSLAB', file.body(file.box([4000, 5000, 270])));
  const widths = { Screed: 70, Concrete: 200 };
  const quantities = Object.entries(widths).map(([name, width]) =>
    file.add(
      `IFCPHYSICALCOMPLEXQUANTITY('${name}',$,(${file.add(`IFCQUANTITYLENGTH('Width',$,$,${width}.,$)`)}),'Layer',$,$)`,
    ),
  );
  file.relate(
    'IFCRELDEFINESBYPROPERTIES',
    `(${slab})`,
    file.rooted('IFCELEMENTQUANTITY', `'Base',$,$,(${quantities})`),
  );
  const constituents = Object.keys(widths).map((name) =>
    file.add(`IFCMATERIALCONSTITUENT('${name}',$,${file.material(name)},$,$)`),
  );

  expect(await materialsOf(file, slab, file.add(`IFCMATERIALCONSTITUENTSET($,$,(${constituents}))`))).toMatchObject([
    { name: 'Screed', thickness: expect.closeTo(0.07, 9) },
    { name: 'Concrete', thickness: expect.closeTo(0.2, 9) },
  ]);
});

test('a hollow section that is drawn as one line, twice the same way round, stays hollow', async () => {
  const file = new Sample();
  const square = (half: number) =>
    [-1, 1, 1, -1, -1].map((x, i) => file.point(x * half, (i === 2 || i === 3 ? 1 : -1) * half));
  const [outer, inner] = [square(0.1), square(0.09)];
  const line = file.add(`IFCPOLYLINE((${[...outer, ...inner, outer[0]]}))`);
  file.element('IFCBEAM', file.body(file.extrusion(file.add(`IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,${line})`), 5)));

  expect(signedVolume((await file.pull()).building.elements[0])).toBeCloseTo(5 * (0.2 ** 2 - 0.18 ** 2), 6);
});

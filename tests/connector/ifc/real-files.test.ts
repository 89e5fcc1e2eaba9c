import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { pullIfc } from '../../../connector/ifc/pull.js';
import { annotateIfc } from '../../../connector/ifc/push.js';
import { sharedPath, sharedTest } from '../../support/shared.js';
import { madeUpResults } from './made-up-results.js';
import { signedVolume } from './sample.js';

const pull = (name: string) => pullIfc(readFileSync(sharedPath(`ifc/${name}`)), name);

sharedTest('every real file gives the elements and storeys of its census', async () => {
  const census = JSON.parse(readFileSync(sharedPath('ifc/census.json'), 'utf8'));
  for (const name of Object.keys(census)) {
    const { elements, storeys, findings } = (await pull(name)).building;
    for (const type of ['Beam', 'Column', 'Slab', 'Wall', 'Footing', 'Pile', 'Member', 'Plate']) {
      const found = elements.filter((element) => element.class === type.toLowerCase());
      // Roofs with a body are slabs too.
      const roofs = found.filter(({ subclass }) => subclass === 'ROOF').length;
      expect(found.length, `${name} ${type}`).toBeGreaterThanOrEqual(census[name].counts[`Ifc${type}`]);
      expect(found.length - roofs, `${name} ${type}`).toBeLessThanOrEqual(census[name].counts[`Ifc${type}`]);
    }
    expect(storeys, name).toHaveLength(census[name].storeys);
    expect(
      findings.filter(({ kind }) => kind !== 'open-solid'),
      name,
    ).toEqual([]);
  }
});

// m³, summed over the meshes of IfcOpenShell 0.8.4.
const VOLUMES = {
  'rc-one-storey-frame-allplan': 36.805,
  'rc-flat-slab-tower-allplan': 1636.774,
  'rc-frame-with-rebar-revit': 41.655,
  'steel-frame-concrete-core-revit': 377.413,
  'house-feet-revit': 164.396,
};

for (const [name, volume] of Object.entries(VOLUMES)) {
  sharedTest(`${name} has IfcOpenShell's volume, and annotating it twice changes nothing more`, async () => {
    const model = await pull(`${name}.ifc`);
    const total = model.building.elements.reduce((sum, element) => sum + signedVolume(element), 0);
    expect(Math.abs(total / volume - 1)).toBeLessThan(1e-3);

    const results = madeUpResults(model.building);
    const once = annotateIfc(model, results);
    const again = await pullIfc(once, name);
    expect(again.building.elements).toEqual(model.building.elements);
    expect(Buffer.compare(annotateIfc(again, results), once)).toBe(0);
  });
}

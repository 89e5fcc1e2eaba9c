import { expect, test } from 'vitest';
import { GuardedMesher } from '../../../connector/ifc/read/guarded-mesher.js';
import { StepFile } from '../../../connector/ifc/step/file.js';
import { InputError } from '../../../src/model/input-error.js';
import { pullText, Sample } from './sample.js';

const sample = new Sample();
for (const type of ['IFCBEAM', 'IFCCOLUMN']) sample.element(type, sample.body(sample.box()));
// With an attribute lost, web-ifc 0.0.78 looks for the end of the beam's list of items for ever.
const text = sample.text().replace("'Body','SweptSolid'", "'Body'");
const [beam, column] = new StepFile(text, 'a.ifc').ofType('IFCBEAM', 'IFCCOLUMN');
const open = (seconds: number) => GuardedMesher.open(Buffer.from(text), 'a.ifc', seconds);
const endless = () => {
  for (;;);
};

test('the known cause is found before meshing starts', async () => {
  const { elements, findings } = (await pullText(text)).building;
  expect(elements.map(({ solids }) => solids.length)).toEqual([0, 1]);
  expect(findings).toMatchObject([{ message: expect.stringMatching(/IFCSHAPEREPRESENTATION.*malformed/) }]);
});

test('endless work is stopped, and the next element is meshed', async () => {
  const mesher = await open(2);
  const outcomes = await mesher.attemptEach([column, beam, column], (one, i) =>
    i === 1 ? endless(one) : one.meshes(column.id).length,
  );
  expect(outcomes).toEqual([{ value: 1 }, { fault: 'meshing it did not end within 2 s' }, { value: 1 }]);
});

test('a third overrun refuses the file', async () => {
  const mesher = await open(0.05);
  const error = await mesher.attemptEach([beam, beam, column], endless).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(/^a\.ifc: meshing did not end .*IFCBEAM.*IFCCOLUMN/);
});

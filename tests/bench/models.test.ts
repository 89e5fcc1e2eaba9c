import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { beam, column, rect } from '../../examples/generator/parts.js';
import { writeIfc } from '../../examples/generator/write-ifc.js';
import { loadpath, scratchFolder } from '../app/program.js';

const script = fileURLToPath(new URL('../../bench/models/index.ts', import.meta.url));

// By hand: the columns hold 2 × 0.48 m³, the beam 0.27 m³ and the loose one 0.12 m³, so 1.23 of 1.35 m³ stand.
test('the table counts what was analysed and what was not, and a broken file is one row', async () => {
  const folder = scratchFolder();
  const post = (name, x) => column({ name, at: [x, 0], bottom: 0, top: 3, section: rect(0.4, 0.4) });
  const parts = [
    ...[post('Left', 0), post('Right', 4), post('Right again', 4)],
    beam({ name: 'Beam', from: [0.2, 0, 2.85], to: [3.8, 0, 2.85], section: rect(0.25, 0.3) }),
    beam({ name: 'Loose', from: [0, 5, 2.85], to: [2, 5, 2.85], section: rect(0.2, 0.3) }),
  ];
  writeFileSync(join(folder, 'broken.ifc'), 'no model');
  writeFileSync(join(folder, 'frame.IFC'), writeIfc(parts));
  const { status, stdout } = await loadpath([folder], { script });

  expect(status).toBe(1);
  expect(stdout).toMatch(/^broken\.ifc +refused: /m);
  expect(stdout).toMatch(/^frame\.IFC +3\/4 +75\.0% +91\.1% .* 1 +0\.48$/m);
  expect(stdout).toMatch(/not analysed\n +1 +0\.12 m³/);
  expect(stdout).toMatch(/over 0\.05 m³ that are not structural\n +1 +0\.48 m³ +\S+ "Right/);
});

test('a file that overruns the limit is a row, and the next is tried', async () => {
  const folder = scratchFolder();
  for (const name of ['a.ifc', 'b.ifc']) writeFileSync(join(folder, name), writeIfc([]));

  expect((await loadpath([folder, '--limit', '0.001'], { script })).stdout.match(/overran/g)).toHaveLength(2);
});

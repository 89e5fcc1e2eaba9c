import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { portalFrame } from './frame.js';
import { expectRefusal, filesIn, loadpath, scratchFolder } from './program.js';

const TEXTS = ['annotated.ifc', 'report.html', 'results.json', 'scene.json'];
const OUTPUTS = ['analysis.ifc', 'drawings', 'issues.bcf', 'results.xlsx', ...TEXTS].sort();

function project(frame = {}) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'my frame.ifc'), portalFrame(frame));
  return {
    cwd,
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    check: (args, options = {}) => loadpath(['check', ...args], { cwd, ...options }),
  };
}

test('check writes its outputs, and checks its own annotated file in place', async () => {
  const { cwd, read, check } = project();
  const first = await check(['my frame.ifc', '--out', 'out', '--strict', '--code', 'EN1992', '--threads', '1']);
  const results = JSON.parse(read('out/results.json'));
  const annotated = read('out/annotated.ifc');

  expect(first.status).toBe(0);
  expect(first.stderr).toMatch(/^(\[ *\d+\.\d s\] +[A-Z].*\n){4,}$/);
  expect(first.stdout).toMatch(/Loading: gravity/);
  for (const name of TEXTS) expect(read(`out/${name}`), name).toContain(results.basis.loading);
  expect(first.stdout).not.toContain('\u001b');
  expect(results.elements.map(({ status }) => status)).toEqual(Array(5).fill('pass'));
  expect(Object.keys(results.timings)).toEqual(expect.arrayContaining(['read', 'map', 'solve', 'design', 'write']));

  expect((await check(['out/annotated.ifc', '--out', 'out'])).status).toBe(0);
  expect(readdirSync(join(cwd, 'out'))).toEqual(OUTPUTS);
  expect(JSON.parse(read('out/results.json')).elements).toEqual(results.elements);
  expect(read('out/annotated.ifc').split('Loadpath_Check').length).toBe(annotated.split('Loadpath_Check').length);
});

test('a failing element gives status 1 only with --strict, even when nobody reads the summary', async () => {
  const { cwd, check } = project({ span: 30 });
  const [lenient, strict] = await Promise.all([
    check(['my frame.ifc', '--out', 'lenient']),
    check(['my frame.ifc', '--out', 'strict', '--strict'], { closeOutput: true }),
  ]);

  expect([lenient.status, strict.status]).toEqual([0, 1]);
  expect(strict.stderr).not.toContain('EPIPE');
  expect(readdirSync(join(cwd, 'strict'))).toEqual(OUTPUTS);
});

test('settings reach the run, and a refused run leaves its outputs untouched', async () => {
  const { cwd, read, check } = project();
  writeFileSync(join(cwd, 'site.yaml'), '\ufeffmaterials:\r\n  concreteGrade: c40/50\r\n', 'utf16le');
  writeFileSync(join(cwd, 'cut.ifc'), portalFrame().slice(0, 2000));
  await check(['my frame.ifc', '--out', 'out', '--settings', 'site.yaml']);
  const before = filesIn(join(cwd, 'out'));

  expect(JSON.parse(read('out/results.json')).elements[0].material).toEqual({
    family: 'concrete',
    grade: 'C40/50',
    assumed: false,
  });
  expectRefusal(await check(['cut.ifc', '--out', 'out']), 'cut.ifc');
  expect(filesIn(join(cwd, 'out'))).toEqual(before);
});

test.each([
  [['absent.ifc', '--out', 'out'], 'absent.ifc: cannot be read: there is no such file'],
  [['my frame.ifc'], "required option '--out"],
  [['my frame.ifc', 'other.ifc', '--out', 'out'], 'other.ifc: cannot be read'],
  [['file:///projects/1', '--out', 'out'], 'not a valid http or https address'],
  [['my frame.ifc', '--out', 'out', '--push'], 'no source is a Speckle URL'],
  [['my frame.ifc', '--out', 'out', '--code', 'aci318'], 'This version has only en1992, as3600'],
  [['my frame.ifc', '--out', 'out', '--annex', 'se'], 'It takes recommended, fi, no'],
  [['my frame.ifc', '--out', 'out', '--threads', '0'], 'a whole number from 1'],
  [['my frame.ifc', '--out', 'out', '--settings', 'absent.yaml'], 'absent.yaml: cannot be read'],
  // Anchored, so no stage has started.
  [['my frame.ifc', '--out', 'my frame.ifc'], /^loadpath: my frame.ifc: cannot be used as the output folder/],
])('check %j is refused, and makes no folder', async (args, cause) => {
  const { cwd, check } = project();
  expectRefusal(await check(args), cause);
  expect(readdirSync(cwd)).toEqual(['my frame.ifc']);
});

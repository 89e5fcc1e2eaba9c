import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkIntoFolder } from '../../app/check.js';
import { column, rect } from '../../examples/generator/parts.js';
import { writeIfc } from '../../examples/generator/write-ifc.js';
import { AnalysisSample } from '../support/analysis-sample.js';
import { expectRefusal, loadpath, scratchFolder } from './program.js';

const POST = writeIfc([column({ name: 'Post', at: [0, 0], bottom: 0, top: 3, section: rect(0.3, 0.3) })]);
const source = (text) => ({ name: 'model.ifc', bytes: Buffer.from(text) });

test('a run that analyses nothing removes the analysis model of the run before', async () => {
  const out = scratchFolder();
  const sample = new AnalysisSample();
  sample.span(6);
  const authored = [source(sample.file.text())];

  expect((await checkIntoFolder(authored, { out })).written).toContain('analysis.ifc');
  expect((await checkIntoFolder(authored, { out })).written).toContain('analysis.ifc');
  expect((await checkIntoFolder(authored, { out, model: 'solids' })).removed).toEqual(['analysis.ifc']);
  expect(existsSync(join(out, 'analysis.ifc'))).toBe(false);
});

test("a person's own analysis.ifc is never replaced, nor one that is being checked", async () => {
  const out = scratchFolder();
  const path = join(out, 'analysis.ifc');
  await checkIntoFolder([source(POST)], { out });
  expect((await checkIntoFolder([path], { out })).kept).toEqual(['analysis.ifc']);

  writeFileSync(path, POST);
  expect((await checkIntoFolder([source(POST)], { out })).kept).toEqual(['analysis.ifc']);
  expect(readFileSync(path, 'utf8')).toBe(POST);
});

test('--model authored is refused for a file that has none', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'post.ifc'), POST);
  expectRefusal(
    await loadpath(['check', 'post.ifc', '--out', 'out', '--model', 'authored'], { cwd }),
    /post\.ifc: .*the file has none/,
  );
});

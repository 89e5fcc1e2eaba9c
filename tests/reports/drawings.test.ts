import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { drawingFiles, staleDrawings } from '../../app/drawing-files.js';
import { writeTogether } from '../../app/output-folder.js';
import { beam, column, footing, rect } from '../../examples/generator/parts.js';
import { unpackedSets } from '../../src/model/packed-sets.js';
import { runPipeline } from '../../src/pipeline/run.js';
import { drawingSheets } from '../../src/reports/drawings/sheets.js';
import { sheetsOf } from '../../src/reports/xlsx/sheets.js';
import { styled } from '../../src/reports/xlsx/table.js';
import { buildingOf } from '../support/generated.js';
import { underGravity } from '../support/gravity.js';
import { peerHas, peerPython } from '../support/peers.js';

const material = 'C30/37';
const HOSTILE = '<b>&%%d ^J';
const FRAME = [
  ...[0, 6].map((x) => column({ name: `C${x}`, material, at: [x, 0], bottom: 0, top: 3.5, section: rect(0.4, 0.4) })),
  ...[0, 6].map((x) => footing({ name: `P${x}`, material, at: [x, 0], size: [2, 2], top: 0, thickness: 0.5 })),
  beam({ name: HOSTILE, material, from: [0.2, 0, 3.25], to: [5.8, 0, 3.25], section: rect(0.3, 0.5) }),
];

const folder = mkdtempSync(join(tmpdir(), 'loadpath-drawings-'));
const settings = underGravity({ detailing: { bars: 'laid' } });
const outcome = await runPipeline(await buildingOf(FRAME), settings, { threads: 1 });
const [results, scene] = [outcome.results, outcome.scene()];
afterAll(() => rmSync(folder, { recursive: true }));

const textsOn = (kind: string, of = results) =>
  [...drawingSheets(of, scene)]
    .filter(({ title }) => title.startsWith(kind))
    .flatMap(({ figure }) => figure.shapes.flatMap((shape) => (shape.form === 'text' ? shape.text : [])));

test('a beam is dimensioned as it is modelled, and each of its marks is called up', () => {
  const texts = textsOn('Beams');
  expect(texts).toEqual(expect.arrayContaining(['5600', '400', '300', '500', 'Section A']));
  const { bars } = results.elements.find(({ name }) => name === HOSTILE).quantities;
  expect(bars.length).toBeGreaterThan(2);
  for (const { mark } of bars) expect(texts.some((text) => new RegExp(`Ø.*\\[${mark}\\]`).test(text))).toBe(true);
});

// EN 1992-1-1 4.4.1 gives 10 + 10 mm for XC1 in C30/37, and the settings give a footing 50 mm.
test('a sheet gives the cover, the steel and the start of the links, and keys each figure to a plan', () => {
  const [beams, pads] = [textsOn('Beams'), textsOn('Footings')];
  expect(beams).toContain('Bars have a characteristic yield strength of 500 MPa.');
  expect(beams).toContain('Cover 20 to links');
  expect(beams.some((text) => /^\d+Ø8\/\d+ \[\d+\] from (\d\d|100)$/.test(text))).toBe(true);
  expect(pads.some((text) => text.startsWith('Cover 50 to bars that run'))).toBe(true);
  // Under its figure, and beside each of the two pads on the plan.
  expect(pads.filter((text) => text === 'F1')).toHaveLength(3);
});

test('like pads share a figure, and one that fails is named as failing', () => {
  const elements = results.elements.map((one) =>
    one.name === 'P6' ? { ...one, status: 'fail', governing: 'punching' } : one,
  );
  expect(textsOn('Footings', { ...results, elements })).toEqual(
    expect.arrayContaining(['P0; P6', '2 alike; counts are for one', 'FAILS (Punching): P6', '2000']),
  );
});

test("the schedule's mass is that of the bars in the scene, and of the elements", () => {
  const marks = sheetsOf(results)
    .find(({ name }) => name === 'Bar marks')
    .rows.slice(1);
  const total = (column: number) => marks.reduce((sum, row) => sum + Number(styled(row[column]).value), 0);
  expect(total(2)).toBe(unpackedSets(scene).reduce((sum, { shifts }) => sum + shifts.length, 0));
  expect(total(5) / results.elements.reduce((sum, one) => sum + one.reinforcement.mass, 0)).toBeCloseTo(1, 3);
});

test.skipIf(!peerHas('ezdxf'))('ezdxf and an XML parser read the sheets without a fault, and a name stays text', () => {
  const paths = drawingFiles(results, scene)
    .filter(([name]) => name.includes('beams'))
    .map(([name, content]) => {
      const path = join(folder, `beams${name.slice(-4)}`);
      writeFileSync(path, content);
      return path;
    });
  const script = `import sys, json, ezdxf, xml.etree.ElementTree as xml
doc = ezdxf.readfile(sys.argv[2]); audit = doc.audit(); space = doc.modelspace()
xs = [x for line in space.query('LWPOLYLINE[layer=="BEYOND"]') for x, *_ in line]
print(json.dumps({'faults': len(audit.errors), 'units': doc.units, 'span': round(max(xs) - min(xs)),
  'dxf': [t.dxf.text for t in space.query('TEXT')], 'svg': list(xml.parse(sys.argv[1]).getroot().itertext())}))`;
  const { stdout, stderr } = spawnSync(peerPython, ['-c', script, ...paths], { encoding: 'utf8' });
  expect(stdout, stderr).not.toBe('');
  // In DXF, %%% is a per cent sign, and a caret before a space is a caret.
  expect(JSON.parse(stdout)).toMatchObject({
    faults: 0,
    units: 4,
    span: 5600,
    dxf: expect.arrayContaining(['<b>&%%%%%%d ^ J']),
    svg: expect.arrayContaining([HOSTILE]),
  });
});

test("an earlier run's sheets are removed, and nobody else's files", () => {
  const [[name, content]] = drawingFiles(results, scene);
  mkdirSync(join(folder, 'drawings'));
  const files = { [name]: content, 'drawings/09-roof-slabs-1.svg': content, 'drawings/mine.svg': content };
  for (const [path, text] of Object.entries({ ...files, 'drawings/09-roof-slabs-1.dxf': 'saved by CAD' }))
    writeFileSync(join(folder, path), text);
  writeTogether(folder, new Map(), staleDrawings(folder, [name]));
  expect(readdirSync(join(folder, 'drawings')).sort()).toEqual([name.slice(9), '09-roof-slabs-1.dxf', 'mine.svg']);
});

// Files that are small, but would cost without end. `npm run bench:limits` tries each limit at its own size.
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readSavedGraph } from '../../app/saved-version.js';
import { settingsOf } from '../../app/settings.js';
import { readSources } from '../../app/source.js';
import { BARS, SHEET } from '../../bench/fuzz/samples.js';
import * as flood from '../../bench/limits/floods.js';
import { triangulate } from '../../connector/speckle/read/faces.js';
import { readVersion } from '../../connector/speckle/read/read-version.js';
import { readSurvey } from '../../connector/survey/read-survey.js';
import { LIMITS, MEGABYTES } from '../../src/model/limits.js';
import { scratchFolder } from '../app/program.js';
import { AnalysisSample } from '../support/analysis-sample.js';
import { pullText, Sample } from './ifc/sample.js';

const saved = (text: string) => readSavedGraph(Buffer.from(text), 'a.json');
const bundle = (files) => readVersion({ form: 'bundle', files }, { name: 'a' });
const survey = (bytes: Uint8Array) => readSurvey({ name: 'a.xlsx', bytes });
const refusal = (words: string) => ({ name: 'InputError', message: expect.stringContaining(words) });
const repeated = (reference: string, count = 50) => Array(count).fill(reference).join();

function lower(limits, changes) {
  const before = { ...limits };
  Object.assign(limits, changes);
  onTestFinished(() => void Object.assign(limits, before));
}

describe('a limit is named', () => {
  test.each([
    // 41 × 100 × 100 rods of 124 triangles.
    ['50,840,000 triangles; the limit is 50,000,000', () => pullText(flood.mappedRods('IFCBEAM', 41, [100, 100]))],
    ['50,010,000 triangles; the limit is 50,000,000', () => saved(flood.sharedMesh(5001))],
    ['5,010,000 bars; the limit is 5,000,000', () => pullText(flood.mappedRods('IFCTENDON', 501, [100, 100]))],
    ['2,080 megabytes; the limit is 2,000', () => saved(flood.sharedChunk(26, 1000))],
    ['201 megabytes; the limit is 200', () => survey(flood.zipDeclaring('xl/sharedStrings.xml', 201e6))],
    ['merged cells; the limit is 1,000,000', () => survey(flood.workbookOf(flood.mergedSheet(['A1:XFD1048576'])))],
    ['10,001 merged ranges', () => survey(flood.workbookOf(flood.mergedSheet(Array(10_001).fill('A1:B1'))))],
    ['it is damaged', () => survey(flood.workbookOf(SHEET.replace('r="3"', 'r="4000000000"')))],
  ])('%s', (words, read) => expect(read()).rejects.toMatchObject(refusal(words)));

  test.each([
    ['101 elements; the limit is 100', () => pullText(flood.mappedRods('IFCBEAM', 101, []))],
    ['at least 101 elements; the limit is 100', () => saved(flood.nestedInstances(12))],
    ['104 rows; the limit is 100', () => bundle(flood.bundleOf(10, Array(10).fill(0)))],
    ['2 megabytes; the limit is 1.', () => bundle(flood.bundleOf(11, [' '.repeat(1e5)]))],
    ['16,384 cells; the limit is 100', () => survey(flood.workbookOf(flood.wideSheet(1)))],
  ])('when it is lowered: %s', async (words, read) => {
    lower(LIMITS, { elements: 100, rows: 100, cells: 100 });
    lower(MEGABYTES, { version: 1 });
    await expect(read()).rejects.toMatchObject(refusal(words));
  });

  test('before a large file is read', async () => {
    const path = join(scratchFolder(), 'large');
    writeFileSync(path, '');
    truncateSync(path, 26e6);
    lower(MEGABYTES, { model: 20 });
    await expect(readSources([path], {})).rejects.toMatchObject(refusal('model takes 26 megabytes; the limit is 20.'));
    await expect(settingsOf(path, undefined)).rejects.toMatchObject(refusal('26 megabytes; the limit is 25.'));
  });
});

test('a workbook is read past ranges that span the whole sheet', async () => {
  const names = '<definedNames><definedName name="All">S!$A$1:$XFD$1048576</definedName></definedNames>';
  const sheet = SHEET.replace('C2:C99', 'A1:XFD1048576').replace('max="3"', 'max="1000000000"');
  const { readings } = await survey(flood.workbookOf(sheet, names));
  expect(readings.map(({ measured }) => measured.text)).toEqual(['4003 mm', '402 mm']);
});

describe('in IFC', () => {
  test.each([
    ['a placement relative to itself', '#5=IFCLOCALPLACEMENT($', '#5=IFCLOCALPLACEMENT(#6'],
    ['a lost placement', '#6=IFCLOCALPLACEMENT(#5', '#6=IFCLOCALPLACEMENT(#99'],
    ['a lost point', '((#1,#2));', '((#1,#99,#2));'],
    ['a coordinate that is no number', '(1.07,0.03,0.)', '(1.07,NAN,0.)'],
    ['a curve that is a part of itself', '.T.,#9);', '.T.,#12);'],
  ])('a bar with %s is not counted, and a finding says so', async (_, sound, damaged) => {
    const { bars, findings } = (await pullText(BARS.replace(sound, damaged))).building;
    expect(bars).toEqual([]);
    expect(findings.map(({ kind }) => kind)).toContain('bars-unread');
  });

  test('bars that repeat each other fiftyfold, eight deep, are a finding', async () => {
    const { findings } = (await pullText(flood.mappedRods('IFCREINFORCINGBAR', 1, Array(8).fill(50)))).building;
    expect(findings.map(({ kind }) => kind)).toContain('bars-unread');
  });

  test('a straight bar of 20,000 points keeps few of them', async () => {
    const points = Array.from({ length: 20_000 }, (_, i) => `(${i / 1000},0,0)`);
    const long = BARS.replace(/3D\(\(\(.*/, `3D((${points}));`).replace(/\(IFCLINEINDEX.*/, '$,.F.);');
    expect((await pullText(long)).building.bars[2].path.length / 3).toBeLessThan(250);
  });

  test('a reference to the wrong kind of entity costs its element, before the mesher meets it', async () => {
    const file = new Sample();
    file.element('IFCBEAM', file.body(file.box()), { placement: file.project });
    file.element('IFCBEAM', file.body(file.extrusion(file.point(0, 0), 1)));
    file.element('IFCBEAM', file.body(file.extrusion(file.add('IFCRELAGGREGATES(.AREA.,$,$,0.15)'), 1)));
    file.element('IFCBEAM', file.body(file.box()));
    const { elements, findings } = (await file.pull()).building;
    expect(elements.map(({ solids }) => solids.length)).toEqual([0, 0, 0, 1]);
    expect(findings.map(({ message }) => message).join()).toMatch(
      /is an IFCPROJECT.*POINT\), which does not fit.*is no geometry/,
    );
  });

  test('a depth with a decimal comma is not read as its whole part', async () => {
    const file = new Sample();
    file.element('IFCBEAM', file.body(file.box([1, 1, 2.5])));
    const { findings } = (await pullText(file.text().replace('2.5)', '2,5)'))).building;
    expect(findings).toMatchObject([{ message: expect.stringMatching(/EXTRUDEDAREASOLID.*malformed/) }]);
  });

  test('properties, materials and units that hold themselves are read once', async () => {
    const text = flood.ifcOf([
      `#4=IFCCOMPLEXPROPERTY('Loop',$,'',(${repeated('#4')},#5));\n#5=IFCPROPERTYSINGLEVALUE('A',$,IFCREAL(1.),$);`,
      "#6=IFCPROPERTYSET('a',$,'Set',$,(#4));\n#7=IFCRELDEFINESBYPROPERTIES('b',$,$,$,(#20),#6);",
      `#8=IFCMATERIALLIST((${repeated('#8', 500)},#9));\n#9=IFCMATERIAL('Steel');`,
      "#10=IFCRELASSOCIATESMATERIAL('c',$,$,$,(#20,#21),#8);",
      `#11=IFCDERIVEDUNIT((${repeated('#12')}),.PRESSUREUNIT.,$);\n#12=IFCDERIVEDUNITELEMENT(#11,1);`,
      "#13=IFCUNITASSIGNMENT((#11));\n#14=IFCPROJECT('d',$,$,$,$,$,$,$,#13);",
      "#20=IFCBEAM('e',$,$,$,$,$,$,$,$);\n#21=IFCREINFORCINGBAR('f',$,$,$,$,$,$,$,$);",
    ]);
    const [beam] = (await pullText(text)).building.elements;
    expect(beam).toMatchObject({ properties: { Set: { 'Loop.A': 1 } }, materials: [{ name: 'Steel' }] });
  });

  test('a member of an analysis model with a coordinate that is no number is not read as zero', async () => {
    const sample = new AnalysisSample();
    sample.bar('Bar', [0, 0, 0], [6, 7, 0]);
    const { authored } = (await pullText(sample.file.text().replace('(6.,7.,', '(6.,NAN,'))).building;
    expect(JSON.stringify(authored.members)).toContain('not finite');
  });

  test('load groups that all hold one another are refused', async () => {
    const sample = new AnalysisSample();
    sample.bar('Bar', [0, 0, 0], [6, 0, 0]);
    const groups = Array.from({ length: 20 }, () => sample.file.rooted('IFCSTRUCTURALLOADGROUP', '$,$,$,.LOAD_GROUP.'));
    for (const group of groups) sample.file.rooted('IFCRELASSIGNSTOGROUP', `$,$,(${groups}),$,${group}`);
    await expect(sample.file.pull()).rejects.toMatchObject(refusal('hold one another without end'));
  });
});

describe('in Speckle', () => {
  test.each(['displayValue', 'segments'])('a flood through %s costs its bar alone', async (key) => {
    const curves = Array.from({ length: 12 }, (_, i) => ({
      id: `curve ${i}`,
      speckle_type: 'Objects.Geometry.Polycurve',
      [key]: Array(i < 11 ? 10 : 0).fill({ referencedId: `curve ${i + 1}` }),
    }));
    const bar = { speckle_type: 'Objects.BuiltElements.Rebar', displayValue: [{ referencedId: 'curve 0' }] };
    const { findings } = (await saved(flood.versionOf([bar], curves))).building;
    expect(findings.map(({ kind }) => kind)).toEqual(['bars-unread']);
  });

  test('a list of 200 million numbers costs its element alone', async () => {
    const { findings } = (await saved(flood.sharedChunk(1, 20_000))).building;
    expect(findings.map(({ kind }) => kind)).toContain('unreadable-body');
  });

  test('a hole finds its face among hundreds', () => {
    const square = (x: number, side: number) => [x, 0, 0, x + side, 0, 0, x + side, side, 0, x, side, 0];
    const hole = [141.2, 0.2, 0, 141.2, 0.4, 0, 141.4, 0.4, 0, 141.4, 0.2, 0];
    const vertices = [...Array.from({ length: 200 }, (_, i) => square(i, 0.9)).flat(), ...hole];
    const faces = Array.from({ length: 201 }, (_, i) => [0, 1, 2, 3].map((corner) => 4 * i + corner));
    // A square with a square hole takes eight triangles.
    expect(triangulate(faces, vertices).length / 3).toBe(2 * 199 + 8);
  });
});

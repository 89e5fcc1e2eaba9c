// Drawn values are those of examples/generator/precast.ts. Points are made by moving drawn ones by known amounts.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { blankSurveyFile } from '../../../app/blank-survey.js';
import { pullIfc } from '../../../connector/ifc/pull.js';
import { readSurvey } from '../../../connector/survey/read-survey.js';
import { precastBuilding } from '../../../examples/generator/precast.js';
import { globalId, writeIfc } from '../../../examples/generator/write-ifc.js';
import { add, type Vec3 } from '../../../src/geometry/vector.js';
import { defaultSettings } from '../../../src/model/settings-file.js';
import type { Survey, SurveyPoint } from '../../../src/model/survey.js';
import { surveySite } from '../../../src/pipeline/blank-survey.js';
import { blankRows } from '../../../src/tolerances/survey/blank.js';
import { measureSurvey } from '../../../src/tolerances/survey/measure-survey.js';

const example = (name: string): Buffer => readFileSync(new URL(`../../../examples/${name}`, import.meta.url));
const { building } = await pullIfc(example('precast.ifc'), 'precast.ifc');
const site = surveySite(building, defaultSettings());

const read = (text: string | Uint8Array): Promise<Survey> => readSurvey({ name: 'site.csv', bytes: Buffer.from(text) });
const row = async (cells: string) =>
  measureSurvey(await read(`Piece,Item,Place,Neighbour,Drawn,Measured,Deviation\n${cells}`), site);

test('precast.ifc is what examples/generate.ts writes', () => {
  const committed = example('precast.ifc').toString().replaceAll('\r\n', '\n');

  expect(committed).toBe(writeIfc(precastBuilding(), { name: 'Precast', unit: 'mm' }));
});

test.each(['precast-readings.csv', 'precast-points.csv'])('every row of %s is used', async (name) => {
  const { findings } = measureSurvey(await read(example(name)), site);

  expect(findings.filter(({ kind }) => kind !== 'survey-points-too-few')).toEqual([]);
});

describe('readings', () => {
  test.each([
    [`${globalId('Beam A1-2')},length,,,,5.544 m,`, 'Beam A1-2', 'length', -6],
    ['w2,Thickness,,,,183 mm,', 'Wall panel 2', 'depth', 3],
    ['wall panel2,height,,,,4004 mm,', 'Wall panel 2', 'length', 4],
    ['Beam A1-2,height,,,,798 mm,-2 mm', 'Beam A1-2', 'depth', -2],
    ['C3,level,,,,3.996 m,', 'Column B3', 'top-level', -4],
    ['C3,level,,,104 m,104.005 m,', 'Column B3', 'top-level', 5],
    ['C3,corbel level,,,,3.197 m,', 'Column B3', 'seat-level', -3],
    ['C3,Verticality Y,,,,,2 mm/m', 'Column B3', 'plumb', 8],
    ['H2,bearing,start,,,41 mm,', 'Hollow-core slab 3', 'bearing-length', -9],
    ['Beam B2-3,bearing length,,C3,,74 mm,', 'Beam B2-3', 'bearing-length', -26],
    ['W2,joint,,W3,,9 mm,', 'Wall panel 2', 'joint-width', 3],
    ['W3,joint,,W2,,9 mm,', 'Wall panel 3', 'joint-width', 3],
    ['Double tee 1,camber,,,20 mm,26 mm,', 'Double tee 1', 'camber', 6],
  ])('%s', async (cells, name, item, millimetres) => {
    const { measurements, findings } = await row(cells);

    expect(findings).toEqual([]);
    expect(measurements).toMatchObject([
      { element: globalId(name), item, deviation: expect.closeTo(millimetres / 1000, 6), origin: 'site.csv, row 2' },
    ]);
  });

  test.each([
    ['Colum A1,plumb,,,,,3 mm', 'No element is called "Colum A1"', 'Column A1'],
    ['C1,plumb,,,,,3 mm', '"C1" fits 3 pieces', 'Id'],
    [',plumb,,,,,3 mm', 'names no piece', ''],
    ['C3,plump,,,,,3 mm', '"plump" is no item of the product "column"', '"plumb"'],
    ['C3,plumb,,,,,3', 'no unit', ''],
    ['C3,width,,,,,3 deg', 'is not a length', ''],
    ['C3,length,,,,4.003 mm,', 'implausible for a length drawn as 4000 mm', ''],
    ['C3,width,,,,,402 mm', 'implausible as a deviation', ''],
    ['C3,plumb,,,,,0.034 mm', 'implausible', 'unit'],
    ['C3,length,,,,4003 mm,-3 mm', 'disagree', ''],
    ['C3,length,,,4020 mm,4021 mm,', '4020 mm here, and 4000 mm in the model', ''],
    ['H2,bearing,,,,170 mm,', 'no single drawn value', 'Neighbour'],
    ['W2,joint,,,,9 mm,', 'no single drawn value', ''],
    ['Double tee 1,camber,,,,5 mm,', 'no single drawn value', ''],
    ['H2,bearing,,C3,,170 mm,', 'no such joint or bearing', ''],
  ])('%s is reported', async (cells, cause, cure) => {
    const { measurements, findings } = await row(cells);

    expect(measurements).toEqual([]);
    expect(findings).toMatchObject([{ kind: 'survey-rows-not-used', cure: expect.stringContaining(cure) }]);
    expect(findings[0].message).toMatch(/^site.csv, row 2: /);
    expect(findings[0].message).toContain(cause);
  });

  test("a name that is another piece's is not overruled by the id beside it", async () => {
    const survey = await read(`Id,Name,Item,Deviation (mm)\n${globalId('Column A1')},Column A2,plumb,3`);

    expect(measureSurvey(survey, site).findings[0].message).toContain('are different elements');
  });
});

describe('points', () => {
  const grid = (xs: number[], ys: number[], zs: number[]): Vec3[] =>
    xs.flatMap((x) => ys.flatMap((y) => zs.map((z): Vec3 => [x, y, z])));
  const measure = (places: Vec3[], piece?: string, label?: string, origin = site.origin) => {
    const points = places.map((at, i): SurveyPoint => ({ row: i + 2, at, label, names: piece ? { piece } : {} }));
    const survey = { name: 'site.csv', points, readings: [], problems: [], unfilled: [] };
    const { measurements, findings } = measureSurvey(survey, { ...site, origin });
    const found = measurements.map(({ item, place, deviation }) => [
      place ? `${item} ${place}` : item,
      1000 * deviation,
    ]);
    return { found: Object.fromEntries(found), said: findings.map(({ message, cure }) => `${message} ${cure}`).join() };
  };
  const near = (expected: Record<string, number>) =>
    Object.fromEntries(Object.entries(expected).map(([key, value]) => [key, expect.closeTo(value, 1)]));

  test('a column far off a place that its schedule does not limit is named', () => {
    const corners = grid([5.845, 6.245], [-0.2, 0.2], [0, 4]);
    const points = corners.map(
      (at, i): SurveyPoint => ({ row: i + 2, at, label: 'corner', names: { piece: 'Column A2' } }),
    );
    const survey = { name: 'site.csv', points, readings: [], problems: [], unfilled: [] };
    const unjudged = (limitsOf: typeof site.limitsOf) =>
      measureSurvey(survey, { ...site, limitsOf }).findings.filter(({ kind }) => kind === 'place-not-judged');

    expect(unjudged(site.limitsOf)).toEqual([]);
    expect(unjudged((piece) => site.limitsOf(piece).filter(({ id }) => id !== 'position'))).toMatchObject([
      { elements: [globalId('Column A2')], message: expect.stringContaining('up to 45 mm') },
    ]);
  });

  test('any shift, lean and growth of a column is told apart from the others', () => {
    const amount = fc.integer({ min: -40, max: 40 });
    const property = fc.property(amount, amount, amount, amount, (east, north, lean, twice) => {
      const growth = twice / 4;
      const corners = grid([5.8, 6.2], [-0.2, 0.2], [0, 4]).map(([x, y, z]): Vec3 => {
        const turn = lean / 4000;
        return [x + east / 1000 + (Math.sign(x - 6) * growth) / 2000, y + north / 1000 + turn * z, z - turn * y];
      });
      expect(measure(corners, 'Column A2', 'corner').found).toMatchObject(
        near({ 'position along x': east, 'position along y': north, 'plumb along x': 0, 'plumb along y': lean }),
      );
      expect(measure(corners, 'Column A2', 'corner').found).toMatchObject(
        near({ depth: growth, width: 0, length: 0, squareness: 0 }),
      );
    });
    fc.assert(property, { seed: 7, numRuns: 15 });
  });

  test('two points on a face, with no piece or label, give a lean one way and leave the rest open', () => {
    const origin: Vec3 = [500_000, 6_700_000, 0];
    const places = [add(origin, [6.05, -0.21, 1]), add(origin, [5.95, -0.23, 3])];
    const { found, said } = measure(places, undefined, undefined, origin);

    expect(found).toEqual(near({ 'position along y': 0, 'plumb along y': -40 }));
    expect(said).toMatch(/rows 2-3: The points do not determine top-level, seat-level, length, width, depth/);
  });

  test('points on the axis of a column', () => {
    const places: Vec3[] = [
      [6.007, 0, 0.1],
      [6.007, 0.039, 4],
    ];

    expect(measure(places, 'Column A2', 'centre').found).toMatchObject(
      near({ 'position along x': 7, 'plumb along y': 40 }),
    );
  });

  test('bow and warp of a wall are told apart from its lean', () => {
    const places = grid([-0.205], [2.49, 3.61, 4.73], [0, 1, 2, 3, 4]).map(([x, y, z]): Vec3 => {
      const [up, across] = [z / 4, (y - 2.49) / 2.24];
      return [x - 0.004 * up - 0.012 * 4 * up * (1 - up) - 0.008 * up * across, y, z];
    });
    const { found } = measure(places, 'W2');

    expect([found['bow along x'], found.warp, found['bow across its width']].map(Math.abs)).toEqual(
      [12, 8, 0].map((value) => expect.closeTo(value, 1)),
    );
    expect(found['plumb along x']).toBeCloseTo(-8, 1);
  });

  test("points on a wall's diagonal give no lean, since a turn in plan would look the same", () => {
    const places: Vec3[] = [
      [-0.205, 2.6, 0.2],
      [-0.225, 4.62, 3.8],
    ];

    expect(measure(places, 'W2').found).not.toHaveProperty(['plumb along x']);
  });

  test('a low slab is read on its top and not on its cores, and its camber is no fault of level', () => {
    const places = grid([1.8], [0.3, 3.6, 6.9], [3.96]).map(([x, y, z]): Vec3 => [x, y, y === 3.6 ? z + 0.06 : z]);

    expect(measure(places).found).toEqual({ 'top-level': expect.closeTo(-40, 1), camber: expect.closeTo(62.8, 0) });
  });

  test("a bearing, from the beam's end and the corbel's front", async () => {
    const survey = await read('Piece,Label,X m,Y m,Z m\nBeam B2-3,face,11.755,7.2,3.4\nC3,face,11.68,7.2,3.1');
    const bearing = measureSurvey(survey, site).measurements.find(({ item }) => item === 'bearing-length');

    expect(bearing).toMatchObject({ nominal: expect.closeTo(0.1, 6), deviation: expect.closeTo(-0.025, 6) });
  });

  test('a point with its drawn place needs no face, and its own id names no piece', async () => {
    const text = 'Units: m\nID,X,Y,Z,Design X,Design Y,Design Z\n1,6.015,-0.204,0.3,6,-0.2,0.3';
    const { measurements } = measureSurvey(await read(text), site);

    expect(measurements.map(({ deviation }) => deviation)).toEqual([
      expect.closeTo(-0.004, 6),
      expect.closeTo(0.015, 6),
    ]);
  });

  test.each<[Vec3, string | undefined, RegExp]>([
    [[30, 30, 2], undefined, /row 2: The point is over 0.3 m from every piece/],
    [[-0.2, 6, 2], 'Column A2', /the piece that it names.*x and y exchanged/],
    [[-0.205, 4.733, 2], undefined, /may be on "Wall panel \d" or "Wall panel \d"/],
    [[6, 0, 1], 'Column A2', /on no flat face/],
    [[6, -0.2, 2], 'Column A2', /determines no item/],
  ])('%j is reported', (at, piece, message) => {
    const { found, said } = measure([at], piece);

    expect(found).toEqual({});
    expect(said).toMatch(message);
  });
});

describe('the blank sheet', () => {
  test('every row reads back as its own piece, item and place, and its drawn value is no deviation', () => {
    const rows = blankRows(site);
    const readings = rows.map(
      ({ id, mark = id, name, storey, item, place, other, drawn, unit = 'm' as const }, row) => {
        const value = { amount: drawn ?? 0, unit, text: '' };
        const filled = drawn === undefined ? { deviation: value } : { measured: value, drawn: value };
        return { row, names: { id, mark, name, storey }, item, place, other, ...filled };
      },
    );
    const { measurements, findings } = measureSurvey(
      { name: '', readings, points: [], problems: [], unfilled: [] },
      site,
    );

    expect(findings).toEqual([]);
    expect(measurements).toMatchObject(rows.map(({ id, item }) => ({ element: id, item, deviation: 0 })));
    expect(new Set(measurements.map(({ element, item, place }) => `${element} ${item} ${place}`)).size).toBe(
      rows.length,
    );
  });

  test('a name that reads like a formula stays text, and finds its piece again', async () => {
    const elements = building.elements.flatMap((one) => (one.name === 'Column A2' ? { ...one, name: '=1+1;@2' } : []));
    const alone = { ...building, elements };
    const csv = String(await blankSurveyFile(alone, defaultSettings(), 'csv'));
    const filled = await read(csv.replace(',length,,,4000,,', ',length,,,4000,4003,'));
    const workbook = await read(await blankSurveyFile(alone, defaultSettings(), 'xlsx'));

    expect(csv).toContain("\n'=1+1;'@2,C2,");
    expect(filled.readings).toMatchObject([
      { names: { name: '=1+1;@2' }, measured: { amount: expect.closeTo(4.003, 9) } },
    ]);
    expect(workbook).toMatchObject({ problems: [], unfilled: { length: filled.unfilled.length + 1 } });
  });
});

// Expected values are those of the hand-written sample.
import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renderSummary } from '../../src/reports/summary.js';
import { sampleResults } from '../support/sample-results.js';
import { resultsSaying } from './hostile.js';

const plain = (results = sampleResults()) => renderSummary(results, { colour: false });

test('it gives the loading, the counts, the guesses and the equilibrium', () => {
  const summary = plain();

  expect(summary).toContain('Loading: gravity only. Not covered: wind,');
  expect(summary).toContain('3 fail, 3 not checked, 3 pass, 1 non-structural');
  expect(summary).toContain('2 verdicts, marked *');
  expect(summary).toContain('relative error 1.0e-9');
  expect(summary).toContain('2 beams (2.00 m³): Steel members carry load but are not checked.');
  expect(summary).toContain('duplicate: Two elements fill one place');
  expect(summary).toContain('allowable ground pressure: 200 kPa (1 element)');
});

const memberLines = (summary: string) =>
  (summary.match(/^ {2}(fail|pass).*\n.*/gm) ?? []).map((lines) => lines.trim().replace(/\s+/g, ' '));

test('the worst members come first, led by one with no capacity', () => {
  expect(memberLines(plain()).slice(0, 4)).toEqual([
    'fail column 200 × 200 mm, Ground floor no cap no cap column axial bending: 61 kNm against no capacity "Column E1, ground floor"',
    'fail* footing 2400 × 2400 × 800 mm, Foundations 1.86 1.86 pad ground pressure: 372 kPa against 200 kPa "Pad B2"',
    'fail slab 120 mm thick, Level 2 1.13 1.13 terrace deflection: 27.1 mm against 24 mm "Terrace slab, level 2"',
    'pass* slab 260 mm thick, Level 1 0.97 0.86 slab punching: 0.71 MPa against 0.73 MPa "Slab, level 1"',
  ]);
});

test('many failures of one kind hide no other kind', () => {
  const { elements } = sampleResults();
  const pad = elements.find(({ id }) => id === 'pad');
  const pads = Array.from({ length: 30 }, (_, i) => ({ ...pad, id: `pad-${i}`, name: '<Unnamed Element>' }));
  const summary = plain(sampleResults({ elements: [...pads, ...elements] }));

  expect(memberLines(summary)[1]).toMatch(/ pad-0 ground pressure: 372 kPa against 200 kPa \(worst of 31\)$/);
  expect(memberLines(summary).at(-1)).toContain('Terrace slab');
  expect(summary).toContain('and 28 more failing elements');
  expect(summary).not.toContain('Unnamed');
});

test('the heading names the file', () => {
  expect(plain(sampleResults({ name: '0001' }))).toMatch(/^office\.ifc: EN 1992/);
});

test('a large run still fits a screen, and says what it leaves out', () => {
  const elements = Array.from({ length: 100 }, (_, i) =>
    sampleResults().elements.map((element) => ({ ...element, reason: `Reason ${i}.` })),
  ).flat();
  const summary = plain(sampleResults({ elements }));

  expect(summary.split('\n').length).toBeLessThan(45);
  expect(summary).toContain('and 295 more failing elements');
  expect(summary).toContain('and 96 more in the report');
});

test('lost load is called out', () => {
  const equilibrium = [{ case: 'self-weight', applied: [0, 0, -100], reactions: [0, 0, 99] }] as const;
  const analysis = { ...sampleResults().analysis, equilibrium, weight: { analysed: 90, solids: 100 } };
  const summary = plain(sampleResults({ analysis }));

  expect(summary).toContain('NOT MET: relative error 1.0e-2');
  expect(summary).toContain('(-10.0%): they disagree');
});

test('a run that checked nothing does not read as a success', () => {
  const analysis = { ...sampleResults().analysis, equilibrium: [], weight: { analysed: 0, solids: 0 } };
  const summary = plain(sampleResults({ elements: [], analysis }));

  expect(summary).toContain('No element could be checked; none was analysed.');
  expect(summary).toContain('no load case was solved');
});

test('colour changes nothing but the colour', () => {
  const coloured = renderSummary(sampleResults(), { colour: true });

  expect(coloured).not.toBe(plain());
  expect(stripVTControlCharacters(coloured)).toBe(plain());
});

test('any text stays within 100 columns and loses its control characters', () => {
  const pieces = fc.constantFrom('\x1b[2J', '\r\n', '\x07', '\x9b', '\u202e', ' ', '梁', 'word', 'x'.repeat(70));
  const property = fc.property(fc.string({ unit: pieces, maxLength: 60, size: 'max' }), (text) => {
    for (const line of plain(resultsSaying(text)).split('\n')) {
      expect(line).not.toMatch(/[\p{Cc}\u202e]/u);
      expect(line.replaceAll('梁', 'xx').length).toBeLessThanOrEqual(100);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('findings keep their order of consequence, each with its elements and its cure', () => {
  const common = Array(3).fill({ kind: 'open-solid', message: 'Gaps.', cure: 'Close them.', elements: ['slab'] });
  const grave = { kind: 'floating', message: 'In the air.', cure: 'Lower it.', elements: ['pad', 'lintel'] };

  expect(plain(sampleResults({ findings: [grave, ...common] }))).toContain(
    '  - floating: In the air.\n    2 elements: "Pad B2", "Lintel, level 1"\n    Cure: Lower it.\n  - open solid (first of 3)',
  );
});

test('a file that is not a building says so on the first line, and only there', () => {
  const findings = [{ kind: 'no-structure', message: 'This is not a building.', cure: 'Add the rest.', elements: [] }];
  const summary = plain(sampleResults({ findings }));

  expect(summary).toMatch(/^This is not a building\.\nCure: Add the rest\.\n/);
  expect(summary.split('not a building')).toHaveLength(2);
});

test('overrides and what was set aside are counted', () => {
  const overrides = [{ where: 'name "Pad*"', set: 'support: soil', matched: 3, elements: ['pad'] }];
  const summary = plain(sampleResults({ overrides }));

  expect(summary).toContain('1. 1 element: support: soil, where name "Pad*"');
  expect(summary).toContain('Set aside    1 beam (1.00 m³): It lies in the same place');
});

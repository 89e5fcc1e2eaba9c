// The page as a reader without scripts gets it. Expected values are those of the hand-written sample.
import { expect, test } from 'vitest';
import { renderReport } from '../../../src/reports/html/report.js';
import { sampleElement, sampleResults } from '../../support/sample-results.js';
import { resultsSaying } from '../hostile.js';

const textOf = (page: string) =>
  page
    .replace(/<(script|style).*?<\/\1>/gs, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');
const rowsOf = (page: string) => page.match(/^<tr data-row.*/gm) ?? [];

test.each([
  '3 of 6 checked elements fail; 3 more could not be checked.',
  'Loading: gravity only. Not covered: wind, snow, earthquake',
  'The colour shows size utilization where the bars were designed',
  '1.35 G + 1.5 Q Ultimate EN 1990 (6.10)',
  'Allowable ground pressure 200 kPa The settings give none Pad B2',
  'one is left out. Beam A1-B1, level 1 Beam A1-B1, level 1 (2) Delete the copy.',
  'Steel members carry load but are not checked. 2 beams Plant beam 1 Plant beam 2 2 2.00',
  'It lies in the same place as another element. 1 beam Beam A1-B1, level 1 (2) 1 1.00',
  'self-weight 0.0 0.0 -9,100.0 0.0 0.0 9,100.0 1.0e-9',
  'Difference +1.1%',
  '1 footing Ground pressure EN 1997-1 6.5.2.4 Pad B2 1.86 1 slab Deflection',
  'Pad B2 pad Foundations footing 2400 × 2400 × 800 mm C30/37 fail provisional 1.86 1.86 Ground pressure Ø16/175',
  'fail no capacity no capacity',
  'not checked (0.64)',
  'IPE 300 steel S355 not checked',
])('the page says "%s"', (words) => {
  expect(textOf(renderReport(sampleResults()))).toContain(words);
});

test('rows run from the worst to the harmless, in the colours of the model', () => {
  const bands = rowsOf(renderReport(sampleResults())).map((row) => row.match(/band-([a-z-]+)/)?.[1]);
  const grey = 'not-checked';

  expect(bands).toEqual(['far-over', 'far-over', 'over', grey, grey, grey, 'high', 'medium', 'low', undefined]);
});

test('every row of a long table is there, and shared working is stored once', () => {
  const elements = Array.from({ length: 700 }, (_, i) => sampleElement({ id: `${i}` }));
  const page = renderReport(sampleResults({ elements }));

  expect(rowsOf(page)).toHaveLength(700);
  expect(page.split('flattest strut allowed')).toHaveLength(2);
});

test('lost load is called out above the table', () => {
  const equilibrium = [{ case: 'self-weight', applied: [0, 0, -100], reactions: [0, 0, Number.NaN] }] as const;
  const analysis = { ...sampleResults().analysis, equilibrium, weight: { analysed: 90, solids: 100 } };
  const text = textOf(renderReport(sampleResults({ analysis })));

  expect(text).toMatch(/do not balance the loads.*differs by -10.0%.*Worst first/);
  expect(text).not.toMatch(/NaN|Infinity/);
  expect(textOf(renderReport(sampleResults()))).not.toMatch(/do not balance|disagrees/);
});

test('the page refers to nothing outside itself and does not depend on timings', () => {
  const page = renderReport(sampleResults());

  expect(page).not.toMatch(/https?:|src=|url\(|@import|href="[^#]/);
  expect(renderReport(sampleResults({ timings: {} }))).toBe(page);
});

test('model text adds no tag, attribute or line', () => {
  const skeleton = (text: string) =>
    renderReport(resultsSaying(text))
      .match(/<[^>]*>|\n/g)
      ?.join('')
      .replace(/"[^"]*"/g, '');

  expect(skeleton('"\' onclick=x></script></noscript></title><!--<b>\n<tr data-row="0">')).toBe(skeleton('plain'));
});

test('the name of an element in a finding leads to its row', () => {
  const page = renderReport(sampleResults());
  const [, anchor] = page.match(/one is left out.*?<a href="#([^"]+)">Beam A1-B1, level 1 \(2\)/);

  expect(rowsOf(page).find((row) => row.includes(`id="${anchor}"`))).toContain('non-structural');
});

test('a file that is not a building says so first, and overrides are listed with their reach', () => {
  const findings = [{ kind: 'no-structure', message: 'This is not a building.', cure: 'Add the rest.', elements: [] }];
  const overrides = [{ where: 'type beam', set: 'ends: fixed', matched: 3, elements: ['lintel'] }];
  const text = textOf(renderReport(sampleResults({ findings, overrides })));

  expect(text).toContain('Equilibrium This is not a building. Add the rest.');
  expect(text).toContain('1 type beam ends: fixed Lintel, level 1 3 1');
});

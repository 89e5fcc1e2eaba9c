import { afterEach, expect, test } from 'vitest';
import { abridged, PAGE_ROOM } from '../../src/reports/abridged.js';
import { worstFirst } from '../../src/reports/digest.js';
import { calculationReport } from '../../src/reports/html/report.js';
import { reviewedResults } from './reviewed.js';

const usual = { ...PAGE_ROOM };
afterEach(() => void Object.assign(PAGE_ROOM, usual));

const sample = reviewedResults();
const steps = [{ symbol: 'M', value: 1, unit: 'N·m' }];
const worked = (element) => ({ ...element, checks: element.checks.map((check) => ({ ...check, steps })) });
const results = { ...sample, elements: sample.elements.map(worked) };
const ids = results.elements.map(({ id }) => id);
const scene = {
  displacements: { dead: 'AAAA' },
  drawings: Object.fromEntries(ids.map((id) => [id, []])),
  barSets: ids.map((host) => ({ host })),
};

test('the page of a usual building holds its whole run', () => {
  expect(abridged(results, scene)).toEqual({ results, scene });
  expect(calculationReport(results).source).toContain('The viewer holds the working of every check.');
});

test('the page of a large one keeps every verdict, has all about the worst alone, and says so', () => {
  Object.assign(PAGE_ROOM, { checked: 1, worst: 1 });
  const [worst] = worstFirst(results.elements);
  const page = abridged(results, scene);
  const withoutSteps = ({ elements }) => JSON.stringify(elements, (key, value) => (key === 'steps' ? [] : value));
  const withSteps = page.results.elements.filter(({ checks }) => checks.some(({ steps }) => steps.length > 0));

  expect(withoutSteps(page.results)).toBe(withoutSteps(results));
  expect(withSteps).toEqual([worst]);
  expect(page.inFull).toEqual([worst.id]);
  expect(page.scene).toEqual({ displacements: {}, drawings: { [worst.id]: [] }, barSets: [{ host: worst.id }] });
  expect(calculationReport(results).source).toContain('so large a building');
});

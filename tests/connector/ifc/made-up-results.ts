import type { Building } from '../../../src/model/building.js';
import type { ElementResult, Results } from '../../../src/model/results.js';

export function elementResult(id: string, changes: Partial<ElementResult> = {}): ElementResult {
  const utilization = changes.utilization ?? 0.4;
  const check = { id: 'bending', clause: 'EN 1992-1-1 6.1', combination: '1.35 G + 1.5 Q', unit: 'N·m', steps: [] };
  return {
    id,
    name: '',
    storey: null,
    kind: 'beam',
    material: { family: 'concrete', grade: 'C30/37', assumed: false },
    analysed: true,
    status: utilization > 1 ? 'fail' : 'pass',
    reason: null,
    provisional: [],
    volume: 1,
    size: null,
    utilization,
    sizeUtilization: utilization,
    governing: 'bending',
    checks: [{ ...check, status: utilization > 1 ? 'fail' : 'pass', demand: utilization, capacity: 1, utilization }],
    reinforcement: null,
    tolerances: [],
    ...changes,
  };
}

export function resultsOf(elements: readonly ElementResult[]): Results {
  const basis = { code: 'en1992', annex: 'recommended', title: '', loading: 'gravity only' };
  return {
    format: 1,
    name: '',
    sources: [],
    basis: { ...basis, notCovered: [], loadCases: [], combinations: [] },
    analysis: { dof: 0, nodes: 0, bars: 0, shells: 0, equilibrium: [], weight: { analysed: 0, solids: 0 } },
    assumptions: [],
    findings: [],
    elements,
    timings: {},
  };
}

const UNCHECKED = { utilization: null, sizeUtilization: null, governing: null, checks: [] };

/** One for each colour band, then one that keeps its own look. */
export const VERDICTS: readonly Partial<ElementResult>[] = [
  { utilization: 0.3, reinforcement: { origin: 'designed', summary: '3Ø20 bottom, Ø8/200', mass: 96.4, ratio: 0.012 } },
  { utilization: 0.7, provisional: ['concrete grade assumed', 'soil assumed'] },
  { utilization: 0.9 },
  { utilization: 1.1 },
  { utilization: 2 },
  { ...UNCHECKED, status: 'not-checked', reason: "Steel isn't checked." },
  { ...UNCHECKED, status: 'non-structural', reason: 'It carries nothing.' },
];

/** Deals the verdicts out in turn, so that neighbours, which tend to share geometry, differ in colour. */
export const madeUpResults = (building: Building, offset = 0): Results =>
  resultsOf(building.elements.map(({ id }, i) => elementResult(id, VERDICTS[(i + offset) % VERDICTS.length])));

// The results of a small office, written by hand: one element for each state that an output has to show.
import type { Step } from '../../src/model/calculation.js';
import { type Check, compare, notChecked, worstCheck } from '../../src/model/check.js';
import { type ElementResult, RESULTS_FORMAT, type Results } from '../../src/model/results.js';

const ULTIMATE = '1.35 G + 1.5 Q';
const step = (symbol: string, value: number, unit: string, formula?: string, note?: string): Step => ({
  symbol,
  value,
  unit,
  formula,
  note,
});

function check(id: string, clause: string, demand: number, capacity: number, unit: string, rest: Partial<Check> = {}) {
  return compare({
    id,
    clause: `EN 1992-1-1 ${clause}`,
    combination: ULTIMATE,
    unit,
    steps: [],
    ...rest,
    demand,
    capacity,
  });
}

function bending(moment: number, As: number) {
  const x = (As * 434.8) / (0.8 * 300 * 20);
  const z = 550 - 0.4 * x;
  const steps = [
    step('b', 300, 'mm'),
    step('d', 550, 'mm'),
    step('As', As, 'mm²'),
    step('fcd', 20, 'MPa', 'αcc fck / γc'),
    step('fyd', 434.8, 'MPa', 'fyk / γs'),
    step('x', x, 'mm', 'As fyd / (0.8 b fcd)', 'x/d < 0.45'),
    step('z', z, 'mm', 'd − 0.4 x'),
    step('MRd', As * 434.8 * z, 'N·mm', 'As fyd z'),
  ];
  return check('bending', '6.1', moment, (As * 434.8 * z) / 1000, 'N·m', { location: '2.80 m from the start', steps });
}

const shear = check('shear', '6.2.3', 118e3, 270.4e3, 'N', {
  location: '0.55 m from the start',
  steps: [
    step('Asw/s', 0.5026, 'mm²/mm'),
    step('z', 495, 'mm', '0.9 d'),
    step('cot θ', 2.5, '', undefined, 'flattest strut allowed'),
    step('VRd,s', 270.4e3, 'N', '(Asw/s) z fywd cot θ'),
  ],
});
const deflection = (sag: number, limit: number) =>
  check('deflection', '7.4.3', sag, limit, 'm', { combination: 'G + 0.3 Q' });
const groundPressure = (pressure: number) =>
  check('ground-pressure', '', pressure, 200e3, 'Pa', { clause: 'EN 1997-1 6.5.2.4', combination: 'G + Q' });
const designed = (summary: string, mass: number) => ({ origin: 'designed', summary, mass, ratio: 0.0112 }) as const;

/** A beam that passes with designed bars, unless `changes` say otherwise. The verdict follows the checks. */
export function sampleElement(changes: Partial<ElementResult> = {}): ElementResult {
  const checks = changes.checks ?? [bending(196e3, 942), shear, deflection(0.0081, 0.024)];
  const sizeCheck = changes.checks ? changes.sizeCheck : bending(196e3, 2454);
  const worst = worstCheck(checks);
  const governing = worstCheck(checks.filter(({ status }) => status !== 'not-checked'));
  return {
    id: 'beam',
    source: 0,
    name: 'Beam A1-B1, level 1',
    storey: 'Level 1',
    kind: 'beam',
    material: { family: 'concrete', grade: 'C30/37', assumed: false },
    analysed: true,
    status: worst?.status ?? 'not-checked',
    reason: null,
    provisional: [],
    volume: 0.999,
    size: '300 × 600 mm',
    utilization: governing?.utilization ?? null,
    sizeUtilization: sizeCheck?.utilization ?? null,
    governing: governing?.id ?? null,
    checks,
    sizeCheck,
    reinforcement: checks.length > 0 ? designed('3Ø20 bottom, 2Ø16 top, Ø8/200', 96.4) : null,
    tolerances: [],
    ...changes,
  };
}

function passing(): ElementResult[] {
  const forces = {
    'self-weight': { axial: 1.2e3, shear: 61e3, moment: 78e3 },
    imposed: { axial: 0.5e3, shear: 26e3, moment: 36e3 },
  };
  return [
    sampleElement({ forces }),
    sampleElement({
      id: 'slab',
      name: 'Slab, level 1',
      kind: 'slab',
      size: '260 mm thick',
      volume: 151,
      material: { family: 'concrete', grade: 'C30/37', assumed: true },
      provisional: ['concrete grade assumed'],
      checks: [check('punching', '6.4.4', 0.71e6, 0.73e6, 'Pa'), check('shear', '6.2.2', 64e3, 118e3, 'N/m')],
      sizeCheck: deflection(0.0206, 0.024),
      reinforcement: designed('Ø12/175 bottom both ways, Ø16/125 top over columns', 13280),
    }),
    sampleElement({
      id: 'wall',
      name: 'Core wall north, ground floor',
      storey: 'Ground floor',
      kind: 'wall',
      size: '250 mm thick',
      checks: [check('axial-bending', '6.1', 31e3, 50e3, 'N·m/m')],
      reinforcement: { origin: 'model', summary: 'Ø10/200 each face', mass: 288, ratio: 0.0063 },
    }),
  ];
}

function failing(): ElementResult[] {
  const crushed = check('axial-bending', '5.8.8', 61e3, 0, 'N·m', { reason: 'The axial force alone crushes it.' });
  return [
    sampleElement({
      id: 'pad',
      name: 'Pad B2',
      storey: 'Foundations',
      kind: 'footing',
      size: '2400 × 2400 × 800 mm',
      provisional: ['ground pressure assumed'],
      checks: [groundPressure(372e3), check('bending', '6.1', 240e3, 330e3, 'N·m/m')],
      sizeCheck: groundPressure(372e3),
      reinforcement: designed('Ø16/175 bottom both ways', 108),
    }),
    sampleElement({
      id: 'terrace',
      name: 'Terrace slab, level 2',
      storey: 'Level 2',
      kind: 'slab',
      size: '120 mm thick',
      checks: [deflection(0.0271, 0.024)],
      sizeCheck: deflection(0.0271, 0.024),
      reinforcement: designed('Ø16/100 top', 270),
    }),
    sampleElement({
      id: 'column',
      name: 'Column E1, ground floor',
      storey: 'Ground floor',
      kind: 'column',
      size: '200 × 200 mm',
      checks: [crushed],
      sizeCheck: crushed,
      reinforcement: designed('4Ø20, Ø8/200', 43),
    }),
  ];
}

function withoutVerdict(): ElementResult[] {
  const steel = [1, 2].map((number) =>
    sampleElement({
      id: `steel-${number}`,
      name: `Plant beam ${number}`,
      storey: 'Roof',
      size: 'IPE 300',
      material: { family: 'steel', grade: 'S355', assumed: false },
      reason: 'Steel members carry load but are not checked.',
      checks: [],
    }),
  );
  const reason = 'The span is under three times the depth, so it is a deep beam.';
  const checks = [bending(60e3, 402), notChecked('shear', 'EN 1992-1-1 6.2.3', reason)];
  return [
    ...steel,
    sampleElement({ id: 'lintel', name: 'Lintel, level 1', reason, checks }),
    sampleElement({
      id: 'copy',
      name: 'Beam A1-B1, level 1 (2)',
      status: 'non-structural',
      analysed: false,
      reason: 'It lies in the same place as another element.',
      duplicateOf: 'beam',
      checks: [],
    }),
  ];
}

export function sampleResults(changes: Partial<Results> = {}): Results {
  const factors = (permanent: number, imposed: number) => ({ 'self-weight': permanent, finishes: permanent, imposed });
  return {
    format: RESULTS_FORMAT,
    name: 'Office',
    sources: [{ kind: 'ifc', name: 'office.ifc', sha256: '0123456789abcdef'.repeat(4) }],
    basis: {
      code: 'en1992',
      annex: 'recommended',
      title: 'EN 1992-1-1:2004 with the recommended values',
      loading: 'gravity only',
      notCovered: ['wind', 'snow', 'earthquake', 'fire', 'robustness', 'connections', 'construction stages'],
      loadCases: [
        { id: 'self-weight', description: 'The weight of the structure' },
        { id: 'finishes', description: '1.5 kPa on every floor and roof' },
        { id: 'imposed', description: '3 kPa on every floor and roof, category B' },
      ],
      combinations: [
        { name: ULTIMATE, limitState: 'ultimate', clause: 'EN 1990 (6.10)', factors: factors(1.35, 1.5) },
        { name: 'G + Q', limitState: 'characteristic', clause: 'EN 1990 (6.14b)', factors: factors(1, 1) },
        { name: 'G + 0.3 Q', limitState: 'quasi-permanent', clause: 'EN 1990 (6.16b)', factors: factors(1, 0.3) },
      ],
    },
    analysis: {
      dof: 48210,
      nodes: 8035,
      bars: 912,
      shells: 7420,
      equilibrium: [
        { case: 'self-weight', applied: [0, 0, -9.1e6], reactions: [-2e-6, 1e-6, 9.1e6 + 0.0091] },
        { case: 'finishes', applied: [0, 0, -1.2e6], reactions: [0, 0, 1.2e6] },
        { case: 'imposed', applied: [0, 0, -2.4e6], reactions: [1e-7, 0, 2.4e6] },
      ],
      weight: { analysed: 9.1e6, solids: 9.0e6 },
    },
    assumptions: [
      { what: 'concrete grade', value: 'C30/37', why: 'the material names no grade', elements: ['slab'] },
      { what: 'imposed load', value: '3 kPa', why: 'the settings give none', elements: [] },
      { what: 'allowable ground pressure', value: '200 kPa', why: 'the settings give none', elements: ['pad'] },
    ],
    findings: [
      {
        kind: 'duplicate',
        message: 'Two elements fill one place; one is left out.',
        cure: 'Delete the copy.',
        elements: ['beam', 'copy'],
      },
    ],
    overrides: [],
    elements: [...passing(), ...withoutVerdict(), ...failing()],
    timings: { read: 0.8, map: 1.1, solve: 0.9, design: 1.3, write: 0.6 },
    ...changes,
  };
}

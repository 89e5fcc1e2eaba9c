// 8.6 and 9.4.1: cracks are held by limits on the stress in the bars, in mm and MPa. No width is calculated.
import type { Computed, Step } from '../../../model/calculation.js';
import type { CrackingRules, Tie } from '../../cracking-rules.js';
import { interpolate } from '../../en1991/working.js';
import { inSi, MM, MPA } from '../../en1992/units.js';
import { lacking } from '../../missing-rules.js';
import { cite, computed } from '../working.js';

type Rows = readonly (readonly [number, number])[];

/** Table 8.6.1(A), and the thin bars of Table 9.4.1(A) for slabs up to and over 300 mm thick. */
const THICK_BARS: Rows = [
  [20, 240],
  [24, 210],
  [28, 185],
  [32, 160],
  [36, 140],
  [40, 120],
];
const IN_BEAM: Rows = [[10, 360], [12, 330], [16, 280], ...THICK_BARS];
const IN_THICK_SLAB: Rows = [[6, 450], [8, 400], ...IN_BEAM];
const IN_THIN_SLAB: Rows = [[6, 375], [8, 345], [10, 320], [12, 300], [16, 265], ...THICK_BARS];

/** `Ds` is the depth of a slab, and absent of a beam. */
const stressByDiameter = (db: number, Ds?: number): number =>
  db > 40
    ? Math.min(760 - 173 * Math.log(db), 120)
    : interpolate(Ds === undefined ? IN_BEAM : Ds > 300.5 ? IN_THICK_SLAB : IN_THIN_SLAB, db);

/** Tables 8.6.1(B) and 9.4.1(B), which end at 300 mm. */
const stressBySpacing = (s: number): number => (s > 300.5 ? 0 : 400 - 0.8 * Math.max(s, 50));

function barStressLimit(tie: Tie, slab: boolean): Computed {
  if (!tie.ribbed)
    return computed(slab ? '9.4.2' : '8.6.2', [{ symbol: 'Δσmax', value: 200, unit: 'MPa', note: 'bonded tendons' }]);
  const [db, s] = [Math.max(tie.diameter, tie.zone.diameter) / MM, tie.spacing / MM];
  const [clause, byDiameter] = [
    slab ? '9.4.1' : '8.6.1',
    stressByDiameter(db, slab ? tie.zone.height / MM : undefined),
  ];
  const steps: Step[] = [
    { symbol: 'db', value: db, unit: 'mm' },
    { symbol: 'σA', formula: `Table ${clause}(A)`, value: byDiameter, unit: 'MPa' },
  ];
  // The whole section is stretched.
  if (tie.zone.crackedDepth >= tie.zone.height) return computed('8.6.1(c)', steps);
  return computed(`${clause}(${slab ? 'c' : 'd'})`, [
    { symbol: 's', value: s, unit: 'mm' },
    ...steps,
    { symbol: 'σB', formula: `Table ${clause}(B)`, value: stressBySpacing(s), unit: 'MPa' },
    { symbol: 'σmax', formula: 'max(σA, σB)', value: Math.max(byDiameter, stressBySpacing(s)), unit: 'MPa' },
  ]);
}

const fourFifths = (clause: string, symbol: string, strength: number) =>
  inSi(
    computed(clause, [{ symbol: 'σlim', formula: `0.8 ${symbol}`, value: (0.8 * strength) / MPA, unit: 'MPa' }]),
    MPA,
  );

export function crackingRules(title: string): CrackingRules {
  const noWidth = <Rule extends object>(): Rule => lacking(title, 'the width of cracks');
  return {
    residualTension: 0,
    clause: cite('8.6 and 9.4'),
    byBarStress: { under: 'frequent', limit: (tie, slab) => inSi(barStressLimit(tie, slab), MPA) },
    concreteStressLimit: () => undefined,
    steelStressLimit: (strength) => fourFifths('8.6.1 and 9.4.1(d)', 'fsy', strength),
    // No limit is set in service, so that at the jack bounds it.
    tendonStressLimit: (strength) => fourFifths('17.3.4.6', 'fpb', strength),
    nonLinearCreep: () => 1,
    nonLinearCreepFormula: '',
    limits: () => ({ widths: [] }),
    tieDepth: ({ crackedDepth }) => crackedDepth / 2,
    tendonBond: () => 1,
    widthAlone: noWidth(),
    width: noWidth(),
    leastSteel: noWidth(),
  };
}

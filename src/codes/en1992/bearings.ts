// 10.9.5: bearings of precast members, in N, mm and MPa.
import { type Computed, requirePositive, type Step } from '../../model/calculation.js';
import { computed } from './working.js';

/** The rows of Table 10.2: floors and roofs; ribbed floors and purlins; beams. */
export type BearingForm = 'line' | 'ribbed' | 'concentrated';

/** The rows of Table 10.3. `concrete` is reinforced and at least C30; `weak-concrete` is plain, or weaker. */
export type SupportMaterial = 'steel' | 'concrete' | 'weak-concrete' | 'masonry';

/** For σEd/fcd up to 0.15, up to 0.4, and above. */
type ByStress = readonly [number, number, number];

const TABLE_10_2: Record<BearingForm, ByStress> = {
  line: [25, 30, 40],
  ribbed: [55, 70, 80],
  concentrated: [90, 110, 140],
};

// Above 0.4 masonry has no value and needs a concrete padstone, so it is given that of plain concrete.
const TABLE_10_3: Record<SupportMaterial, { line: ByStress; concentrated: ByStress }> = {
  steel: { line: [0, 0, 10], concentrated: [5, 10, 15] },
  concrete: { line: [5, 10, 15], concentrated: [10, 15, 25] },
  'weak-concrete': { line: [10, 15, 25], concentrated: [20, 25, 35] },
  masonry: { line: [10, 15, 25], concentrated: [20, 25, 35] },
};

const BAND_LIMITS: ByStress = [0.15, 0.4, Infinity];
const BAND_NAMES = ['σEd/fcd ≤ 0.15', '0.15 < σEd/fcd ≤ 0.4', 'σEd/fcd > 0.4'];

export interface BearingLoad {
  /** The design reaction. */
  readonly FEd: number;
  /** The net bearing width. */
  readonly b1: number;
  /** The lower of the two members'. */
  readonly fcd: number;
  /** It lies on mortar or a pad, which is taken to be no weaker than 0.85 fcd. */
  readonly bedded: boolean;
}

export interface BearingDetail {
  readonly form: BearingForm;
  readonly support: SupportMaterial;
  /** The member runs on over the support. Otherwise its bars are taken to end straight or in level loops. */
  readonly continuous: boolean;
  readonly endCover: number;
  /** Without it the lowest band of stress is taken, which is the least that the clause ever asks. */
  readonly load?: BearingLoad;
}

interface BearingNeed extends Computed {
  /** The net length, which a pad must have. */
  readonly a1: number;
  /** What is ineffective at the two edges together. */
  readonly edges: number;
  readonly needsPadstone: boolean;
}

/** fRd of 10.9.5.2(2). */
function bearingStrength(fcd: number, bedded: boolean): Computed {
  const [share, note] = bedded ? [0.85, 'bedding taken as no weaker'] : [0.4, 'dry'];
  return computed('10.9.5.2(2)', [
    { symbol: 'fcd', value: fcd, unit: 'MPa', note: 'the lower of the two members' },
    { symbol: 'fRd', formula: `${share} fcd`, value: share * fcd, unit: 'MPa', note },
  ]);
}

/** 10.9.5.2(3): without bedding to spread the pressure, no more than 600 mm of the width counts. */
const effectiveWidth = (b1: number, bedded: boolean): number => (bedded ? b1 : Math.min(b1, 600));

/** The reaction that a bearing of net length a1 can carry, N. */
export function bearingResistance(a1: number, { b1, fcd, bedded }: Omit<BearingLoad, 'FEd'>): Computed {
  const fRd = bearingStrength(fcd, bedded);
  const width = effectiveWidth(b1, bedded);
  return computed('10.9.5.2', [
    ...fRd.steps,
    { symbol: 'a1', value: a1, unit: 'mm', note: 'net bearing length' },
    { symbol: 'b1', value: width, unit: 'mm', note: 'net bearing width' },
    { symbol: 'FRd', formula: 'a1 b1 fRd', value: Math.max(0, a1) * width * fRd.value, unit: 'N' },
  ]);
}

/** a1 + a2 + a3 of Expression (10.6): what must be left of a bearing once every deviation has happened. */
export function leastBearing({ form, support, continuous, endCover, load }: BearingDetail): BearingNeed {
  const row = form === 'line' ? 'line' : 'concentrated';
  const a3 = continuous ? 0 : row === 'line' ? 5 : Math.max(15, endCover);
  const width = load ? effectiveWidth(load.b1, load.bedded) : 0;
  if (load) requirePositive({ b1: load.b1, fcd: load.fcd });
  const lengthAt = (stress: number): number => (load ? load.FEd / (width * stress) : 0);
  const fRd = load && bearingStrength(load.fcd, load.bedded);

  // The stress depends on a1, and a1 on the band of stress. A longer bearing in a lower band may ask for less in all.
  const bands = (load ? [0, 1, 2] : [0]).map((band) => {
    const stress = load && fRd ? Math.min(fRd.value, BAND_LIMITS[band] * load.fcd) : 1;
    return { band, a1: Math.max(TABLE_10_2[form][band], lengthAt(stress)), a2: TABLE_10_3[support][row][band] };
  });
  const { band, a1, a2 } = bands.reduce((best, next) => (next.a1 + next.a2 < best.a1 + best.a2 ? next : best));

  const loading: Step[] =
    load && fRd
      ? [
          { symbol: 'FEd', value: load.FEd / 1000, unit: 'kN' },
          { symbol: 'b1', value: width, unit: 'mm' },
          ...fRd.steps,
          { symbol: 'σEd', formula: 'FEd / (b1 a1)', value: load.FEd / (width * a1), unit: 'MPa' },
        ]
      : [];
  const basis = load ? BAND_NAMES[band] : 'reaction not known, so the lowest band of stress';
  const ends = continuous ? 'continuous over the support' : 'straight bars or level loops assumed';
  const calculation = computed('10.9.5.2', [
    ...loading,
    { symbol: 'a1', value: a1, unit: 'mm', note: `at least ${TABLE_10_2[form][band]} by Table 10.2; ${basis}` },
    { symbol: 'a2', value: a2, unit: 'mm', note: `Table 10.3, ${support.replace('-', ' ')}` },
    { symbol: 'a3', value: a3, unit: 'mm', note: `Table 10.4, ${ends}` },
    { symbol: 'amin', formula: 'a1 + a2 + a3', value: a1 + a2 + a3, unit: 'mm' },
  ]);
  return { ...calculation, a1, edges: a2 + a3, needsPadstone: support === 'masonry' && band === 2 };
}

/** The last term of Expression (10.6), for a member of length ln. Its span is taken to be as long. */
export function deviationAllowance(ln: number, builtInPlace: boolean): Computed {
  const byLength = Math.min(30, Math.max(10, ln / 1200));
  const deltaA2 = builtInPlace ? Math.min(40, Math.max(15, ln / 1200 + 5)) : byLength;
  const formula = builtInPlace ? '15 ≤ l/1200 + 5 ≤ 40' : '10 ≤ l/1200 ≤ 30';
  return computed('10.9.5.2', [
    { symbol: 'Δa2', formula, value: deltaA2, unit: 'mm', note: 'Table 10.5' },
    { symbol: 'Δa3', formula: 'ln / 2500', value: ln / 2500, unit: 'mm' },
    { symbol: 'Δa', formula: '√(Δa2² + Δa3²)', value: Math.hypot(deltaA2, ln / 2500), unit: 'mm' },
  ]);
}

/** 10.9.5.3(1): added for a member whose load has no other way to go. */
export const ISOLATED_EXTRA = 20;

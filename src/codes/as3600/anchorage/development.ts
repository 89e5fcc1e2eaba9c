// 13.1 and 13.2, in mm and MPa.
import { clamp } from '../../../geometry/vector.js';
import { type Computed, factorStep, lastValue, requirePositive, type Step } from '../../../model/calculation.js';
import { computed } from '../working.js';

export interface DevelopedBar {
  readonly fc: number;
  readonly fsy: number;
  readonly db: number;
  /** The least of its covers and half the clear gap to the next bar. */
  readonly cd: number;
  /** It lies level, with more than 300 mm of concrete cast under it. */
  readonly topBar?: boolean;
  readonly plain?: boolean;
  readonly epoxy?: boolean;
  readonly lightweight?: boolean;
  readonly slipFormed?: boolean;
  /** The number of bars that are tied together. */
  readonly bundle?: number;
  /** ΣAtr along the length, its K, and whether the member is a slab or a wall. */
  readonly transverse?: { readonly area: number; readonly K: number; readonly inSlab: boolean };
  /** ρp, across the plane of splitting. */
  readonly pressure?: number;
}

/** No thicker bar may be lapped, 13.2.1(e). */
export const THICKEST_LAPPED = 40;
/** Of concrete under a level bar, beyond which its bond is poorer. */
export const DEEP_POUR = 300;

const length = (symbol: string, formula: string, value: number): Step => ({ symbol, formula, value, unit: 'mm' });
const areaOf = (db: number): number => (Math.PI * db * db) / 4;
const k1Of = ({ topBar }: DevelopedBar): number => (topBar ? 1.3 : 1);
const bundleFactor = ({ bundle = 1 }: DevelopedBar): number => (bundle > 3 ? 1.33 : bundle > 2 ? 1.2 : 1);

/** 29 k1 db */
export const shortestLap = (bar: DevelopedBar): number => 29 * k1Of(bar) * bar.db;

/** The last step is Lsy.t. A lap is worked from it with no floor. */
function tensionSteps(bar: DevelopedBar, floored: boolean): Step[] {
  const { fc, fsy, db, cd, transverse, pressure = 0, plain } = bar;
  requirePositive({ fc, fsy, db });
  const [k1, k2, k3] = [k1Of(bar), (132 - db) / 100, clamp(1 - (0.15 * (cd - db)) / db, 0.7, 1)];
  const formula = "0.5 k1 k3 fsy db / (k2 √min(f'c, 65))";
  const unfloored = (0.5 * k1 * k3 * fsy * db) / (k2 * Math.sqrt(Math.min(fc, 65)));
  const basic = Math.max(unfloored, floored ? shortestLap(bar) : 0);
  const lambda = transverse ? transverse.area / areaOf(db) - (transverse.inSlab ? 0 : 0.25) : 0;
  const [k4, k5] = [clamp(1 - (transverse?.K ?? 0) * lambda, 0.7, 1), clamp(1 - 0.04 * pressure, 0.7, 1)];
  const refined = plain ? 1 : Math.max(k4 * k5, 0.7 / k3);
  const causes = [
    [bar.epoxy, 1.5, 'epoxy coat'],
    [bar.lightweight, 1.3, 'lightweight concrete'],
    [bar.slipFormed, 1.3, 'slip forms'],
    [plain, 1.5, 'plain bar'],
    [bundleFactor(bar) > 1, bundleFactor(bar), 'bundle'],
  ] as const;
  const raised = causes.filter(([applies]) => applies);
  const km = raised.reduce((product, [, by]) => product * by, 1);
  const product = `${km > 1 ? 'km ' : ''}k4 k5 Lsy.tb`;
  return [
    factorStep('k1', k1),
    factorStep('k2', k2, '(132 − db) / 100'),
    factorStep('k3', k3, '1 − 0.15 (cd − db) / db, within 0.7 and 1'),
    length('Lsy.tb', floored ? `max(${formula}, 29 k1 db)` : formula, basic),
    factorStep('k4 k5', refined, '(1 − K λ) (1 − 0.04 ρp), with k3 k4 k5 ≥ 0.7'),
    ...(km > 1 ? [{ ...factorStep('km', km), note: raised.map(([, by, why]) => `${by} for ${why}`).join(', ') }] : []),
    length('Lsy.t', plain ? `max(${product}, 300)` : product, Math.max(km * refined * basic, plain ? 300 : 0)),
  ];
}

interface BarEnd {
  /** By default fsy. */
  readonly stress?: number;
  /** A hook is a standard hook or cog, and a head has at least ten times the bar's area. */
  readonly end?: 'straight' | 'hook' | 'head';
}

export function tensionLength(bar: DevelopedBar, { stress = bar.fsy, end = 'straight' }: BarEnd = {}): Computed {
  const steps = tensionSteps(bar, true);
  if (stress < bar.fsy && end !== 'head')
    steps.push(
      length('Lst', 'max(Lsy.t σst / fsy, 12 db)', Math.max((lastValue(steps) * stress) / bar.fsy, 12 * bar.db)),
    );
  if (end === 'straight') return computed(bar.plain ? '13.1.3' : '13.1.2', steps);
  const { symbol, value } = steps[steps.length - 1];
  const [clause, share] = end === 'hook' ? ['13.1.2.6', 0.5] : ['13.1.4', 0.4];
  return computed(clause, [...steps, length(`L,${end}`, `${share} ${symbol}`, share * value)]);
}

/** Of one leg of the fitments round the bar, at least three of them, mm² for each mm. */
type Fitments = number | undefined;

export function compressionLength(bar: DevelopedBar, stress = bar.fsy, fitments?: Fitments): Computed {
  const { fc, fsy, db } = bar;
  requirePositive({ fc, fsy, db });
  const basic = Math.max((0.22 * fsy * db) / Math.sqrt(fc), 0.0435 * fsy * db, 200);
  const k6 = (fitments ?? 0) >= areaOf(db) / 600 ? 0.75 : 1;
  const km = (bar.plain ? 2 : 1) * bundleFactor(bar);
  const full = km * Math.max(k6 * basic, 200);
  return computed(bar.plain ? '13.1.6' : '13.1.5', [
    length('Lsy.cb', "max(0.22 fsy db / √f'c, 0.0435 fsy db, 200)", basic),
    factorStep('k6', k6),
    length('Lsy.c', `${km > 1 ? `${km} ` : ''}max(k6 Lsy.cb, 200)`, full),
    ...(stress < fsy ? [length('Lsc', 'max(Lsy.c σsc / fsy, 200)', Math.max((full * stress) / fsy, 200))] : []),
  ]);
}

interface Lap {
  /** Twice the steel that is needed is there, and at most half of it is lapped together. */
  readonly relieved?: boolean;
  /** In a web or a column: the clear distance between the two bars. */
  readonly sb?: number;
}

export function tensionLap(bar: DevelopedBar, { relieved, sb = 0 }: Lap = {}): Computed {
  const steps = tensionSteps(bar, false);
  const [k7, gap, Lsyt] = [relieved ? 1 : 1.25, sb > 3 * bar.db ? sb : 0, lastValue(steps)];
  const value = Math.max(k7 * Lsyt, shortestLap(bar) * bundleFactor(bar), Lsyt + 1.5 * gap);
  const formula = `max(k7 Lsy.t, 29 k1 db${gap > 0 ? ', Lsy.t + 1.5 sb' : ''})`;
  return computed('13.2.2', [...steps, factorStep('k7', k7), length('Lsy.t.lap', formula, value)]);
}

export function compressionLap(bar: DevelopedBar, fitments?: Fitments): Computed {
  const { steps, value } = compressionLength({ ...bar, bundle: 1 });
  const share = (fitments ?? 0) >= areaOf(bar.db) / 1000 ? 0.8 : 1;
  const lap = bundleFactor(bar) * Math.max(share * Math.max(value, 40 * bar.db), 300);
  const formula = `${bundleFactor(bar) > 1 ? `${bundleFactor(bar)} ` : ''}max(${share} max(Lsy.c, 40 db), 300)`;
  return computed('13.2.4', [...steps, length('Lsy.c.lap', formula, lap)]);
}

/** 13.1.8.3: of welded mesh, to the one cross bar within the length. `sm` is the pitch of the bars developed. */
export function meshLength({ fc, fsy, db, plain }: DevelopedBar, sm: number, stress = fsy): Computed {
  requirePositive({ fc, fsy, db, sm });
  const floor = plain ? 150 : 100;
  const value = Math.max((3.25 * areaOf(db) * Math.min(stress, fsy)) / (sm * Math.sqrt(fc)), floor);
  return computed('13.1.8', [length('Lst', `max(3.25 Ab σst / (sm √f'c), ${floor})`, value)]);
}

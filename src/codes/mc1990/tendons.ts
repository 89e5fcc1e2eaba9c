// 1.4.3.2, 2.3, 4.2 and 4.3: prestressing steel, its limits and its first losses. Lengths along a tendon are in metres.
import type { Computed } from '../../model/calculation.js';
import { interpolate } from '../en1991/working.js';
import { PRESTRESS_FACTORS } from './factors.js';
import { computed, given, line, OutOfRange, requireWithin, rounded } from './working.js';

/** Ep of 2.3.4.2, the fatigue range of Table 2.3.2, and μ in a half-filled duct without rust. */
export const TENDONS = {
  strand: { Ep: 195_000, fatigue: 190, mu: 0.19 },
  'indented-strand': { Ep: 195_000, fatigue: 170, mu: 0.19 },
  wire: { Ep: 205_000, fatigue: 200, mu: 0.17 },
  'indented-wire': { Ep: 205_000, fatigue: 180, mu: 0.17 },
  'smooth-bar': { Ep: 205_000, fatigue: 200, mu: 0.33 },
  'ribbed-bar': { Ep: 205_000, fatigue: 180, mu: 0.65 },
} as const;

/** The upper ends of the ranges of μ and k (1/m) in 4.3.3.2. A metal duct takes μ from the steel. */
export const SHEATHS = {
  duct: { mu: undefined, k: 0.01 },
  monostrand: { mu: 0.07, k: 0.01 },
  'greased-bundle': { mu: 0.15, k: 0.008 },
  'saddle-dry': { mu: 0.3, k: 0 },
  'saddle-greased': { mu: 0.25, k: 0 },
  'saddle-in-pipe': { mu: 0.15, k: 0 },
  'saddle-monostrands': { mu: 0.07, k: 0 },
} as const;

export function stressLimits(fptk: number, fp01k: number): Computed {
  requireWithin('2.3.4.1', 'The proof stress', fp01k, [0.8 * fptk, fptk], 'MPa');
  return computed('4.2', [
    given('fptk', fptk, 'MPa'),
    given('fp01k', fp01k, 'MPa'),
    line('σover', '0.95 fp01k', 0.95 * fp01k, 'MPa', 'never to be passed, even against unforeseen friction'),
    line('σpm0', 'min(0.75 fptk, 0.85 fp01k)', Math.min(0.75 * fptk, 0.85 * fp01k), 'MPa', 'after transfer'),
    line('σp0,max', 'min(0.80 fptk, 0.90 fp01k)', Math.min(0.8 * fptk, 0.9 * fp01k), 'MPa', 'in the jack'),
  ]);
}

/** Table 4.2.1: the stress in the jack that leaves a reserve against friction, where no tendon can be added. */
export function limitWithoutSpareDucts(fp01k: number, beta: number, bothEnds: boolean): Computed {
  const bounds = bothEnds ? [0.55, 0.8, 1.2] : [0.28, 0.4, 0.6];
  const share = [0.9, 0.8, 0.75][bounds.findIndex((most) => beta <= most)];
  if (share === undefined) {
    throw new OutOfRange(
      'Table 4.2.1',
      `μ (α + k x) is ${rounded(beta)}. Above ${bounds[2]} the design must leave room for more tendons.`,
    );
  }
  return computed('Table 4.2.1', [
    line('β', 'μ (α + k x)', beta, '', 'over the whole length'),
    line('σp0,red', `${share} fp01k`, share * fp01k, 'MPa', 'the limit in the jack holds as well'),
  ]);
}

export interface Run {
  readonly mu: number;
  readonly k: number;
  /** The sum of the turns over the length x, in radians. */
  readonly alpha: number;
  readonly x: number;
}

export const frictionExponent = ({ mu, k, alpha, x }: Run): number => mu * (alpha + k * x);

export const afterFriction = (jack: number, run: Run): Computed =>
  computed('(4.3-1)', [
    given('σp0', jack, 'MPa', 'in the jack'),
    given('μ', run.mu),
    given('k', run.k, '1/m'),
    given('α', run.alpha, 'rad'),
    given('x', run.x, 'm'),
    line('σp0(x)', 'σp0 exp(−μ (α + k x))', jack * Math.exp(-frictionExponent(run)), 'MPa'),
  ]);

/** The mean loss as the concrete shortens. `inTurn` tendons are stressed one by one; without it all are released at once. */
export function shorteningLoss(Ep: number, Ec: number, sigmaC: number, inTurn?: number): Computed {
  const j =
    inTurn === undefined
      ? given('j', 1, '', 'pretensioned')
      : line('j', '(n − 1) / (2 n)', (inTurn - 1) / (2 * inTurn), '', `${inTurn} stressed in turn`);
  return computed('4.3.3.1', [
    given('σc', sigmaC, 'MPa'),
    given('Ec', Ec, 'MPa'),
    j,
    line('Δσel', 'j Ep σc / Ec', (j.value * Ep * sigmaC) / Ec, 'MPa'),
  ]);
}

/** Table 2.3.1, by the logarithm of the hours. */
const EARLY_RELAXATION = [
  [1, 0.25],
  [5, 0.45],
  [20, 0.55],
  [100, 0.7],
  [200, 0.8],
  [500, 0.9],
  [1000, 1],
].map(([hours, share]) => [Math.log(hours), share] as const);
export const RELAXATION_HOURS = [1, 30 * 365.25 * 24] as const;
const RELAXATION_POWERS: Readonly<Record<number, number | undefined>> = { 1: 0.12, 2: 0.19 };

interface Relaxing {
  readonly relaxationClass: number;
  /** Per cent, after 1000 and after 100 hours. */
  readonly rho1000: number;
  readonly rho100?: number;
}

/** Per cent. */
export function relaxation({ relaxationClass, rho1000, rho100 }: Relaxing, hours: number): Computed {
  requireWithin('2.3.4.5', 'The time', hours, RELAXATION_HOURS, 'hours');
  const inputs = [given('ρ1000', rho1000, '%'), given('t', hours, 'h')];
  if (hours <= 1000) {
    const share = interpolate(EARLY_RELAXATION, Math.log(hours));
    return computed('Table 2.3.1', [...inputs, line('ρt', `${rounded(share)} ρ1000`, share * rho1000, '%')]);
  }
  const k = rho100 === undefined ? RELAXATION_POWERS[relaxationClass] : Math.log10(rho1000 / rho100);
  if (k === undefined)
    throw new OutOfRange('2.3.4.5', 'Class 3 has no exponent beyond 1000 hours. Give the loss after 100 hours too.');
  const power =
    rho100 === undefined ? given('k', k, '', `class ${relaxationClass}`) : line('k', 'log(ρ1000 / ρ100)', k);
  return computed('2.3.4.5', [...inputs, power, line('ρt', 'ρ1000 (t/1000)^k', rho1000 * (hours / 1000) ** k, '%')]);
}

/** The characteristic and design values of a mean prestress, as stresses. */
export function prestressBounds(mean: number, jack: number, bonded: boolean): Computed {
  requireWithin('1.4.3.2', 'The share of the prestress that is lost', 1 - mean / jack, [0, 0.3]);
  const [up, down] = bonded ? [1.1, 0.9] : [1.05, 0.95];
  const { unfavourable, local, favourable } = PRESTRESS_FACTORS;
  return computed('1.4.3.2 and 1.6.2.4', [
    line('σk,sup', `${up} σpm`, up * mean, 'MPa', bonded ? 'bonded' : 'unbonded'),
    line('σk,inf', `${down} σpm`, down * mean, 'MPa'),
    line('σd,sup', `${unfavourable} σk,sup`, unfavourable * up * mean, 'MPa', 'unfavourable'),
    line('σd,loc', `${local} σk,sup`, local * up * mean, 'MPa', 'for local effects'),
    line('σd,inf', `${favourable} σk,inf`, favourable * down * mean, 'MPa', 'favourable'),
  ]);
}

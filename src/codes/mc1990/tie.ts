// 3.2.3: the mean strain of bars in a concrete tie.
import type { Computed, Step } from '../../model/calculation.js';
import { type BarSteel, bareStrain, Es } from './bars.js';
import { computed, given, line, OutOfRange, requireWithin, rounded } from './working.js';

interface Tie {
  /** Gross. */
  readonly Ac: number;
  readonly As: number;
  readonly Ec: number;
  readonly fct: number;
  readonly steel: BarSteel;
  /** The load lasts or is repeated. */
  readonly lasting: boolean;
  /** δ, for steel other than that of the Code's own value. */
  readonly delta?: number;
}

/** δ of (3.2-12) and (3.7-2). */
export function yieldFactor({ fyk, ductility }: BarSteel, own: number | undefined): number {
  if (own !== undefined) return own;
  if (ductility === 'A' && fyk === 500) return 0.8;
  throw new OutOfRange(
    '3.2.3',
    'Beyond yield, the factor δ of 0.8 holds for class A of grade 500 only. Give yieldFactor.',
  );
}

/** σsr: the stress in the bars at the first crack. */
export function firstCrack({ Ac, As, Ec, fct, steel }: Tie): Computed {
  const Nr = (Ac + (Es / Ec) * As) * fct;
  if (1.3 * (Nr / As) > steel.fyk) {
    const reason = `The bars would yield before the cracks have formed: the last needs ${rounded((1.3 * Nr) / As)} MPa.`;
    throw new OutOfRange('3.2.3', reason);
  }
  return computed('3.2.3', [
    given('Ac', Ac, 'mm²'),
    given('As', As, 'mm²'),
    given('Ec', Ec, 'MPa'),
    given('fct', fct, 'MPa'),
    line('Nr', 'Ac (1 + (Es/Ec) (As/Ac)) fct', Nr, 'N'),
    line('σsr', 'Nr / As', Nr / As, 'MPa'),
  ]);
}

/** εsm, from the stress that the bars have in a crack. */
export function meanSteelStrain(tie: Tie, sigma: number): Computed {
  const { steel, fct, Ec } = tie;
  requireWithin('3.2.3', 'The stress in the bars', sigma, [0, steel.ftk], 'MPa');
  const sigmaSr = firstCrack(tie).value;
  const [betaT, jump, eps2] = [tie.lasting ? 0.25 : 0.4, sigmaSr / Es - fct / Ec, bareStrain(steel, sigma)];
  const mean = (): Step[] => {
    if (sigma <= sigmaSr) return [line('εsm', '(σs/σsr) fct/Ec', (sigma / sigmaSr) * (fct / Ec), '', 'uncracked')];
    if (sigma <= 1.3 * sigmaSr) {
      const share = (betaT * (sigma - sigmaSr) + 1.3 * sigmaSr - sigma) / (0.3 * sigmaSr);
      return [
        line(
          'εsm',
          'εs2 − Δεsr (βt (σs − σsr) + 1.3 σsr − σs) / (0.3 σsr)',
          eps2 - share * jump,
          '',
          'while cracks form',
        ),
      ];
    }
    if (sigma <= steel.fyk) return [line('εsm', 'εs2 − βt Δεsr', eps2 - betaT * jump, '', 'stabilized cracking')];
    const [delta, epsY] = [yieldFactor(steel, tie.delta), steel.fyk / Es];
    const value = epsY - betaT * jump + delta * (1 - sigmaSr / steel.fyk) * (eps2 - epsY);
    return [given('δ', delta), line('εsm', 'εsy − βt Δεsr + δ (1 − σsr/fyk) (εs2 − εsy)', value, '', 'after yield')];
  };
  return computed('3.2.3', [
    given('σs', sigma, 'MPa'),
    given('βt', betaT, '', tie.lasting ? 'lasting or repeated load' : 'short-term load'),
    line('εs2', 'the strain of the bare bar', eps2),
    line('Δεsr', 'σsr/Es − fct/Ec', jump),
    ...mean(),
  ]);
}

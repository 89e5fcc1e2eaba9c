// 6.5: struts, ties and nodes, as `ConcreteCode` offers them.
import type { Computed, Step } from '../../model/calculation.js';
import type { Strengths, Worked } from '../concrete-terms.js';
import type { BottleStrut, Bursting, StrutAndTieRules, StrutShape } from '../strut-and-tie-rules.js';
import { anchorageLength } from './anchorage.js';
import type { Annex } from './annex.js';
import {
  designStrength,
  designStrengthSteps,
  designTensileStrength,
  designYield,
  designYieldSteps,
} from './materials.js';
import { inSi, MM, MPA } from './units.js';
import { cite, computed } from './working.js';

const NODE_FACTORS = ['k1', 'k2', 'k3'] as const;
/** 6.5.4(6): the most that confinement can give, over ν′ fcd. */
const TRIAXIAL = 3;
/** The share of a strut's length over which the concrete is counted in tension. The standard gives none. */
const STRETCHED_SHARE = 0.6;

const nuPrime = (fck: number): Step => ({ symbol: 'ν′', formula: '1 − fck/250', value: 1 - fck / 250, unit: '' });

/** Expressions (6.55) and (6.56), in MPa. */
function strutStrength(fck: number, shape: StrutShape, annex: Annex): Computed {
  const [fcd, nu] = [designStrength(fck, annex), nuPrime(fck)];
  const limit: Step[] =
    shape === 'prism'
      ? [{ symbol: 'σRd,max', formula: 'fcd', value: fcd, unit: 'MPa', note: 'no tension across it' }]
      : [nu, { symbol: 'σRd,max', formula: '0.6 ν′ fcd', value: 0.6 * nu.value * fcd, unit: 'MPa' }];
  return computed('6.5.2', [...designStrengthSteps(fck, annex), ...limit]);
}

/** Expressions (6.60) to (6.62), in MPa: with no tie, ties one way, and ties more ways. Confinement gains as in 6.7. */
export function nodeStrength(fck: number, k: (typeof NODE_FACTORS)[number], annex: Annex, confinement = 1): Computed {
  const [factor, nu] = [annex.strutAndTie[k], nuPrime(fck)];
  const value = Math.min(factor * confinement, TRIAXIAL) * nu.value * designStrength(fck, annex);
  const confined = confinement > 1;
  const formula = confined ? `min(${k} √(Ac1/Ac0), ${TRIAXIAL}) ν′ fcd` : `${k} ν′ fcd`;
  return computed(confined ? '6.5.4(6)' : '6.5.4(4)', [
    ...designStrengthSteps(fck, annex),
    nu,
    ...(confined ? [{ symbol: '√(Ac1/Ac0)', value: confinement, unit: '' }] : []),
    { symbol: `σRd,${k[1]}`, formula, value, unit: 'MPa', note: `${k} = ${factor}` },
  ]);
}

/** Expression (6.59): the tension near each end of a strut H long, whose force F spreads freely from a width a. */
export const spreadingTension = (F: number, a: number, H: number): number =>
  Math.max(0, (F / 4) * (1 - (0.7 * a) / (H / 2)));

const barStrength = ({ steel }: Strengths, annex: Annex): Worked =>
  inSi(computed('6.5.3', designYieldSteps(steel / MPA, annex)), MPA);

function bursting({ strengths, force, length, width, breadth }: BottleStrut, annex: Annex): Bursting {
  const [H, a, b] = [length / MM, width / MM, breadth / MM];
  const fctd = designTensileStrength(strengths.concrete / MPA, annex);
  const tension = computed('6.5.3(3)', [
    { symbol: 'H', value: H, unit: 'mm' },
    { symbol: 'a', value: a, unit: 'mm', note: 'the narrower end of the strut' },
    { symbol: '2T', formula: 'F/2 (1 − 1.4 a/H)', value: 2 * spreadingTension(force, a, H), unit: 'N' },
  ]);
  const unaided = computed('6.5.3(3)', [
    { symbol: 'b', value: b, unit: 'mm' },
    { symbol: 'fctd', formula: 'αct 0.7 fctm / γc', value: fctd, unit: 'MPa' },
    { symbol: 'Tct', formula: `${STRETCHED_SHARE} H b fctd`, value: STRETCHED_SHARE * H * b * fctd, unit: 'N' },
  ]);
  const needs = [{ force: inSi(tension), stress: barStrength(strengths, annex) }];
  return { length, tension: inSi(tension), unaided: inSi(unaided), needs, leastCrossing: 0 };
}

const inMpa = (clause: string, symbol: string, formula: string, value: number): Worked =>
  inSi(computed(clause, [{ symbol, formula, value: value / MPA, unit: 'MPa' }]), MPA);

export const strutAndTieRules = (annex: Annex): StrutAndTieRules => ({
  clause: cite('6.5'),
  // 6.5 sets none. This is the flattest strut of a beam's web.
  leastAngle: () => ({ value: Math.atan(1 / 2.5), clause: cite('6.2.3(2)') }),
  strut: ({ strengths, shape }) => inSi(strutStrength(strengths.concrete / MPA, shape, annex), MPA),
  node: ({ strengths, directions, confinement }) =>
    inSi(nodeStrength(strengths.concrete / MPA, NODE_FACTORS[Math.min(directions, 2)], annex, confinement), MPA),
  bars: (strengths) => barStrength(strengths, annex),
  tendon: (stress) => inMpa('6.5.3', 'σpd', 'σp / γs', stress / annex.gammaS),
  serviceStress: ({ steel }) => inMpa('7.2(5)', 'σs,lim', '0.8 fyk', 0.8 * steel),
  bursting: (strut) => bursting(strut, annex),
  anchorage({ strengths, diameter, usage, clearance, poorBond, hooked }) {
    const stress = usage * designYield(strengths.steel / MPA, annex);
    const bar = { fck: strengths.concrete / MPA, diameter: diameter / MM, stress, cd: clearance / MM, poorBond };
    const length = inSi(anchorageLength({ ...bar, bent: hooked }, annex), MM);
    return { ...length, clause: cite('6.5.4(7) and 8.4.4'), beyondNode: 0 };
  },
});

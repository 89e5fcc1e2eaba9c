// 6.5 and J.3: a corbel as one strut and one tie, in N, mm and MPa.
import { type Computed, requirePositive, type Step } from '../../model/calculation.js';
import type { Annex } from './annex.js';
import { designStrength, designYield } from './materials.js';
import { crackedStrengthFactor, strutStrengthSteps } from './shear.js';
import { nodeStrength, spreadingTension } from './strut-and-tie.js';
import { computed } from './working.js';

/** The symbols of Figure J.5. The bearing is a1 long and b1 wide, and the corbel is he deep under its outer edge. */
export interface Corbel {
  readonly fck: number;
  readonly fyk: number;
  readonly b: number;
  readonly hc: number;
  readonly he: number;
  readonly d: number;
  readonly ac: number;
  readonly aH: number;
  readonly a1: number;
  readonly b1: number;
  readonly FEd: number;
  readonly HEd: number;
}

interface Strut {
  readonly z: number;
  /** From the load to the centre of the node in the support. */
  readonly a: number;
  /** The length of that node. */
  readonly x1: number;
  readonly steps: readonly Step[];
}

/** J.3(1): tan θ lies between 1 and this. */
const STEEPEST = 2.5;

export const corbelClause = ({ corbel }: Annex): string => (corbel.annexJ ? '6.5, J.3' : '6.5');

/** Expression (6.5). */
export function corbelCrushing({ fck, b, d }: Corbel, annex: Annex): Computed {
  const value = 0.5 * b * d * crackedStrengthFactor(fck) * designStrength(fck, annex);
  return computed('6.2.2(6)', [
    ...strutStrengthSteps(fck, annex),
    { symbol: 'FRd,max', formula: '0.5 b d ν fcd', value, unit: 'N' },
  ]);
}

/** The node in the support is as small as its strength allows. Outside the method's scope, gives the reason. */
export function strutOf({ fck, b, hc, he, d, ac, aH, FEd, HEd }: Corbel, annex: Annex): Strut | string {
  requirePositive({ fck, b, d, FEd });
  if (HEd > FEd) return 'The horizontal force on its corbel exceeds the vertical one, which is outside the method.';
  if (he < 2 * (hc - d)) return 'Its corbel is too shallow under the outer edge of the bearing to hold a strut.';
  const node = nodeStrength(fck, 'k1', annex);
  const x1 = FEd / (node.value * b);
  const a = ac + x1 / 2 + (aH * HEd) / FEd;
  const deepest = d / 2 + Math.sqrt((d * d) / 4 - (x1 * a) / 2);
  if (!(deepest >= a))
    return 'The strut of its corbel would lie flatter than 45°, so it is a cantilever and outside the method.';
  const z = Math.min(deepest, STEEPEST * a);
  const steps = [
    ...node.steps,
    { symbol: 'x1', formula: 'FEd / (b σRd,1)', value: x1, unit: 'mm', note: 'the node in the support' },
    { symbol: 'a', formula: 'ac + x1/2 + aH HEd/FEd', value: a, unit: 'mm' },
    { symbol: 'z', formula: `min(d/2 + √(d²/4 − x1 a/2), ${STEEPEST} a)`, value: z, unit: 'mm' },
    { symbol: 'tan θ', formula: 'z / a', value: z / a, unit: '' },
  ];
  return { z, a, x1, steps };
}

export const tieForce = ({ FEd, HEd }: Corbel, { z, a, steps }: Strut, annex: Annex): Computed =>
  computed(corbelClause(annex), [
    ...steps,
    { symbol: 'Ftd', formula: 'FEd a/z + HEd', value: (FEd * a) / z + HEd, unit: 'N' },
  ]);

/** The strut where it leaves the node under the load, Figure 6.27. */
function strutEnd({ hc, d, a1, FEd }: Corbel, { z, a, steps }: Strut) {
  const length = Math.hypot(z, a);
  const [sin, cos, u] = [z / length, a / length, 2 * (hc - d)];
  const [force, a2] = [FEd / sin, a1 * sin + u * cos];
  const working: Step[] = [
    ...steps,
    { symbol: 'Fcd', formula: 'FEd / sin θ', value: force, unit: 'N' },
    { symbol: 'a2', formula: 'a1 sin θ + 2 (hc − d) cos θ', value: a2, unit: 'mm' },
  ];
  return { length, sin, cos, u, force, a2, working };
}

/** The stresses on the faces of the node under the load. */
export function nodeStresses(corbel: Corbel, strut: Strut, annex: Annex) {
  const { b, a1, b1, FEd, HEd } = corbel;
  const { force, a2, u, working } = strutEnd(corbel, strut);
  const tie = tieForce(corbel, strut, annex);
  const stress = (before: readonly Step[], formula: string, value: number): Computed =>
    computed('6.5.4(4)', [...before, { symbol: 'σEd', formula, value, unit: 'MPa' }]);
  return {
    bearing: stress([], 'FEd (1 + (HEd/FEd)²) / (a1 b1)', (FEd * (1 + (HEd / FEd) ** 2)) / (a1 * b1)),
    strut: stress(working, 'Fcd / (a2 b1)', force / (a2 * b1)),
    back: stress(tie.steps, 'Ftd / (2 (hc − d) b)', tie.value / (u * b)),
  };
}

export const needsLevelLinks = ({ ac, hc }: Corbel): boolean => ac <= 0.5 * hc;

/** J.3(2) and (3). Where Annex J is not used, the tension across a strut that spreads freely, Expression (6.59). */
export function linkArea(corbel: Corbel, strut: Strut, AsMain: number, annex: Annex): Computed {
  const { annexJ, k1, k2 } = annex.corbel;
  const fyd = designYield(corbel.fyk, annex);
  const level = needsLevelLinks(corbel);
  const area = (formula: string, value: number): Step => ({ symbol: 'As,lnk', formula, value, unit: 'mm²' });
  if (annexJ && level)
    return computed('J.3(2)', [
      { symbol: 'As,main', value: AsMain, unit: 'mm²' },
      area(`${k1} As,main, as ac ≤ 0.5 hc`, k1 * AsMain),
    ]);
  const yields = { symbol: 'fyd', value: fyd, unit: 'MPa' };
  if (annexJ) return computed('J.3(3)', [yields, area(`${k2} FEd / fyd, as ac > 0.5 hc`, (k2 * corbel.FEd) / fyd)]);
  const { length, sin, cos, force, a2, working } = strutEnd(corbel, strut);
  // A wide bearing would leave no tension by (6.59), but the strut still narrows into the support.
  const narrow = Math.min(a2, force / (corbel.b * nodeStrength(corbel.fck, 'k1', annex).value));
  const T = spreadingTension(force, narrow, length);
  return computed('6.5.3(3)', [
    ...working,
    yields,
    { symbol: 'as', value: narrow, unit: 'mm', note: 'the narrower end of the strut' },
    { symbol: 'T', formula: 'Fcd/4 (1 − 1.4 as/√(z² + a²))', value: T, unit: 'N' },
    area(`2 T / (fyd ${level ? 'sin' : 'cos'} θ)`, (2 * T) / (fyd * (level ? sin : cos))),
  ]);
}

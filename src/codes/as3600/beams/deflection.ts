// 8.5.3 and 8.5.4, in N, mm and MPa, and the limits of 2.3.2.
import type { Computed } from '../../../model/calculation.js';
import type { Settings } from '../../../model/settings.js';
import type { SagLimits, StiffnessRules } from '../../deflection-rules.js';
import { inSi, MM, MM2, MPA, NMM } from '../../en1992/units.js';
import { STEEL_MODULUS } from '../materials/bars.js';
import { flexuralTensileStrength } from '../materials/concrete.js';
import { computed } from '../working.js';

const MM4 = MM2 * MM2;

export function creepMultiplier(Asc: number, Ast: number): Computed {
  const value = Math.max(2 - (Asc > 0 ? (1.2 * Asc) / Ast : 0), 0.8);
  return computed('8.5.3.2', [{ symbol: 'kcs', formula: 'max(2 − 1.2 Asc / Ast, 0.8)', value, unit: '' }]);
}

/** Table 2.3.2, as the span over the deflection: in all, after brittle finishes, and under traffic. */
const LIMITS: Readonly<Record<Settings['concrete']['deflectionCase'], Partial<SagLimits>>> = {
  finishes: { added: 500 },
  'nothing-brittle': {},
  'rigid-masonry': { added: 1000 },
  traffic: { added: 500, imposed: 800 },
  transfer: { total: 500, added: 500 },
  'rigid-transfer': { total: 1000, added: 500 },
};

/** The settings may tighten the table's limits, and never ease them. */
export function sagLimits({ concrete }: Settings): SagLimits {
  const { total = 250, added, imposed } = LIMITS[concrete.deflectionCase];
  return {
    total: Math.max(total, concrete.deflectionLimit),
    added: added && Math.max(added, concrete.addedDeflectionLimit),
    imposed,
  };
}

export const stiffnessRules = (settings: Settings): StiffnessRules => ({
  limits: sagLimits(settings),
  supportWeight: 0.5,
  multiplier: ({ compressionSteel, tensionSteel }) => inSi(creepMultiplier(compressionSteel, tensionSteel)),
  inertia(section, moment) {
    const [I, Icr, Z] = [section.gross / MM4, section.cracked / MM4, section.modulus / MM ** 3];
    const [pw, pcw] = [section.tensionSteel, section.compressionSteel].map(
      (area) => area / (section.webWidth * section.effectiveDepth),
    );
    const p = section.tensionSteel / (section.compressedWidth * section.effectiveDepth);
    const sigma = Math.max(((2.5 * pw - 0.8 * pcw) / (1 + 50 * pw)) * STEEL_MODULUS * section.shrinkage, 0);
    const [fctf, pull] = [flexuralTensileStrength(section.strength / MPA), section.axialStress / MPA];
    const [Mcr, Ms] = [Math.max(Z * (fctf - sigma - pull), 0), moment / NMM];
    const most = (p >= 0.005 ? 1 : 0.6) * I;
    const Ief = Math.min(Ms > Mcr ? Icr + (I - Icr) * (Mcr / Ms) ** 3 : I, most);
    return inSi(
      computed('8.5.3.1', [
        { symbol: 'Ms*', value: Ms, unit: 'N·mm', note: 'under the short-term service load' },
        { symbol: 'Ast', value: section.tensionSteel / MM2, unit: 'mm²' },
        { symbol: 'Asc', value: section.compressionSteel / MM2, unit: 'mm²', note: 'above the neutral axis' },
        { symbol: 'd', value: section.effectiveDepth / MM, unit: 'mm' },
        { symbol: 'I', value: I, unit: 'mm⁴' },
        { symbol: 'Icr', value: Icr, unit: 'mm⁴' },
        { symbol: 'Z', value: Z, unit: 'mm³' },
        ...(pull > 0 ? [{ symbol: 'N/Ag', value: pull, unit: 'MPa', note: 'tension' }] : []),
        { symbol: 'σcs', formula: '(2.5 pw − 0.8 pcw) Es εcs / (1 + 50 pw)', value: sigma, unit: 'MPa' },
        { symbol: 'Mcr', formula: `max(Z (f'ct.f − σcs${pull > 0 ? ' − N/Ag' : ''}), 0)`, value: Mcr, unit: 'N·mm' },
        {
          symbol: 'Ief.max',
          formula: p >= 0.005 ? 'I, as p ≥ 0.005' : '0.6 I, as p < 0.005',
          value: most,
          unit: 'mm⁴',
        },
        { symbol: 'Ief', formula: 'min(Icr + (I − Icr) (Mcr / Ms*)³, Ief.max)', value: Ief, unit: 'mm⁴' },
      ]),
      MM4,
    );
  },
});

interface EvenLoad {
  readonly g: number;
  readonly q: number;
  readonly psiS: number;
  readonly psiL: number;
  readonly kcs: number;
}

/** Fd.ef, for the total deflection or for what follows brittle finishes. */
export const effectiveLoad = ({ g, q, psiS, psiL, kcs }: EvenLoad, part: 'total' | 'added'): number =>
  (Number(part === 'total') + kcs) * g + (psiS + kcs * psiL) * q;

export type Continuity = 'simple' | 'end' | 'inner';
const K2: Readonly<Record<Continuity, number>> = { simple: 5 / 384, end: 2.4 / 384, inner: 1.5 / 384 };

interface DeemedBeam {
  readonly fc: number;
  readonly Ec: number;
  readonly bef: number;
  readonly bw: number;
  /** Ast / (bef d) at midspan. */
  readonly p: number;
  readonly continuity: Continuity;
}

/** The greatest Lef / d of 8.5.4. `Fd` is in N/mm, and `limit` is the span over the deflection. */
export function beamSpanDepth({ fc, Ec, bef, bw, p, continuity }: DeemedBeam, Fd: number, limit: number): Computed {
  const spread = Math.max(bef / bw, 1) ** (2 / 3);
  const [formula, k1] =
    p >= (0.001 * Math.cbrt(fc)) / spread
      ? ["min((5 − 0.04 f'c) p + 0.002, 0.1 / β^(2/3))", Math.min((5 - 0.04 * fc) * p + 0.002, 0.1 / spread)]
      : [
          "min(0.055 f'c^(1/3) / β^(2/3) − 50 p, 0.06 / β^(2/3))",
          Math.min((0.055 * Math.cbrt(fc)) / spread - 50 * p, 0.06 / spread),
        ];
  const value = Math.cbrt((k1 * bef * Ec) / (limit * K2[continuity] * Fd));
  return computed('8.5.4', [
    { symbol: 'Fd.ef', value: Fd, unit: 'N/mm' },
    { symbol: 'Ec', value: Ec, unit: 'MPa' },
    { symbol: 'p', value: p, unit: '' },
    { symbol: 'k2', value: K2[continuity], unit: '', note: `${continuity} span` },
    { symbol: 'k1', formula, value: k1, unit: '' },
    { symbol: '(Lef/d)max', formula: `(k1 bef Ec / (${limit} k2 Fd.ef))^(1/3)`, value, unit: '' },
  ]);
}

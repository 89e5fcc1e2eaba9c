// Section 7, with the factors of Table 2.2.4 and the stresses of 12.7, as `ConcreteCode` offers them.
import { clamp } from '../../geometry/vector.js';
import type { Computed, Step } from '../../model/calculation.js';
import { australianExposure } from '../../model/exposure.js';
import type { Settings } from '../../model/settings.js';
import type { Strengths, Worked } from '../concrete-terms.js';
import { inSi, MM, MPA } from '../en1992/units.js';
import type { BottleStrut, Bursting, StrutAndTieRules, StrutShape } from '../strut-and-tie-rules.js';
import { pinDiameter } from './anchorage/bends.js';
import { tensionLength } from './anchorage/development.js';
import { tensileStrength } from './materials/concrete.js';
import { cite, computed } from './working.js';

/** Table 2.2.4 */
const PHI_ST = { concrete: 0.6, steel: 0.8 } as const;

const DEGREE = Math.PI / 180;
/** 7.4.2, by the number of ties. */
const NODES = [
  { type: 'CCC', betaN: 1 },
  { type: 'CCT', betaN: 0.8 },
  { type: 'CTT', betaN: 0.6 },
];
/** 12.7 */
const CRACK_STRESS = { minor: 250, moderate: 200, strong: 150 };

const stress = (symbol: string, value: number, formula?: string, note?: string): Step => ({
  symbol,
  formula,
  value,
  unit: 'MPa',
  note,
});
const force = (symbol: string, formula: string, value: number): Step => ({ symbol, formula, value, unit: 'N' });

/** 7.2.2 and 7.2.3, in MPa. */
function strutStrength(fc: number, shape: StrutShape, theta: number): Computed {
  const betaS = shape === 'prism' ? 1 : clamp(1 / (1 + 0.66 / Math.tan(theta) ** 2), 0.3, 1);
  const efficiency: Step[] =
    shape === 'prism'
      ? [{ symbol: 'βs', value: 1, unit: '', note: 'a prismatic strut' }]
      : [
          { symbol: 'θ', value: theta / DEGREE, unit: '°' },
          { symbol: 'βs', formula: '1 / (1 + 0.66 cot² θ), from 0.3 to 1', value: betaS, unit: '' },
        ];
  const limit = stress('σlim', PHI_ST.concrete * betaS * 0.9 * fc, "0.6 βs 0.9 f'c");
  return computed('7.2.3', [stress("f'c", fc), ...efficiency, limit]);
}

/** 7.4.2, in MPa. It leaves the gain from confinement to calculation, and this is that of 12.6. */
function nodeStrength(fc: number, ties: number, confinement = 1): Computed {
  const { type, betaN } = NODES[Math.min(ties, 2)];
  const value = PHI_ST.concrete * betaN * 0.9 * fc * Math.min(confinement, 2);
  return computed('7.4.2', [
    stress("f'c", fc),
    { symbol: 'βn', value: betaN, unit: '', note: `a ${type} node` },
    ...(confinement > 1 ? [{ symbol: '√(A2/A1)', value: confinement, unit: '' }] : []),
    stress('σlim', value, `0.6 βn 0.9 f'c${confinement > 1 ? ' min(√(A2/A1), 2)' : ''}`),
  ]);
}

const barStrength = ({ steel }: Strengths): Worked =>
  inSi(computed('7.3.2', [stress('φst fsy', (PHI_ST.steel * steel) / MPA, '0.8 fsy')]), MPA);

function crackStress({ concrete }: Settings): Worked {
  const control = australianExposure(concrete.exposure).startsWith('A') ? concrete.crackControl : 'strong';
  return inSi(computed('12.7', [stress('fsi', CRACK_STRESS[control], undefined, `${control} control of cracks`)]), MPA);
}

/** 7.2.4. The force in service is the greater, so it too decides whether bars are needed. */
function bursting(strut: BottleStrut, inService: Worked): Bursting {
  const [b, dc, fct] = [strut.breadth / MM, strut.width / MM, tensileStrength(strut.strengths.concrete / MPA)];
  const lb = Math.max(strut.length / MM - dc, 0);
  const Tb = force('Tb*', 'C* / 5', strut.force / 5);
  const Tbs = force('Tb.s*', 'Cs / 2', strut.serviceForce / 2);
  const Tbcr = force('Tb.cr', "0.7 b lb f'ct", 0.7 * b * lb * fct);
  const cracking: Step[] = [
    { symbol: 'b', value: b, unit: 'mm' },
    { symbol: 'dc', value: dc, unit: 'mm' },
    { symbol: 'lb', formula: '√(z² + a²) − dc', value: lb, unit: 'mm' },
    stress("f'ct", fct, "0.36 √f'c"),
    Tbcr,
  ];
  const worked = (...steps: Step[]): Worked => inSi(computed('7.2.4', steps));
  const afterCracking = force('Tb,s', 'max(Tb.s*, Tb.cr)', Math.max(Tbs.value, Tbcr.value));
  return {
    length: lb * MM,
    tension: worked(Tb, Tbs, force('Tb', 'max(Tb*, Tb.s*)', Math.max(Tb.value, Tbs.value))),
    unaided: worked(...cracking, force('Tb,lim', '0.5 Tb.cr', Tbcr.value / 2)),
    needs: [
      { force: worked(Tb), stress: barStrength(strut.strengths) },
      { force: worked(Tbs, ...cracking, afterCracking), stress: inService },
    ],
    leastCrossing: 40 * DEGREE,
  };
}

export const strutAndTieRules = (settings: Settings): StrutAndTieRules => ({
  clause: cite('Section 7'),
  leastAngle: (tendon) => ({ value: (tendon ? 20 : 30) * DEGREE, clause: cite(tendon ? '7.1(h)' : '7.1(g)') }),
  strut: ({ strengths, shape, angle }) => inSi(strutStrength(strengths.concrete / MPA, shape, angle), MPA),
  node: ({ strengths, ties, confinement }) => inSi(nodeStrength(strengths.concrete / MPA, ties, confinement), MPA),
  cagedClause: cite('7.2.3, 10.6 and 10.7'),
  bars: barStrength,
  tendon: (reached) =>
    inSi(computed('7.3.2', [stress('φst σp', (PHI_ST.steel * reached) / MPA, '0.8 (σp.ef + Δσp)')]), MPA),
  serviceStress: () => crackStress(settings),
  bursting: (strut) => bursting(strut, crackStress(settings)),
  // A standard hook stands for the half of the length that 7.3.3 puts beyond the node, so its bend must lie there.
  anchorage({ strengths, diameter, usage, clearance, poorBond, hooked }) {
    const [fc, fsy, db] = [strengths.concrete / MPA, strengths.steel / MPA, diameter / MM];
    const bar = { fc, fsy, db, cd: clearance / MM, topBar: poorBond };
    const length = inSi(tensionLength(bar, { stress: usage * fsy, end: hooked ? 'hook' : 'straight' }), MM);
    const beyondNode = hooked ? (pinDiameter(db).value / 2 + db) * MM : length.value / 2;
    return { ...length, clause: cite('7.3.3 and 13.1'), beyondNode };
  },
});

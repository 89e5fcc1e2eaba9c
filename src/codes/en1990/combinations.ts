// The expressions of EN 1990 6.4.3 and 6.5.3, as rules. All permanent loads count as one source.
import type { ArrangedAction, CombinationRule, Term } from '../../model/combination-rule.js';
import type { LimitState } from '../../model/results.js';
import type { Settings, UseCategory } from '../../model/settings.js';
import {
  actionsOf,
  type CombinedCase,
  type ImposedAction,
  imperfectionOf,
  imposedActions,
  permanentActions,
} from './actions.js';
import { COMBINATION_ANNEXES, type CombinationAnnex, type Psi } from './annexes.js';

interface CombinationChoices extends Pick<Settings['loads'], 'annex' | 'category' | 'consequenceClass' | 'expression'> {
  /** The site is above 1000 m, or in a Nordic country. */
  readonly highSnow: boolean;
}

interface Variable {
  readonly action: ArrangedAction;
  readonly psi: Psi;
}

/** One kind of variable action leads, and the others accompany it. */
interface Situation {
  readonly leading: readonly Variable[];
  readonly accompanying: readonly Variable[];
}

/** One sum of factored actions. Other codes that combine in this way give their own to `combineBy`. */
export interface Expression {
  readonly limitState: LimitState;
  readonly clause: string;
  /** Unfavourable and favourable. */
  readonly permanent: readonly [number, number];
  readonly leading: (psi: Psi) => number;
  readonly accompanying: (psi: Psi) => number;
}

function expressionsOf(annex: CombinationAnnex, { consequenceClass, expression }: CombinationChoices): Expression[] {
  const K = annex.KFI[consequenceClass];
  const KG = annex.KFIOnPermanent ? K : 1;
  const { gammaG, gammaGEquilibrium } = annex;
  const leading = (): number => K * annex.gammaQ;
  const accompanying = ([psi0]: Psi): number => psi0 * leading();
  const strength = (number: string, sup: number): Expression => ({
    limitState: 'ultimate',
    clause: `EN 1990 (${number})`,
    permanent: [KG * sup, gammaG.inf],
    leading,
    accompanying,
  });
  const in610a = annex.variableIn610a ? accompanying : (): number => 0;
  const unfactored = (limitState: LimitState, number: string, first: 1 | 2): Expression => ({
    limitState,
    clause: `EN 1990 (${number})`,
    permanent: [1, 1],
    leading: (psi) => psi[first],
    accompanying: (psi) => psi[2],
  });
  return [
    ...(expression === 'eq6.10'
      ? [strength('6.10', gammaG.sup)]
      : [
          strength('6.10b', gammaG.reduced),
          { ...strength('6.10a', gammaG.sup), leading: in610a, accompanying: in610a },
        ]),
    {
      ...strength('6.10', 0),
      limitState: 'equilibrium',
      permanent: [KG * gammaGEquilibrium.sup, gammaGEquilibrium.inf],
    },
    // The standard leaves the leading action at ψ1 or ψ2, and this is the greater.
    unfactored('accidental', '6.11b', 1),
    { ...unfactored('characteristic', '6.14b', 1), leading: () => 1, accompanying: ([psi0]) => psi0 },
    unfactored('frequent', '6.15b', 1),
    unfactored('quasi-permanent', '6.16b', 2),
  ];
}

/** The imposed load on a roof never acts with snow or wind (EN 1991-1-1 3.3.2(1)). */
function situationsOf(floors: Variable[], roofs: Variable[], snow: Variable[], wind: Variable[], heat: Variable[]) {
  const kinds = [floors, snow, wind, heat].filter((kind) => kind.length > 0);
  const each = kinds.map(
    (leading): Situation => ({ leading, accompanying: kinds.filter((kind) => kind !== leading).flat() }),
  );
  const withRoofs: Situation = { leading: [...floors, ...roofs], accompanying: heat };
  if (snow.length + wind.length === 0) return [withRoofs, ...each.filter(({ leading }) => leading !== floors)];
  return roofs.length > 0 ? [...each, withRoofs] : each;
}

export function combinationRules(cases: readonly CombinedCase[], choices: CombinationChoices): CombinationRule[] {
  const annex = COMBINATION_ANNEXES[choices.annex];
  const factors = { ...annex, snow: annex.snow[choices.highSnow ? 'high' : 'low'] };
  return combineBy(expressionsOf(annex, choices), factors, cases, choices.category);
}

export interface PsiFactors extends Pick<CombinationAnnex, 'imposed' | 'wind' | 'temperature'> {
  readonly snow: Psi;
}

/** Within a limit state, the first rule is the one that imposed load leads, where there is any. */
export function combineBy(
  expressions: readonly Expression[],
  factors: PsiFactors,
  cases: readonly CombinedCase[],
  usual: UseCategory,
): CombinationRule[] {
  const imposed = imposedActions(cases, usual);
  const ofUse = (action: ImposedAction): Variable => {
    const most = (k: number): number => Math.max(...action.categories.map((category) => factors.imposed[category][k]));
    return { action, psi: [most(0), most(1), most(2)] };
  };
  const variables = (kind: 'snow' | 'wind' | 'temperature', psi: Psi): Variable[] =>
    actionsOf(cases, kind).map((action) => ({ action, psi }));
  const snow = variables('snow', factors.snow);
  const [wind, heat] = [variables('wind', factors.wind), variables('temperature', factors.temperature)];
  const [settlement, earth, water] = (['settlement', 'earth', 'water'] as const).map((kind) => actionsOf(cases, kind));
  const [storms, accidental] = [true, false].map((isWind) =>
    actionsOf(
      cases.filter(({ exclusive }) => (exclusive === 'wind') === isWind),
      'accidental',
    ),
  );
  const permanent = permanentActions(cases);
  const lasting = permanent.map((action) => ({ ...action, arrangements: action.arrangements.slice(0, 1) }));
  const [roofs, imperfection] = [imposed.roofs.map(ofUse), imperfectionOf(cases)];

  const rulesOf = (expression: Expression): CombinationRule[] => {
    const { limitState, clause, leading, accompanying } = expression;
    const [sup, inf] = expression.permanent;
    const isFactored = limitState === 'ultimate' || limitState === 'equilibrium';
    const floors = isFactored || limitState === 'characteristic' ? imposed.floors : imposed.byCategory;
    const weights = limitState === 'frequent' || limitState === 'quasi-permanent' ? lasting : permanent;
    const situations = situationsOf(floors.map(ofUse), roofs, snow, wind, heat);
    const accidents = limitState === 'accidental' ? accidental.map((action) => [term(action, 1, 1)]) : [[]];
    const rulesIn = (situation: Situation, among: readonly Term[][]): CombinationRule[] => {
      const terms = [
        ...weights.map((action) => term(action, sup, inf)),
        ...[...settlement, ...water].map((action) => term(action, sup, 0)),
        // The fill may be dug away, or not yet be there, which matters only to strength.
        ...earth.map((action) => term(action, sup, isFactored ? 0 : 1)),
        ...situation.leading.map(({ action, psi }) => term(action, leading(psi), 0)),
        ...situation.accompanying.map(({ action, psi }) => term(action, accompanying(psi), 0)),
      ].filter(({ unfavourable }) => unfavourable > 0);
      // The imperfection is a share of all the vertical load, so it takes the greatest factor. EN 1992-1-1 5.2(3)
      // leaves it out of service.
      const greatest = Math.max(...terms.map(({ unfavourable }) => unfavourable));
      const leaning = isFactored || limitState === 'accidental' ? imperfection : [];
      return among.map((accident) => ({
        limitState,
        clause,
        terms: [...terms, ...accident, ...leaning.map((action) => term(action, greatest, greatest))],
      }));
    };
    // An accident that is itself a wind takes the place of the wind, and so of any load on the roofs.
    const blown = limitState === 'accidental' ? storms.map((action) => [term(action, 1, 1)]) : [];
    return [
      ...situations.flatMap((situation) => rulesIn(situation, accidents)),
      ...situationsOf(floors.map(ofUse), [], snow, [], heat).flatMap((situation) => rulesIn(situation, blown)),
    ];
  };
  return withoutRepeats(expressions.flatMap(rulesOf));
}

export const term = (action: ArrangedAction, unfavourable: number, favourable: number): Term => ({
  action,
  unfavourable,
  favourable,
});

/** Where nothing leads, as in (6.10a) and (6.16b), several situations give one rule, or a part of it. */
function withoutRepeats(rules: readonly CombinationRule[]): CombinationRule[] {
  const holds = (whole: CombinationRule, part: CombinationRule): boolean =>
    whole.limitState === part.limitState &&
    whole.clause === part.clause &&
    part.terms.every((own) =>
      whole.terms.some(({ action, unfavourable }) => action === own.action && unfavourable === own.unfavourable),
    );
  return rules.filter((rule, i) => !rules.slice(0, i).some((earlier) => holds(earlier, rule)));
}

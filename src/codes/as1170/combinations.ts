// The combinations of AS/NZS 1170.0:2002 Section 4, as rules. Wind and snow cases hold ultimate values, Wu and Su.
import type { ArrangedAction, CombinationRule, Term } from '../../model/combination-rule.js';
import type { LimitState } from '../../model/results.js';
import type { UseCategory } from '../../model/settings.js';
import {
  actionsOf,
  type CombinedCase,
  type ImposedAction,
  imperfectionOf,
  imposedActions,
  permanentActions,
} from '../en1990/actions.js';
import { term } from '../en1990/combinations.js';

interface Psi {
  readonly short: number;
  readonly long: number;
  readonly combination: number;
}

const EVERYDAY: Psi = { short: 0.7, long: 0.4, combination: 0.4 };
const STORAGE_AND_OTHER: Psi = { short: 1, long: 0.6, combination: 0.6 };

/** Table 4.1, for distributed loads. It names no floor of assembly or for lorries, so those are "other". */
export const PSI: Readonly<Record<UseCategory, Psi>> = {
  A: EVERYDAY,
  B: EVERYDAY,
  C: STORAGE_AND_OTHER,
  D: EVERYDAY,
  E: STORAGE_AND_OTHER,
  F: EVERYDAY,
  G: STORAGE_AND_OTHER,
  H: { short: 0.7, long: 0, combination: 0 },
};

/** The standard gives temperature no factor, so that of an imposed load stands in. */
export const TEMPERATURE_FACTOR = 1.5;

/** 4.2.3, on earth pressure and on groundwater whose highest level is not certain. */
export const EARTH_FACTOR = 1.5;

interface CombinationChoices {
  readonly category: UseCategory;
  /** Ws over Wu. */
  readonly serviceWind: number;
}

/** 1.2G + 1.5ψl Q is left out, since 1.2G + 1.5Q is always worse for a material that does not weaken with time. */
export function as1170Rules(cases: readonly CombinedCase[], choices: CombinationChoices): CombinationRule[] {
  const { floors, roofs, byCategory } = imposedActions(cases, choices.category);
  const permanent = permanentActions(cases);
  const whole = permanent.map((action) => ({ ...action, arrangements: action.arrangements.slice(0, 1) }));
  const [snow, heat, settlement] = (['snow', 'temperature', 'settlement'] as const).map((kind) =>
    actionsOf(cases, kind),
  );
  const [earth, water] = [actionsOf(cases, 'earth'), actionsOf(cases, 'water')];
  // Wind through an open door is no accident here, but one more arrangement of the wind.
  const isStorm = ({ action, exclusive }: CombinedCase): boolean => action === 'accidental' && exclusive === 'wind';
  const blowing = cases.map((own): CombinedCase => (isStorm(own) ? { ...own, action: 'wind' } : own));
  const [wind, accidents] = [actionsOf(blowing, 'wind'), actionsOf(blowing, 'accidental')];

  const times = (factor: number, actions: readonly ArrangedAction[]): Term[] =>
    actions.map((action) => term(action, factor, 0));
  const psi = (name: keyof Psi, actions: readonly ImposedAction[]): Term[] =>
    actions.map((action) => term(action, Math.max(...action.categories.map((use) => PSI[use][name])), 0));
  const G = (sup: number, inf = sup, actions = permanent): Term[] => [
    ...actions.map((action) => term(action, sup, inf)),
    ...times(sup, settlement),
  ];
  const rule = (limitState: LimitState, clause: string, ...parts: Term[][]): CombinationRule => {
    const isFactored = limitState === 'ultimate' || limitState === 'equilibrium';
    const ground = isFactored
      ? times(EARTH_FACTOR, [...earth, ...water])
      : [...earth.map((action) => term(action, 1, 1)), ...times(1, water)];
    const terms = [...parts.flat(), ...ground].filter(({ unfavourable }) => unfavourable > 0);
    // Only a concrete code that asks for a lean has these cases. It is a share of all the vertical load.
    const greatest = Math.max(...terms.map(({ unfavourable }) => unfavourable));
    const leaning = ['ultimate', 'equilibrium', 'accidental'].includes(limitState) ? imperfectionOf(cases) : [];
    const leans = leaning.map((action) => term(action, greatest, greatest));
    return { limitState, clause: `AS/NZS 1170.0 ${clause}`, terms: [...terms, ...leans] };
  };
  const given = (actions: readonly ArrangedAction[], made: CombinationRule): CombinationRule[] =>
    actions.length > 0 ? [made] : [];

  const imposed = [...floors, ...roofs];
  const [Q, Qc] = [times(1.5, imposed), psi('combination', floors)];
  // An imposed load of the user's own may lift or push, and is then resisted as wind is, by 0.9G.
  const mayPush = cases.some(({ action, source }) => action === 'imposed' && source !== undefined);
  const underImposed = mayPush ? G(1.2, 0.9) : G(1.2);
  const lasting = psi('long', [...byCategory, ...roofs]);
  return [
    rule('ultimate', '4.2.2(b)', underImposed, Q),
    rule('ultimate', '4.2.2(a)', G(1.35)),
    ...given(wind, rule('ultimate', '4.2.2(d)', G(1.2), Qc, times(1, wind))),
    ...given(wind, rule('ultimate', '4.2.2(e)', G(0.9), times(1, wind))),
    ...given(snow, rule('ultimate', '4.2.2(g)', G(1.2), Qc, times(1, snow))),
    ...given(heat, rule('ultimate', '4.2.2(g)', G(1.2, 0.9), Qc, times(TEMPERATURE_FACTOR, heat))),
    rule('equilibrium', '4.2.1', G(1.2, 0.9), Q),
    rule('equilibrium', '4.2.1', G(1.35, 0.9)),
    ...given(wind, rule('equilibrium', '4.2.1', G(1.2, 0.9), Qc, times(1, wind))),
    ...given(snow, rule('equilibrium', '4.2.1', G(1.2, 0.9), Qc, times(1, snow))),
    ...accidents.map((action) => rule('accidental', '4.2.4', G(1), lasting, [term(action, 1, 1)])),
    rule('characteristic', '4.3', G(1), times(1, imposed), times(1, heat)),
    ...given(wind, rule('characteristic', '4.3', G(1), psi('long', floors), times(choices.serviceWind, wind))),
    ...given(snow, rule('characteristic', '4.3', G(1), psi('long', floors), times(1, snow))),
    rule('frequent', '4.3', G(1, 1, whole), psi('short', [...byCategory, ...roofs]), times(1, heat)),
    rule('quasi-permanent', '4.3', G(1, 1, whole), lasting),
  ];
}

// Gathers load cases into actions, each with the arrangements of which one acts at a time.
import { groupBy } from '../../geometry/groups.js';
import type { ArrangedAction, Arrangement } from '../../model/combination-rule.js';
import { type Action, type Factors, type LoadCase, placedForces } from '../../model/load-case.js';
import type { UseCategory } from '../../model/settings.js';

export type CombinedCase = Pick<
  LoadCase,
  'id' | 'action' | 'category' | 'exclusive' | 'pattern' | 'source' | 'sums' | 'placed'
>;

export interface ImposedAction extends ArrangedAction {
  readonly categories: readonly UseCategory[];
}

const SYMBOLS: Readonly<Record<Action, string>> = {
  permanent: 'G',
  imposed: 'Q',
  snow: 'S',
  wind: 'W',
  temperature: 'T',
  settlement: 'Gset',
  earth: 'Gearth',
  water: 'Gwater',
  accidental: 'A',
  imperfection: 'I',
};
const WEIGHTS: readonly Action[] = ['permanent', 'imposed', 'snow', 'settlement', 'earth'];

const times = (factor: number, ids: readonly string[]): Factors => Object.fromEntries(ids.map((id) => [id, factor]));
const idsOf = (cases: readonly CombinedCase[]): string[] => cases.map(({ id }) => id);
const alone = ({ id }: CombinedCase): Arrangement => ({ label: id, factors: { [id]: 1 } });

/** An imposed load from a source of its own that only lifts. The building is heaviest without it. */
function lifts(loadCase: CombinedCase): boolean {
  const upward = placedForces(loadCase).map(([, , z]) => z);
  return loadCase.source !== undefined && upward.some((z) => z > 0) && upward.every((z) => z >= 0);
}

/** Cases with no `exclusive` label act together, and those that share one take turns. */
function actionOf(group: readonly CombinedCase[], symbol: string): ArrangedAction {
  const [{ action, exclusive, source = '' }] = group;
  const arrangements =
    exclusive === undefined
      ? [{ label: source, factors: times(1, idsOf(group)) }]
      : [...group.map(alone), ...group.flatMap(({ sums = [] }) => sums)];
  return { symbol, arrangements, weighs: WEIGHTS.includes(action) && !group.every(lifts) };
}

const byLabel = (cases: readonly CombinedCase[]): CombinedCase[][] =>
  [...groupBy(cases, ({ source }) => source).values()].flatMap((own) => [
    ...groupBy(own, ({ exclusive }) => exclusive).values(),
  ]);

export const actionsOf = (cases: readonly CombinedCase[], kind: Action): ArrangedAction[] =>
  byLabel(cases.filter(({ action }) => action === kind)).map((group) => actionOf(group, SYMBOLS[kind]));

/** The permanent load acts whole, or without a part that may not be there. */
export function permanentActions(cases: readonly CombinedCase[]): ArrangedAction[] {
  const unsure = cases.filter(({ action, pattern }) => action === 'permanent' && pattern !== undefined);
  const whole = cases.filter((own) => !unsure.includes(own));
  return actionsOf(whole, 'permanent').map((action) => {
    const less = ({ id, pattern = id }: CombinedCase): Arrangement => ({
      label: pattern,
      factors: { ...action.arrangements[0].factors, [id]: -1 },
    });
    return { ...action, arrangements: [...action.arrangements, ...unsure.map(less)] };
  });
}

/** The building leans one way at a time, and either way. */
export function imperfectionOf(cases: readonly CombinedCase[]): ArrangedAction[] {
  const arrangements = cases
    .filter(({ action }) => action === 'imperfection')
    .flatMap((own) => [alone(own), { label: `${own.id} reversed`, factors: { [own.id]: -1 } }]);
  return arrangements.length > 0 ? [{ symbol: SYMBOLS.imperfection, arrangements, weighs: false }] : [];
}

/** The n patterns of a series add up to n − 1 times the whole load, so the last needs no case of its own. */
function patternsOf(cases: readonly CombinedCase[], whole: readonly string[]): Arrangement[] {
  return [...groupBy(cases, ({ pattern }) => pattern)].flatMap(([series, solved]) => [
    ...solved.map((own, k) => ({ ...alone(own), label: `${series} ${k + 1}` })),
    {
      label: `${series} ${solved.length + 1}`,
      factors: { ...times(solved.length, whole), ...times(-1, idsOf(solved)) },
    },
  ]);
}

interface ImposedActions {
  /** As one action with its patterns (EN 1991-1-1 3.3.1(2)), beside those that take turns or have their own source. */
  readonly floors: readonly ImposedAction[];
  /** Category H. */
  readonly roofs: readonly ImposedAction[];
  /** The same loads with no patterns, and apart where their categories differ. */
  readonly byCategory: readonly ImposedAction[];
}

export function imposedActions(cases: readonly CombinedCase[], usual: UseCategory): ImposedActions {
  const imposed = cases.filter(({ action, pattern }) => action === 'imposed' && pattern === undefined);
  const categoryOf = ({ category }: CombinedCase): UseCategory => category ?? usual;
  const named = (own: readonly CombinedCase[], symbol: string): ImposedAction[] =>
    byLabel(own).map((group) => ({ ...actionOf(group, symbol), categories: group.map(categoryOf) }));
  const onFloors = imposed.filter((own) => categoryOf(own) !== 'H');
  const onRoofs = imposed.filter((own) => categoryOf(own) === 'H');
  const patterns = cases.filter(({ action, pattern }) => action === 'imposed' && pattern !== undefined);
  const withPatterns = (action: ImposedAction): ImposedAction => {
    const [whole] = action.arrangements;
    const own = patterns.filter(({ source = '' }) => source === whole.label);
    return { ...action, arrangements: [...action.arrangements, ...patternsOf(own, Object.keys(whole.factors))] };
  };
  const categories = [...groupBy(onFloors, categoryOf)];
  return {
    floors: named(onFloors, 'Q').map(withPatterns),
    roofs: named(onRoofs, onFloors.length > 0 ? 'QH' : 'Q'),
    byCategory: categories.flatMap(([category, own]) => named(own, categories.length > 1 ? `Q${category}` : 'Q')),
  };
}

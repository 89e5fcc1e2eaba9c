import { scale, ZERO } from '../../../../src/geometry/vector.js';
import type { AuthoredCase } from '../../../../src/model/authored.js';
import { DERIVED_CASE } from '../../../../src/model/exported.js';
import { InputError } from '../../../../src/model/input-error.js';
import type { PlacedLoad } from '../../../../src/model/load-case.js';
import { attempt } from '../../../../src/model/unreadable.js';
import { lookup, sources } from '../../relations.js';
import type { Entity } from '../../step/file.js';
import { listOf, numberOf, symbolOf, textOf } from '../../step/values.js';
import { actionTypeOf } from './action-types.js';
import { readAction, type Target } from './actions.js';
import type { Reading } from './reading.js';

const ACTIONS = [
  ...['POINT', 'CURVE', 'LINEAR', 'SURFACE', 'PLANAR'].map((form) => `IFCSTRUCTURAL${form}ACTION`),
  'IFCSTRUCTURALLINEARACTIONVARYING',
  'IFCSTRUCTURALPLANARACTIONVARYING',
];

type Factored = readonly [action: Entity, factor: number];

export const isCombination = ({ values }: Entity): boolean =>
  symbolOf(values[5])?.startsWith('LOAD_COMBINATION') ?? false;

/** A group counts each time that another holds it. */
const MOST_GROUPS = 10_000;
const DEEPEST = 100;

/** Programs write 0 where they mean that there is none. */
const coefficientOf = ({ values }: Entity): number => numberOf(values[8]) || 1;

/**
 * The load cases, each with the actions in it and in the groups under it. A group or an action in no case makes a case
 * of its own. `targetOf` is null for what belongs to another analysis model.
 */
export function readLoadCases(
  targetOf: (item: Entity | undefined) => Target | null | undefined,
  reading: Reading,
): AuthoredCase[] {
  const { file } = reading;
  const groups = file.ofType('IFCSTRUCTURALLOADCASE', 'IFCSTRUCTURALLOADGROUP').filter((g) => !isCombination(g));
  const assignments = ['IFCRELASSIGNSTOGROUP', 'IFCRELASSIGNSTOGROUPBYFACTOR'].map((type) => sources(file, type, 6));
  const appliedTo = lookup(file, 'IFCRELCONNECTSSTRUCTURALACTIVITY', 5, 4);
  const contentsOf = (group: Entity): Factored[] =>
    assignments
      .flatMap((assigned) => assigned(group))
      .flatMap(({ values }) => file.getAll(values[4]).map((item): Factored => [item, numberOf(values[7]) ?? 1]));
  const isCase = (group: Entity): boolean =>
    group.type === 'IFCSTRUCTURALLOADCASE' || symbolOf(group.values[5]) === 'LOAD_CASE';
  const reached = new Set<Entity>();
  let opened = 0;
  const actionsIn = (group: Entity, factor: number, above: readonly Entity[]): Factored[] => {
    reached.add(group);
    if (++opened > MOST_GROUPS || above.length > DEEPEST) {
      throw new InputError(`${file.name}: its load groups, such as #${group.id}, hold one another without end.`);
    }
    return contentsOf(group).flatMap(([item, own]): Factored[] => {
      const product = factor * own * coefficientOf(group);
      const isPart = groups.includes(item) && !isCase(item) && item !== group && !above.includes(item);
      if (isPart) return actionsIn(item, product, [...above, group]);
      if (!ACTIONS.includes(item.type)) return [];
      reached.add(item);
      return [[item, product]];
    });
  };

  const loadsOf = (actions: readonly Factored[]): Pick<AuthoredCase, 'loads' | 'unread'> => {
    const loads: PlacedLoad[] = [];
    const unread: AuthoredCase['unread'][number][] = [];
    for (const [action, factor] of actions) {
      const target = targetOf(appliedTo(action).at(0));
      if (target === null) continue;
      const { value, fault } = target
        ? attempt(() => readAction(action, target, factor, reading))
        : { fault: 'it acts on no member that could be read' };
      loads.push(...(value ?? []));
      if (fault) unread.push({ why: fault, member: target?.member });
    }
    return { loads, unread };
  };

  const inner = new Set(groups.flatMap(contentsOf).map(([item]) => item));
  const rank = (group: Entity): number => (isCase(group) ? 0 : inner.has(group) ? 2 : 1);
  const cases = groups
    .sort((a, b) => rank(a) - rank(b) || a.id - b.id)
    .flatMap((group): AuthoredCase[] => {
      if (reached.has(group)) return [];
      const [x = 0, y = 0, z = 0] = listOf(group.values[10]).map(numberOf);
      const name = textOf(group.values[2]) ?? `load case #${group.id}`;
      const selfWeight = scale([x, y, z], coefficientOf(group));
      const actions = actionsIn(group, 1, []);
      if (textOf(group.values[9]) === DERIVED_CASE) return [];
      return [{ name, action: actionTypeOf(group), selfWeight, ...loadsOf(actions) }];
    });
  const loose = file.ofType(...ACTIONS).flatMap((action): Factored[] => (reached.has(action) ? [] : [[action, 1]]));
  return [...cases, { name: 'loads in no case', action: 'unknown', selfWeight: ZERO, ...loadsOf(loose) }];
}

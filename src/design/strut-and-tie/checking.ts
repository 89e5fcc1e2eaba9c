// What the checks of a solved model share.
import type { Worked } from '../../codes/concrete-terms.js';
import { dot } from '../../geometry/vector.js';
import type { Step } from '../../model/calculation.js';
import { type Check, compare, notChecked } from '../../model/check.js';
import { working } from '../beam/steps.js';
import type { DesignContext } from '../context.js';
import { axisOf, type SolvedTruss, type TrussMember } from './model.js';

export interface Checking {
  readonly truss: SolvedTruss;
  readonly context: DesignContext;
}

export interface Carrying extends TrussMember {
  /** A magnitude. */
  readonly force: number;
}

/** The cosine beyond which two members lie along one line. */
export const IN_LINE = Math.cos(Math.PI / 180);

const carrying = ({ members, forces }: SolvedTruss, sign: number): Carrying[] =>
  members.flatMap((member, i) => (sign * forces[i] > 0 ? [{ ...member, force: Math.abs(forces[i]) }] : []));

export const tiesOf = (truss: SolvedTruss): Carrying[] => carrying(truss, 1);
export const strutsOf = (truss: SolvedTruss): Carrying[] => carrying(truss, -1);

export const meeting = (members: readonly Carrying[], node: number): Carrying[] =>
  members.filter(({ from, to }) => from === node || to === node);

/** Of the angle between two members, as they leave a node that they share. */
export function cosineAt(truss: SolvedTruss, node: number, first: TrussMember, second: TrussMember): number {
  const senses = (first.from === node ? 1 : -1) * (second.from === node ? 1 : -1);
  return senses * dot(axisOf(truss, first), axisOf(truss, second));
}

type Side = Pick<Worked, 'value'> & Partial<Worked>;

const placed = ({ place }: SolvedTruss, part: string): string => (place ? `${place}, ${part}` : part);

export function checkOf(
  { truss, context }: Checking,
  [id, part, unit]: readonly [id: string, part: string, unit: string],
  demand: Side,
  capacity: Side,
  inputs: readonly Step[] = [],
): Check {
  return compare({
    id,
    clause: demand.clause ?? capacity.clause ?? context.code.strutAndTie.clause,
    combination: truss.combination,
    demand: demand.value,
    capacity: capacity.value,
    unit,
    location: placed(truss, part),
    steps: working(inputs, demand.steps ?? [], capacity.steps ?? []),
  });
}

export const leftOpen = ({ truss, context }: Checking, id: string, part: string, reason: string): Check => ({
  ...notChecked(id, context.code.strutAndTie.clause, reason),
  location: placed(truss, part),
});

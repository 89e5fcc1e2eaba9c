import type { Response, Solution } from '../../analysis/solution.js';
import type { ConcreteCode } from '../../codes/concrete-code.js';
import { cellLocator } from '../../geometry/meshing/locate.js';
import { remembered } from '../../model/remembered.js';
import type { Combination, LimitState } from '../../model/results.js';
import {
  connectionsByMember,
  type Joint,
  type MeshedMember,
  type MeshedPlate,
  otherMember,
  type Structure,
  type Support,
} from '../../model/structure.js';

export interface Loading {
  readonly name: string;
  readonly response: Response;
}

/** A joint as one of its members sees it. */
export interface Neighbour {
  readonly joint: Joint;
  readonly other: MeshedMember;
  /** 1 when the member is the joint's first, so that tie forces act on it as given; otherwise -1. */
  readonly sense: 1 | -1;
}

/** A solved structure, arranged for taking design forces from it. */
export interface Analysed {
  readonly structure: Structure;
  readonly code: ConcreteCode;
  /** Pa per metre of settlement. */
  readonly subgradeModulus: number;
  readonly ultimate: readonly Loading[];
  readonly characteristic: Loading;
  readonly quasiPermanent: Loading;
  neighbours(member: MeshedMember): readonly Neighbour[];
  supportOf(member: MeshedMember): Support | undefined;
  locator(plate: MeshedPlate): ReturnType<typeof cellLocator>;
}

export function arrange(
  structure: Structure,
  solution: Solution,
  combinations: readonly Combination[],
  code: ConcreteCode,
  subgradeModulus: number,
): Analysed {
  const loadings = (state: LimitState): Loading[] =>
    combinations
      .filter(({ limitState }) => limitState === state)
      .map(({ name, factors }) => ({ name, response: solution.under(factors) }));
  const neighbours = connectionsByMember(structure.members.length, structure.joints).map((joints, index) =>
    joints.map(
      (joint): Neighbour => ({
        joint,
        other: structure.members[otherMember(joint, index)],
        sense: joint.members[0] === index ? 1 : -1,
      }),
    ),
  );
  const supports = new Map(structure.supports.map((support) => [support.member, support]));
  const locators: ReturnType<typeof cellLocator>[] = [];
  return {
    structure,
    code,
    subgradeModulus,
    ultimate: loadings('ultimate'),
    characteristic: loadings('characteristic')[0],
    quasiPermanent: loadings('quasi-permanent')[0],
    neighbours: (member) => neighbours[member.index],
    supportOf: (member) => supports.get(member.index),
    locator(plate) {
      locators[plate.index] ??= cellLocator(plate.mesh);
      return locators[plate.index];
    },
  };
}

/** A place along a bar. At a node, `side` picks the element before or after it. */
export interface Cut {
  readonly station: number;
  readonly side: 'before' | 'after';
}

/** Works a thing out once for each member of a solved structure. */
export function perMember<Of extends MeshedMember, Value>(
  make: (member: Of, analysed: Analysed) => Value,
): (member: Of, analysed: Analysed) => Value {
  const of = remembered((analysed: Analysed) => remembered((member: Of) => make(member, analysed)), new WeakMap());
  return (member, analysed) => of(analysed)(member);
}

/** The upward force that a joint puts on the member. */
export function upwardForce({ joint, sense }: Neighbour, response: Response): number {
  return sense * response.tieForces(joint).reduce((sum, { force }) => sum + force[2], 0);
}

export const metres = (value: number): string => `${(Math.abs(value) < 0.005 ? 0 : value).toFixed(2)} m`;

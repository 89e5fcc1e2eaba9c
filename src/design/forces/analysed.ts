import type { GrillageForces } from '../../analysis/grillage/building/design-forces.js';
import type { Response, Solution } from '../../analysis/solution.js';
import type { BucklingRestraint } from '../../codes/compressed-member.js';
import type { ConcreteCode } from '../../codes/concrete-code.js';
import { groupBy } from '../../geometry/groups.js';
import { cellLocator } from '../../geometry/meshing/locate.js';
import type { Polygon } from '../../geometry/polygon.js';
import { dot2, type Vec3 } from '../../geometry/vector.js';
import { type CombinationRule, withLeadingReduced } from '../../model/combination-rule.js';
import { concentratedLoads, type LoadCase, loadedRegion } from '../../model/load-case.js';
import { stationOf } from '../../model/member.js';
import { remembered } from '../../model/remembered.js';
import type { LimitState } from '../../model/results.js';
import type { UseCategory } from '../../model/settings.js';
import {
  connectionsByMember,
  type Joint,
  type MeshedBar,
  type MeshedMember,
  type MeshedPlate,
  otherMember,
  type Structure,
  type Support,
} from '../../model/structure.js';
import { type Combined, Envelope } from './envelope.js';
import { otherLastingChoices, permanentChoices } from './lasting.js';

/** A joint as one of its members sees it. */
export interface Neighbour {
  readonly joint: Joint;
  readonly other: MeshedMember;
  /** 1 when the member is the joint's first, so that tie forces act on it as given; otherwise -1. */
  readonly sense: 1 | -1;
}

/** The imposed load on floors, where it may be reduced. */
export interface Reducible {
  readonly category: UseCategory;
  /** Its highest, Pa. */
  readonly pressure: number;
  readonly response: Response;
  readonly slabs: readonly MeshedPlate[];
  /** Where it lies on one of them, in the slab's plane. */
  readonly regionsOn: (slab: MeshedPlate) => Polygon[];
  /** It combines as one action with other categories, and the ψ0 of storage would hide whether it leads. */
  readonly mayAccompany: boolean;
  /** The combinations for strength, with a factor on this load where it leads. */
  readonly ultimate: (alpha: number) => Envelope;
  /** Those that were asked for so far, by their factor. */
  readonly made: ReadonlyMap<number, Envelope>;
}

/** A solved structure, arranged for taking design forces from it. */
export interface Analysed {
  readonly structure: Structure;
  /** In the order of every envelope's first cases. */
  readonly cases: readonly LoadCase[];
  readonly code: ConcreteCode;
  /** Pa per metre of settlement. */
  subgradeUnder(member: MeshedMember): number;
  /** For strength. Accidental combinations are among them, with no relief in the materials' factors. */
  readonly ultimate: Envelope;
  readonly reducible?: Reducible;
  readonly equilibrium: Envelope;
  readonly characteristic: Envelope;
  readonly frequent: Envelope;
  /** All the quasi-permanent combinations. */
  readonly lasting: Envelope;
  /** With the imposed load on all spans. */
  readonly quasiPermanent: Combined;
  /** The permanent loads alone. */
  readonly permanent: Combined;
  /** The same structure under each other quasi-permanent combination that may sag more somewhere. Mostly there is none. */
  readonly otherLasting: readonly Analysed[];
  /** Absent where that is not known, and every wall is an outer one. */
  readonly isInnerWall?: (wall: MeshedPlate) => boolean;
  /** Where the settings ask for design by the floors' grillages too. */
  readonly grillage?: GrillageForces;
  /** The factors at which the building buckles in sway, where they are known. */
  readonly critical?: BucklingRestraint['critical'];
  /** Whether the characteristic combinations hold those in which the member lifts off the ground. */
  liftsOff(member: MeshedMember): boolean;
  /** Whether the beams under a slab have a solution in which they carry all of it. */
  goesLimp(slab: MeshedMember): boolean;
  /** The lean along a direction that the ultimate combinations already hold, as forces. */
  leanAlong(direction: Vec3): number;
  /** Where forces stand on a beam between its nodes. Its moment has a sharp peak at each. */
  forceStations(beam: MeshedBar): readonly number[];
  neighbours(member: MeshedMember): readonly Neighbour[];
  supportOf(member: MeshedMember): Support | undefined;
  locator(plate: MeshedPlate): ReturnType<typeof cellLocator>;
}

export function arrange(
  structure: Structure,
  solution: Solution,
  { cases, rules: linear }: { readonly cases: readonly LoadCase[]; readonly rules: readonly CombinationRule[] },
  code: ConcreteCode,
  /** Up to this many combinations are all designed for, with no search. */
  few?: number,
): Analysed {
  const caseIds = cases.map(({ id }) => id);
  const rules = [...linear, ...(solution.singly?.rules ?? [])];
  // Envelopes share their responses to single cases, so that what is read from one serves the others.
  const sharing = (under: Solution['under']): Solution['under'] => {
    const alone = remembered((id: string) => under({ [id]: 1 }));
    return (factors) => {
      const ids = Object.keys(factors);
      return ids.length === 1 && factors[ids[0]] === 1 ? alone(ids[0]) : under(factors);
    };
  };
  const firstOrder = sharing((factors) => solution.under(factors));
  const secondOrder = solution.secondOrder && sharing(solution.secondOrder);
  const envelopeOf = (states: readonly LimitState[], under = firstOrder, among = rules): Envelope =>
    new Envelope(
      among.filter(({ limitState }) => states.includes(limitState)),
      caseIds,
      under,
      few,
    );
  const reducibleOf = ({ id, reducibleAs, floorPressure = 0, distributed, placed = [] }: LoadCase): Reducible[] => {
    if (!reducibleAs) return [];
    const [made, loaded] = [new Map<number, Envelope>(), groupBy(placed, ({ member }) => member)];
    const slabs = structure.members.filter(
      (member): member is MeshedPlate =>
        member.form === 'plate' && (distributed[member.index] > 0 || loaded.has(member.index)),
    );
    const ultimate = remembered(
      (alpha: number) => envelopeOf(['ultimate', 'accidental'], secondOrder, withLeadingReduced(rules, id, alpha)),
      made,
    );
    const regionsOn = (slab: MeshedPlate): Polygon[] =>
      distributed[slab.index] > 0
        ? [slab.polygon]
        : (loaded.get(slab.index) ?? []).flatMap((load) =>
            load.form === 'area' && load.outline ? loadedRegion(load.outline, slab) : [],
          );
    const mayAccompany = cases.some(
      (own) => own.action === 'imposed' && own.id !== id && own.category !== 'H' && !own.source && !own.pattern,
    );
    const response = solution.under({ [id]: 1 });
    return [
      { category: reducibleAs, pressure: floorPressure, response, slabs, regionsOn, mayAccompany, ultimate, made },
    ];
  };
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
  const forcesOn = groupBy(concentratedLoads(cases), ({ member }) => member);
  const locators: ReturnType<typeof cellLocator>[] = [];
  const lasting = envelopeOf(['quasi-permanent']);
  const analysed: Analysed = {
    structure,
    cases,
    code,
    subgradeUnder: (member) => solution.subgradeUnder(supports.get(member.index)),
    ultimate: envelopeOf(['ultimate', 'accidental'], secondOrder),
    reducible: cases.flatMap(reducibleOf)[0],
    equilibrium: envelopeOf(['equilibrium'], secondOrder),
    characteristic: envelopeOf(['characteristic']),
    frequent: envelopeOf(['frequent']),
    lasting,
    quasiPermanent: lasting.heaviest[0],
    permanent: lasting.chosen(lasting.heaviest[0].rule, permanentChoices(lasting.heaviest[0].rule)),
    otherLasting: [],
    critical: solution.stability?.critical,
    liftsOff: ({ index }) => solution.singly?.lifting.has(index) ?? false,
    goesLimp: ({ index }) => solution.limpSlabs?.has(index) ?? false,
    leanAlong: ([x, y]) =>
      Math.max(
        0,
        ...cases.map(({ inclination = 0, direction = [0, 0] }) => inclination * Math.abs(dot2(direction, [x, y]))),
      ),
    forceStations: (beam) => (forcesOn.get(beam.index) ?? []).map(({ at }) => stationOf(beam, at)),
    neighbours: (member) => neighbours[member.index],
    supportOf: (member) => supports.get(member.index),
    locator(plate) {
      locators[plate.index] ??= cellLocator(plate.mesh);
      return locators[plate.index];
    },
  };
  const { rule } = analysed.quasiPermanent;
  const others = otherLastingChoices(rule, cases).map((choices) => lasting.chosen(rule, choices));
  return { ...analysed, otherLasting: others.map((quasiPermanent) => ({ ...analysed, quasiPermanent })) };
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

import type { ConcreteCode } from '../../codes/concrete-code.js';
import { groupBy } from '../../geometry/groups.js';
import { addScaled, type Vec3, ZERO } from '../../geometry/vector.js';
import type { AuthoredConnection } from '../../model/authored.js';
import type { Building } from '../../model/building.js';
import {
  type ExportedCase,
  type ExportedMember,
  type ExportedModel,
  equivalentThickness,
} from '../../model/exported.js';
import { spanAxis } from '../../model/floor-span.js';
import { type LoadCase, type PlacedLoad, SELF_WEIGHT, wholeMemberLoad } from '../../model/load-case.js';
import { jointsAt } from '../../model/lookups.js';
import { isPrestressed, type Member, type Shape } from '../../model/member.js';
import type { Results } from '../../model/results.js';
import type { Settings } from '../../model/settings.js';
import { type Anchor, nodeCount, type Structure } from '../../model/structure.js';
import { engineSupports } from '../engine-supports.js';
import { subgradeUnder } from '../ground/ground.js';
import { pileSpring } from '../ground/piles.js';
import { shellSection } from '../plate-stiffness.js';
import type { Solution } from '../solution.js';
import { barSection, elasticity } from '../stiffness.js';
import { jointConnections } from './joints.js';
import { supportConnections } from './supports.js';

const NO_STRANDS = 'It is prestressed, and an analysis model holds no strands.';

interface FinishedRun {
  readonly building: Building;
  readonly structure: Structure;
  readonly loadCases: readonly LoadCase[];
  readonly solution: Solution;
  readonly results: Results;
  readonly settings: Settings;
  readonly code: ConcreteCode;
}

/** The model that was solved, with the joints and bases that had to be fixed given as fixed. */
export function exportModel(run: FinishedRun): ExportedModel {
  const { building, structure, solution, settings } = run;
  const members = exportedMembers(run);
  const connections = [
    ...structure.joints.flatMap((joint) =>
      jointConnections(joint, structure.members, run.code, solution.fixings.has(joint)),
    ),
    ...structure.supports.flatMap((support) =>
      supportConnections(
        support,
        engineSupports(
          support,
          structure.members[support.member],
          () => subgradeUnder(support, settings),
          solution.fixings.has(support),
          pileSpring(structure.members[support.member], settings),
        ),
        structure,
      ),
    ),
  ];
  const counts = new Map<string, number>();
  const named = connections.map((connection): AuthoredConnection => {
    const stem = connection.attachments
      .map(({ member }) => members[member].id)
      .sort()
      .join(' ');
    counts.set(stem, (counts.get(stem) ?? 0) + 1);
    return { ...connection, id: `${stem} ${counts.get(stem)}` };
  });
  return {
    name: building.name,
    origin: building.origin,
    members,
    connections: named,
    cases: run.loadCases.map((loadCase) => exportedCase(loadCase, structure)),
    combinations: run.results.basis.combinations,
  };
}

/** A span that was left to the supports goes out as the axis that it was solved with. */
function solvedSection(
  member: Member,
  structure: Structure,
  code: FinishedRun['code'],
): Pick<ExportedMember, 'shape' | 'torsionConstant' | 'factors'> {
  if (member.form === 'bar')
    return { shape: member, torsionConstant: barSection(member.section, member, code).constants.J };
  const axis = spanAxis(member, jointsAt(structure, member.index), structure.members);
  const shape: Shape = { ...member, span: axis === undefined ? undefined : axis === 0 ? 'x' : 'y' };
  const { thickness, bendingFactors } = shellSection(member, axis, 0);
  if (!bendingFactors) return { shape };
  const membrane = thickness / equivalentThickness(member);
  const [x, y, twist] = [bendingFactors.x, bendingFactors.y, bendingFactors.twist].map((own) => own * membrane ** 3);
  return { shape, factors: { membrane, x, y, twist } };
}

function exportedMembers({ structure, solution, results, code }: FinishedRun): ExportedMember[] {
  const provisional = new Map(results.elements.map((element) => [element.id, element.provisional]));
  const grave = new Map(
    [...structure.doubts, ...solution.doubts]
      .filter((doubt) => doubt.grave)
      .flatMap(({ members, reason }) => members.map((index) => [index, reason] as const)),
  );
  const exported: ExportedMember[] = [];
  for (const { source, members, reason } of structure.elements) {
    for (const [place, index] of members.entries()) {
      const member = structure.members[index];
      exported[index] = {
        id: `${source.id}/${place + 1}`,
        source,
        kind: member.kind,
        ...solvedSection(member.asMeshed ?? member, structure, code),
        material: member.material,
        elasticity: elasticity(member.material, code),
        doubts: provisional.get(source.id) ?? [],
        reason: reason ?? grave.get(index) ?? (isPrestressed(member) ? NO_STRANDS : undefined),
      };
    }
  }
  return exported;
}

/** Every member has a load in the case of the members' weight, so that the case is known to be whole. */
function exportedCase(
  { id, description, action, pattern, distributed, points, placed = [], strains, settlements }: LoadCase,
  { members, nodes }: Structure,
): ExportedCase {
  const even = members
    .filter(({ index }) => distributed[index] !== 0 || id === SELF_WEIGHT)
    .map((member) => wholeMemberLoad(member.asMeshed ?? member, [0, 0, -distributed[member.index]]));
  const owners = new Int32Array(points.length > 0 ? nodes.length / 3 : 0);
  for (const member of members) owners.fill(member.index, member.firstNode, member.firstNode + nodeCount(member));
  const placeOf = ({ nodes: own, weights }: Anchor): Vec3 =>
    own.reduce<Vec3>(
      (sum, n, i) => addScaled(sum, [nodes[3 * n], nodes[3 * n + 1], nodes[3 * n + 2]], weights[i]),
      ZERO,
    );
  // Forces on the same nodes act as their resultant, which keeps the file short.
  const forces = [
    ...groupBy(
      points.filter(({ force }) => force > 0),
      ({ anchor }) => anchor.nodes.toSorted().join(),
    ).values(),
  ].map((group): PlacedLoad => {
    const total = group.reduce((sum, { force }) => sum + force, 0);
    const at = group.reduce((sum, { anchor, force }) => addScaled(sum, placeOf(anchor), force / total), ZERO);
    return { form: 'point', member: owners[group[0].anchor.nodes[0]], at, force: [0, 0, -total], moment: ZERO };
  });
  const caveat = strains || settlements ? '. It imposes no forces, and is exported empty' : '';
  return { id, description: description + caveat, action, pattern, loads: [...even, ...forces, ...placed] };
}

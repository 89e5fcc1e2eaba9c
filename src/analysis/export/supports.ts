import { type Support as EngineSupport, FREEDOMS } from '../../engine/model.js';
import { axesAlong, fromPlane, inPlane } from '../../geometry/frame.js';
import { extentOf, lengthOf } from '../../geometry/intervals.js';
import { area, chords } from '../../geometry/polygon.js';
import { distance, GLOBAL_AXES, subtract, type Vec3 } from '../../geometry/vector.js';
import { type AuthoredConnection, type Condition, type Place, stiffnessFrom } from '../../model/authored.js';
import { pointAlong } from '../../model/member.js';
import { type MeshedMember, nodeCount, type Stiffness, type Structure, type Support } from '../../model/structure.js';

type Line = Extract<Place, { form: 'line' }>;

/** m. Nodes within this of one height are level. */
const LEVEL = 0.011;

const stiffnessOf = ({ fix = [], springs }: EngineSupport): Stiffness =>
  stiffnessFrom((k) => (fix.includes(FREEDOMS[k]) ? Infinity : (springs?.[k] ?? 0)));

/** The stretches of a level beam, or of the foot of a wall, that lie on the given points. */
function stretchesOn(member: MeshedMember, points: readonly Vec3[]): Line[] {
  if (points.length < 2 || lengthOf(extentOf(points.map(([, , z]) => z))) > LEVEL) return [];
  if (member.form === 'bar') {
    const isWhole = points.length === member.stations.length;
    return isWhole ? [{ form: 'line', from: pointAlong(member, 0), to: pointAlong(member, member.length) }] : [];
  }
  if (member.kind !== 'wall') return [];
  const [, level] = inPlane(member.frame, points[0]);
  const at = (x: number): Vec3 => fromPlane(member.frame, [x, level]);
  return chords(member.polygon, [0, level + LEVEL], [1, 0]).map(([from, to]) => ({
    form: 'line',
    from: at(from),
    to: at(to),
  }));
}

/** Springs under a whole plate or along a level line are given for each unit of it, and any others node by node. */
export function supportConnections(
  support: Support,
  restraints: readonly EngineSupport[],
  { members, nodes }: Structure,
): Omit<AuthoredConnection, 'id'>[] {
  const member = members[support.member];
  const held = (place: Place, condition: Condition): Omit<AuthoredConnection, 'id'> => ({
    place,
    attachments: [{ member: member.index }],
    support: condition,
  });
  const points = restraints.map(({ node }): Vec3 => [nodes[3 * node], nodes[3 * node + 1], nodes[3 * node + 2]]);
  const total = stiffnessFrom((k) => restraints.reduce((sum, restraint) => sum + stiffnessOf(restraint)[k], 0));

  if (
    support.type === 'springs' &&
    member.form === 'plate' &&
    member.kind !== 'wall' &&
    points.length === nodeCount(member)
  ) {
    const stiffness = stiffnessFrom((k) => (k < 3 ? total[k] / area(member.polygon) : 0));
    return [held({ form: 'face' }, { axes: GLOBAL_AXES, stiffness })];
  }
  const lines = support.type === 'springs' && total[0] === total[1] ? stretchesOn(member, points) : [];
  if (lines.length === 0)
    return restraints.map((own, i) =>
      held({ form: 'point', at: points[i] }, { axes: GLOBAL_AXES, stiffness: stiffnessOf(own) }),
    );
  const length = lines.reduce((sum, { from, to }) => sum + distance(from, to), 0);
  const stiffness = stiffnessFrom((k) => (k < 3 ? total[k] : k === 3 ? total[3] + total[4] : 0) / length);
  return lines.map((line) => held(line, { axes: axesAlong(subtract(line.to, line.from)), stiffness }));
}

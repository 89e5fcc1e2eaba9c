import { closeGaps } from '../../geometry/clipping.js';
import { axesAlong, fromPlane, inPlane, toLocal } from '../../geometry/frame.js';
import { groupBy } from '../../geometry/groups.js';
import { edgesOf, type Polygon } from '../../geometry/polygon.js';
import { distance2, subtract } from '../../geometry/vector.js';
import type { AuthoredMember, AuthoredModel } from '../../model/authored.js';
import type { PlacedLoad } from '../../model/load-case.js';
import { normalOf, type PlateShape, plateCorners } from '../../model/member.js';
import { redrawn } from './own-axes.js';

/** m. */
const TOLERANCE = 0.002;

interface Facet {
  readonly at: number;
  readonly shape: PlateShape;
}

const liesIn = (plate: PlateShape, other: PlateShape): boolean =>
  plateCorners(other).every((corner) => Math.abs(toLocal(plate.frame, corner)[2]) < TOLERANCE);

const seenFrom = ({ frame }: Pick<PlateShape, 'frame'>, other: PlateShape): Polygon =>
  redrawn(other.polygon, (point) => inPlane(frame, fromPlane(other.frame, point)));

/** With x along its longest edge, since a facet's own may follow a diagonal. Undefined unless they make one piece. */
function merged(shapes: readonly PlateShape[]): PlateShape | undefined {
  const [first] = shapes;
  const pieces = closeGaps(
    shapes.map((shape) => seenFrom(first, shape)),
    TOLERANCE,
  );
  if (pieces.length !== 1) return undefined;
  const [longest] = edgesOf(pieces[0].outline).sort((a, b) => distance2(...b) - distance2(...a));
  const [from, to] = longest.map((point) => fromPlane(first.frame, point));
  const frame = { origin: from, axes: axesAlong(subtract(to, from), normalOf(first)) };
  return { ...first, frame, polygon: seenFrom({ frame }, { ...first, polygon: pieces[0] }) };
}

/** Plates of one element, thickness and material that lie in one plane and have no edge, release or support of their own. */
function facetGroups({ members, connections }: AuthoredModel): Facet[][] {
  const distinct = new Set(
    connections.flatMap(({ place, attachments, support }) =>
      attachments.flatMap(({ member, release }) =>
        place.form === 'face' || (place.form === 'line' && !support) || release ? [member] : [],
      ),
    ),
  );
  const facets = members.flatMap(({ shape }, at): Facet[] =>
    shape?.form === 'plate' && !distinct.has(at) ? [{ at, shape }] : [],
  );
  const keyOf = ({ at, shape }: Facet): string =>
    JSON.stringify([members[at].element, members[at].materials, shape.thickness]);
  return [...groupBy(facets, keyOf).values()]
    .flatMap((alike) => [...groupBy(alike, ({ shape }) => alike.find((other) => liesIn(other.shape, shape))).values()])
    .filter((group) => group.length > 1);
}

/** Converters cut a wall or a floor into triangles. They are made one plate again, so that it is meshed and designed whole. */
export function withFacetsMerged(model: AuthoredModel): AuthoredModel {
  const leaders = new Map<number, number>();
  const wholes = new Map<number, PlateShape>();
  for (const group of model.listsEveryJoint ? [] : facetGroups(model)) {
    const whole = merged(group.map(({ shape }) => shape));
    if (!whole) continue;
    wholes.set(group[0].at, whole);
    for (const { at } of group) leaders.set(at, group[0].at);
  }
  if (wholes.size === 0) return model;

  const kept = [...model.members.keys()].filter((at) => (leaders.get(at) ?? at) === at);
  const numbers = new Map(kept.map((at, index) => [at, index]));
  const numberOf = (at: number): number => numbers.get(leaders.get(at) ?? at) ?? -1;
  const moved = (load: PlacedLoad): PlacedLoad => {
    const { shape } = model.members[load.member];
    const isOnFacet = load.form === 'area' && !load.outline && shape?.form === 'plate' && leaders.has(load.member);
    return { ...load, member: numberOf(load.member), ...(isOnFacet && { outline: plateCorners(shape) }) };
  };
  return {
    ...model,
    members: kept.map(
      (at): AuthoredMember => ({ ...model.members[at], shape: wholes.get(at) ?? model.members[at].shape }),
    ),
    connections: model.connections.map((connection) => {
      const renumbered = connection.attachments.map((own) => ({ ...own, member: numberOf(own.member) }));
      return { ...connection, attachments: [...new Map(renumbered.map((own) => [own.member, own])).values()] };
    }),
    cases: model.cases.map((own) => ({
      ...own,
      loads: own.loads.map(moved),
      unread: own.unread.map(({ why, member }) => ({ why, member: member === undefined ? member : numberOf(member) })),
    })),
  };
}

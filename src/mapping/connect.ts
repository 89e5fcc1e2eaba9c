import type { Extents } from '../geometry/box.js';
import { groupBy, groupLabels } from '../geometry/groups.js';
import type { Ring } from '../geometry/polygon.js';
import { surfaceExtents } from '../geometry/solid.js';
import type { Member } from '../model/member.js';
import type { Notes } from '../model/stage-notes.js';
import type { Connection } from '../model/structure.js';
import { connectionNotes } from './connection-notes.js';
import { findTouches } from './contact/find-contacts.js';
import { reachesOfLooseEnds } from './contact/loose-ends.js';
import { partedByMovementJoints } from './contact/movement-joints.js';
import { withoutRedundant } from './contact/redundant.js';
import { stackThroughFloors, touchesThroughFloors } from './contact/stacking.js';
import { floatingFindings } from './floating.js';
import { withIdleBearersLateral } from './floor-bearings.js';
import { findGround } from './ground.js';
import type { Idealised } from './idealise.js';
import { typeJoints } from './joint-types.js';
import { withPanelsOnColumns } from './panels-at-columns.js';
import { withoutPassingWalls } from './passing-walls.js';
import { withButtEnds, withSinglePins } from './single-pins.js';

/** The members that have a path to the ground, numbered afresh, and how they are held. */
interface Standing {
  readonly members: readonly Member[];
  readonly connections: readonly Connection[];
  readonly onSoil: readonly number[];
  readonly basements: ReadonlyMap<number, readonly Ring[]>;
  readonly bases: readonly number[];
  readonly notes: Notes;
}

/** m³. End plates, cleats and bearing pads are smaller than this. */
export const LARGEST_FIXING = 0.02;

/** Joins the elements' shapes by contact. `datum` is the height of the model's own zero level. */
export function connect(elements: readonly Idealised[], datum: number, gap: number): Standing {
  // In the order of their ids, so that no choice between equals depends on the order of the file.
  const members = elements
    .toSorted((a, b) => (a.source.id < b.source.id ? -1 : 1))
    .flatMap(({ shapes, source, kind, material, choices }) =>
      shapes.map((shape) => ({ ...shape, element: source.id, kind, material, choices })),
    )
    .map((member, index): Member => ({ ...member, index }));

  const direct = findTouches(members, gap);
  const touching = [...direct, ...touchesThroughFloors(members, direct, gap)];
  const reaches = reachesOfLooseEnds(members, touching, fixingsAmong(elements), gap);
  const { kept, parted } = partedByMovementJoints([...touching, ...reaches.flatMap((reach) => reach.touches)]);
  const touches = withoutRedundant(members.length, stackThroughFloors(members, kept, gap));
  const ground = findGround(members, touches, datum);
  const typed = typeJoints(members.length, touches, ground);
  const unlooped = withPanelsOnColumns(members, withButtEnds(members, withSinglePins(members, typed)));
  const connections = withIdleBearersLateral(members, withoutPassingWalls(members, unlooped));

  const carrying = connections.filter(({ type }) => type !== 'lateral').map((joint) => joint.members);
  const groups = groupLabels(members.length, carrying);
  const grounded = new Set([...ground.onSoil, ...ground.bases].map((member) => groups[member.index]));
  const stands = (index: number): boolean => grounded.has(groups[index]);
  const standing = members.filter((member) => stands(member.index));
  const numbers: number[] = [];
  standing.forEach((member, index) => {
    numbers[member.index] = index;
  });
  const renumbered = (indices: readonly number[]): number[] => indices.filter(stands).map((index) => numbers[index]);

  const notes = connectionNotes({ members, touches, reaches, parted, ground, stands });
  const adrift = groupBy(
    members.filter(({ index }) => !stands(index)),
    ({ index }) => groups[index],
  );
  return {
    members: standing.map((member, index) => ({ ...member, index })),
    connections: connections
      .filter((joint) => joint.members.every(stands))
      .map((joint) => ({ ...joint, members: [numbers[joint.members[0]], numbers[joint.members[1]]] })),
    onSoil: renumbered([...ground.onSoil].map(({ index }) => index)),
    basements: new Map([...ground.basements].map(([{ index }, outlines]) => [numbers[index], outlines])),
    bases: renumbered([...ground.bases].map(({ index }) => index)),
    notes: {
      ...notes,
      findings: [...floatingFindings([...adrift.values()], elements, gap), ...notes.findings],
      doubts: notes.doubts.map((doubt) => ({ ...doubt, members: renumbered(doubt.members) })),
    },
  };
}

function fixingsAmong(elements: readonly Idealised[]): Extents[] {
  return elements
    .filter(({ shapes, surface, volume }) => shapes.length === 0 && surface.length > 0 && volume < LARGEST_FIXING)
    .map(({ surface }) => surfaceExtents(surface));
}

// Says what each guessed use rests on, and marks the verdicts that rest on it in turn.

import type { Occupancy } from '../../codes/en1991/imposed/uses.js';
import type { ImposedRules } from '../../codes/imposed-rules.js';
import { imposedRules } from '../../codes/loading-codes.js';
import { groupBy, groupLabels } from '../../geometry/groups.js';
import type { Building } from '../../model/building.js';
import { heightRange } from '../../model/member.js';
import type { Assumption, Finding } from '../../model/notes.js';
import type { Settings } from '../../model/settings.js';
import type { Notes } from '../../model/stage-notes.js';
import type { Structure } from '../../model/structure.js';
import type { PlacedRoom } from './rooms.js';
import { heaviestUse, type Use, type ZonedFloor } from './zones.js';

const MOST_NAMES = 8;

const BY_SHAPE = {
  roof: 'nothing stands over these, and no room or override gives them a use',
  balcony: 'their name, a room or their place outside the walls and columns says so',
  stair: 'the model calls them stairs, ramps or landings',
};

const SIMPLIFICATIONS: Assumption = {
  what: 'imposed load, beyond its even value',
  value: 'no concentrated load Qk, and no movable partitions unless given',
  why: 'give the first under loads.extra, and the second with an override that sets "partitions"',
  elements: [],
};

const inWords = ({ category, imposed }: Occupancy): string => `category ${category}, ${imposed / 1000} kN/m²`;
const idsOf = (floors: readonly ZonedFloor[]): string[] => [
  ...new Set(floors.map(({ floor }) => floor.element.source.id)),
];

function namesOf(rooms: readonly PlacedRoom[]): string {
  // Numbers only tell rooms of one kind apart.
  const names = [
    ...new Set(rooms.map(({ name }) => name.replace(/^[\d\s._-]+|(?<![\d\s._-])[\d\s._-]+$/g, '') || name)),
  ].sort();
  const rest = names.length > MOST_NAMES ? [`${names.length - MOST_NAMES} more`] : [];
  return [...names.slice(0, MOST_NAMES).map((name) => `"${name}"`), ...rest].join(', ');
}

export function useNotes(
  floors: readonly ZonedFloor[],
  structure: Structure,
  building: Building,
  settings: Settings,
): Notes {
  const resting = (basis: Use['basis']): ZonedFloor[] =>
    floors.filter(({ zones }) => zones.some(({ use }) => use.basis === basis));
  const { occupancies } = imposedRules(settings);
  const isRoofGiven = settings.given.includes('loads.roofs');
  const byShape = (['roof', 'balcony', 'stair'] as const).flatMap((basis): Assumption[] => {
    const elements = idsOf(resting(basis));
    const value = inWords(occupancies[basis]);
    return elements.length > 0 ? [{ what: `imposed load on a ${basis}`, value, why: BY_SHAPE[basis], elements }] : [];
  });
  return {
    assumptions: [...readings(floors, occupancies), ...byShape, SIMPLIFICATIONS],
    findings: [...heavierRooms(floors, occupancies), ...strayRooms(floors, building)],
    doubts: [
      { reason: 'use read from the names of rooms', members: carrying(resting('room'), structure) },
      { reason: 'roof taken as not used', members: isRoofGiven ? [] : carrying(resting('roof'), structure) },
    ],
  };
}

function readings(floors: readonly ZonedFloor[], occupancies: ImposedRules['occupancies']): Assumption[] {
  const read = floors.flatMap((zoned) => (zoned.isConfirmed ? [] : zoned.rooms.map((room) => ({ zoned, room }))));
  return [...groupBy(read, ({ room }) => room.occupancy)].flatMap(([occupancy, own]) => {
    if (occupancy === 'balcony') return [];
    const names = namesOf(own.map(({ room }) => room));
    return {
      what: 'use of rooms',
      value: occupancy ? `${occupancy}: ${inWords(occupancies[occupancy])}` : "not known: the run's imposed load",
      why: `${occupancy ? 'read' : 'none can be read'} from the names ${names}`,
      elements: idsOf(own.map(({ zoned }) => zoned)),
    };
  });
}

/** The settings win, but a person should know when the model speaks against them. */
function heavierRooms(floors: readonly ZonedFloor[], occupancies: ImposedRules['occupancies']): Finding[] {
  const heavier = floors.flatMap((zoned) => {
    const { imposed } = heaviestUse(zoned.zones.map(({ use }) => use));
    return zoned.rooms.flatMap(({ occupancy, ...room }) =>
      zoned.isConfirmed && occupancy && occupancies[occupancy].imposed > imposed ? [{ zoned, room, occupancy }] : [],
    );
  });
  return [...groupBy(heavier, ({ occupancy }) => occupancy)].map(([occupancy, own]) => ({
    kind: 'room-heavier',
    message: `The rooms ${namesOf(own.map(({ room }) => room))} read as ${occupancy} (${inWords(occupancies[occupancy])}). The settings give these floors less, and that is what is applied.`,
    elements: idsOf(own.map(({ zoned }) => zoned)),
  }));
}

function strayRooms(floors: readonly ZonedFloor[], { rooms = [] }: Building): Finding[] {
  const stray = rooms.length - new Set(floors.flatMap((zoned) => zoned.rooms)).size;
  if (stray === 0 || floors.length === 0) return [];
  return [
    {
      kind: 'room-not-placed',
      message: `Of ${rooms.length} rooms, ${stray} have no readable shape or stand on no loaded floor, so their use is not applied.`,
      cure: 'Nothing is needed for rooms on the ground. Give other floors an override that sets "category".',
      elements: [],
    },
  ];
}

/** The members of the same building that start no higher than some floors. */
function carrying(floors: readonly ZonedFloor[], { members, joints }: Structure): number[] {
  const labels = groupLabels(
    members.length,
    joints.map((joint) => joint.members),
  );
  const highest = new Map<number, number>();
  for (const { floor } of floors) {
    for (const index of 'slab' in floor ? [floor.slab.index] : floor.rests.map(({ member }) => member))
      highest.set(labels[index], Math.max(highest.get(labels[index]) ?? -Infinity, floor.heights[1]));
  }
  return members
    .filter((member) => heightRange(member)[0] < (highest.get(labels[member.index]) ?? -Infinity) + 0.05)
    .map(({ index }) => index);
}

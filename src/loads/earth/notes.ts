// What a run says of the earth and the water that it applied, and of what it did not.
import { extentOf } from '../../geometry/intervals.js';
import { centroid, contains } from '../../geometry/polygon.js';
import { elementIds, heightRange, indicesOf, type Member } from '../../model/member.js';
import type { Settings } from '../../model/settings.js';
import { settingAssumptions } from '../../model/settings-file.js';
import { NO_NOTES, type Notes } from '../../model/stage-notes.js';
import type { Structure } from '../../model/structure.js';
import { type BuriedWall, buriedWalls } from './buried-walls.js';
import type { Deck } from './site.js';
import { type Band, lawOf } from './wall-pressures.js';

/** m below the model's zero level. Less is a foundation wall, and more is a model whose zero is no ground floor. */
const BASEMENT_DEPTH = [1.2, 12];
/** m. A slab whose top is nearer to the ground level has only paving on it. */
const PAVING = 0.3;

const loadedAmong = (walls: readonly BuriedWall[]): Member[] =>
  walls.flatMap(({ wall, stretches }) => (stretches.length > 0 ? wall : []));

function unapplied(members: readonly Member[], reason: string, message: string, cure: string): Notes {
  if (members.length === 0) return NO_NOTES;
  return {
    assumptions: [],
    findings: [{ kind: 'earth-not-applied', message, cure, elements: elementIds(members) }],
    doubts: [{ reason, members: indicesOf(members) }],
  };
}

export function pressureNotes(walls: readonly BuriedWall[], settings: Settings): Notes {
  const { backfill, given } = settings;
  const loaded = loadedAmong(walls);
  const unclear = unapplied(
    walls.flatMap(({ wall, unclear: own }) => (own ? wall : [])),
    'earth taken as level on both faces',
    'These walls reach below the ground, but no floor or enclosure tells which face is in the earth. Both are taken to be, so it bends nothing.',
    'If one retains earth, model the floor on its open side, or check it with "loadpath calc retaining-wall".',
  );
  if (loaded.length === 0) return unclear;
  const elements = elementIds(loaded);
  const read = ['weight', 'compaction', 'surcharge', ...(backfill.coefficient === null ? ['friction'] : [])].map(
    (name) => `backfill.${name}`,
  );
  const pressure = {
    what: 'earth pressure',
    value: `at rest, K0 = ${lawOf(backfill).K.toFixed(3)}, up to ${backfill.level ?? settings.site.groundLevel ?? 'its own height'}${backfill.level === null && settings.site.groundLevel === null ? '' : ' m'}, on all sides at once`,
    why: 'a model draws no soil, so the earth is taken to lie on each face that looks into no room',
    elements,
  };
  const unset = settingAssumptions(settings).flatMap(({ key, ...said }) =>
    read.includes(key) ? { ...said, elements } : [],
  );
  const isGuessed = read.some((key) => key !== 'backfill.compaction' && !given.includes(key));
  return {
    ...unclear,
    assumptions: [pressure, ...unset],
    doubts: [...unclear.doubts, { reason: 'fill assumed', members: isGuessed ? indicesOf(loaded) : [] }],
  };
}

export function upliftNotes(
  { members }: Structure,
  uplift: readonly Band[],
  walls: readonly BuriedWall[],
  decks: readonly Deck[],
  { ground }: Settings,
): Notes {
  if (ground.waterLevel !== null) {
    const elements = elementIds(uplift.map(({ member }) => members[member]));
    const value = `the full head up to ${ground.waterLevel} m, under the lowest floor at each place`;
    const why = 'the floors are taken as watertight and not drained';
    return { ...NO_NOTES, assumptions: elements.length > 0 ? [{ what: 'uplift by water', value, why, elements }] : [] };
  }
  const loaded = loadedAmong(walls);
  if (loaded.length === 0) return NO_NOTES;
  const [deepest] = extentOf(loaded.map((wall) => heightRange(wall)[0]));
  const floors = decks.filter(({ heights }) => heights[0] < deepest + BASEMENT_DEPTH[0]).map(({ plate }) => plate);
  const concerned = [...loaded, ...floors];
  const value = 'none on the walls, and no uplift under the floor';
  return {
    findings: [],
    assumptions: [
      {
        what: 'water pressure',
        value,
        why: 'the settings do not give ground.waterLevel',
        elements: elementIds(concerned),
      },
    ],
    doubts: [{ reason: 'basement taken as dry', members: indicesOf(concerned) }],
  };
}

/** `datum` is the height of the model's own zero level, which is commonly the ground floor. */
export function seemingBasementNotes(structure: Structure, decks: readonly Deck[], datum: number): Notes {
  const [least, most] = BASEMENT_DEPTH;
  const isDeep = (wall: Member): boolean =>
    wall.kind === 'wall' && wall.choices.earthHeight === undefined && heightRange(wall)[0] < datum - least;
  const [lowest, highest] = extentOf(structure.members.filter(({ kind }) => kind !== 'pile').flatMap(heightRange));
  if (lowest < datum - most || highest < datum - least / 2 || !structure.members.some(isDeep)) return NO_NOTES;
  return unapplied(
    loadedAmong(buriedWalls(structure, decks, datum)).filter(isDeep),
    'seems to be below ground, with no earth pressure',
    "These outer walls reach well below the model's zero level, so they seem to be in the ground. No ground level is given, and they are checked with no earth or water pressure.",
    'Give site.groundLevel in the settings, and ground.waterLevel too.',
  );
}

/** Walls take water only within their earth. */
export function floodedNotes(structure: Structure, decks: readonly Deck[], level: number, water: number): Notes {
  if (!(water > level)) return NO_NOTES;
  const wet = loadedAmong(buriedWalls(structure, decks, water)).filter(
    (wall) => wall.choices.earthHeight === undefined && heightRange(wall)[1] > level,
  );
  return unapplied(
    wet,
    'water above the ground left out',
    'The groundwater stands higher on these walls than any ground that the settings give. They take no pressure above that ground.',
    'Give site.groundLevel or backfill.level, at least as high as ground.waterLevel.',
  );
}

export function buriedRoofNotes({ supports }: Structure, decks: readonly Deck[], level: number): Notes {
  const onSoil = new Set(supports.map(({ member }) => member));
  const roofs = decks.filter(({ plate, plan, heights }, i) => {
    const isOver = (deck: Deck): boolean => contains(deck.plan, centroid(plan));
    const isBare = plate.choices.finishes === undefined && !onSoil.has(plate.index);
    return isBare && heights[1] < level - PAVING && decks.slice(0, i).some(isOver) && !decks.slice(i + 1).some(isOver);
  });
  return unapplied(
    roofs.map(({ plate }) => plate),
    'earth on a buried roof left out',
    'These slabs lie below the ground with nothing above them. They take the loads of a roof, and no earth.',
    'Give each an override that sets "finishes" to the weight of the earth on it.',
  );
}

// Where strands lie across a section: in its webs, as far inside the concrete as their cover asks.
import { difference, grow } from '../../geometry/clipping.js';
import { groupBy } from '../../geometry/groups.js';
import { common, divisions, type Interval, lengthOf, middleOf } from '../../geometry/intervals.js';
import { chords, type Polygon } from '../../geometry/polygon.js';
import { clamp } from '../../geometry/vector.js';
import { remembered } from '../../model/remembered.js';
import type { StrandRow } from '../../model/strands.js';
import type { DesignContext } from '../context.js';
import type { Strand } from '../member-bars.js';
import type { Profile } from './profile.js';
import type { PrestressedForm, Row } from './types.js';

export interface Bed {
  readonly profile: Profile;
  readonly form: PrestressedForm;
  readonly context: DesignContext;
}

/** m. */
const ROUNDING = 3e-4;
const ROOM_FOR_LINKS = 0.01;
/** In diameters: the cover that bond needs, which is all that a closed core asks for. */
const BOND_COVER = 1.5;

export function strandCover({ form, context }: Bed, diameter: number): number {
  const { code, settings, strengths } = context;
  const { cover, exposure } = settings.concrete;
  const situation = { strength: strengths.concrete, exposure, barDiameter: diameter, slab: form !== 'beam' };
  const own = cover ?? code.cover({ ...situation, tendon: 'strand' }).value;
  return form === 'beam' ? Math.max(own, context.cover(ROOM_FOR_LINKS) + ROOM_FOR_LINKS) : own;
}

export const strandPitch = ({ context }: Bed, diameter: number): number =>
  diameter + context.code.prestress.strandGaps(diameter, context.settings.concrete.aggregate).across;

const roomIn = remembered(
  ({ outline, holes }: Polygon) =>
    remembered((fromFace: number) =>
      remembered((fromCore: number) => {
        const cores = holes.map((hole) => ({ outline: hole.toReversed(), holes: [] }));
        return difference(grow([{ outline, holes: [] }], ROUNDING - fromFace), grow(cores, fromCore - ROUNDING));
      }),
    ),
  new WeakMap(),
);

interface Seat {
  readonly web: Interval;
  /** Of the strands' centres. */
  readonly room: Interval;
  readonly most: number;
}

/** What each web can hold at a height above the soffit, with a share of the cover. */
export function seatsAt(bed: Bed, height: number, diameter: number, coverShare = 1): Seat[] {
  const { polygon, webs, bottom } = bed.profile;
  const [fromFace, fromCore] = [strandCover(bed, diameter), BOND_COVER * diameter].map(
    (cover) => diameter / 2 + coverShare * cover,
  );
  const stretches = roomIn(polygon)(fromFace)(fromCore).flatMap((part) => chords(part, [0, bottom + height], [1, 0]));
  const pitch = strandPitch(bed, diameter);
  const between = (a: Interval, b: Interval): number => (middleOf(a) + middleOf(b)) / 2;
  return webs.flatMap((web, i): Seat[] => {
    const own: Interval = [
      i > 0 ? between(webs[i - 1], web) + pitch / 2 : -Infinity,
      i + 1 < webs.length ? between(web, webs[i + 1]) - pitch / 2 : Infinity,
    ];
    const [room] = stretches.map((stretch) => common(stretch, own)).sort((a, b) => lengthOf(b) - lengthOf(a));
    return room && lengthOf(room) >= 0 ? [{ web, room, most: Math.floor(lengthOf(room) / pitch) + 1 }] : [];
  });
}

export const placesIn = (seats: readonly Seat[]): number => seats.reduce((sum, { most }) => sum + most, 0);

/** Shares them by the webs' widths, in pairs from the middle outwards so that the row stays even. */
function shareOut(seats: readonly Seat[], count: number): number[] {
  const counts = seats.map(() => 0);
  const burden = (i: number): number =>
    counts[i] < seats[i].most ? (counts[i] + 1) / lengthOf(seats[i].web) : Infinity;
  const inOrder = [...seats.keys()].sort((a, b) => Math.abs(middleOf(seats[a].web)) - Math.abs(middleOf(seats[b].web)));
  for (let left = count; left > 0; left--) {
    const next = inOrder.reduce((a, b) => (burden(b) < 0.95 * burden(a) ? b : a));
    counts[next]++;
  }
  return counts;
}

/** Undefined when they do not fit. A row that fits only with less cover takes that, and fails the check of cover. */
function placeRow(bed: Bed, { count, height, ...strand }: StrandRow): Strand[] | undefined {
  for (const coverShare of [1, 0.75, 0.5, 0]) {
    const seats = seatsAt(bed, height, strand.diameter, coverShare);
    if (placesIn(seats) < count) continue;
    const pitch = strandPitch(bed, strand.diameter);
    return shareOut(seats, count).flatMap((held, i) => {
      const { web, room } = seats[i];
      const half = (bed.profile.webs.length === 1 && held > 1 ? lengthOf(room) : (held - 1) * pitch) / 2;
      const middle = clamp(middleOf(web), room[0] + half, room[1] - half);
      const places = held > 1 ? divisions([middle - half, middle + half], held - 1) : held === 1 ? [middle] : [];
      return places.map((x): Strand => ({ ...strand, at: [x, bed.profile.bottom + height] }));
    });
  }
  return undefined;
}

export function placeRows(bed: Bed, rows: readonly StrandRow[]): Strand[] | undefined {
  const placed = rows.map((row) => placeRow(bed, row));
  return placed.every((row) => row !== undefined) ? placed.flat() : undefined;
}

/** From the lowest. */
export function rowsOf(strands: readonly Strand[]): Row[] {
  const keyOf = ({ at, diameter, area, stress, rise }: Strand) =>
    [at[1].toFixed(3), diameter, area, stress, rise].join();
  return [...groupBy(strands, keyOf).values()]
    .map((alike): Row => {
      const [{ at, area, diameter, stress, rise }] = alike;
      return { strands: alike, level: at[1], area: area * alike.length, diameter, stress, rise };
    })
    .sort((a, b) => a.level - b.level);
}

// Cross-sections read all along a piece, and what they say of its size and its straightness.
import { divisions, type Interval, lengthOf } from '../../geometry/intervals.js';
import { mean } from '../../geometry/numbers.js';
import { clamp } from '../../geometry/vector.js';
import { mapped, OTHER_FEATURE, quantile, shared } from './numbers.js';
import type { Overlay } from './register.js';
import { type Cut, cutAt, hitAt, readSection, type SectionReading, type Side } from './section.js';

export interface Station extends SectionReading {
  readonly x: number;
  readonly drawn: Cut;
}

/** A value that varies along the piece: places, ascending, each with its value. */
export type Profile = readonly (readonly [x: number, value: number])[];

/** A kink between two stations is read short by a sixtieth at most. */
const PARTS = 60;
/** m. The first and last stations keep clear of an end that is out of square. */
const END_CLEARANCE = 0.06;
const STEP_CLEARANCE = 0.03;
const STEEPEST = 0.15;
const CORBEL = 0.05;

/** `strayShare` is that of the stations at which the two solids do not have the same faces, which are left out. */
export function readStations(pair: Overlay, hasCorbels: boolean): { stations: Station[]; strayShare: number } {
  const [drawnRange, builtRange] = [pair.drawnExtents[0], pair.builtExtents[0]];
  const inset = Math.min(END_CLEARANCE, lengthOf(drawnRange) / 8);
  const inner: Interval = [drawnRange[0] + inset, drawnRange[1] - inset];
  const clearance = STEP_CLEARANCE + Math.min(OTHER_FEATURE, Math.abs(lengthOf(builtRange) - lengthOf(drawnRange)));
  const places = divisions(drawnRange, PARTS).filter((x) => x > inner[0] + inset / 2 && x < inner[1] - inset / 2);

  let strays = 0;
  const read = [inner[0], ...places, inner[1]].flatMap((x): Station[] => {
    const drawn = cutAt(pair.drawn, x);
    if (!drawn) return [];
    const built = cutAt(pair.built, mapped(x, drawnRange, builtRange));
    if (!built) strays++;
    if (!built) return [];
    // Beside a step or a pocket in a drawn face, a slight shift along the piece would compare different faces.
    const beside = [x - clearance, x + clearance].map((at) => cutAt(pair.drawn, clamp(at, ...inner)));
    const { sides, ...rest } = readSection(drawn, built);
    const steady = sides.map((reading, side) =>
      reading && beside.every((cut) => cut && stepOf(drawn, cut, side, reading) < STEEPEST * clearance)
        ? reading
        : undefined,
    );
    return [{ ...rest, x, drawn, sides: steady }];
  });

  const usual = [0, 1, 2, 3].map((side) => ({
    offset: quantile(
      sideProfile(read, side).map(([, offset]) => offset),
      0.5,
    ),
    reach: quantile(
      read.map(({ drawn }) => reachOf(drawn, side)),
      0.5,
    ),
  }));
  const stations = read.flatMap((station): Station[] => {
    const sides = station.sides.map((reading, side) =>
      hasCorbels && reachOf(station.drawn, side) > usual[side].reach + CORBEL ? undefined : reading,
    );
    const astray = sides.filter((one, side) => one && Math.abs(mean(one.offsets) - usual[side].offset) > OTHER_FEATURE);
    strays += astray.length > 0 ? 1 : 0;
    return astray.length > 0 ? [] : [{ ...station, sides }];
  });
  return { stations, strayShare: stations.length > 0 ? strays / (strays + stations.length) : 1 };
}

/** Between two drawn sections: of a side as a whole, and on the lines where it was read. */
function stepOf(here: Cut, there: Cut, side: number, { at }: Side): number {
  const onLines = (lengthOf(at) > 0 ? at : []).map((line) => {
    const [a, b] = [here, there].map((cut) => hitAt(cut, side, line));
    return a && b ? Math.abs(a.level - b.level) : 0;
  });
  return Math.max(Math.abs(reachOf(there, side) - reachOf(here, side)), ...onLines);
}

/** Outward from the piece's axis. */
const reachOf = ({ extents }: Cut, side: number): number => extents[side >> 1][side & 1] * (side & 1 ? 1 : -1);

/** How far one side has moved along its axis, on the line that lies `across` from the piece's own. */
export function sideProfile(stations: readonly Station[], side: number, across = 0): Profile {
  return stations.flatMap(({ x, twist, sides }) => {
    const reading = sides[side];
    if (!reading) return [];
    return [[x, offsetOf(reading, across) + (side > 1 ? twist : -twist) * across] as const];
  });
}

const offsetOf = ({ at, offsets }: Side, across: number): number =>
  lengthOf(at) > 0 ? mapped(clamp(across, ...at), at, offsets) : offsets[0];

/** How far both faces of an axis have moved at their middles, from the lines between their edges. */
export function dishProfile(stations: readonly Station[], axis: number): Profile {
  return stations.flatMap(({ x, sides }) => {
    const dishes = [sides[2 * axis]?.dish, sides[2 * axis + 1]?.dish].filter((dish) => dish !== undefined);
    return dishes.length === 2 ? [[x, shared(dishes)] as const] : [];
  });
}

/** Straight between places, and straight on beyond the first and the last. */
export function valueAt(profile: Profile, x: number): number {
  if (profile.length < 2) return profile[0]?.[1] ?? 0;
  const next = profile.findIndex(([at]) => at > x);
  const i = next < 0 ? profile.length - 1 : Math.max(1, next);
  const [[x0, v0], [x1, v1]] = [profile[i - 1], profile[i]];
  return v0 + ((v1 - v0) * (x - x0)) / (x1 - x0);
}

/** The profiles of those of an axis's two sides that were read along most of the piece. */
export function facesAlong(stations: readonly Station[], axis: number, range: Interval, across = 0): Profile[] {
  return [2 * axis, 2 * axis + 1]
    .map((side) => sideProfile(stations, side, across))
    .filter((profile) => profile.length > 2 && profile[profile.length - 1][0] - profile[0][0] > 0.6 * lengthOf(range));
}

/** How far the faces together lie from the straight lines through their ends. Empty with no faces. */
export function offChord(faces: readonly Profile[], [start, end]: Interval): Profile {
  const bends = faces.map((face) => {
    const chord: Profile = [start, end].map((x) => [x, valueAt(face, x)]);
    return (x: number): number => valueAt(face, x) - valueAt(chord, x);
  });
  const places = [...new Set(faces.flat().map(([x]) => x))].sort((a, b) => a - b);
  return places.map((x) => [x, shared(bends.map((bend) => bend(x)))]);
}

/** The change of size along an axis, at whichever edge it is greater. */
export function sizeProfile(stations: readonly Station[], axis: number): Profile {
  return stations.flatMap(({ x, sides }) => {
    const [low, high] = [sides[2 * axis], sides[2 * axis + 1]];
    if (!low || !high) return [];
    // Where the faces lie opposite one another, or a section that is out of square would seem to have grown.
    const common: Interval = [Math.max(low.at[0], high.at[0]), Math.min(low.at[1], high.at[1])];
    const [first, last] = common.map((across, edge) =>
      lengthOf(common) > 0 ? offsetOf(high, across) - offsetOf(low, across) : high.offsets[edge] - low.offsets[edge],
    );
    return [[x, Math.abs(first) > Math.abs(last) ? first : last] as const];
  });
}

// A standard may set no limit on where a piece stands. A piece that is far off must not then read as if it were in place.
import type { Limit } from '../codes/tolerances/limit.js';
import type { Finding } from '../model/notes.js';
import type { Measurement } from '../model/tolerance.js';
import { millimetres } from '../model/units.js';

/** m. It is no tolerance: it only keeps the scatter of ordinary work out of the findings. */
const FAR = 0.025;

/** A limit on one level of a piece speaks for its other levels. */
const PLACES: readonly (readonly string[])[] = [['position'], ['top-level', 'seat-level']];

export interface UnlimitedPlace {
  readonly element: string;
  readonly distance: number;
}

/** Of a piece's readings, those of its place that are far off, and that its schedule has no item for. */
export function unlimitedPlaces(
  element: string,
  readings: readonly Pick<Measurement, 'item' | 'deviation'>[],
  schedule: readonly Limit[],
): UnlimitedPlace[] {
  // The settings have turned its tolerances off.
  if (schedule.length === 0) return [];
  const open = PLACES.filter((items) => !schedule.some(({ id }) => items.includes(id))).flat();
  return readings
    .filter(({ item, deviation }) => open.includes(item) && Math.abs(deviation) > FAR)
    .map(({ deviation }) => ({ element, distance: Math.abs(deviation) }));
}

export function unlimitedFindings(source: string, places: readonly UnlimitedPlace[]): Finding[] {
  if (places.length === 0) return [];
  const furthest = places.toSorted((a, b) => b.distance - a.distance);
  return [
    {
      kind: 'place-not-judged',
      message: `${source} has these pieces up to ${millimetres(furthest[0].distance)} mm off their drawn place or level. Their standard sets no limit on that, so it is neither flagged nor taken into their strength.`,
      elements: [...new Set(furthest.map(({ element }) => element))],
    },
  ];
}

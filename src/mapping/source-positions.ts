// Signs that the files of one building do not share their coordinates.
import type { Extents } from '../geometry/box.js';
import { groupLabels } from '../geometry/groups.js';
import { extentOf, type Interval, overlap } from '../geometry/intervals.js';
import { distance } from '../geometry/vector.js';
import type { Building, Georeference } from '../model/building.js';
import type { Finding } from '../model/notes.js';

/** m. */
const FAR_APART = 50;
const SAME_PLACE = 0.01;

interface Drawn {
  readonly label: string;
  readonly extents: Extents;
  readonly georeference?: Georeference;
}

/** `parts` are measured from one origin. */
export function positionFindings(parts: readonly Building[], labels: readonly string[]): Finding[] {
  const drawn = parts.flatMap(({ elements, georeference }, index): Drawn[] => {
    const solids = elements.flatMap((element) => element.solids);
    const along = (axis: number): Interval =>
      extentOf(solids.flatMap(({ positions }) => extentOf(positions.filter((_, i) => i % 3 === axis))));
    return solids.length > 0 ? [{ label: labels[index], extents: [along(0), along(1), along(2)], georeference }] : [];
  });
  return [...farApart(drawn), ...mappedDifferently(drawn)].map((message) => ({
    kind: 'sources-apart',
    message,
    elements: [],
  }));
}

function farApart(drawn: readonly Drawn[]): string[] {
  const gap = (a: number, b: number): number =>
    Math.max(...drawn[a].extents.map((range, axis) => -overlap(range, drawn[b].extents[axis])));
  const pairs = drawn.flatMap((_, a) => drawn.map((__, b) => [a, b] as const));
  const groups = groupLabels(
    drawn.length,
    pairs.filter(([a, b]) => gap(a, b) <= FAR_APART),
  );
  return [...new Set(groups)]
    .slice(1)
    .map(
      (first) =>
        `${drawn[first].label} lies ${Math.floor(gap(0, first))} m or more from ${drawn[0].label}, so nothing in one carries anything in the other.`,
    );
}

function mappedDifferently(drawn: readonly Drawn[]): string[] {
  const [first, ...rest] = drawn.flatMap(({ label, georeference }) =>
    georeference ? [{ label, ...georeference }] : [],
  );
  return rest
    .filter(
      ({ offset, turn }) =>
        distance(offset, first.offset) > SAME_PLACE ||
        FAR_APART * Math.abs(Math.sin((turn - first.turn) / 2)) > SAME_PLACE,
    )
    .map(
      ({ label }) =>
        `${label} and ${first.label} are set on the map differently. Map conversions are not applied, so their elements may be misplaced against each other.`,
    );
}

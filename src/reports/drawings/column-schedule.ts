// The column schedule: a table with the kinds of stack across, and the storeys down.
import { proximityIndex } from '../../geometry/box.js';
import { groupBy, groupLabels } from '../../geometry/groups.js';
import { lengthOf, overlap } from '../../geometry/intervals.js';
import { surfaceExtents } from '../../geometry/solid.js';
import { cross, subtract2 } from '../../geometry/vector.js';
import { nameOf } from '../identity.js';
import { clipped } from '../terminal.js';
import { BAR_SCALE, elevationFrame } from './bar-figures.js';
import { inZones, labelOf, spacingOf } from './call-ups.js';
import { Figure } from './figure.js';
import type { Tagged } from './key-plan.js';
import { warningsOf } from './notes.js';
import { sectionFigure } from './section-figure.js';
import { type Cutter, reachOf, type SeenSet, type Subject, seenIn } from './subjects.js';

/** The columns of one storey, under the tags of their elevations. */
export interface TaggedStorey {
  readonly name: string;
  readonly tagged: readonly Tagged[];
}

/** Stacks that have the same figure on every storey. Each is from its foot. */
interface StackType extends Tagged {
  /** For each storey, what stands there. */
  readonly cells: readonly (readonly { readonly tag: string; readonly alike: readonly Subject[] }[])[];
}

/** Of the smaller, each way in plan: what one column shares with another that it stands on. */
const SHARED = 0.5;
const MOST_NAMES = 4;

function stacksOf(columns: readonly Subject[]): Subject[][] {
  const extents = columns.map(({ surface }) => surfaceExtents(surface));
  const near = proximityIndex(extents);
  const pairs = extents.flatMap(([x, y], i) =>
    near([x, y, [-Infinity, Infinity]], 0)
      .filter((k) =>
        [x, y].every((own, axis) => {
          const other = extents[k][axis];
          return overlap(own, other) > SHARED * Math.min(lengthOf(own), lengthOf(other));
        }),
      )
      .map((k): [number, number] => [i, k]),
  );
  const labels = groupLabels(columns.length, pairs);
  return [...groupBy(columns.keys(), (i) => labels[i]).values()].map((own) =>
    own.sort((a, b) => extents[a][2][0] - extents[b][2][0]).map((i) => columns[i]),
  );
}

/** The commonest first. `storeys` are from the lowest. */
export function stackTypes(storeys: readonly TaggedStorey[]): StackType[] {
  const places = new Map(
    storeys.flatMap(({ tagged }, level) =>
      tagged.flatMap(({ tag, alike }) => alike.flat().map((column) => [column, { tag, level }] as const)),
    ),
  );
  const keyOf = (stack: readonly Subject[]): string => JSON.stringify(stack.map((column) => places.get(column)));
  return [...groupBy(stacksOf([...places.keys()]), keyOf).values()]
    .sort((a, b) => b.length - a.length)
    .map((stacks, i) => ({
      tag: `S${i + 1}`,
      alike: stacks,
      cells: storeys.map((_, level) =>
        stacks[0].flatMap((column, k) => {
          const place = places.get(column);
          return place?.level === level ? { tag: place.tag, alike: stacks.map((stack) => stack[k]) } : [];
        }),
      ),
    }));
}

/** Each mark, and then its zones from the foot, such as `5 at 125, 9 at 200`. */
function tieLines(ties: readonly SeenSet[]): string[] {
  const zonesOf = (one: SeenSet): string =>
    inZones(one, 0)
      .sort((a, b) => reachOf(a, 0)[0] - reachOf(b, 0)[0])
      .map((zone) => `${zone.shifts.length}${spacingOf(zone, 0).replace('/', ' at ')}`)
      .join(', ');
  return [...groupBy(ties, zonesOf)].flatMap(([zones, sets]) => [
    ...[...groupBy(sets, ({ set }) => set.mark).values()].map((own) => `${labelOf(own).replace(/ L \d+$/, '')} ties`),
    zones,
  ]);
}

function cellOf(pieces: StackType['cells'][number], cut: Cutter): Figure {
  const figure = new Figure(BAR_SCALE);
  for (const { tag, alike } of pieces.toReversed()) {
    const [column] = alike;
    const frame = elevationFrame([column]);
    const [along, up] = frame.axes;
    const isLargest = pieces.every((other) => other.alike[0].result.volume <= column.result.volume);
    const across = { origin: frame.origin, axes: [cross(up, along), up, along] as const };
    const section = isLargest && sectionFigure([column], across, cut, BAR_SCALE, { captioned: false });
    if (section) figure.flow([section], Infinity, figure.letter);
    const seen = seenIn([column], frame);
    const bars = groupBy(
      seen.filter(({ set }) => set.role !== 'link'),
      ({ set }) => `${set.role} ${set.mark}`,
    );
    const grades = new Set(alike.map(({ result }) => result.material.grade));
    figure.caption([
      [column.result.size, ...grades].filter(Boolean).join(', '),
      ...[...bars.values()].map((own) => `${labelOf(own)} ${own[0].set.role}`).sort(),
      ...tieLines(seen.filter(({ set }) => set.role === 'link')),
      `Elevation ${tag}`,
    ]);
    figure.caption(warningsOf(alike.map(({ result }) => result)), { layer: 'warning' });
  }
  return figure;
}

function headingOf({ tag, alike }: StackType): Figure {
  const figure = new Figure(BAR_SCALE);
  const names = [...new Set(alike.map(([foot]) => clipped(nameOf(foot.result), 30)))].sort();
  figure.caption([tag], { height: 2 * figure.letter });
  figure.caption([
    alike.length > 1 ? `${alike.length} stacks, on` : '1 stack, on',
    ...names.slice(0, MOST_NAMES),
    ...(names.length > MOST_NAMES ? [`and ${names.length - MOST_NAMES} more`] : []),
  ]);
  return figure;
}

const sizeOf = ({ shapes, bounds }: Figure) => (shapes.length > 0 ? subtract2(bounds.max, bounds.min) : [0, 0]);

/** `columns` are its cells from the top, column by column. */
function tableOf(columns: readonly (readonly Figure[])[]): Figure {
  const table = new Figure(BAR_SCALE);
  const margin = 1.5 * table.letter;
  const edges = (sizes: readonly number[]): number[] =>
    [0, ...sizes].map((_, i) => sizes.slice(0, i).reduce((sum, size) => sum + size + 2 * margin, 0));
  const sizes = columns.map((cells) => cells.map(sizeOf));
  const xs = edges(sizes.map((cells) => Math.max(...cells.map(([wide]) => wide))));
  const ys = edges(sizes[0].map((_, row) => Math.max(...sizes.map((cells) => cells[row][1]))));
  for (const x of xs)
    table.line(
      'text',
      [0, -ys[ys.length - 1]].map((y) => [x, y]),
    );
  for (const y of ys)
    table.line(
      'text',
      [0, xs[xs.length - 1]].map((x) => [x, -y]),
    );
  for (const [i, cells] of columns.entries())
    for (const [row, { shapes }] of cells.entries())
      if (shapes.length > 0) table.place(shapes, [xs[i] + margin, -ys[row] - margin - sizes[i][row][1]]);
  return table;
}

/** As many tables as it takes for each to be no wider than `width`. The top storey is the first row. */
export function scheduleTables(
  types: readonly StackType[],
  storeys: readonly TaggedStorey[],
  cut: Cutter,
  width: number,
): Figure[] {
  const names = ['Storey', ...storeys.map(({ name }) => clipped(name, 24)).reverse()].map((name) => {
    const figure = new Figure(BAR_SCALE);
    figure.caption([name], { height: 1.4 * figure.letter });
    return figure;
  });
  const widthOf = (cells: readonly Figure[]): number =>
    Math.max(...cells.map((cell) => sizeOf(cell)[0])) + 3 * cells[0].letter;
  const tables: { columns: Figure[][]; left: number }[] = [];
  for (const type of types) {
    const cells = [headingOf(type), ...type.cells.map((pieces) => cellOf(pieces, cut)).reverse()];
    const wide = widthOf(cells);
    if (!(tables[tables.length - 1]?.left >= wide)) tables.push({ columns: [names], left: width - widthOf(names) });
    tables[tables.length - 1].columns.push(cells);
    tables[tables.length - 1].left -= wide;
  }
  return tables.map(({ columns }) => tableOf(columns));
}

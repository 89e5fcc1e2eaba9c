// The reinforcement drawings: a sheet for each kind of element on each storey, and the column schedule.
import { type Frame, toGlobal } from '../../geometry/frame.js';
import { groupBy } from '../../geometry/groups.js';
import { cross, UP } from '../../geometry/vector.js';
import type { Results } from '../../model/results.js';
import type { Scene } from '../../model/scene.js';
import { byStorey } from '../storeys.js';
import { marksIn } from '../take-off.js';
import { clipped } from '../terminal.js';
import { BAR_SCALE, barFigure, elevationFrame, handOf, runsOf } from './bar-figures.js';
import { scheduleTables, stackTypes, type TaggedStorey } from './column-schedule.js';
import { Figure } from './figure.js';
import { keyPlans } from './key-plan.js';
import { barList, label, labelHanded, titleBlock } from './notes.js';
import { plateFrame, plateViews } from './plate-figures.js';
import { sectionFigure } from './section-figure.js';
import { alikeGroups, type Cutter, type Subject, subjectsOf } from './subjects.js';

export interface Sheet {
  /** Fit for a file, with no ending. */
  readonly name: string;
  readonly title: string;
  readonly figure: Figure;
}

interface Kind {
  readonly title: string;
  readonly scale: number;
  readonly takes: (subject: Subject) => boolean;
  /** Those that are drawn together. */
  readonly groups: (subjects: readonly Subject[]) => (readonly Subject[])[];
  readonly frame: (group: readonly Subject[]) => Frame;
  readonly draw: (group: readonly Subject[], cut: Cutter, scale: number) => Figure[];
}

/** m on paper: A0, less its border. A larger figure has a larger sheet. */
const [WIDE, HIGH] = [1.15, 0.8];

const each = (subjects: readonly Subject[]): Subject[][] => subjects.map((subject) => [subject]);

/** With its views side by side, and a footing's section. */
function plateFigure(plates: readonly Subject[], cut: Cutter, scale: number): Figure {
  const [figure, views] = [new Figure(scale), plateViews(plates, cut, scale)];
  if (plates[0].result.kind === 'footing') {
    const frame = plateFrame(plates);
    const [along] = frame.axes;
    const across: Frame = { origin: toGlobal(frame, [0, 0.013, 0]), axes: [along, UP, cross(along, UP)] };
    const section = sectionFigure(plates, across, cut, scale);
    if (section) views.push(section);
  }
  figure.flow(views, WIDE * scale, 6 * figure.letter);
  return figure;
}

/** Slabs of one storey that lie over one another, as a landing over a floor does, get a plan each. */
const byLevel = (slabs: readonly Subject[]): Subject[][] => [
  ...groupBy(slabs, (slab) => Math.round(plateFrame([slab]).origin[2] / 0.8)).values(),
];

const BARS = {
  scale: BAR_SCALE,
  frame: elevationFrame,
  draw: (run: readonly Subject[], cut: Cutter) => [barFigure(run, cut)],
};
const PLATES = { frame: plateFrame, draw: (...given: Parameters<typeof plateFigure>) => [plateFigure(...given)] };
const isPlate = (kind: string) => (subject: Subject) => subject.isPlate && subject.result.kind === kind;
const KINDS: readonly Kind[] = [
  { title: 'Footings', scale: 25, takes: isPlate('footing'), groups: each, ...PLATES },
  { title: 'Columns', takes: (own) => !own.isPlate && own.result.kind === 'column', groups: each, ...BARS },
  { title: 'Walls', scale: 50, takes: isPlate('wall'), groups: each, ...PLATES },
  { title: 'Beams', takes: (own) => !own.isPlate && own.result.kind !== 'column', groups: runsOf, ...BARS },
  { title: 'Slabs', scale: 50, takes: isPlate('slab'), groups: byLevel, frame: plateFrame, draw: plateViews },
];

const fileName = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, 40)
    .replace(/^-|-$/g, '');

interface Series {
  readonly name: string;
  readonly title: string;
  readonly subjects: readonly Subject[];
}

function paged(figures: readonly Figure[], { name, title, subjects }: Series, results: Results): Sheet[] {
  const [sheets, [{ scale }]]: [Sheet[], readonly Figure[]] = [[], figures];
  for (let left = figures; left.length > 0; ) {
    const page = sheets.length + 1;
    const own = page > 1 ? `${title}, sheet ${page}` : title;
    const figure = titleBlock(own, results, subjects, scale);
    left = figure.flow(left, WIDE * scale, 8 * figure.letter, HIGH * scale);
    sheets.push({ name: `${name}-${page}`, title: own, figure });
  }
  return sheets;
}

function columnSchedule(storeys: readonly TaggedStorey[], cut: Cutter, results: Results): Sheet[] {
  const types = stackTypes(storeys);
  if (types.length === 0) return [];
  const feet = types.map(({ tag, alike }) => ({ tag, alike: alike.map(([foot]) => [foot]) }));
  const key = keyPlans(feet.flatMap(({ alike }) => alike.flat()))(feet, elevationFrame, BAR_SCALE);
  const series = {
    name: '00-schedule-columns',
    title: 'Column schedule',
    subjects: types.flatMap(({ alike }) => alike.flat()),
  };
  return paged([...scheduleTables(types, storeys, cut, WIDE * BAR_SCALE), key], series, results);
}

/** A storey at a time, so that a tall building's are not all held at once. */
export function* drawingSheets(results: Results, scene: Scene): Generator<Sheet> {
  if (!scene.barSets) return;
  const { subjects, cut } = subjectsOf(results, scene);
  const [marks, byId] = [marksIn(results), new Map(subjects.map((subject) => [subject.result.id, subject]))];
  const storeys = byStorey(
    subjects.map(({ result }) => result),
    scene.storeys ?? [],
  );
  const columns: TaggedStorey[] = [];
  for (const [level, { name: storey, elements }] of storeys.entries()) {
    const all = elements.flatMap(({ id }) => byId.get(id) ?? []);
    const keyPlan = keyPlans(all);
    yield* KINDS.flatMap(({ title: kind, scale, takes, groups, frame, draw }): Sheet[] => {
      const own = all.filter(takes);
      if (own.length === 0) return [];
      const tagged = alikeGroups(groups(own), frame).map((alike, i) => ({ tag: `${kind[0]}${i + 1}`, alike }));
      if (kind === 'Columns') columns.push({ name: storey, tagged });
      // The plan of a whole floor is its own key.
      const isKeyed = kind !== 'Slabs' || groups(own).length > 1;
      const figures = tagged.flatMap(({ tag, alike }) => {
        const drawn = draw(alike[0], cut, scale);
        for (const figure of drawn) label(figure, alike, isKeyed ? tag : undefined);
        if (kind === 'Beams')
          labelHanded(
            drawn[0],
            alike.filter((run) => handOf(run) !== handOf(alike[0])),
          );
        return drawn;
      });
      if (isKeyed) figures.unshift(keyPlan(tagged, frame, scale));
      const name = [String(level + 1).padStart(2, '0'), fileName(storey), fileName(kind)].filter(Boolean).join('-');
      const series = { name, title: `${kind}, ${clipped(storey, 60)}`, subjects: own };
      return paged([...figures, ...barList(own, marks, scale)], series, results);
    });
  }
  yield* columnSchedule(columns, cut, results);
}

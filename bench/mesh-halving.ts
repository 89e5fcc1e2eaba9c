// How far utilizations depend on the mesh. Usage: npm run bench:mesh -- [MODEL] [--gravity] [--save FILE]
import { writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { planRun, pullTimed, runPlan } from '../app/stages.js';
import { designBeam } from '../src/design/beam/design-beam.js';
import { FACES } from '../src/design/beam/reinforced-section.js';
import { requiredArea } from '../src/design/beam/required-steel.js';
import { groupBy } from '../src/geometry/groups.js';
import { type BarSet, barsOfSet, cutLength } from '../src/model/bar-sets.js';
import type { ElementResult } from '../src/model/results.js';
import { SETTINGS } from '../src/model/settings-table.js';
import type { Resizable } from '../src/pipeline/sizing/estimates.js';

const TOLERANCE = 0.05;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { gravity: { type: 'boolean' }, save: { type: 'string' } },
});
const pulled = await pullTimed([positionals[0] ?? 'examples/office.ifc']);

/** By element: As,req of each face of each span of a beam, before any bar is laid. */
function steelNeeded({ structure, sizeableOf }: Resizable): number[][] {
  return structure.elements.map(({ members }) =>
    members.flatMap((index) => {
      const member = structure.members[index];
      const subject = member.kind === 'beam' ? sizeableOf(member)?.subject : undefined;
      const cages = subject?.kind === 'beam' ? designBeam(subject.demand, subject.context).cages : [];
      return cages.flatMap(({ required }) => (required ? FACES.map((face) => requiredArea(required[face])) : []));
    }),
  );
}

/** The `drawn` bars are checked as if the model had them. */
async function checkedWith(meshSize: number, drawn: readonly BarSet[] = []) {
  const loads = values.gravity ? { loads: { actions: 'gravity' as const } } : {};
  const building = { ...pulled.building, bars: [...(pulled.building.bars ?? []), ...drawn.flatMap(barsOfSet)] };
  const plan = await planRun({ settings: { analysis: { meshSize }, ...loads } });
  const { results, barSets = [], sizes } = await runPlan({ ...pulled, building }, plan);
  const laid = drawn.length === 0 ? `, ${results.barMarks?.length ?? 0} marks` : '';
  console.log(`${meshSize} mm: ${results.analysis.dof} degrees of freedom${laid}`);
  return { elements: results.elements, barSets, needed: sizes && drawn.length === 0 ? steelNeeded(sizes) : [] };
}

const usual = SETTINGS['analysis.meshSize'].default;
const coarse = await checkedWith(usual);
const fine = await checkedWith(usual / 2);
const { elements: sameBars } = await checkedWith(usual / 2, coarse.barSets);
if (values.save)
  await writeFile(values.save, JSON.stringify({ coarse: coarse.elements, fine: fine.elements, sameBars }));

type Measure = 'sizeUtilization' | 'utilization';

const percent = (share: number): string => `${share < 0 ? '−' : '+'}${Math.abs(100 * share).toFixed(1)}%`;
const isWithin = (change: number): boolean => Math.abs(change) <= TOLERANCE;
const governing = (element: ElementResult, measure: Measure) =>
  measure === 'utilization' ? element.governing : element.sizeCheck?.id;
const changeOf = (was: ElementResult, is: ElementResult, measure: Measure = 'utilization'): number =>
  (is[measure] ?? Number.NaN) / (was[measure] ?? Number.NaN) - 1;

/** Prints how a measure changes, and gives the numbers of the elements in which it changes too much. */
function report(title: string, measure: Measure, finer: readonly ElementResult[]): number[] {
  const changes = coarse.elements
    .flatMap((was, i) =>
      was[measure] && finer[i][measure] !== null ? { was, i, change: changeOf(was, finer[i], measure) } : [],
    )
    .sort((a, b) => Math.abs(b.change) - Math.abs(a.change));
  const misses = changes.filter(({ change }) => !isWithin(change));
  console.log(`\n${title}: ${misses.length} of ${changes.length} elements change by over ${100 * TOLERANCE}%`);
  for (const [kind, own] of groupBy(changes, ({ was }) => was.kind)) {
    const over = own.filter((each) => misses.includes(each)).length;
    console.log(`  ${kind}: ${over} of ${own.length}, at most ${percent(own[0].change)}`);
  }
  const stated = (element: ElementResult): string => `${governing(element, measure)} ${element[measure]?.toFixed(3)}`;
  for (const { was, i, change } of misses)
    console.log(`    ${percent(change)}  ${was.name}: ${stated(was)} became ${stated(finer[i])}`);
  const turned = coarse.elements.flatMap((was, i) => (was.status === finer[i].status ? [] : [[was, finer[i]]]));
  console.log(`  ${turned.length} statuses change`);
  for (const [was, is] of turned) console.log(`    ${was.name}: ${stated(was)} became ${stated(is)}`);
  if (turned.length > 0) process.exitCode = 1;
  return misses.map(({ i }) => i);
}

/** Whether the two layouts differ in size, number or length of the bars of an element's kind and storey, which may run into it. */
function hasOtherBars({ kind, storey }: ElementResult): boolean {
  const near = new Set(coarse.elements.flatMap((own) => (own.kind === kind && own.storey === storey ? own.id : [])));
  const [before, after] = [coarse, fine].map(({ barSets }) =>
    barSets
      .filter(({ host }) => near.has(host))
      .map((set) => `${set.host} ${set.shifts.length} ${set.diameter} ${cutLength(set).toFixed(2)}`)
      .sort()
      .join(),
  );
  return before !== after;
}

/** A jump is put down to whole bars only if what the element needs holds still under both layouts, and as an area of steel. */
function isByWholeBars(i: number, finerBars: readonly ElementResult[]): boolean {
  const was = coarse.elements[i];
  const kept = [changeOf(was, sameBars[i]), changeOf(finerBars[i], fine.elements[i])];
  const steel = coarse.needed[i].map((area, k) => (area === fine.needed[i][k] ? 0 : fine.needed[i][k] / area - 1));
  const isProved = hasOtherBars(was) && [...kept, ...steel].every(isWithin);
  const needs = steel.length > 0 ? `, As,req ${steel.map(percent).join(' and ')}` : '';
  const proof = `${kept.map(percent).join(' and ')} with the bars of each mesh${needs}`;
  console.log(`    ${was.name}: ${proof}${isProved ? '' : ': NOT from whole bars alone'}`);
  return isProved;
}

const drifts = [
  ...report('sizeUtilization', 'sizeUtilization', fine.elements),
  ...report('utilization, with the same bars', 'utilization', sameBars),
];
const jumps = report('utilization, with bars laid anew', 'utilization', fine.elements);
if (jumps.length > 0) {
  console.log('\nWhat those elements need:');
  const { elements: finerBars } = await checkedWith(usual, fine.barSets);
  drifts.push(...jumps.filter((i) => !isByWholeBars(i, finerBars)));
}
if (drifts.length > 0) process.exitCode = 1;

import { capitalised } from '../../model/capitalised.js';
import { bandFor } from '../../model/colours.js';
import { flagsOf, type Held, TOLERANCE_BANDS } from '../../model/flags.js';
import type { ElementResult, Results } from '../../model/results.js';
import type { AsBuiltCheck } from '../../model/tolerance.js';
import { itemWords, productWords, shownValue, toleranceSentence, toleranceUnit } from '../../model/tolerance-words.js';
import { describeWaiver, flagCheckId } from '../../model/waivers.js';
import { checkTitle } from '../facts.js';
import { hasTolerances, isFlagAccepted } from '../flags.js';
import { NO_CAPACITY, STATUS_LABELS } from '../format.js';
import { nameOf } from '../identity.js';
import { IDENTITY } from './element-columns.js';
import { type Cell, type Column, FORMATS, type Sheet, tableSheet } from './table.js';

function statusCell({ tolerance: { status } }: Held): Cell {
  const { label, colour } = TOLERANCE_BANDS[status];
  return status === 'not-measured' ? label : { value: label, fill: colour };
}

const figure = (heading: string, part: 'nominal' | 'lower' | 'upper' | 'deviation'): Column<Held> => [
  heading,
  11,
  ({ tolerance }) => shownValue(tolerance[part], tolerance),
];

const RECORD: readonly Column<Held>[] = [
  ['Item', 26, ({ tolerance }) => capitalised(itemWords(tolerance))],
  ['Where', 22, ({ tolerance }) => tolerance.location],
  ['Status', 14, statusCell],
  figure('Drawn', 'nominal'),
  figure('Lower limit', 'lower'),
  figure('Upper limit', 'upper'),
  figure('Deviation', 'deviation'),
  ['Unit', 7, ({ tolerance }) => toleranceUnit(tolerance).label],
  ['Ratio', 9, ({ tolerance }) => tolerance.ratio, FORMATS.ratio],
  ['Stage', 12, ({ tolerance }) => tolerance.stage],
  ['Clause', 30, ({ tolerance }) => tolerance.clause],
];

function flagSheet(elements: readonly ElementResult[]): Sheet {
  const names = new Map(elements.map((element) => [element.id, nameOf(element)]));
  const waiverOf = ({ element, tolerance }: Held): string | undefined =>
    element.waivers?.filter(({ check }) => check === flagCheckId(tolerance)).map(describeWaiver)[0];
  return tableSheet<Held>('Flags', flagsOf(elements), [
    ...IDENTITY,
    ...RECORD,
    ['Neighbour', 28, ({ tolerance }) => names.get(tolerance.other ?? '')],
    ["Neighbour's id", 26, ({ tolerance }) => tolerance.other],
    ['Message', 90, ({ tolerance }) => toleranceSentence(tolerance)],
    ['Cure', 60, ({ tolerance }) => tolerance.cure],
    ['Accepted', 11, (flag) => (isFlagAccepted(flag) ? 'yes' : 'no')],
    ['Waiver', 40, waiverOf],
    ['Id for a waiver', 40, ({ tolerance }) => flagCheckId(tolerance)],
  ]);
}

function scheduleSheet(elements: readonly ElementResult[]): Sheet {
  const rows = elements.flatMap((element) => element.tolerances.map((tolerance) => ({ element, tolerance })));
  const [name, id, storey] = IDENTITY;
  return tableSheet<Held>('Tolerance schedule', rows, [
    name,
    id,
    storey,
    ['Product', 24, ({ element }) => element.product && productWords(element.product)],
    ...RECORD,
    ['Note', 70, ({ tolerance }) => tolerance.message],
  ]);
}

interface Built {
  readonly element?: ElementResult;
  readonly state: string;
  readonly asBuilt?: AsBuiltCheck;
  /** Of a piece that the design lacks. */
  readonly extra?: { readonly id: string; readonly name: string };
}

function asBuiltSheets({ elements, tolerances }: Results): Sheet[] {
  const missing = new Set(tolerances?.missing);
  const rows: Built[] = [
    ...elements.flatMap((element) => (element.asBuilt ? { element, asBuilt: element.asBuilt, state: 'deviates' } : [])),
    ...elements.filter(({ id }) => missing.has(id)).map((element) => ({ element, state: 'missing' })),
    ...(tolerances?.extra ?? []).map((extra) => ({ extra, state: 'extra' })),
  ];
  const [, , ...place] = IDENTITY;
  const strength = ({ asBuilt }: Built): Cell =>
    asBuilt && { value: STATUS_LABELS[asBuilt.status], fill: bandFor(asBuilt.status, asBuilt.built).colour };
  const built = ({ asBuilt }: Built): Cell => asBuilt?.built ?? (asBuilt?.status === 'fail' ? NO_CAPACITY : null);
  const sheet = tableSheet('As built', rows, [
    ['Element', 34, ({ element, extra }) => (element ? nameOf(element) : extra?.name)],
    ['Id', 26, ({ element, extra }) => (element ?? extra)?.id],
    ...place,
    ['Piece', 11, ({ state }) => state],
    ['Strength as built', 14, strength],
    ['Utilization as designed', 14, ({ asBuilt }) => asBuilt?.designed, FORMATS.ratio],
    ['Utilization as built', 14, built, FORMATS.ratio],
    ['Governing check', 17, ({ asBuilt }) => asBuilt?.governing && checkTitle(asBuilt.governing)],
    ['Checked with', 60, ({ asBuilt }) => asBuilt?.changes.join('; ')],
    ['Reason', 60, ({ asBuilt }) => asBuilt?.reason],
  ]);
  return rows.length > 0 ? [sheet] : [];
}

/** None, where no element has tolerances. */
export const toleranceSheets = (results: Results): Sheet[] =>
  hasTolerances(results)
    ? [flagSheet(results.elements), ...asBuiltSheets(results), scheduleSheet(results.elements)]
    : [];

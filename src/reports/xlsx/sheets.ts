// What results.xlsx says, in engineers' units.

import { type Storey, sourceLabels } from '../../model/building.js';
import { capitalised } from '../../model/capitalised.js';
import type { Check } from '../../model/check.js';
import { bandFor, type ColourBand, colourBand } from '../../model/colours.js';
import { plainSentence } from '../../model/plain-sentence.js';
import type { ElementResult, Results, Waiver } from '../../model/results.js';
import { describeWaiver, waiverSubject } from '../../model/waivers.js';
import { balanceOf, governingCheck, isProvisional, relativeError, worstFirst } from '../digest.js';
import { BAR_ORIGINS, checkTitle } from '../facts.js';
import { inWords, NO_CAPACITY, STATUS_LABELS, shownUnitOf } from '../format.js';
import { IDENTITY, type OfElement } from './element-columns.js';
import { grillageSheets } from './grillage-sheet.js';
import { quantitySheets } from './quantity-sheets.js';
import { settlementSheets } from './settlement-sheets.js';
import { stabilitySheets } from './stability-sheets.js';
import { summarySheet } from './summary-sheet.js';
import { type Cell, type Column, FORMATS, type Sheet, tableSheet } from './table.js';
import { toleranceSheets } from './tolerance-sheets.js';

const statusCell = (status: ElementResult['status'], band: ColourBand): Cell => ({
  value: STATUS_LABELS[status],
  fill: status === 'non-structural' ? undefined : band.colour,
});

const STATUS: Column<OfElement> = [
  'Element status',
  14,
  ({ element }) => statusCell(element.status, colourBand(element)),
];
const PROVISIONAL: Column<OfElement> = ['Provisional', 14, ({ element }) => (isProvisional(element) ? 'yes' : 'no')];

/** Text sorts above any number, as a failure with no capacity should. */
const ratioCell = (ratio: number | null, check: Check | undefined): Cell =>
  ratio ?? (check?.status === 'fail' ? NO_CAPACITY : null);

const described = (waivers: readonly Waiver[] = []): string => waivers.map(describeWaiver).join('; ');

function elementSheet(rows: readonly OfElement[], { sources }: Results): Sheet {
  const files = sourceLabels(sources);
  return tableSheet('Elements', rows, [
    ...IDENTITY,
    ['Status', 14, STATUS[2]],
    ['Utilization', 14, ({ element }) => ratioCell(element.utilization, governingCheck(element)), FORMATS.ratio],
    ['Size utilization', 12, ({ element }) => ratioCell(element.sizeUtilization, element.sizeCheck), FORMATS.ratio],
    ['Governing check', 17, ({ element }) => element.governing && checkTitle(element.governing)],
    PROVISIONAL,
    ['Waivers', 24, ({ element }) => described(element.waivers)],
    ['Size', 27, ({ element }) => element.size],
    ['Material', 12, ({ element }) => element.material.family],
    ['Grade', 10, ({ element }) => element.material.grade],
    ['Material assumed', 11, ({ element }) => (element.material.assumed ? 'yes' : 'no')],
    ['Volume, m³', 11, ({ element }) => element.volume, FORMATS.volume],
    ['Analysed', 12, ({ element }) => (element.analysed ? 'yes' : 'no')],
    ['Verdict', 90, ({ element }) => plainSentence(element)],
    ['Rests on', 60, ({ element }) => element.provisional.join('; ')],
    ['File', 24, ({ element }) => files[element.source]],
    ['Size that would pass', 24, ({ element }) => element.sizeEstimate?.size ?? null],
    ['Size estimate', 90, ({ element }) => element.sizeEstimate?.sentence ?? null],
  ]);
}

function checkSheet(elements: readonly ElementResult[]): Sheet {
  const rows = elements.flatMap((element) => element.checks.map((check) => ({ element, check })));
  const shown = (value: number | null, check: Check): Cell => value && value * shownUnitOf(check).perSi;
  return tableSheet('Checks', rows, [
    ...IDENTITY,
    ['Check', 17, ({ check }) => checkTitle(check.id)],
    ['Status', 13, ({ check }) => statusCell(check.status, bandFor(check.status, check.utilization))],
    ['Utilization', 14, ({ check }) => ratioCell(check.utilization, check), FORMATS.ratio],
    ['Demand', 11, ({ check }) => shown(check.demand, check), FORMATS.quantity],
    ['Capacity', 12, ({ check }) => shown(check.capacity, check), FORMATS.quantity],
    ['Unit', 8, ({ check }) => shownUnitOf(check).label],
    ['Clause', 25, ({ check }) => check.clause],
    ['Combination', 30, ({ check }) => check.combination],
    ['Location', 40, ({ check }) => check.location],
    STATUS,
    PROVISIONAL,
    ['Waiver', 24, ({ element, check }) => described(element.waivers?.filter((waiver) => waiver.check === check.id))],
    ['Reason', 60, ({ check }) => check.reason],
  ]);
}

function reinforcementSheet(elements: readonly ElementResult[]): Sheet {
  const rows = elements.flatMap((element) => (element.reinforcement ? { element, bars: element.reinforcement } : []));
  return tableSheet('Reinforcement', rows, [
    ...IDENTITY,
    STATUS,
    ['Size', 27, ({ element }) => element.size],
    ['Origin', 12, ({ bars }) => BAR_ORIGINS[bars.origin]],
    ['Steel, kg', 11, ({ bars }) => bars.mass, FORMATS.tenths],
    ['Concrete, m³', 11, ({ element }) => element.volume, FORMATS.volume],
    ['Steel, % by volume', 12, ({ bars }) => 100 * bars.ratio, FORMATS.hundredths],
    ['Bars', 90, ({ bars }) => bars.summary],
    ['Note', 60, ({ bars }) => bars.note ?? bars.unlaid],
  ]);
}

const assumptionSheet = ({ assumptions }: Results): Sheet =>
  tableSheet('Assumptions', assumptions, [
    ['What', 36, ({ what }) => capitalised(what)],
    ['Value', 36, ({ value }) => value],
    ['Why', 70, ({ why }) => capitalised(why)],
    ['Elements', 14, ({ elements }) => elements.length || 'the whole run'],
    ['Ids', 60, ({ elements }) => elements.join(' ')],
  ]);

/** A row for each element of a finding, so that it can be filtered by storey. */
function findingSheet({ findings, elements }: Results): Sheet {
  const byId = new Map(elements.map((element) => [element.id, element]));
  const rows = findings.flatMap((finding, index) =>
    (finding.elements.length > 0 ? finding.elements : ['']).map((id) => ({
      finding,
      index,
      id,
      element: byId.get(id),
    })),
  );
  const [name, , ...place] = IDENTITY;
  return tableSheet('Findings', rows, [
    ['No.', 7, ({ index }) => index + 1],
    ['Finding', 22, ({ finding }) => capitalised(inWords(finding.kind))],
    name,
    ['Id', 26, ({ id }) => id],
    ...place,
    ['Message', 90, ({ finding }) => finding.message],
    ['Cure', 70, ({ finding }) => finding.cure],
  ]);
}

function equilibriumSheet({ analysis: { equilibrium } }: Results): Sheet {
  type Case = Column<(typeof equilibrium)[number]>;
  const forces = (['applied', 'reactions'] as const).flatMap((force) =>
    [...'xyz'].map(
      (axis, k): Case => [`${capitalised(force)} ${axis}, kN`, 16, (row) => row[force][k] / 1e3, FORMATS.tenths],
    ),
  );
  return tableSheet('Equilibrium', equilibrium, [
    ['Load case', 24, (row) => row.case],
    ...forces,
    ['Relative error', 15, relativeError, FORMATS.error],
    ['Balances', 11, (row) => (balanceOf([row]).acceptable ? 'yes' : 'no')],
  ]);
}

function waiverSheet(elements: readonly ElementResult[]): Sheet {
  const rows = elements.flatMap((element) => (element.waivers ?? []).map((waiver) => ({ element, waiver })));
  return tableSheet('Waivers', rows, [
    ...IDENTITY,
    STATUS,
    ['Check', 17, ({ waiver }) => capitalised(waiverSubject(waiver))],
    ['State', 10, ({ waiver }) => (waiver.lapsed === null ? 'holds' : 'lapsed')],
    ['Accepted by', 22, ({ waiver }) => waiver.by],
    ['Date', 12, ({ waiver }) => waiver.date],
    ['Reason', 60, ({ waiver }) => waiver.reason],
    ['Why it lapsed', 60, ({ waiver }) => waiver.lapsed],
  ]);
}

/** Elements stand worst first. `levels` put the storeys in order. */
export function sheetsOf(results: Results, levels: readonly Storey[] = []): Sheet[] {
  const elements = worstFirst(results.elements);
  return [
    summarySheet(results),
    elementSheet(
      elements.map((element) => ({ element })),
      results,
    ),
    checkSheet(elements),
    reinforcementSheet(elements),
    ...quantitySheets(results, levels),
    assumptionSheet(results),
    findingSheet(results),
    equilibriumSheet(results),
    ...grillageSheets(results),
    ...settlementSheets(results),
    ...stabilitySheets(results),
    ...toleranceSheets(results),
    waiverSheet(elements),
  ];
}

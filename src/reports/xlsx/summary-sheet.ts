import { capitalised } from '../../model/capitalised.js';
import { COLOUR_BANDS, FAR_OVER } from '../../model/colours.js';
import type { Results } from '../../model/results.js';
import { isAccepted } from '../../model/waivers.js';
import { countWithStatus, headline, isProvisional, STATUS_ORDER } from '../digest.js';
import { alarmsOf, basisFacts, factorsOf, TWO_UTILIZATIONS } from '../facts.js';
import { FLAG_MEANINGS, flagHeadline, hasTolerances, toleranceFacts } from '../flags.js';
import { counted, STATUS_LABELS } from '../format.js';
import { titleOf } from '../identity.js';
import { stabilityFacts } from '../stability.js';
import { type Cell, FORMATS, type Sheet, styled } from './table.js';

type Line = readonly [label: Cell, value: Cell];

const COLOURS =
  "An element's colour shows its size utilization where the bars were designed, and its utilization where they are known. " +
  'The utilization of an element that is not checked covers only the checks that were made.';

const block = (title: string, lines: readonly Line[]): (readonly Cell[])[] =>
  lines.length > 0 ? [[], [{ value: title, bold: true }], ...lines] : [];

export function summarySheet(results: Results): Sheet {
  const { elements, basis, analysis, overrides } = results;
  const weight = (newtons: number): Cell => ({ value: newtons / 1e3, format: FORMATS.tenths });
  const rows: (readonly Cell[])[] = [
    [
      { value: 'Loadpath results', bold: true },
      { value: titleOf(results), bold: true },
    ],
    ['Project', results.name],
    ...alarmsOf(results).map((alarm): Line => [{ value: 'Warning', fill: FAR_OVER.colour }, alarm.join(' ')]),
    ['Outcome', { value: headline(elements), bold: true }],
    ...block('Basis', basisFacts(results)),
    ...block('Stability', stabilityFacts(results)),
    ...block(
      'Tolerances',
      hasTolerances(results)
        ? [['Flags', flagHeadline(results)], ...toleranceFacts(results), ['Meaning', FLAG_MEANINGS]]
        : [],
    ),
    ...block('Elements', [
      ...STATUS_ORDER.map((status): Line => [capitalised(STATUS_LABELS[status]), countWithStatus(elements, status)]),
      ['Provisional verdicts', elements.filter(isProvisional).length],
      ['Accepted by waiver, still failing', elements.filter(isAccepted).length],
      ['Analysed weight, kN', weight(analysis.weight.analysed)],
      ['Weight of the solids, kN', weight(analysis.weight.solids)],
    ]),
    ...block(
      'Load cases',
      basis.loadCases.map(({ id, description }) => [id, description]),
    ),
    ...block(
      'Combinations',
      basis.combinations.map((one) => [one.name, `${capitalised(one.limitState)}, ${one.clause}: ${factorsOf(one)}`]),
    ),
    ...block(
      'Overrides',
      overrides.map(({ where, set, elements: changed }) => [
        where,
        `${set}; acted on ${counted(changed.length, 'element')}`,
      ]),
    ),
    ...block('Reading the sheets', [
      ['Two utilizations', TWO_UTILIZATIONS],
      ['Colours', COLOURS],
      ...COLOUR_BANDS.map(({ label, colour }): Line => [null, { value: label, fill: colour }]),
    ]),
  ];
  const wrapped = rows.map((row) => row.map((cell) => ({ ...styled(cell), wraps: true })));
  return { name: 'Summary', widths: [36, 100], isTable: false, rows: wrapped };
}

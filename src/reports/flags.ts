// What the reports and the viewer say of a run's tolerances.

import { capitalised } from '../model/capitalised.js';
import { type Flag, flagsOf, type Held, measuredCounts, TOLERANCE_LABELS } from '../model/flags.js';
import type { ElementResult, Results } from '../model/results.js';
import type { Tolerance } from '../model/tolerance.js';
import {
  deviationText,
  itemWords,
  productWords,
  rangeText,
  shownValue,
  withToleranceUnit,
} from '../model/tolerance-words.js';
import { flagWaiver } from '../model/waivers.js';
import { failingAsBuilt, groupsOf } from './digest.js';
import { type Fact, known } from './facts.js';
import { counted, formatCount } from './format.js';
import { nameOrSize } from './identity.js';

export const FLAG_MEANINGS =
  '"Needs review" is a measurement outside its limit: an engineer may still accept it. "At risk" is a detail drawn ' +
  'with too little room for the permitted deviations. No flag changes a strength verdict.';

export const hasTolerances = ({ elements }: Results): boolean =>
  elements.some(({ tolerances }) => tolerances.length > 0);

export const isFlagAccepted = ({ element, tolerance }: Held): boolean => flagWaiver(element, tolerance) !== undefined;

/** Such as "Plumb needs review" or "Joint width at risk". */
export const flagTitle = (tolerance: Tolerance): string =>
  `${capitalised(itemWords(tolerance))} ${TOLERANCE_LABELS[tolerance.status]}`;

/** Flags of one status and item, in the order of their worst. */
export const flagsByItem = (flags: readonly Flag[]): Flag[][] =>
  groupsOf(flags, ({ tolerance }) => flagTitle(tolerance))
    .map(([, group]) => group)
    .sort((a, b) => flags.indexOf(a[0]) - flags.indexOf(b[0]));

/** Gives a flag's element by name, and its neighbour. */
export function flagNamer(elements: readonly ElementResult[], name = nameOrSize): (held: Held) => string {
  const byId = new Map(elements.map((element) => [element.id, element]));
  return ({ element, tolerance }) => {
    const other = byId.get(tolerance.other ?? '');
    return other ? `${name(element)} and ${name(other)}` : name(element);
  };
}

/** Such as "+31 mm against ±25.4 mm". */
export const flagFigures = (tolerance: Tolerance): string =>
  [deviationText(tolerance), rangeText(tolerance)].filter(Boolean).join(' against ');

/** An advisory sets the deviation that the standard permits against the room that the drawing leaves. */
export function recordFacts(tolerance: Tolerance): Fact[] {
  const isAdvisory = tolerance.stage === 'design';
  const nominal = shownValue(tolerance.nominal, tolerance);
  return known({
    Where: tolerance.location,
    Drawn: nominal !== null && withToleranceUnit(nominal, tolerance),
    [isAdvisory ? 'Worst deviation' : 'Deviation']: deviationText(tolerance),
    [isAdvisory ? 'Room for' : 'Permitted']: rangeText(tolerance),
    Clause: tolerance.clause,
    From: tolerance.origin,
  });
}

export function productText({ product }: ElementResult): string | undefined {
  if (!product) return undefined;
  return `${capitalised(productWords(product))} (${product.assumed ? 'assumed: ' : ''}${product.evidence})`;
}

/** The flags of a run in a sentence or two. It never lets "no flag" pass for "measured and found good". */
export function flagHeadline({ elements, tolerances }: Results, flags = flagsOf(elements)): string {
  const exceeding = flags.filter(({ tolerance }) => tolerance.status === 'exceeds').length;
  const [atRisk, accepted] = [flags.length - exceeding, flags.filter(isFlagAccepted).length];
  const isMeasured = elements.some((element) => measuredCounts(element.tolerances).measured > 0);
  const parts = [
    exceeding > 0 && `${counted(exceeding, 'measurement')} ${exceeding > 1 ? 'need' : 'needs'} review`,
    atRisk > 0 && `${counted(atRisk, 'detail')} ${atRisk > 1 ? 'are' : 'is'} at risk`,
    accepted > 0 && `${formatCount(accepted)} accepted`,
  ].filter(Boolean);
  const [failing, missing] = [failingAsBuilt(elements).length, tolerances?.missing.length ?? 0];
  return [
    parts.length > 0 ? `${parts.join('; ')}.` : 'No flag.',
    failing > 0 && `${counted(failing, 'element')} ${failing > 1 ? 'fail' : 'fails'} as built.`,
    missing > 0 && `${counted(missing, 'piece')} ${missing > 1 ? 'are' : 'is'} missing as built.`,
    !isMeasured && 'Nothing was measured.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** What the tolerance results rest on, and how far they reach. */
export function toleranceFacts({ elements, tolerances }: Results): Fact[] {
  const counts = elements.filter((one) => one.tolerances.length > 0).map((one) => measuredCounts(one.tolerances));
  const total = (part: 'measured' | 'unmeasured'): number => counts.reduce((sum, count) => sum + count[part], 0);
  const pieces = `${formatCount(counts.filter(({ measured }) => measured > 0).length)} of ${counted(counts.length, 'piece')}`;
  const from = tolerances?.measuredFrom.length ? `, from ${tolerances.measuredFrom.join(', ')}` : '';
  const reach = `${counted(total('measured'), 'item')} on ${pieces}${from}; ${formatCount(total('unmeasured'))} not measured`;
  const extra = tolerances?.extra.length ?? 0;
  return known({
    Standards: tolerances?.standards.join('; '),
    Measured: (total('measured') > 0 || from !== '') && reach,
    Extra: extra > 0 && `${counted(extra, 'piece')} built that the design lacks`,
  });
}

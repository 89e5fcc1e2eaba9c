// A run's verdicts as the rows that Speckle lists beside the model. A click on a row isolates its objects.
import type { ObjectResult } from '../../connector/speckle/automate/report-status.js';
import type { Identity } from '../../connector/speckle/version.js';
import { capitalised } from '../../src/model/capitalised.js';
import { overlayUtilization } from '../../src/model/colours.js';
import { flagsOf } from '../../src/model/flags.js';
import { plainSentence } from '../../src/model/plain-sentence.js';
import type { ElementResult, Results } from '../../src/model/results.js';
import { toleranceSentence } from '../../src/model/tolerance-words.js';
import { describeWaiver, failureWaivers, flagWaiver, isAccepted } from '../../src/model/waivers.js';
import {
  byReason,
  findingsByKind,
  governingCheck,
  groupsOf,
  hasVerdict,
  isProvisional,
  worstFirst,
} from '../../src/reports/digest.js';
import { flagNamer, flagTitle, isFlagAccepted } from '../../src/reports/flags.js';
import { counted, inWords } from '../../src/reports/format.js';
import { kindsOf, nameOf } from '../../src/reports/identity.js';

interface Row extends Pick<ObjectResult, 'level' | 'category' | 'message'> {
  readonly elements: readonly ElementResult[];
  readonly gradient?: ReadonlyMap<ElementResult, number>;
}

/** What the gradient shows for a failure with no capacity, unless another element is higher still. */
const NO_CAPACITY_SHOWN = 2;

function guessesOf(elements: readonly ElementResult[]): string {
  const guesses = new Set(elements.flatMap(({ provisional }) => provisional));
  return guesses.size > 0 ? ` Provisional: ${[...guesses].join('; ')}.` : '';
}

function failures(elements: readonly ElementResult[]): Row[] {
  const failing = worstFirst(elements.filter(({ status }) => status === 'fail'));
  const categoryOf = (element: ElementResult): string =>
    capitalised(inWords(governingCheck(element)?.id ?? 'fails')) +
    (isAccepted(element) ? ', accepted as reviewed' : '');
  return groupsOf(failing, categoryOf).map(([category, group]) => {
    const [worst] = group;
    const waivers = new Set(group.flatMap((element) => failureWaivers(element).map(describeWaiver)));
    const lead = `${kindsOf(group)}. The worst is ${nameOf(worst)}. ${plainSentence(worst)}`;
    const message = [`${lead} (${governingCheck(worst)?.clause}).${guessesOf(group)}`, ...waivers].join(' ');
    return { level: 'ERROR', category, message, elements: group };
  });
}

/** A flag is a warning, and never fails the run. */
function flags(elements: readonly ElementResult[]): Row[] {
  const byId = new Map(elements.map((element) => [element.id, element]));
  const named = flagNamer(elements);
  const groups = groupsOf(
    flagsOf(elements),
    (flag) =>
      `Tolerance: ${flagTitle(flag.tolerance).toLowerCase()}${isFlagAccepted(flag) ? ', accepted as reviewed' : ''}`,
  );
  return groups.map(([category, group]) => {
    const [worst] = group;
    const { clause, cure } = worst.tolerance;
    const waivers = group.flatMap(({ element, tolerance }) => flagWaiver(element, tolerance) ?? []).map(describeWaiver);
    const lead = `${counted(group.length, 'flag')}. The worst is at ${named(worst)}. ${toleranceSentence(worst.tolerance)}`;
    const message = [`${lead} (${clause}).`, ...(cure ? [cure] : []), ...new Set(waivers)].join(' ');
    const ids = new Set(group.flatMap((flag) => flag.elements));
    return { level: 'WARNING', category, message, elements: [...ids].flatMap((id) => byId.get(id) ?? []) };
  });
}

function findings({ findings, elements }: Results): Row[] {
  const byId = new Map(elements.map((element) => [element.id, element]));
  return findingsByKind(findings).map(([kind, group]) => {
    const [{ message, cure }] = group;
    const more = group.length > 1 ? ` The report lists ${group.length - 1} more like it.` : '';
    return {
      level: 'WARNING',
      category: `Model: ${inWords(kind)}`,
      message: `${message}${cure ? ` ${cure}` : ''}${more}`,
      elements: group.flatMap((finding) => finding.elements).flatMap((id) => byId.get(id) ?? []),
    };
  });
}

function passes({ elements, basis }: Results): Row[] {
  const passing = elements.filter(({ status }) => status === 'pass');
  return groupsOf(passing, (element) => (isProvisional(element) ? 'Pass, provisional' : 'Pass')).map(
    ([category, group]) => ({
      level: 'SUCCESS',
      category,
      message: `${kindsOf(group)}, under ${basis.loading}.${guessesOf(group)}`,
      elements: group,
    }),
  );
}

function heatMap(elements: readonly ElementResult[]): Row[] {
  const checked = elements.filter(hasVerdict);
  const highest = checked.reduce((most, one) => Math.max(most, overlayUtilization(one) ?? 0), NO_CAPACITY_SHOWN);
  const shown = (element: ElementResult): number => {
    const rounded = Math.ceil((overlayUtilization(element) ?? highest) * 1000) / 1000;
    return element.status === 'fail' ? Math.max(rounded, 1.001) : rounded;
  };
  const message =
    'Above 1.0 fails; no capacity shows as the highest value. Where Loadpath chose the bars, this is the size utilization.';
  const gradient = new Map(checked.map((element) => [element, shown(element)]));
  return checked.length > 0 ? [{ level: 'INFO', category: 'Utilization', message, elements: checked, gradient }] : [];
}

function withoutVerdict(elements: readonly ElementResult[], status: 'not-checked' | 'non-structural'): Row[] {
  const label = status === 'not-checked' ? 'Not checked' : 'Non-structural';
  return byReason(elements, status).map(([reason, group]) => ({
    level: status === 'not-checked' ? 'WARNING' : 'INFO',
    category: label,
    message: `${kindsOf(group)}. ${reason}`,
    elements: group,
  }));
}

/** `identities` are by element id. */
export function objectResults(results: Results, identities: ReadonlyMap<string, Identity>): ObjectResult[] {
  const { elements } = results;
  const rows = [
    ...failures(elements),
    ...withoutVerdict(elements, 'not-checked'),
    ...flags(elements),
    ...findings(results),
    ...passes(results),
    ...heatMap(elements),
    ...withoutVerdict(elements, 'non-structural'),
  ];
  return rows.map(({ elements, gradient, ...words }): ObjectResult => {
    const known = elements.flatMap((element) => {
      const identity = identities.get(element.id);
      return identity ? [{ ...identity, gradientValue: gradient?.get(element) ?? 0 }] : [];
    });
    // Copies share an object id, and the highest of their values must be the one that stays.
    const rising = known.toSorted((a, b) => a.gradientValue - b.gradientValue);
    const gradientValues = Object.fromEntries(
      rising.map(({ objectId, gradientValue }) => [objectId, { gradientValue }]),
    );
    return {
      ...words,
      objectAppIds: Object.fromEntries(known.map(({ objectId, applicationId }) => [objectId, applicationId])),
      metadata: gradient ? { gradient: true, gradientValues } : null,
      visualOverrides: null,
    };
  });
}

import type { Check } from '../model/check.js';
import type { ElementResult, Results } from '../model/results.js';
import {
  balanceOf,
  countWithStatus,
  governingCheck,
  groupsOf,
  hasVerdict,
  headline,
  isProvisional,
  notCheckedByReason,
  STATUS_ORDER,
  weightAgreement,
  worstFirst,
} from './digest.js';
import {
  counted,
  formatCount,
  formatKilo,
  formatQuantity,
  formatUtilization,
  inWords,
  NO_CAPACITY,
  nameOf,
  STATUS_LABELS,
} from './format.js';
import { clipped, LINE_WIDTH, type Paint, padded, painter, wrapped } from './terminal.js';

const MOST_MEMBERS = 10;
const FEWEST_MEMBERS = 5;
const MOST_ITEMS = 6;
const COLUMNS = { status: 5, name: 29, ratio: 6, governing: 47 };

/** A run in one screen of a terminal 100 columns wide. Ends with a line break. */
export function renderSummary(results: Results, options: { readonly colour: boolean }): string {
  const paint = painter(options.colour);
  const sections = [
    heading(results, paint),
    [...counts(results, paint), ...equilibrium(results, paint)],
    worstMembers(results, paint),
    list('Not checked', notChecked(results), paint),
    list('Findings', findings(results), paint),
    list('Assumed', assumptions(results), paint),
  ];
  const shown = sections.filter((lines) => lines.length > 0);
  return `${shown.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

function heading({ name, basis }: Results, paint: Paint): string[] {
  const notCovered = basis.notCovered.length > 0 ? ` Not covered: ${basis.notCovered.join(', ')}.` : '';
  return [
    paint('bold', clipped(`${clipped(name, 40)}: ${basis.title}`, LINE_WIDTH)),
    ...wrapped('', `Loading: ${basis.loading}.${notCovered}`).map((line) => paint('yellow', line)),
  ];
}

function counts({ elements }: Results, paint: Paint): string[] {
  const tally = STATUS_ORDER.map(
    (status) => `${formatCount(countWithStatus(elements, status))} ${STATUS_LABELS[status]}`,
  );
  const provisional = elements.filter(isProvisional);
  const guesses = groupsOf(
    provisional.flatMap((element) => element.provisional),
    (reason) => reason,
  ).map(([reason, uses]) => `${reason} (${formatCount(uses.length)})`);
  const marked = `${counted(provisional.length, 'verdict')}, marked *: ${guesses.join('; ')}`;
  return [
    paint(countWithStatus(elements, 'fail') > 0 ? 'red' : 'bold', headline(elements)),
    `Elements     ${tally.join(', ')}`,
    ...wrapped('Provisional  ', provisional.length > 0 ? marked : 'none', 2),
  ];
}

function equilibrium({ analysis }: Results, paint: Paint): string[] {
  if (analysis.equilibrium.length === 0) return ['Equilibrium  no load case was solved'];
  const balance = balanceOf(analysis.equilibrium);
  const weight = weightAgreement(analysis.weight);
  const cases = counted(analysis.equilibrium.length, 'load case');
  const [analysed, solids] = [analysis.weight.analysed, analysis.weight.solids].map(formatKilo);
  const weights = `Weight       ${analysed} kN analysed, ${solids} kN in the solids (${weight.error})`;
  return [
    balance.acceptable
      ? `Equilibrium  reactions balance the loads in ${cases} (relative error ${balance.error})`
      : paint('red', `Equilibrium  NOT MET: relative error ${balance.error}. Do not rely on these results.`),
    weight.acceptable ? weights : paint('red', `${weights}: they disagree`),
  ];
}

function worstMembers({ elements }: Results, paint: Paint): string[] {
  const failing = countWithStatus(elements, 'fail');
  const room = Math.min(MOST_MEMBERS, Math.max(FEWEST_MEMBERS, failing));
  const worst = worstFirst(elements.filter(hasVerdict)).slice(0, room);
  if (worst.length === 0) return [];
  const title = padded('Worst members', 2 + COLUMNS.status + 1 + COLUMNS.name + 1);
  return [
    paint('bold', `${title}${'Util.'.padStart(COLUMNS.ratio)}${'Size'.padStart(COLUMNS.ratio + 1)}  Governing check`),
    ...worst.map((element) => memberLine(element, paint)),
    ...(failing > room ? [`  and ${counted(failing - room, 'more failing element')}`] : []),
    '  Util. is demand over capacity with the bars; Size is with the most bars that the outline can take.',
  ];
}

function memberLine(element: ElementResult, paint: Paint): string {
  const check = governingCheck(element);
  const status = padded(`${element.status}${isProvisional(element) ? '*' : ''}`, COLUMNS.status);
  const [utilization, size] = [
    formatUtilization(element.utilization, check),
    formatUtilization(element.sizeUtilization, element.sizeCheck),
  ].map((ratio) => (ratio === NO_CAPACITY ? 'no cap' : ratio).padStart(COLUMNS.ratio));
  const verdict = paint(element.status === 'fail' ? 'red' : 'cyan', status);
  const phrase = check ? clipped(checkPhrase(check), COLUMNS.governing) : '';
  return `  ${verdict} ${padded(nameOf(element), COLUMNS.name)} ${utilization} ${size}  ${phrase}`.trimEnd();
}

function checkPhrase(check: Check): string {
  const capacity = check.utilization === null ? NO_CAPACITY : formatQuantity(check.capacity, check);
  return `${inWords(check.id)}: ${formatQuantity(check.demand, check)} against ${capacity}`;
}

function notChecked({ elements }: Results): string[] {
  return notCheckedByReason(elements).map(([reason, group]) => {
    const kinds = groupsOf(group, ({ kind }) => (kind === 'other' ? 'other element' : kind));
    return `${kinds.map(([kind, members]) => counted(members.length, kind)).join(', ')}: ${reason}`;
  });
}

function findings(results: Results): string[] {
  return groupsOf(results.findings, ({ kind }) => kind).map(([kind, group]) => {
    const label = group.length > 1 ? `${inWords(kind)} (first of ${formatCount(group.length)})` : inWords(kind);
    return `${label}: ${group[0].message}`;
  });
}

function assumptions(results: Results): string[] {
  return results.assumptions.map(({ what, value, elements }) => {
    const reach = elements.length > 0 ? ` (${counted(elements.length, 'element')})` : '';
    return `${what}: ${value}${reach}`;
  });
}

function list(title: string, items: readonly string[], paint: Paint): string[] {
  if (items.length === 0) return [];
  const rest = items.length - MOST_ITEMS;
  return [
    paint('bold', title),
    ...items.slice(0, MOST_ITEMS).flatMap((item) => wrapped('  - ', item, 2)),
    ...(rest > 0 ? [`  and ${formatCount(rest)} more in the report`] : []),
  ];
}

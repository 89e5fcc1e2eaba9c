import type { Check } from '../model/check.js';
import type { ElementResult, Results } from '../model/results.js';
import {
  balanceOf,
  byGoverningCheck,
  byReason,
  countWithStatus,
  governingCheck,
  groupsOf,
  hasFailure,
  headline,
  isProvisional,
  overridingFinding,
  STATUS_ORDER,
  volumeOf,
  weightAgreement,
  worstFirst,
} from './digest.js';
import { toleranceLines } from './flag-summary.js';
import {
  counted,
  formatCount,
  formatKilo,
  formatQuantity,
  formatUtilization,
  formatVolume,
  inWords,
  NO_CAPACITY,
  STATUS_LABELS,
} from './format.js';
import { descriptionOf, givenName, kindsOf, titleOf } from './identity.js';
import { stabilityFacts } from './stability.js';
import { assumptions, bullet, cureLines, findings, list, overrides, unusedRows, waivers } from './summary-lists.js';
import { clipped, LINE_WIDTH, type Paint, padded, painter, wrapped } from './terminal.js';

const MOST_MEMBERS = 10;
const FEWEST_MEMBERS = 5;
const MOST_SURVEY_ROWS = 12;
const MOST_REASONS = 4;
const MOST_SET_ASIDE = 2;
const COLUMNS = { status: 5, member: 50, ratio: 6, id: 26 };
const INDENT = ' '.repeat(2 + COLUMNS.status + 1);

/** A run in one screen of a terminal 100 columns wide. Ends with a line break. */
export function renderSummary(results: Results, options: { readonly colour: boolean }): string {
  const paint = painter(options.colour);
  const sections = [
    overriding(results, paint),
    heading(results, paint),
    [...counts(results, paint), ...setAside(results), ...equilibrium(results, paint)],
    stabilityFacts(results).flatMap(([label, text]) => wrapped(label.padEnd('Provisional  '.length), text, 2)),
    worstMembers(results, paint),
    toleranceLines(results, paint),
    list('Survey rows that are not used', unusedRows(results), paint, MOST_SURVEY_ROWS),
    list('Findings', findings(results), paint),
    list('Not checked', byReason(results.elements, 'not-checked').map(reasonText).map(bullet), paint, MOST_REASONS),
    list('Accepted as reviewed, and still failing', waivers(results, false), paint),
    list('Accepted as reviewed, and still flagged', waivers(results, true), paint),
    list('Overrides', overrides(results), paint),
    list('Assumed', assumptions(results), paint),
  ];
  const shown = sections.filter((lines) => lines.length > 0);
  return `${shown.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

function overriding(results: Results, paint: Paint): string[] {
  const finding = overridingFinding(results);
  if (!finding) return [];
  return [...wrapped('', finding.message, 3).map((line) => paint('red', line)), ...cureLines('', finding.cure)];
}

/** A whole subject has a short name. The fine print would push the verdicts off the screen. */
function listOfGaps(gaps: readonly string[]): string {
  const broad = gaps.filter((gap) => gap.length <= 35 || /^(earthquake|fire)/.test(gap));
  const rest = gaps.length - broad.length;
  return [...broad, ...(rest > 0 ? [`and ${rest} more that the report lists`] : [])].join(', ');
}

function heading(results: Results, paint: Paint): string[] {
  const { basis } = results;
  const notCovered = basis.notCovered.length > 0 ? ` Not covered: ${listOfGaps(basis.notCovered)}.` : '';
  return [
    paint('bold', clipped(`${clipped(titleOf(results), 55)}: ${basis.title}`, LINE_WIDTH)),
    ...(basis.notice ? wrapped('', `${basis.notice}.`) : []).map((line) => paint('yellow', line)),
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
    ...wrapped('', headline(elements), 2).map((line) => paint(hasFailure(elements) ? 'red' : 'bold', line)),
    `Elements     ${tally.join(', ')}`,
    ...wrapped('Provisional  ', provisional.length > 0 ? marked : 'none', 3),
  ];
}

const reasonText = ([reason, group]: [string, ElementResult[]]): string =>
  `${kindsOf(group)} (${formatVolume(volumeOf(group))} m³): ${reason}`;

function setAside({ elements }: Results): string[] {
  const groups = byReason(elements, 'non-structural');
  const rest = groups.slice(MOST_SET_ASIDE).flatMap(([, group]) => group);
  const lines = groups.slice(0, MOST_SET_ASIDE).map(reasonText);
  if (rest.length > 0)
    lines.push(
      `and ${formatCount(rest.length)} more (${formatVolume(volumeOf(rest))} m³) for other reasons, in the report`,
    );
  return lines.flatMap((line, i) => wrapped((i === 0 ? 'Set aside' : '').padEnd('Provisional  '.length), line, 1));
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

/** The worst of each group comes before the second of any, so that one common failure hides no other. */
function sampleOf(groups: readonly ElementResult[][], room: number): ElementResult[] {
  const rounds = Array.from({ length: room }, (_, place) => groups.flatMap((group) => group[place] ?? []));
  return rounds.flat().slice(0, room);
}

function worstMembers({ elements }: Results, paint: Paint): string[] {
  const [failing, passing] = (['fail', 'pass'] as const).map((status) =>
    byGoverningCheck(elements.filter((element) => element.status === status)),
  );
  const failures = sampleOf(failing, Math.min(MOST_MEMBERS, Math.max(FEWEST_MEMBERS, failing.length)));
  const shown = [...failures, ...sampleOf(passing, Math.max(0, FEWEST_MEMBERS - failures.length))];
  if (shown.length === 0) return [];
  const leaders = new Map(failing.map((group) => [group[0], group.length]));
  const hidden = countWithStatus(elements, 'fail') - failures.length;
  const titles = ['Util.', 'Size'].map((title) => title.padStart(COLUMNS.ratio)).join(' ');
  return [
    paint('bold', `${padded('Worst members', INDENT.length + COLUMNS.member)} ${titles}  Id`),
    ...worstFirst(shown).flatMap((element) => memberLines(element, leaders.get(element) ?? 1, paint)),
    ...(hidden > 0 ? [`  and ${counted(hidden, 'more failing element')} in the report`] : []),
    '  Util. is demand over capacity with the bars; Size is with the most bars that the outline can take.',
  ];
}

/** `alike` counts the failing elements of which this one is the worst. */
function memberLines(element: ElementResult, alike: number, paint: Paint): string[] {
  const check = governingCheck(element);
  const status = padded(`${element.status}${isProvisional(element) ? '*' : ''}`, COLUMNS.status);
  const ratios = [
    formatUtilization(element.utilization, check),
    formatUtilization(element.sizeUtilization, element.sizeCheck),
  ].map((ratio) => (ratio === NO_CAPACITY ? 'no cap' : ratio).padStart(COLUMNS.ratio));
  const verdict = paint(element.status === 'fail' ? 'red' : 'cyan', status);
  const member = padded(descriptionOf(element), COLUMNS.member);
  const phrase = check && checkPhrase(check) + (alike > 1 ? ` (worst of ${formatCount(alike)})` : '');
  const name = givenName(element);
  const details = [phrase, name && `"${name}"`].filter(Boolean).join('  ');
  return [
    `  ${verdict} ${member} ${ratios.join(' ')}  ${clipped(element.id, COLUMNS.id)}`,
    INDENT + clipped(details, LINE_WIDTH - INDENT.length),
  ];
}

function checkPhrase(check: Check): string {
  const capacity = check.utilization === null ? NO_CAPACITY : formatQuantity(check.capacity, check);
  return `${inWords(check.id)}: ${formatQuantity(check.demand, check)} against ${capacity}`;
}

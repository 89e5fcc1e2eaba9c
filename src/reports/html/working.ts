// The working of the checks that decide the outcome.
import type { Step } from '../../model/calculation.js';
import type { Check } from '../../model/check.js';
import { colourBand } from '../../model/colours.js';
import { plainSentence } from '../../model/plain-sentence.js';
import type { ElementResult, Results } from '../../model/results.js';
import { describeWaiver } from '../../model/waivers.js';
import { abridgedNote, isAbridged } from '../abridged.js';
import { byGoverningCheck, governingCheck, hasVerdict, isProvisional, worstFirst } from '../digest.js';
import { checkFacts, checkTitle, elementFacts, type Fact } from '../facts.js';
import { counted, formatCount, formatQuantity, formatStepValue, formatUtilization, STATUS_LABELS } from '../format.js';
import { phrasesOf, standsOutInProse, type Token } from '../formula.js';
import { descriptionOf, nameOf } from '../identity.js';
import type { StoreyGroup } from '../storeys.js';
import { type Content, factList, html, LINE_BREAK, type Markup, table } from './markup.js';
import { chip } from './overview.js';
import { kindsOn, markedName, ratiosOf } from './storeys.js';

/** An element's working takes about 10 kB and a page. These keep the file small enough to mail. */
const MOST_WORKED = { failing: 150, passing: 100 };
const MOST_LISTED = 2000;

function formula(text: string): Content {
  const set = (token: Token, prose: boolean): Content =>
    token.type === 'symbol' && (!prose || standsOutInProse(token))
      ? html`<i>${token.base}</i>${token.mark}${token.subscript && html`<sub>${token.subscript}</sub>`}`
      : token.text;
  const line = (tokens: readonly Token[], prose: boolean): Content =>
    tokens.map((token, i) => {
      if (isExponent(tokens, i)) return html`<sup>${token.text}</sup>`;
      return !isExponent(tokens, i + 1) && set(token, prose);
    });
  return phrasesOf(text).map(({ tokens, prose }, i) => [i > 0 && ', ', line(tokens, prose)]);
}

const isExponent = (tokens: readonly Token[], i: number): boolean =>
  tokens[i]?.type === 'number' && tokens[i - 1]?.text === '^';

export function stepLine(step: Step): Markup {
  // Such as "strain compatibility", which names a method and equals nothing.
  const isMethod = phrasesOf(step.formula ?? '')[0].tokens[0]?.type === 'word';
  const derived = step.formula && [isMethod ? ': ' : ' = ', formula(step.formula)];
  const note = step.note && html` <small>${step.note}</small>`;
  return html`<li><span>${formula(step.symbol)}${derived}${note}</span> <b>${formatStepValue(step)}</b></li>`;
}

export const checkWorking = (check: Check): Markup =>
  html`<h4>Working: ${checkTitle(check.id).toLowerCase()}</h4>
    <p class="quiet">${checkFacts(check)
      .map(([label, value]) => `${label}: ${value}`)
      .join(' · ')}</p>
    <ol>${check.steps.map(stepLine)}</ol>`;

const checkRow = (check: Check, title: string): Content[] => [
  title,
  check.clause,
  html`<span class="${check.status}">${STATUS_LABELS[check.status]}</span> <small>${check.reason}</small>`,
  formatQuantity(check.demand, check),
  formatQuantity(check.capacity, check),
  formatUtilization(check.utilization, check),
];

function elementWorking(element: ElementResult, results: Results): Markup {
  const { checks, sizeCheck, provisional, waivers = [] } = element;
  const facts: Fact[] = [
    ...elementFacts(element, results),
    ...(isProvisional(element) ? [['Provisional', provisional.join('; ')] as const] : []),
    ...waivers.map((waiver) => ['Waiver', describeWaiver(waiver)] as const),
  ];
  const rows = checks.map((check) => checkRow(check, checkTitle(check.id)));
  if (sizeCheck) rows.push(checkRow(sizeCheck, `Size check: ${checkTitle(sizeCheck.id).toLowerCase()}`));
  const worked = checks.filter((check) => check.status === 'fail' || check === governingCheck(element));
  return html`<div class="worked"><div class="lead"><h3>${chip(colourBand(element))} ${nameOf(element)}
    <span class="quiet">${descriptionOf(element)}</span></h3>
    <p class="${element.status}">${plainSentence(element)}</p>
    ${element.sizeEstimate && html`<p>${element.sizeEstimate.sentence}</p>`}${factList(facts)}
    ${table(['Check', 'Clause', 'Status', 'Demand', 'Capacity', 'Utilization'], rows, 3)}</div>
    ${worked.map(checkWorking)}</div>${LINE_BREAK}`;
}

/** The worst of each way of failing comes before the second of any, so that one common failure hides no other. */
function workedFailures(failing: readonly ElementResult[]): ElementResult[] {
  const groups = byGoverningCheck(failing);
  const rounds = Array.from({ length: MOST_WORKED.failing }, (_, place) =>
    groups.flatMap((group) => group[place] ?? []),
  );
  return worstFirst(rounds.flat().slice(0, MOST_WORKED.failing));
}

function otherFailures(elements: readonly ElementResult[], results: Results): Content {
  const rows = elements
    .slice(0, MOST_LISTED)
    .map((element) => [
      html`${markedName(element)} <small>${element.id}</small>`,
      descriptionOf(element),
      checkTitle(governingCheck(element)?.id ?? ''),
      element.sizeEstimate?.size,
      ...ratiosOf(element),
    ]);
  const cut = elements.length > MOST_LISTED && `These are the worst ${formatCount(MOST_LISTED)} of them.`;
  return html`<h3>${counted(elements.length, 'more failing element')}</h3>
    <p class="quiet">Their working is ${!isAbridged(results) && 'in the viewer and '}in results.json. ${cut}</p>
    ${table(['Element', 'Description', 'Governing check', 'Estimated size', 'Util.', 'Size util.'], rows, 4)}`;
}

export function governingWorking(results: Results, storeys: readonly StoreyGroup[]): Markup {
  const failing = worstFirst(results.elements.filter(({ status }) => status === 'fail'));
  const failures = new Set(workedFailures(failing));
  const leaders = storeys.flatMap(kindsOn).flatMap((group) => group.find(hasVerdict) ?? []);
  const passing = worstFirst(leaders.filter(({ status }) => status === 'pass'));
  const passes = passing.slice(0, MOST_WORKED.passing);
  if (failures.size + passes.length === 0) return html`<p>No element has a verdict.</p>`;
  const others = failing.filter((element) => !failures.has(element));
  const cut = passing.length > passes.length && ` (the highest ${passes.length} of ${formatCount(passing.length)})`;
  return html`<p class="quiet">The failures come first. Where every checked element of a kind on a storey passes, the
    worst of them follows${cut}. ${isAbridged(results) ? abridgedNote() : 'The viewer holds the working of every check.'}</p>
    ${[...failures].map((element) => elementWorking(element, results))}${others.length > 0 && otherFailures(others, results)}
    ${passes.map((element) => elementWorking(element, results))}`;
}

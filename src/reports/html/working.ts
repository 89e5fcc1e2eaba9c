// Each element's checks as finished text, for the page to lay out when a row is opened.
import { type Source, sourceLabels } from '../../model/building.js';
import type { Check } from '../../model/check.js';
import type { ElementResult, Reinforcement } from '../../model/results.js';
import {
  capitalised,
  formatKilo,
  formatNumber,
  formatQuantity,
  formatUtilization,
  inShownUnits,
  inWords,
  NO_VALUE,
  STATUS_LABELS,
} from '../format.js';
import { embeddedJson, type Markup } from './markup.js';

const BAR_ORIGINS: Readonly<Record<Reinforcement['origin'], string>> = {
  designed: 'designed',
  model: 'from the model',
  settings: 'from the settings',
};

/** Thousands of checks use the same words and formulas, so each wording is stored once and named by its number. */
class Wordings {
  readonly list: unknown[] = [];
  private readonly numbers = new Map<string, number>();

  numberOf(wording: unknown): number {
    const key = JSON.stringify(wording);
    const number = this.numbers.get(key) ?? this.list.push(wording) - 1;
    this.numbers.set(key, number);
    return number;
  }
}

/** The wording's number, the location, demand, capacity and utilization, then the value of each step. */
type PackedCheck = readonly [number, ...string[]];

function packedCheck(check: Check, title: string, wordings: Wordings): PackedCheck {
  const steps = check.steps.map(inShownUnits);
  const wording = {
    title,
    status: check.status,
    verdict: STATUS_LABELS[check.status],
    clause: check.clause,
    combination: check.combination,
    reason: check.reason,
    steps: steps.map(({ symbol, formula, unit, note }) => [symbol, formula ?? '', unit, note ?? '']),
  };
  const quantities = [check.demand, check.capacity].map((value) => formatQuantity(value, check));
  const figures = [...quantities, formatUtilization(check.utilization, check)];
  return [
    wordings.numberOf(wording),
    check.location ?? '',
    ...figures.map((figure) => (figure === NO_VALUE ? '' : figure)),
    ...steps.map(({ value }) => formatNumber(value, 4)),
  ];
}

function barsText({ origin, summary, mass, ratio }: Reinforcement): string {
  return `${summary} (${BAR_ORIGINS[origin]}; ${formatNumber(mass)} kg, ${formatNumber(100 * ratio, 2)}% by volume)`;
}

/** Labels and values; an empty value is left out. */
function factsOf(element: ElementResult, files: readonly string[]): string[][] {
  const facts = {
    Role: element.roleReason !== element.reason && element.roleReason,
    Reason: element.reason,
    Provisional: element.provisional.join('; '),
    Bars: element.reinforcement && barsText(element.reinforcement),
    Solid: `${formatNumber(element.volume)} m³${element.material.family === 'other' ? '' : ` of ${element.material.family}`}${element.analysed ? '' : ', not analysed'}`,
    'Duplicate of': element.duplicateOf,
    File: files.length > 1 && files[element.source],
  };
  return Object.entries(facts).flatMap(([label, value]) => (value ? [[label, value]] : []));
}

function packedElement(element: ElementResult, files: readonly string[], wordings: Wordings): object {
  const { sizeCheck } = element;
  const checks = element.checks.map((check) => {
    const title = capitalised(inWords(check.id)) + (check.id === element.governing ? ' (governs)' : '');
    return packedCheck(check, title, wordings);
  });
  if (sizeCheck) checks.push(packedCheck(sizeCheck, `Size check: ${inWords(sizeCheck.id)}`, wordings));
  const forces = Object.entries(element.forces ?? {}).map(([loadCase, { axial, shear, moment }]) => [
    loadCase,
    ...[axial, shear, moment].map(formatKilo),
  ]);
  return { facts: factsOf(element, files), checks, forces };
}

/** `elements` come in the order of the table's rows. */
export function embeddedWorking(elements: readonly ElementResult[], sources: readonly Source[]): Markup {
  const wordings = new Wordings();
  const files = sourceLabels(sources);
  const packed = elements.map((element) => packedElement(element, files, wordings));
  return embeddedJson('working', { wordings: wordings.list, elements: packed });
}

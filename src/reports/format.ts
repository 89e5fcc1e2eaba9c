// Numbers and labels as people read them.
import type { Step } from '../model/calculation.js';
import type { Check } from '../model/check.js';
import type { ElementStatus } from '../model/results.js';

export const NO_VALUE = '–';
export const NO_CAPACITY = 'no capacity';

export const STATUS_LABELS: Readonly<Record<ElementStatus, string>> = {
  fail: 'fail',
  'not-checked': 'not checked',
  pass: 'pass',
  'non-structural': 'non-structural',
};

interface ShownUnit {
  readonly label: string;
  readonly perSi: number;
}

const SHOWN_UNITS = new Map<string, ShownUnit>([
  ['N', { label: 'kN', perSi: 1e-3 }],
  ['N·m', { label: 'kNm', perSi: 1e-3 }],
  ['N/m', { label: 'kN/m', perSi: 1e-3 }],
  ['N·m/m', { label: 'kNm/m', perSi: 1e-3 }],
  ['Pa', { label: 'MPa', perSi: 1e-6 }],
  ['m', { label: 'mm', perSi: 1e3 }],
  ['m²', { label: 'mm²', perSi: 1e6 }],
  ['m²/m', { label: 'mm²/m', perSi: 1e6 }],
]);
const GROUND_PRESSURE: ShownUnit = { label: 'kPa', perSi: 1e-3 };

export const formatCount = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');
export const counted = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;

/** With a space for each character that XML forbids, that breaks a line, or that turns the text round. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu, ' ');

/** `ground-pressure` reads "ground pressure". */
export const inWords = (id: string): string => id.replaceAll('-', ' ');

/** Rounds to significant digits, but never the whole part of an ordinary number. */
export function formatNumber(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return NO_VALUE;
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e7)) {
    return value.toExponential(digits - 1).replace(/\.?0*e\+?/, 'e');
  }
  return size >= 10 ** digits ? formatCount(Math.round(value)) : String(Number(value.toPrecision(digits)));
}

/** m³, to two decimals, without letting something read as nothing. */
export const formatVolume = (volume: number): string => (volume > 0 && volume < 0.005 ? '<0.01' : volume.toFixed(2));

/** N or N·m as kN or kNm, to one decimal. */
export function formatKilo(value: number): string {
  if (!Number.isFinite(value)) return NO_VALUE;
  const tenths = Math.round(Math.abs(value) / 100);
  return `${value < 0 && tenths > 0 ? '-' : ''}${formatCount(Math.floor(tenths / 10))}.${tenths % 10}`;
}

/** The engineers' unit of a check's demand and capacity. */
export function shownUnitOf({ id, unit }: Check): ShownUnit {
  const onGround = unit === 'Pa' && /ground|uplift/.test(id);
  return onGround ? GROUND_PRESSURE : (SHOWN_UNITS.get(unit) ?? { label: unit, perSi: 1 });
}

/** A check's demand or capacity, with its unit. */
export function formatQuantity(value: number | null, check: Check): string {
  if (value === null) return NO_VALUE;
  const unit = shownUnitOf(check);
  return `${formatNumber(value * unit.perSi)} ${unit.label}`.trim();
}

const STEP_UNITS = new Map<string, readonly [unit: string, divisor: number]>([
  ['N', ['kN', 1e3]],
  ['N·mm', ['kNm', 1e6]],
  ['N·mm²', ['kNm²', 1e9]],
]);

/** Clauses work in N and mm, which gives forces and moments too many digits to read. */
export function inShownUnits(step: Step): Step {
  const [unit, divisor] = STEP_UNITS.get(step.unit) ?? [step.unit, 1];
  return { ...step, unit, value: step.value / divisor };
}

export const STEP_DIGITS = 4;

/** With its unit. */
export function formatStepValue(step: Step): string {
  const { value, unit } = inShownUnits(step);
  return `${formatNumber(value, STEP_DIGITS)} ${unit}`.trim();
}

/** A failure never rounds down to 1.00. */
function formatRatio(ratio: number): string {
  if (!Number.isFinite(ratio)) return NO_VALUE;
  if (ratio >= 1000) return '>999';
  return (ratio > 1 ? Math.max(ratio, 1.01) : ratio).toFixed(2);
}

/** `check` is the one that gives the ratio; it tells no capacity from no check. */
export function formatUtilization(ratio: number | null, check: Check | undefined): string {
  if (ratio !== null) return formatRatio(ratio);
  return check?.status === 'fail' ? NO_CAPACITY : NO_VALUE;
}

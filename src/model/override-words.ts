// An override in words.
import type { Vec3 } from '../geometry/vector.js';
import { describeBars } from './bar-words.js';
import { describeCores } from './cores.js';
import { describeGlazing } from './glazing.js';
import { describeJoints } from './joint-settings.js';
import type { Choices, Override } from './overrides.js';
import { DEGREES } from './setting.js';
import { describeStrands } from './strands.js';

/** The choices that are amounts: the unit that people write, its size in SI, and the most that may be given. */
export const AMOUNTS = {
  imposed: { unit: 'kN/m²', size: 1e3, most: 50 },
  finishes: { unit: 'kN/m²', size: 1e3, most: 25 },
  partitions: { unit: 'kN/m', size: 1e3, most: 3 },
  warming: { unit: '°C', size: 1, most: 100 },
  cooling: { unit: '°C', size: 1, most: 100 },
  settlement: { unit: 'mm', size: 1e-3, most: 300 },
  earthHeight: { unit: 'mm', size: 1e-3, most: 30_000 },
  pileCompression: { unit: 'kN', size: 1e3, most: 100_000 },
  pileTension: { unit: 'kN', size: 1e3, most: 100_000 },
  pileShear: { unit: 'kN', size: 1e3, most: 20_000 },
  pileMoment: { unit: 'kNm', size: 1e3, most: 50_000 },
  pileStiffness: { unit: 'MN/m', size: 1e6, most: 100_000 },
  cover: { unit: 'mm', size: 1e-3, most: 150 },
  durabilityCover: { unit: 'mm', size: 1e-3, most: 100 },
  fR1: { unit: 'MPa', size: 1e6, most: 12 },
  fR3: { unit: 'MPa', size: 1e6, most: 12 },
  transferStrength: { unit: 'MPa', size: 1e6, most: 90 },
  firePeriod: { unit: 'min', size: 1, most: 240 },
  bucklingLengthY: { unit: 'm', size: 1, most: 100 },
  bucklingLengthZ: { unit: 'm', size: 1, most: 100 },
  lateralLength: { unit: 'm', size: 1, most: 100 },
  steelTemperature: { unit: '°C', size: 1, most: 1150 },
  maxDepth: { unit: 'mm', size: 1e-3, most: 5000 },
  camber: { unit: 'mm', size: 1e-3, most: 500 },
} as const;

export type Amount = keyof typeof AMOUNTS;

/** The amounts among some choices, each converted. */
export const mapAmounts = <Value>(
  choices: Readonly<Partial<Record<Amount, number>>>,
  convert: (value: number, amount: (typeof AMOUNTS)[Amount]) => Value,
): Partial<Record<Amount, Value>> =>
  Object.fromEntries(
    (Object.keys(AMOUNTS) as Amount[]).flatMap((key) => {
      const value = choices[key];
      return value === undefined ? [] : [[key, convert(value, AMOUNTS[key])]];
    }),
  );

export const definedEntries = <Value>(fields: Readonly<Record<string, Value | undefined>>): [string, Value][] =>
  Object.entries(fields).flatMap(([key, value]) => (value === undefined ? [] : [[key, value]]));

const MOST_VALUES = 4;

export function describeWhere(where: Override['where']): string {
  const described = definedEntries(where).map(([selector, given]) => {
    const rest = given.length > MOST_VALUES ? [`${given.length - MOST_VALUES} more`] : [];
    return `${selector} ${[...given.slice(0, MOST_VALUES).map((value) => `"${value}"`), ...rest].join(' or ')}`;
  });
  return described.join(', ');
}

function describeDirection([x, y]: Vec3): string {
  if (x === 1 || y === 1) return x === 1 ? 'x' : 'y';
  return `${Number((Math.atan2(y, x) / DEGREES).toFixed(2))}°`;
}

export function describeChoices(choices: Choices): string {
  const { ends, span } = choices;
  const words = {
    ...choices,
    ...mapAmounts(choices, (value, { unit, size }) => `${Number((value / size).toPrecision(12))} ${unit}`),
    strands: choices.strands && describeStrands(choices.strands),
    bars: choices.bars && describeBars(choices.bars),
    corbelBars: choices.corbelBars && describeBars(choices.corbelBars),
    cores: choices.cores && describeCores(choices.cores),
    joints: choices.joints && describeJoints(choices.joints),
    glazing: choices.glazing && describeGlazing(choices.glazing),
    ends: ends && [...new Set(ends)].join(' then '),
    span: typeof span === 'object' ? describeDirection(span) : span,
  };
  return definedEntries(words)
    .map(([field, value]) => `${field}: ${value}`)
    .join(', ');
}

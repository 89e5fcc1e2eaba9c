// What one setting is: a choice, or a quantity with its unit and range.

/** What one of each unit of a settings file is in SI. */
export const SI_PER_UNIT = {
  'kN/m²': 1e3,
  'm²': 1,
  'mm²/m': 1e-6,
  kN: 1e3,
  kNm: 1e3,
  'MN/m': 1e6,
  kPa: 1e3,
  MPa: 1e6,
  'kN/m³': 1e3,
  'kN/m': 1e3,
  'MN/m³': 1e6,
  mm: 1e-3,
  '%': 1,
  days: 1,
  '°C': 1,
  years: 1,
  '': 1,
  m: 1,
  'm/s': 1,
  Hz: 1,
  km: 1e3,
  '°': Math.PI / 180,
};

interface Described {
  /** The setting's name in a list of assumptions. */
  readonly what: string;
  readonly description: string;
  /** The one design code that reads it. Under any other it is no assumption. */
  readonly code?: string;
}

export interface Choice<Value extends string = string> extends Described {
  readonly choices: readonly Value[];
  /** A value, or the setting that the value follows from. */
  readonly default: Value | { readonly from: string; readonly example: Value };
}

export interface Quantity extends Described {
  readonly unit: keyof typeof SI_PER_UNIT;
  /** Wide enough for any building, and narrow enough to catch a value in another unit. */
  readonly range: readonly [number, number];
  /** A number, or the setting that the value follows from. */
  readonly default: number | { readonly from: string; readonly example: number };
}

export type Setting = Choice | Quantity;

export const withUnit = (value: number, unit: string): string => `${value} ${unit}`.trim();

/** The values that a setting takes, in words. */
export function describeRange(setting: Setting): string {
  if ('choices' in setting) return setting.choices.join(', ');
  return `${setting.range[0]} to ${withUnit(setting.range[1], setting.unit)}`;
}

export const DEGREES = Math.PI / 180;

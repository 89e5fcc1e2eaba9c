// The part of JSON Schema that Loadpath's inputs use, and what a form needs to know of it.

import { capitalised } from '../../src/model/capitalised.js';
import { isRecord } from '../../src/model/records.js';

export interface Shape {
  readonly type?: string;
  readonly title?: string;
  readonly description?: string;
  readonly default?: unknown;
  readonly const?: unknown;
  readonly enum?: readonly string[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly properties?: Readonly<Record<string, Shape>>;
  readonly required?: readonly string[];
  readonly items?: Shape;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly anyOf?: readonly Shape[];
  readonly 'x-unit'?: string;
  /** Text of several lines. */
  readonly 'x-lines'?: boolean;
  /** The key whose value decides this one, when it is not given. */
  readonly 'x-follows'?: string;
}

export type Values = Readonly<Record<string, unknown>>;

/** `serviceMoment` reads "Service moment". */
export const labelOf = (key: string, { title }: Shape = {}): string =>
  capitalised(title ?? key.replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`));

/** A quantity's description ends in its unit, as in "The whole depth, mm". */
const TRAILING_UNIT = /, (%|days|years|Hz|km|W\/m²K|m²K\/W|°C?|[kMG]?(?:N|Pa|g)\S*|m{1,2}[²³⁴]?(?:\/\S+)?)$/;

export function helpAndUnit(shape: Shape): { readonly help: string; readonly unit: string } {
  const { description = '', type } = shape;
  const stated = type === 'number' || type === 'integer' ? TRAILING_UNIT.exec(description) : null;
  return { help: description.slice(0, stated?.index), unit: shape['x-unit'] ?? stated?.[1] ?? '' };
}

/** What holds when the field is left empty, in words. */
export function fallbackOf(shape: Shape): string {
  if (shape['x-follows']) return `from ${shape['x-follows'].split('.').at(-1)}`;
  if (typeof shape.default === 'boolean') return shape.default ? 'yes' : 'no';
  return shape.default === undefined ? '' : `${shape.default} assumed`;
}

const typeOf = (value: unknown): string => (Array.isArray(value) ? 'array' : typeof value);

/** Which of a field's alternatives a value takes, or -1. */
export const alternativeOf = (alternatives: readonly Shape[], value: unknown): number =>
  alternatives.findIndex(({ type }) => (type === 'integer' ? 'number' : type) === typeOf(value));

/** An alternative shows the field's default, where that is of its type. */
export const shapeOfAlternative = (field: Shape, alternative: Shape): Shape =>
  alternativeOf([alternative], field.default) === 0 ? { ...alternative, default: field.default } : alternative;

export function alternativeName({ type, enum: choices, minItems, maxItems }: Shape): string {
  if (type === 'array') return minItems === 2 && maxItems === 2 ? 'a pair' : 'a list';
  if (type === 'number' || type === 'integer') return 'a number';
  return choices ? 'a choice' : 'one value';
}

/** A copy with one key changed. `undefined` removes it, and the other keys keep their order. */
export const withValue = (values: Values, key: string, value: unknown): Values =>
  Object.fromEntries(Object.entries({ ...values, [key]: value }).filter(([, item]) => item !== undefined));

/** Without the blanks that a form holds while it is being filled in. */
export function filledIn(value: unknown): unknown {
  if (Array.isArray(value)) {
    const items = value.map(filledIn).filter((item) => item !== undefined);
    return items.length > 0 ? items : undefined;
  }
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).flatMap(([key, item]) => {
    const filled = filledIn(item);
    return filled === undefined ? [] : [[key, filled] as const];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

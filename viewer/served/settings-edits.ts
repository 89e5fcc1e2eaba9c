// What differs between two sets of settings, and how two people's edits combine.

import { capitalised } from '../../src/model/capitalised.js';
import { describeWhere } from '../../src/model/override-words.js';
import { isRecord, valueAt } from '../../src/model/records.js';
import { withUnit } from '../../src/model/setting.js';
import { SETTING_ENTRIES } from '../../src/model/settings-table.js';
import type { WaiverEntry } from '../../src/model/waiver-settings.js';
import { waiverSubject } from '../../src/model/waivers.js';
import { type Values, withValue } from '../forms/shape.js';

export type ListName = 'overrides' | 'waivers';

/** The same for equal values, whatever the order of their keys. */
const canonical = (value: unknown): string =>
  JSON.stringify(value ?? null, (_, item) =>
    isRecord(item) ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1))) : item,
  );

const isSame = (a: unknown, b: unknown): boolean => canonical(a) === canonical(b);

function without<Item>(items: readonly Item[], others: readonly Item[]): Item[] {
  const known = new Set(others.map(canonical));
  return items.filter((item) => !known.has(canonical(item)));
}

const valuesIn = (value: unknown): Values => (isRecord(value) ? value : {});
const itemsIn = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);

export const entriesOf = (settings: Values, list: ListName): Values[] => itemsIn(settings[list]).map(valuesIn);

/** The settings' override for exactly these elements, or the start of one. */
export function overrideFor(settings: Values, ids: readonly string[]): Values {
  const where = { id: ids.length === 1 ? ids[0] : ids };
  const isTheirs = (entry: Values): boolean =>
    isRecord(entry.where) && JSON.stringify(entry.where) === JSON.stringify(where);
  return entriesOf(settings, 'overrides').findLast(isTheirs) ?? { where };
}

export function withSetting(settings: Values, key: string, value: unknown): Values {
  const [name, ...rest] = key.split('.');
  return withValue(
    settings,
    name,
    rest.length > 0 ? withSetting(valuesIn(settings[name]), rest.join('.'), value) : value,
  );
}

/** An override or a waiver, in words. */
export function describeEntry(list: ListName, entry: Values): string {
  if (list === 'waivers') {
    const { check, element, by, reason } = entry as WaiverEntry;
    return `${waiverSubject({ check })} of ${element}, by ${by}: ${reason}`;
  }
  const where = Object.entries(valuesIn(entry.where)).map(([selector, given]) => [selector, [given].flat()]);
  const choices = Object.entries(valuesIn(entry.set)).map(([key, value]) => `${key}: ${[value].flat().join(' then ')}`);
  return `${choices.join(', ')}, for ${describeWhere(Object.fromEntries(where))}`;
}

function listChanges(list: ListName, before: Values, after: Values): string[] {
  const [was, is] = [entriesOf(before, list), entriesOf(after, list)];
  const noun = list === 'waivers' ? 'Waiver' : 'Override';
  const changes = [
    ...without(was, is).map((entry) => `${noun} removed: ${describeEntry(list, entry)}`),
    ...without(is, was).map((entry) => `${noun} added: ${describeEntry(list, entry)}`),
  ];
  return changes.length > 0 || isSame(was, is) ? changes : [`The ${list} are in another order`];
}

function extraLoadChanges(before: Values, after: Values): string[] {
  const [was, is] = [before, after].map((settings) => itemsIn(valueAt(settings, 'loads.extra')).map(valuesIn));
  const describe = ({ name = 'unnamed', form = '', down = '?' }: Values): string => `${name} (${form} load of ${down})`;
  return [
    ...without(was, is).map((entry) => `Load removed: ${describe(entry)}`),
    ...without(is, was).map((entry) => `Load added: ${describe(entry)}`),
  ];
}

function describeLimit({ product = 'any product', item = 'no item', within, lower, upper, angle }: Values): string {
  const sides = [lower, upper === undefined ? upper : `+${upper}`].filter((side) => side !== undefined).join(' to ');
  const range = angle === undefined ? `${within === undefined ? sides : `±${within}`} mm` : `±${angle}°`;
  return `${item} of ${product}, ${range}`;
}

function projectLimitChanges(before: Values, after: Values): string[] {
  const [was, is] = [before, after].map((settings) => itemsIn(valueAt(settings, 'tolerances.limits')).map(valuesIn));
  return [
    ...without(was, is).map((entry) => `Project limit removed: ${describeLimit(entry)}`),
    ...without(is, was).map((entry) => `Project limit added: ${describeLimit(entry)}`),
  ];
}

/** A line for each difference, such as "Imposed load: assumed → 5 kN/m²". */
export function changesBetween(before: Values, after: Values): string[] {
  const values = SETTING_ENTRIES.flatMap(({ key, setting }) => {
    const [was, is] = [before, after].map((settings) => {
      const value = valueAt(settings, key);
      if (value === undefined) return 'assumed';
      return 'unit' in setting ? withUnit(Number(value), setting.unit) : String(value);
    });
    return was === is ? [] : `${capitalised(setting.what)}: ${was} → ${is}`;
  });
  return [
    ...values,
    ...extraLoadChanges(before, after),
    ...projectLimitChanges(before, after),
    ...listChanges('overrides', before, after),
    ...listChanges('waivers', before, after),
  ];
}

function mergedValue(base: unknown, mine: unknown, theirs: unknown): unknown {
  if (isSame(base, mine)) return theirs;
  if (isSame(base, theirs)) return mine;
  const all = [base, mine, theirs];
  if (all.some(Array.isArray)) {
    const [was, my, their] = all.map(itemsIn);
    return [...without(their, without(was, my)), ...without(without(my, was), their)];
  }
  return all.some(isRecord) ? merged(valuesIn(base), valuesIn(mine), valuesIn(theirs)) : mine;
}

/** Both edits of `base`. Where both changed one value, `mine` wins. */
export const merged = (base: Values, mine: Values, theirs: Values): Values =>
  Object.keys({ ...theirs, ...mine }).reduce<Values>(
    (all, key) => withValue(all, key, mergedValue(base[key], mine[key], theirs[key])),
    {},
  );

import { groupBy } from '../../src/geometry/groups.js';
import { describeRange, type Setting, withUnit } from '../../src/model/setting.js';
import { SETTING_ENTRIES } from '../../src/model/settings-table.js';
import { code, table } from './markdown.js';

function defaultOf(setting: Setting): string {
  const value = setting.default;
  if (typeof value === 'object') return `from ${value.from.includes(' ') ? value.from : code(value.from)}`;
  return typeof value === 'number' && 'unit' in setting ? withUnit(value, setting.unit) : String(value);
}

/** A table for each section of a settings file. */
export function settingKeys(): string {
  const sections = groupBy(SETTING_ENTRIES, ({ key }) => (key.includes('.') ? key.split('.')[0] : 'At the top'));
  return [...sections]
    .map(([section, entries]) => {
      const rows = entries.map(({ key, setting }) => [
        code(key),
        defaultOf(setting),
        describeRange(setting),
        setting.description,
      ]);
      return `### ${section}\n\n${table(['Key', 'Default', 'Takes', 'Meaning'], rows)}`;
    })
    .join('\n\n');
}

import { combinationsOf } from './code-settings.js';
import { resolveExtraLoad } from './extra-loads.js';
import { type InputDocument, parseInputDocument } from './input-document.js';
import { InputError } from './input-error.js';
import { validateInput } from './input-validation.js';
import { UNSET_JOINTS } from './joint-settings.js';
import { resolveOverride } from './override-settings.js';
import { resolveProjectLimit } from './project-limits.js';
import { isRecord, valueAt } from './records.js';
import { SI_PER_UNIT, withUnit } from './setting.js';
import type { Settings } from './settings.js';
import { completeSettings, plainSettings } from './settings-defaults.js';
import { SETTINGS_FORMAT, settingsSchema } from './settings-schema.js';
import { SETTING_ENTRIES } from './settings-table.js';
import { resolveDirection } from './site-directions.js';
import { ABSENT_GROUND } from './soil-settings.js';
import { imposedByCategory } from './use-category.js';

interface SettingAssumption {
  readonly key: string;
  readonly what: string;
  readonly value: string;
  readonly why: string;
}

export function defaultSettings(): Settings {
  return plainSettings({});
}

/** Validates settings given in engineers' units, and returns them in SI with the defaults filled in. */
export function resolveSettings(input: unknown, sourceName = 'settings'): Settings {
  return readSettings({ value: input ?? null, place: () => sourceName });
}

/** As `resolveSettings`, from YAML or JSON text. A refusal names the line. */
export function parseSettingsText(text: string, fileName: string): Settings {
  return readSettings(parseInputDocument(text, fileName));
}

/** Every engineering value that the user did not give, in people's units. */
export function settingAssumptions(settings: Settings): SettingAssumption[] {
  const assumed = SETTING_ENTRIES.filter(({ key, section }) => section !== '' && !settings.given.includes(key));
  const read = assumed.filter(
    ({ setting }) => !setting.code || setting.code === settings.code || setting.code === settings.materialModel,
  );
  return read.map(({ key, setting }) => {
    const value = valueAt(settings, key);
    const stated = { key, what: setting.what, why: `the settings do not give ${key}` };
    if (value === null && key in ABSENT_GROUND) return { ...stated, value: ABSENT_GROUND[key] };
    if (value === null && key in UNSET_JOINTS) return { ...stated, value: UNSET_JOINTS[key] };
    if (value === null && /^(backfill|piles)\./.test(key)) return { ...stated, value: 'not given' };
    if (value === null && key.startsWith('site.')) return { ...stated, value: 'from the model' };
    if (value === null && key.startsWith('tolerances.')) return { ...stated, value: 'from the standard' };
    if (value === null && ['materials.barLaw', 'concrete.coverDeviation'].includes(key))
      return { ...stated, value: 'from the annex' };
    if (value === null && key === 'concrete.durabilityCover') return { ...stated, value: 'from Table 4.4N' };
    if (value === null) return { ...stated, value: `the least for exposure class ${settings.concrete.exposure}` };
    if ('choices' in setting) return { ...stated, value: String(value) };
    const amount = Number((Number(value) / SI_PER_UNIT[setting.unit]).toPrecision(12));
    return { ...stated, value: withUnit(amount, setting.unit) };
  });
}

export function readSettings(document: InputDocument): Settings {
  // Before the keys are looked at, since a later format has keys that would read as mistakes.
  const format = isRecord(document.value) ? Number(document.value.format) : SETTINGS_FORMAT;
  if (format > SETTINGS_FORMAT) {
    throw new InputError(
      `${document.place(['format'])}: these settings are in format ${format}, and this version of Loadpath reads format ${SETTINGS_FORMAT}. Update Loadpath.`,
    );
  }
  return completeSettings(validateInput(settingsSchema, document), document, (input) => ({
    overrides: input.overrides?.map((entry, index) =>
      resolveOverride(entry, document.place(['overrides', index]), imposedByCategory(combinationsOf(input))),
    ),
    extra: input.loads?.extra?.map(resolveExtraLoad),
    directions: input.site?.directions?.map(resolveDirection),
    limits: input.tolerances?.limits?.map(resolveProjectLimit),
  }));
}

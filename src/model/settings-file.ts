import { combinationsOf, defaultsOf, requireFitForCode, withBarGrade } from './code-settings.js';
import { resolveExtraLoad } from './extra-loads.js';
import { type InputDocument, parseInputDocument } from './input-document.js';
import { InputError } from './input-error.js';
import { validateInput } from './input-validation.js';
import { UNSET_JOINTS } from './joint-settings.js';
import { withNamedSoil } from './named-soil.js';
import { resolveOverride } from './override-settings.js';
import { resolveAnnex } from './own-annex.js';
import { resolveProjectLimit } from './project-limits.js';
import { isRecord, valueAt } from './records.js';
import { type Quantity, SI_PER_UNIT, withUnit } from './setting.js';
import type { Settings } from './settings.js';
import { SETTINGS_FORMAT, type SettingsInput, settingsSchema } from './settings-schema.js';
import { SETTING_ENTRIES, SETTINGS } from './settings-table.js';
import { requireFitForAnnex } from './site-conflicts.js';
import { resolveDirection } from './site-directions.js';
import { ABSENT_GROUND } from './soil-settings.js';
import { imposedByCategory } from './use-category.js';

export interface SettingAssumption {
  readonly key: string;
  readonly what: string;
  readonly value: string;
  readonly why: string;
}

const LOAD_ANNEXES = { recommended: 'recommended', fi: 'finland', no: 'norway' } as const;

export function defaultSettings(): Settings {
  return fillDefaults({}, []);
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
  const input = withBarGrade(validateInput(settingsSchema, document), document);
  requireFitForCode(input, document);
  const overrides = input.overrides?.map((entry, index) =>
    resolveOverride(entry, document.place(['overrides', index]), imposedByCategory(combinationsOf(input))),
  );
  const settings = fillDefaults(input, overrides ?? []);
  requireFitForAnnex(settings, document);
  return settings;
}

function givenKeys(input: SettingsInput): string[] {
  const keys = SETTING_ENTRIES.map(({ key }) => key).filter((key) => valueAt(input, key) !== undefined);
  if (input.loads?.category && input.loads.imposed === undefined) keys.push('loads.imposed');
  if (input.annex && input.loads?.annex === undefined) keys.push('loads.annex');
  if (keys.includes('loads.annex') && input.loads?.expression === undefined) keys.push('loads.expression');
  if (input.site?.terrain && input.site.upwindTerrain === undefined) keys.push('site.upwindTerrain');
  return keys;
}

function toSi(value: number, { unit }: Quantity): number {
  return Number((value * SI_PER_UNIT[unit]).toPrecision(12));
}

/** The single values of a section, in SI. One that follows another setting is null unless it is given. */
function sectionOf<Name extends keyof Settings>(wanted: Name, input: SettingsInput): Settings[Name] {
  const defaults = defaultsOf(input);
  const entries = SETTING_ENTRIES.filter(({ section }) => section === wanted).map(({ key, name, setting }) => {
    const value =
      valueAt(input, key) ?? defaults[key] ?? (typeof setting.default === 'object' ? null : setting.default);
    return [name, typeof value === 'number' && 'unit' in setting ? toSi(value, setting) : value];
  });
  return Object.fromEntries(entries) as Settings[Name];
}

function fillDefaults(input: SettingsInput, overrides: Settings['overrides']): Settings {
  const { annex, ownAnnex } = resolveAnnex(input.annex);
  const [loads, site] = [sectionOf('loads', input), sectionOf('site', input)];
  const loadAnnex = input.loads?.annex ?? LOAD_ANNEXES[annex];
  return {
    code: input.code ?? SETTINGS.code.default,
    annex,
    ownAnnex,
    materials: sectionOf('materials', input),
    loads: {
      ...loads,
      combinations: combinationsOf(input),
      annex: loadAnnex,
      expression: input.loads?.expression ?? (loadAnnex === 'recommended' ? 'eq6.10' : 'eq6.10ab'),
      imposed: toSi(
        input.loads?.imposed ?? imposedByCategory(combinationsOf(input))[loads.category],
        SETTINGS['loads.imposed'],
      ),
      extra: input.loads?.extra?.map(resolveExtraLoad) ?? [],
    },
    site: {
      ...site,
      upwindTerrain: input.site?.upwindTerrain ?? site.terrain,
      directions: input.site?.directions?.map(resolveDirection) ?? [],
      signs: input.site?.signs ?? [],
    },
    concrete: sectionOf('concrete', input),
    detailing: sectionOf('detailing', input),
    materialModel: input.materialModel ?? SETTINGS.materialModel.default,
    supports: input.supports ?? SETTINGS.supports.default,
    ground: withNamedSoil(sectionOf('ground', input), givenKeys(input), annex),
    backfill: sectionOf('backfill', input),
    piles: sectionOf('piles', input),
    analysis: sectionOf('analysis', input),
    joints: sectionOf('joints', input),
    steel: sectionOf('steel', input),
    composite: sectionOf('composite', input),
    sizing: sectionOf('sizing', input),
    tolerances: {
      ...sectionOf('tolerances', input),
      limits: input.tolerances?.limits?.map(resolveProjectLimit) ?? [],
    },
    overrides,
    waivers: input.waivers ?? [],
    given: givenKeys(input),
  };
}

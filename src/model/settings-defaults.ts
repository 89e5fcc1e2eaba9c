// From valid values in engineers' units to whole settings in SI. It needs no schema, so a calculator starts without one.
import { combinationsOf, defaultsOf, requireFitForCode, withBarGrade } from './code-settings.js';
import type { InputDocument } from './input-document.js';
import { withNamedSoil } from './named-soil.js';
import { resolveAnnex } from './own-annex.js';
import { valueAt } from './records.js';
import { type Quantity, SI_PER_UNIT } from './setting.js';
import type { Settings } from './settings.js';
import type { SettingsInput } from './settings-schema.js';
import { SETTING_ENTRIES, SETTINGS } from './settings-table.js';
import { requireFitForAnnex } from './site-conflicts.js';
import { imposedByCategory } from './use-category.js';

/** The lists that have readers of their own, once they are read. */
interface Lists {
  readonly overrides?: Settings['overrides'];
  readonly extra?: Settings['loads']['extra'];
  readonly directions?: Settings['site']['directions'];
  readonly limits?: Settings['tolerances']['limits'];
}

const LOAD_ANNEXES = { recommended: 'recommended', fi: 'finland', no: 'norway' } as const;

/** Refuses values that do not suit their code or annex. */
export function completeSettings(
  valid: SettingsInput,
  document: InputDocument,
  listsOf: (input: SettingsInput) => Lists,
): Settings {
  const input = withBarGrade(valid, document);
  requireFitForCode(input, document);
  const settings = fillDefaults(input, listsOf(input));
  requireFitForAnnex(settings, document);
  return settings;
}

/** For values that are known to be within their settings' ranges and choices. */
export const plainSettings = (valid: Pick<SettingsInput, 'code' | 'annex' | 'materials' | 'concrete'>): Settings =>
  completeSettings(valid, { value: valid, place: () => 'settings' }, () => ({}));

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

function fillDefaults(
  input: SettingsInput,
  { overrides = [], extra = [], directions = [], limits = [] }: Lists,
): Settings {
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
      extra,
    },
    site: {
      ...site,
      upwindTerrain: input.site?.upwindTerrain ?? site.terrain,
      directions,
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
      limits,
    },
    overrides,
    waivers: input.waivers ?? [],
    given: givenKeys(input),
  };
}

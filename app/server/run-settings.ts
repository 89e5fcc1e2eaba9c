import { stringify } from 'yaml';
import { requireKnownMaterials } from '../../src/mapping/overrides.js';
import { type InputDocument, parseInputDocument } from '../../src/model/input-document.js';
import { validateInput } from '../../src/model/input-validation.js';
import { readSettings } from '../../src/model/settings-file.js';
import { type JsonShape, settingsJsonSchema } from '../../src/model/settings-json-schema.js';
import { SETTINGS_FORMAT, settingsSchema } from '../../src/model/settings-schema.js';
import { GUESS_MARK } from '../../src/model/text-encoding.js';
import type { DataFolder } from './store/data-folder.js';
import { readProjectSettings } from './store/projects.js';
import type { RunRequest } from './store/runs.js';

export type RunSettings = RunRequest['settings'];

const NONE: RunSettings = { text: `format: ${SETTINGS_FORMAT}\n`, value: {} };

const asYaml = (value: object): string => stringify({ format: SETTINGS_FORMAT, ...value });

/** Refuses all that a run would refuse. YAML text is kept as it was written, with its comments. */
export function runSettings(given: string | object, name = 'settings'): RunSettings {
  const isText = typeof given === 'string';
  const document: InputDocument = isText ? parseInputDocument(given, name) : { value: given, place: () => name };
  requireKnownMaterials(readSettings(document));
  const value = validateInput(settingsSchema, document);
  const doubts = document.doubts?.() ?? [];
  const mark = isText && given.includes(GUESS_MARK) ? `${GUESS_MARK}\n` : '';
  const text = isText && !/^\s*(\{|$)/.test(given) ? given : asYaml(value) + mark;
  return { text, value, ...(doubts.length > 0 && { doubts }) };
}

export async function settingsOfProject(data: DataFolder, name: string): Promise<RunSettings> {
  const text = await readProjectSettings(data, name);
  return text === undefined ? NONE : runSettings(text, `The settings of "${name}"`);
}

export function settingsFormSchema(): JsonShape {
  return settingsJsonSchema((field, setting) => {
    field.title = setting.what;
    if (typeof setting.default === 'object') field['x-follows'] = setting.default.from;
    else field.default = setting.default;
    if ('unit' in setting) field['x-unit'] = setting.unit;
  });
}

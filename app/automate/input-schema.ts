import { capitalised } from '../../src/model/capitalised.js';
import { type JsonShape, settingsJsonSchema } from '../../src/model/settings-json-schema.js';

const ABOUT =
  'Leave a field empty to have its value assumed and listed. A value that you enter counts as confirmed, and no verdict is marked provisional because of it.';

/** Speckle's form has no control for a choice of types, so each offers its first: one text in place of a list. */
function withOneType({ jsonSchema }: { readonly jsonSchema: JsonShape }): void {
  const [first] = jsonSchema.anyOf ?? [];
  delete jsonSchema.anyOf;
  Object.assign(jsonSchema, first);
}

/**
 * The JSON Schema of the function's form: the settings. It has no `default`, since Speckle would fill each one in,
 * and a guess would then count as confirmed.
 */
export function inputSchema(): JsonShape {
  const schema = settingsJsonSchema((field, setting) => {
    const assumed = typeof setting.default === 'object' ? `follows ${setting.default.from}` : setting.default;
    field.title = capitalised(setting.what);
    field.description = `${field.description}. If empty: ${assumed}`;
  }, withOneType);
  delete schema.properties?.format;
  return { title: 'Loadpath settings', description: ABOUT, ...schema };
}

/** A form's field that was filled in and cleared again comes as null or as empty text. */
export function withoutBlanks(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutBlanks);
  if (typeof value !== 'object' || value === null) return value;
  const filled = Object.entries(value).filter(([, item]) => item !== null && item !== '');
  return Object.fromEntries(filled.map(([key, item]) => [key, withoutBlanks(item)]));
}

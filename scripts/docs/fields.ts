// The fields of a JSON Schema, in words.
import type { z } from 'zod';
import { code } from './markdown.js';

export type Schema = z.core.JSONSchema.JSONSchema;

export interface Field {
  readonly name: string;
  readonly schema: Schema;
  readonly isRequired: boolean;
}

const MOST_CHOICES = 12;
const MOST_KEYS = 8;

export const fieldsOf = ({ properties = {}, required = [] }: Schema): Field[] =>
  Object.entries(properties).map(([name, schema]) => ({
    name,
    schema: schema as Schema,
    isRequired: required.includes(name),
  }));

function shortened(words: readonly unknown[], most: number): string {
  const shown = words.slice(0, most).join(', ');
  return words.length > most ? `${shown}, and ${words.length - most} more` : shown;
}

/** What a field takes. Of an object, only the keys. */
export function takes(schema: Schema): string {
  const choices = schema.anyOf ?? schema.oneOf;
  if (choices) return [...new Set(choices.map(takes))].join('; or ');
  if (schema.enum) return shortened(schema.enum, MOST_CHOICES);
  if (schema.const !== undefined) return String(schema.const);
  if (schema.properties) return `{ ${shortened(Object.keys(schema.properties).map(code), MOST_KEYS)} }`;
  if (schema.type === 'array') return schema.items ? `a list of ${takes(schema.items as Schema)}` : 'a list';
  if (schema.type === 'boolean') return 'true, false';
  if (schema.minimum !== undefined && schema.maximum !== undefined) return `${schema.minimum} to ${schema.maximum}`;
  return schema.type === 'string' ? 'text' : String(schema.type ?? 'any value');
}

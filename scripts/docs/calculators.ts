import { z } from 'zod';
import { CALCULATORS } from '../../src/calculators/registry.js';
import { groupBy } from '../../src/geometry/groups.js';
import { CALCULATOR_PAGES } from './calculator-pages.js';
import { type Field, fieldsOf, takes } from './fields.js';
import { code, table } from './markdown.js';

/** A field that this many calculators have in the same form is described once. */
const SHARED_FROM = 6;
const HEADING = ['Field', 'Default', 'Takes', 'Meaning'];

function methodPage(name: string): string {
  const page = Object.keys(CALCULATOR_PAGES).find((own) => CALCULATOR_PAGES[own].includes(name));
  if (!page) throw new Error(`Name the page of the calculator ${name} in scripts/docs/calculator-pages.ts.`);
  return `methods/${page}`;
}

export const calculatorList = (): string =>
  table(
    ['Calculator', 'Finds', 'See'],
    CALCULATORS.map(({ name, summary }) => [`[${code(name)}](#${name})`, summary, `[Method](${methodPage(name)})`]),
  );

function fieldRow({ name, schema, isRequired }: Field): string[] {
  const byDefault = schema.default === undefined || typeof schema.default === 'object' ? '' : String(schema.default);
  return [code(name), isRequired ? 'required' : byDefault, takes(schema), schema.description ?? ''];
}

/** The commonest form of each field that many have. */
function sharedRows(rows: readonly string[][]): string[][] {
  const forms = [...groupBy(rows, String).values()].filter(({ length }) => length >= SHARED_FROM);
  forms.sort((a, b) => b.length - a.length);
  return [...groupBy(forms, ([[name]]) => name).values()].map(([[row]]) => row);
}

export function calculatorInputs(): string {
  const inputs = CALCULATORS.map(({ name, schema }) => ({
    name,
    rows: fieldsOf(z.toJSONSchema(schema, { io: 'input' })).map(fieldRow),
  }));
  const shared = sharedRows(inputs.flatMap(({ rows }) => rows));
  const sharedForms = new Set(shared.map(String));
  const sections = inputs.flatMap(({ name, rows }) => {
    const own = rows.filter((row) => !sharedForms.has(String(row)));
    const others = rows.filter((row) => !own.includes(row)).map(([field]) => field);
    return [`### ${name}`, table(HEADING, own), ...(others.length > 0 ? [`Shared: ${others.join(', ')}.`] : [])];
  });
  return ['### Shared fields', table(HEADING, shared), ...sections].join('\n\n');
}

import type { z } from 'zod';
import type { InputDocument, KeyPath } from './input-document.js';
import { InputError } from './input-error.js';
import { type Shape, shapeOf } from './input-shape.js';
import { nearestWord } from './nearest-word.js';
import { withCure } from './notes.js';
import { isRecord } from './records.js';

const MOST_PROBLEMS = 10;
const KINDS: Readonly<Record<string, string>> = {
  object: 'a set of "key: value" lines',
  array: 'a list',
  tuple: 'a list',
  string: 'text',
  int: 'a whole number',
  boolean: 'true or false',
};

/** Checks a document against a schema. A refusal gives each problem's place and cause, and the likely cure. */
export function validateInput<Output>(schema: z.ZodType<Output>, document: InputDocument): Output {
  const shape = shapeOf(schema);
  const result = schema.safeParse(tidy(document.value, shape), { reportInput: true });
  if (result.success) return result.data;

  // A misspelt key also leaves the right one missing, so it is the first thing to read.
  const isUnknownKey = (issue: z.core.$ZodIssue) => Number(issue.code === 'unrecognized_keys');
  const issues = result.error.issues.toSorted((a, b) => isUnknownKey(b) - isUnknownKey(a));
  // Only those that are shown are put into words, which is slow.
  const problems = issues.flatMap((issue): (() => string)[] => {
    if (issue.code !== 'unrecognized_keys') {
      const subject = issue.path.length > 0 ? dotted(issue.path) : 'the content';
      return [() => `${document.place(issue.path)}: ${subject} ${describeValue(issue)}`];
    }
    return issue.keys.map(
      (key) => () => `${document.place([...issue.path, key])}: ${describeKey(key, issue.path, shape)}`,
    );
  });
  const shown = problems.slice(0, MOST_PROBLEMS).map((describe) => describe());
  if (problems.length > shown.length) shown.push(`… and ${problems.length - shown.length} more.`);
  throw new InputError([...shown, ...(document.doubts?.() ?? []).map(withCure)].join('\n'));
}

const formsOf = (shape: Shape | undefined): Shape[] => (shape ? [shape, ...(shape.anyOf ?? [])] : []);

function childShape(shape: Shape | undefined, key: PropertyKey): Shape | undefined {
  const child =
    typeof key === 'number' ? formsOf(shape).find(({ items }) => items)?.items : shape?.properties?.[String(key)];
  return isRecord(child) ? child : undefined;
}

/** Removes differences that cannot change the meaning: empty sections, letter case and accents of choices, quoted numbers. */
function tidy(value: unknown, shape: Shape | undefined): unknown {
  if (!shape) return value;
  if (shape.type === 'object' && value === null) return {};
  if (shape.type === 'array' && value === null && !shape.minItems) return [];
  if (Array.isArray(value)) return value.map((item, index) => tidy(item, childShape(shape, index)));
  if (isRecord(value)) {
    const tidied = (key: string, item: unknown) => (item === undefined ? item : tidy(item, childShape(shape, key)));
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, tidied(key, item)]));
  }
  if (typeof value === 'number' && shape.enum?.includes(String(value))) return String(value);
  if (typeof value !== 'string') return value;
  const text = value.trim().toLowerCase();
  const forms = formsOf(shape);
  const takesNumber = forms.some(({ type }) => type === 'number' || type === 'integer');
  if (takesNumber && /^[-+]?\d+(\.\d+)?$/.test(text)) return Number(text);
  const choices = forms.flatMap((form) => form.enum ?? []);
  const typed = text.normalize();
  return choices.find((choice) => spellingsOf(String(choice).toLowerCase()).includes(typed)) ?? value;
}

/** As it is, and as it is typed on a keyboard without the Nordic letters. */
function spellingsOf(word: string): string[] {
  const typed = (ae: string, oe: string, aa: string): string =>
    word.replaceAll('æ', ae).replaceAll('ø', oe).replaceAll('å', aa);
  return [word, typed('ae', 'o', 'a'), typed('ae', 'oe', 'aa'), typed('ä', 'ö', 'å')];
}

function dotted(path: KeyPath): string {
  return path.map((key, at) => (typeof key === 'number' ? `[${key}]` : `${at > 0 ? '.' : ''}${String(key)}`)).join('');
}

function keyPaths(shape: Shape | undefined, prefix: readonly string[] = []): string[][] {
  if (shape?.type === 'array') return keyPaths(childShape(shape, 0), prefix);
  return Object.keys(shape?.properties ?? {}).flatMap((key) => [
    [...prefix, key],
    ...keyPaths(childShape(shape, key), [...prefix, key]),
  ]);
}

function describeKey(key: string, parent: KeyPath, root: Shape): string {
  if (/^\d+$/.test(key)) return `a stray "${key}" follows a comma. Write decimals with a point.`;
  if (/^\/[/*]/.test(key)) return 'a comment starts with "#" here, and not with "//" or "/*".';
  const unknown = `unknown key "${dotted([...parent, key])}".`;
  const siblings = Object.keys(parent.reduce<Shape | undefined>(childShape, root)?.properties ?? {});
  // A key that belongs deeper in this very section is likelier than its namesake elsewhere.
  const own = parent.filter((step) => typeof step === 'string');
  const inside = keyPaths(parent.reduce<Shape | undefined>(childShape, root), own);
  const everywhere = [...inside, ...keyPaths(root)];
  const meant = nearestWord(key.slice(key.lastIndexOf('.') + 1), [...siblings, ...everywhere.flat()]);
  if (meant === undefined) return `${unknown} The keys here are ${siblings.join(', ')}.`;
  if (siblings.includes(meant)) return `${unknown} Did you mean "${meant}"?`;

  const homes = inside.filter((candidate) => candidate.at(-1) === meant && candidate.length === own.length + 2);
  if (homes.length > 1) {
    return `${unknown} Write "${meant}" indented under ${homes.map((home) => `"${home.at(-2)}:"`).join(' or ')}.`;
  }
  const path = everywhere.find((candidate) => candidate.at(-1) === meant) ?? [meant];
  const home = path.length > 1 ? `indented under "${dotted(path.slice(0, -1))}:"` : 'at the top level';
  return `${unknown} Did you mean "${dotted(path)}"? Write "${meant}" ${home}.`;
}

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (Array.isArray(value)) return 'a list';
  return isRecord(value) ? 'a set of keys' : String(value);
}

function describeValue(issue: z.core.$ZodIssue): string {
  const { input } = issue;
  if (issue.code === 'invalid_type' && input === undefined) return 'is missing.';
  if (input === null) return 'has no value. Give one, or delete the line.';
  if (issue.code === 'invalid_type') return `is ${show(input)}${describeType(issue.expected, input)}`;
  if (issue.code === 'invalid_value') {
    const choices = issue.values.map(String);
    const found = input === undefined ? 'is missing' : `cannot be ${show(input)}`;
    return `${found}.${suggestion(input, choices)} It takes ${choices.join(', ')}.`;
  }
  if (issue.code === 'invalid_union' && issue.errors.length > 0) {
    const choices = issue.errors
      .flat()
      .flatMap((form) => (form.code === 'invalid_value' ? form.values.map(String) : []));
    return `cannot be ${Array.isArray(input) ? 'this list' : show(input)}.${suggestion(input, choices)} ${issue.message}`;
  }
  return `${typeof input === 'number' ? `is ${input}` : 'is refused'}. ${issue.message.replace(/\.?$/, '.')}`;
}

function suggestion(input: unknown, choices: readonly string[]): string {
  const meant = typeof input === 'string' ? nearestWord(input, choices) : undefined;
  return meant ? ` Did you mean "${meant}"?` : '';
}

function describeType(expected: string, input: unknown): string {
  if (expected === 'number' && typeof input === 'string') {
    if (/^[-+]?[\d.]*\d,\d+$/.test(input)) return '. Write decimals with a point, and no separator of thousands.';
    if (/^[-+]?\d/.test(input)) return '. Write the number alone, with no unit or spaces.';
  }
  if (expected === 'array' && isRecord(input)) return ', but must be a list. Start each entry with "- ".';
  return `, but must be ${KINDS[expected] ?? `a ${expected}`}.`;
}

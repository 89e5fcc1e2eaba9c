import { decodeString, endOfString } from './strings.js';

interface Reference {
  readonly ref: number;
}

interface Enumeration {
  readonly symbol: string;
}

/** Such as `IFCLABEL('C30/37')`. */
interface TypedValue {
  readonly type: string;
  readonly value: Value;
}

/** Null stands for both `$` and `*`: some exporters write one for the other. */
export type Value = null | number | string | Reference | Enumeration | TypedValue | readonly Value[];

export function endOfComment(text: string, start: number): number {
  const close = text.indexOf('*/', start + 2);
  return close < 0 ? text.length : close + 2;
}

const WORD = /[^\s,()'/]+|\s+|./y;

/** Splits text into tokens, layout and comments included, so that joining them gives the text back. */
export function tokenize(text: string): string[] {
  const tokens: string[] = [];
  for (let at = 0; at < text.length; ) {
    let end: number;
    if (text[at] === "'") end = endOfString(text, at);
    else if (text.startsWith('/*', at)) end = endOfComment(text, at);
    else {
      WORD.lastIndex = at;
      WORD.test(text);
      end = WORD.lastIndex;
    }
    tokens.push(text.slice(at, end));
    at = end;
  }
  return tokens;
}

export const isLayout = (token: string): boolean => token.charCodeAt(0) <= 32 || token.startsWith('/*');

function simpleValue(token: string): Value {
  if (token[0] === "'") return decodeString(token);
  if (token[0] === '#') return { ref: Number(token.slice(1)) };
  if (/^\.[a-z]/i.test(token)) return { symbol: token.slice(1, -1).toUpperCase() };
  const number = Number(token);
  return Number.isFinite(number) ? number : null;
}

/** Reads a bracketed list. It never throws: what cannot be read is null. */
export function parseList(text: string): readonly Value[] {
  const outer: { values: Value[]; type?: string }[] = [];
  let values: Value[] = [];
  let previous = '';
  for (const token of tokenize(text)) {
    if (isLayout(token)) continue;
    if (token === '(') {
      const typed = /^[a-z]/i.test(previous);
      if (typed) values.pop();
      outer.push({ values, type: typed ? previous.toUpperCase() : undefined });
      values = [];
    } else if (token === ')') {
      const parent = outer.pop();
      if (!parent || outer.length === 0) break;
      parent.values.push(parent.type ? { type: parent.type, value: values[0] ?? null } : values);
      values = parent.values;
    } else if (token !== ',') values.push(simpleValue(token));
    else if (previous === ',' || previous === '(') values.push(null);
    previous = token;
  }
  return values;
}

/** The members of a bracketed list as they are spelt, with the layout and comments around them. */
export function splitList(text: string): string[] {
  const members: string[] = [];
  let depth = 0;
  let member = '';
  for (const token of tokenize(text)) {
    if (token === ')') depth--;
    if ((token === ',' && depth === 1) || (token === ')' && depth === 0)) {
      members.push(member);
      member = '';
    } else if (depth > 0) member += token;
    if (token === '(') depth++;
  }
  return members;
}

/** The ids that an attribute list refers to, at any depth. */
export function referencesIn(text: string): number[] {
  if (!text.includes('#')) return [];
  const found = /['/]/.test(text) ? tokenize(text).filter((token) => token[0] === '#') : text.match(/#\d+/g);
  return found?.map((token) => Number(token.slice(1))) ?? [];
}

const isObject = (value: Value | undefined): value is Exclude<Value, null | number | string> =>
  typeof value === 'object' && value !== null;

const untyped = (value: Value | undefined): Value | undefined =>
  isObject(value) && 'type' in value ? value.value : value;

export const symbolOf = (value: Value | undefined): string | undefined => {
  const plain = untyped(value);
  return isObject(plain) && 'symbol' in plain ? plain.symbol : undefined;
};

export const idOf = (value: Value | undefined): number | undefined =>
  isObject(value) && 'ref' in value ? value.ref : undefined;

export function numberOf(value: Value | undefined): number | undefined {
  const plain = untyped(value);
  return typeof plain === 'number' ? plain : undefined;
}

export function stringOf(value: Value | undefined): string | undefined {
  const plain = untyped(value);
  return typeof plain === 'string' ? plain : undefined;
}

/** Blank text counts as absent. */
export const textOf = (value: Value | undefined): string | undefined => stringOf(value)?.trim() || undefined;

/** A single value counts as a list of one, since IFC versions differ on which some attributes are. */
export function listOf(value: Value | undefined): readonly Value[] {
  const plain = untyped(value);
  if (plain === undefined || plain === null) return [];
  return Array.isArray(plain) ? plain : [plain];
}

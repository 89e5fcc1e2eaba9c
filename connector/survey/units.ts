import type { SurveyValue } from '../../src/model/survey.js';

export interface Unit {
  readonly symbol: string;
  readonly base: NonNullable<SurveyValue['unit']>;
  readonly factor: number;
}

export const [INCH, FOOT] = [0.0254, 0.3048];

const UNITS: readonly (readonly [spellings: RegExp, symbol: string, base: Unit['base'], factor: number])[] = [
  [/^(mm|millimet(re|er)s?)$/, 'mm', 'm', 0.001],
  [/^(cm|centimet(re|er)s?)$/, 'cm', 'm', 0.01],
  [/^(m|met(re|er)s?)$/, 'm', 'm', 1],
  [/^("|in|ins|inch|inches)$/, 'in', 'm', INCH],
  [/^('|ft|foot|feet)$/, 'ft', 'm', FOOT],
  [/^(usft|us ft|ftus|us survey (ft|foot|feet))$/, 'US ft', 'm', 1200 / 3937],
  [/^(rad|radians?)$/, 'rad', 'rad', 1],
  [/^(mrad|mm ?\/ ?m)$/, 'mrad', 'rad', 0.001],
  [/^(°|deg|degrees?)$/, '°', 'rad', Math.PI / 180],
  [/^(%|per ?cent)$/, '%', '', 0.01],
];

/** Primes, curly quotes and doubled apostrophes as the plain marks for feet and inches. */
export const plainPrimes = (text: string): string => text.replace(/[′’‘´`ʹ]/g, "'").replace(/''|[″”“ʺ]/g, '"');

const LONGEST_UNIT = 40;

export function unitOf(text: string): Unit | undefined {
  if (text.length > LONGEST_UNIT) return undefined;
  const spelt = plainPrimes(text)
    .toLowerCase()
    .replace(/^[([]|[)\].]+$/g, '')
    .trim();
  const [, symbol, base, factor] = UNITS.find(([spellings]) => spellings.test(spelt)) ?? [];
  return symbol === undefined || base === undefined || factor === undefined ? undefined : { symbol, base, factor };
}

/** Splits `Length (mm)`, `length_mm`, `Length, mm` and `Length in mm` into the words and the unit. */
export function splitUnit(heading: string): { readonly title: string; readonly unit?: Unit } {
  const bracketed = [...heading.matchAll(/[([]\s*(?:in\s+(?=\w))?([^()[\]]*)[)\]]/gi)].find(([, text]) => unitOf(text));
  if (bracketed) return { title: heading.replace(bracketed[0], ' ').trim(), unit: unitOf(bracketed[1]) };
  const [, title, last] = /^(.+?)[\s_,/-]+(?:in\s+)?(mm\/m|[^\s_,/-]+)$/i.exec(heading) ?? [];
  const unit = last === undefined ? undefined : unitOf(last);
  return unit ? { title, unit } : { title: heading };
}

/** The unit that title rows give the whole table, as in `Units: mm` or `All dimensions in inches`. */
export function statedUnit(titles: readonly string[]): Unit | undefined {
  const statement =
    /\b(?:units?\s*(?:[:=]|are|is|in|\s)|(?:values|dimensions|measurements|readings|deviations|coordinates)\s+(?:are\s+)?in\s)\s*(?:in\s+(?=\w))?(us survey f\w+|us ft|[a-z]+)/gi;
  const stated = titles.flatMap((title) => [...title.matchAll(statement)].flatMap(([, word]) => unitOf(word) ?? []));
  return stated.every(({ symbol }) => symbol === stated[0].symbol) ? stated[0] : undefined;
}

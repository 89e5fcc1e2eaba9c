// One design strip of a two-way slab: its input, the sharing of its moments, and its openings.
import { z } from 'zod';
import {
  COLUMN_STRIP_SHARES,
  columnStripWidth,
  designStripWidth,
  openingBounds,
  type Side,
} from '../../codes/as3600/analysis/strips.js';
import { cite } from '../../codes/as3600/working.js';
import type { Bound } from '../../codes/least-values.js';
import type { CalculatorTable } from '../../model/calculated.js';
import { MM, quantity } from '../fields.js';
import type { Worksheet } from '../worksheet.js';
import { classField, codeField, loadFields, spanField } from './sheet.js';

const spans = (description: string) =>
  z.array(spanField('A span')).min(1).max(30).describe(`${description}, between centres, mm`);
const share = (place: keyof typeof COLUMN_STRIP_SHARES, description: string) => {
  const [least, most] = COLUMN_STRIP_SHARES[place].strength;
  return quantity(description, '', least, most).optional();
};
const ordinal = (description: string) => quantity(`${description}, from 1`, '', 1, 31).int();
const strip = (description: string) => z.enum(['column', 'middle']).describe(description);

const opening = z.strictObject({
  span: ordinal('The span that it is in'),
  crossSpan: ordinal('The cross span that it is in'),
  length: quantity('Along the spans', 'mm', 10, 20_000),
  width: quantity('Across them', 'mm', 10, 20_000),
  strip: strip('The strip that it is in, of those along the spans'),
  crossStrip: strip('Likewise, of those across'),
  atEdge: z.boolean().describe("Whether a column strip that it is in lies along the slab's edge").default(false),
});

export const stripFields = {
  code: codeField,
  spans: spans('In the direction of bending'),
  crossSpans: spans('Across it'),
  row: ordinal('The row of columns whose strip is wanted; the first and the last are at edges').default(2),
  overhang: quantity("From an edge row's centres to the slab's edge", 'mm', 0, 5000).default(0),
  supportLength: quantity(
    'asup: from the centre of a support to its face, or to the edge of its capital',
    'mm',
    50,
    3000,
  ),
  ...loadFields('kPa', 100),
  ductilityClass: classField,
  shares: z
    .strictObject({
      interior: share('interior', 'Over inner columns'),
      exterior: share('exterior', 'Over outer columns'),
      positive: share('positive', 'In the spans'),
    })
    .describe("The column strip's shares for strength; when absent, those for service of Table 6.9.5.3")
    .optional(),
  openings: z.array(opening).max(50).describe('Their cut bars go to their sides').default([]),
};

type StripInput = z.output<z.ZodObject<typeof stripFields>>;

export function refuseMisfits(
  { spans, crossSpans, row, supportLength, openings }: StripInput,
  context: z.RefinementCtx,
): void {
  const refuse = (path: (string | number)[], message: string): void =>
    context.addIssue({ code: 'custom', path, message });
  if (row > crossSpans.length + 1) refuse(['row'], `There are only ${crossSpans.length + 1} rows.`);
  if (4 * supportLength > Math.min(...spans))
    refuse(['supportLength'], 'It must be at most a quarter of the shortest span.');
  for (const [i, own] of openings.entries()) {
    if (own.span > spans.length) refuse(['openings', i, 'span'], `There are only ${spans.length}.`);
    if (own.crossSpan > crossSpans.length) refuse(['openings', i, 'crossSpan'], `There are only ${crossSpans.length}.`);
  }
}

const sidesOf = ({ crossSpans, row, overhang }: StripInput): Side[] =>
  [crossSpans[row - 2], crossSpans[row - 1]].map((next) => (next ? { next } : { edge: overhang }));

/** m. */
export function stripWidth(sheet: Worksheet, input: StripInput): number {
  const value = designStripWidth(sidesOf(input));
  sheet.list('strip', [{ symbol: 'Lt', value, unit: 'mm', note: cite('6.1.4.2') }]);
  sheet.values.stripWidth = value;
  return value * MM;
}

/** Each opening is judged by the strips of its own panel, as if its neighbours were alike. */
export const boundsOfOpenings = ({ openings, spans, crossSpans, overhang }: StripInput): Bound[] =>
  openings.flatMap((own, i) => {
    const [L, T] = [spans[own.span - 1], crossSpans[own.crossSpan - 1]];
    const widthOf = (kind: 'column' | 'middle', next: number, span: number): number =>
      kind === 'middle'
        ? next - columnStripWidth([{ next }, { next }], span)
        : columnStripWidth([{ next }, own.atEdge ? { edge: overhang } : { next }], span);
    const along = { size: own.length, strip: own.crossStrip, width: widthOf(own.crossStrip, L, T) };
    return openingBounds(`opening ${i + 1}`, along, {
      size: own.width,
      strip: own.strip,
      width: widthOf(own.strip, T, L),
    });
  });

/** `hogging` is by support and `sagging` by span: magnitudes over the whole strip, kNm. */
export function sharedMoments(
  input: StripInput,
  state: 'strength' | 'service',
  { hogging, sagging, spandrels }: { hogging: readonly number[]; sagging: readonly number[]; spandrels: boolean },
): CalculatorTable {
  const { spans } = input;
  const sides = sidesOf(input);
  const rowOf = (name: string, moment: number, place: 'interior' | 'exterior' | 'positive', span: number) => {
    const tabled = COLUMN_STRIP_SHARES[place === 'exterior' && spandrels ? 'spandrel' : place].service;
    const share = (state === 'strength' && input.shares?.[place]) || tabled;
    const width = columnStripWidth(sides, span);
    const [own, rest] = [share * moment, (1 - share) * moment];
    return [name, moment, share, width, own, own / (width * MM), rest, rest / ((designStripWidth(sides) - width) * MM)];
  };
  return {
    title: `Moments for ${state}, shared by ${cite('6.9.5.3')}`,
    columns: ['Place', 'Strip, kNm', 'Share', 'Column strip, mm', 'kNm', 'kNm/m', 'Half middle strips, kNm', 'kNm/m'],
    rows: hogging.flatMap((moment, i) => {
      const beside = spans.slice(Math.max(0, i - 1), i + 1);
      const support = rowOf(
        `Support ${i + 1}, hogging`,
        moment,
        beside.length > 1 ? 'interior' : 'exterior',
        Math.min(...beside),
      );
      return i < spans.length
        ? [support, rowOf(`Span ${i + 1}, sagging`, sagging[i], 'positive', spans[i])]
        : [support];
    }),
  };
}

export const STRIP_UNITS = 'mm, kPa, kNm and kN';
export const NO_CLASS_L = 'it does not allow Class L bars';
export const BRACED = 'walls or bracing that take all sideways load';

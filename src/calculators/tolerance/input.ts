import { z } from 'zod';
import { type Choices, type Facts, TOPPINGS } from '../../codes/tolerances/limit.js';
import { idleReason, scheduleOf } from '../../codes/tolerances/schedule.js';
import { nearestWord } from '../../model/nearest-word.js';
import { PRODUCT_TYPES } from '../../model/products.js';
import { itemIdSchema, projectLimitsSchema, resolveProjectLimit } from '../../model/project-limits.js';

export const METRES_PER_UNIT = { mm: 0.001, in: 0.0254 } as const;

const size = (what: string) => z.number().positive().max(1e6).optional().describe(`${what}, in the chosen units`);
const reading = (what: string) => z.number().min(-1e6).max(1e6).optional().describe(what);

const measurementSchema = z.strictObject({
  item: itemIdSchema,
  deviation: reading('Measured less drawn, in the chosen units; degrees for an angle'),
  measured: reading('The measured value, in place of the deviation'),
  nominal: reading('The drawn value. That of the length, width or depth is known already'),
});

const fields = z.strictObject({
  product: z.enum(PRODUCT_TYPES).describe('What the piece is'),
  units: z.enum(['mm', 'in']).default('mm').describe('Of the sizes, the measurements and the tables'),
  length: size('Along the piece, which is upward on a column, a pile or a wall'),
  width: size('Across the piece'),
  depth: size('The depth, or the thickness of a panel'),
  structureHeight: size('The height of the whole structure, for plumb'),
  storey: z.int().min(1).max(300).optional().describe('The number of the storey, from 1, for AS 3600'),
  storeyHeight: size('Floor to floor where that is not the length, for AS 3600'),
  radius: size('The radius of a tank'),
  architectural: z.boolean().default(false).describe('Whether the look of a beam or column matters'),
  exposed: z.boolean().default(true).describe('Whether its faces and joints are seen'),
  topping: z.enum(TOPPINGS).default('topped').describe('What covers a floor or roof unit'),
  onSteel: z.boolean().default(false).describe('Whether it bears on a steel frame'),
  figures: z.enum(['inch', 'metric']).default('inch').describe('Which of the two sets of figures in PCI 135 is used'),
  castInPlace: z.enum(['mc1990', 'as3600']).default('mc1990').describe('The standard for cast-in-place products'),
  columnPlumb: z
    .enum(['structure', 'piece'])
    .default('structure')
    .describe("The height that a column's plumb rate multiplies in a structure over 100 ft"),
  limits: projectLimitsSchema,
  measurements: z.array(measurementSchema).max(1000).default([]).describe('The readings to judge'),
});

export type ToleranceInput = z.output<typeof fields>;
type Reading = ToleranceInput['measurements'][number];

export function factsOf(input: ToleranceInput): Facts {
  const { storey, architectural, exposed, topping, onSteel } = input;
  const sizes = (['length', 'width', 'depth', 'structureHeight', 'storeyHeight', 'radius'] as const).flatMap((key) => {
    const value = input[key];
    return value === undefined ? [] : [[key, value * METRES_PER_UNIT[input.units]] as const];
  });
  return { ...Object.fromEntries(sizes), ...(storey && { storey }), architectural, exposed, topping, onSteel };
}

export function choicesOf({ figures, castInPlace, columnPlumb, limits = [] }: ToleranceInput): Choices {
  return { figures, castInPlace, columnPlumb, limits: limits.map(resolveProjectLimit) };
}

export function nominalOf({ item, nominal }: Reading, input: ToleranceInput): number | undefined {
  return nominal ?? (item === 'length' || item === 'width' || item === 'depth' ? input[item] : undefined);
}

function faultOf(reading: Reading, input: ToleranceInput, ids: readonly string[]): string | undefined {
  const { item, deviation, measured } = reading;
  if (!ids.includes(item)) {
    const meant = nearestWord(item, ids);
    const cure = meant ? `Did you mean "${meant}"?` : 'Leave the measurements out to list its items.';
    return `This ${input.product} has no item "${item}". ${cure}`;
  }
  if ((deviation === undefined) === (measured === undefined)) return 'Give either deviation or measured.';
  const lacksNominal = measured !== undefined && nominalOf(reading, input) === undefined;
  return lacksNominal ? 'A measured value needs the drawn one, as nominal.' : undefined;
}

export const toleranceSchema = fields.superRefine(
  (input, context) => {
    const refuse = (path: (string | number)[], value: unknown, message: string | undefined): void => {
      if (message) context.addIssue({ code: 'custom', path, input: value, message });
    };
    const choices = choicesOf(input);
    const ids = scheduleOf(input.product, factsOf(input), choices).map(({ id }) => id);
    for (const [index, reading] of input.measurements.entries()) {
      refuse(['measurements', index, 'item'], reading.item, faultOf(reading, input, ids));
    }
    for (const [index, limit] of (choices.limits ?? []).entries()) {
      refuse(['limits', index, 'item'], limit.item, idleReason(limit, choices));
    }
  },
  { when: ({ issues }) => issues.length === 0 },
);

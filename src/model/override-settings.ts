// Overrides as a person writes them.

import { z } from 'zod';
import { corbelBarsSchema, writtenBarsSchema } from './bar-words.js';
import { coresSchema, resolveCores } from './cores.js';
import { EXPOSURES } from './exposure.js';
import { FLOOR_METHODS } from './floor-analysis.js';
import { glazingSchema } from './glazing.js';
import { ownJointsSchema, resolveJoints } from './joint-settings.js';
import { AMOUNTS, type Amount, definedEntries, mapAmounts } from './override-words.js';
import { type Choices, type Override, SELECTORS } from './overrides.js';
import { isCastInPlace, PRODUCT_TYPES } from './products.js';
import { DEGREES } from './setting.js';
import { resolveStrandRow, strandRows } from './strands.js';
import { TOPPINGS } from './tolerance.js';
import { IMPOSED_BY_CATEGORY, USE_CATEGORIES } from './use-category.js';

const ROLES = ['beam', 'column', 'brace', 'slab', 'wall', 'footing', 'pile', 'non-structural'] as const;

// A number is refused, since YAML would read the name 01 as 1 and 1.10 as 1.1.
const values = z
  .union(
    [z.string(), z.array(z.string()).min(1, 'The list is empty.')],
    'It takes text, or a list of texts. Put quotes round a number.',
  )
  .optional();
const fixity = z.enum(['pinned', 'fixed']);
const LEAST_AT_TRANSFER = 12;
const SHARE_RANGE = 'It must be from 0 to 1.';
const LEVEL_RANGE = 'It must be from 0.05 to 0.7.';
const C1_RANGE = 'It must be from 0.5 to 3.';
const CM_RANGE = 'It must be from 0.4 to 1.';
const ANGLE_RANGE = 'An angle must be from -360 to 360 degrees.';

const hasValue = (fields: object): boolean => Object.values(fields).some((value) => value !== undefined);
const isSound = ({ issues }: { readonly issues: readonly unknown[] }): boolean => issues.length === 0;

const whereSchema = z
  .strictObject({
    id: values.describe("The GlobalId, or Speckle's application id"),
    name: values.describe("The element's name"),
    type: values.describe('The name of its type, or a class such as beam or wall'),
    storey: values.describe('The name of its storey'),
    material: values.describe('The name of any of its materials, as the model writes it'),
    source: values.describe('The name of its file'),
  })
  .refine(hasValue, {
    when: isSound,
    error: `Give one of ${SELECTORS.join(', ')}. To choose everything, write name: "*".`,
  });

function amount(key: Amount, description: string, hint = ''): z.ZodOptional<z.ZodNumber> {
  const { unit, most } = AMOUNTS[key];
  const error = `It must be from 0 to ${most} ${unit}.${hint}`;
  return z.number().min(0, error).max(most, error).optional().describe(`${description}, ${unit}`);
}

const choiceFields = {
  role: z.enum(ROLES).optional().describe('It is measured, analysed and checked as this'),
  material: z.string().optional().describe('A kind or a grade, such as C35/45, S355 or timber'),
  ends: z
    .union(
      [fixity, z.array(fixity).length(2, 'A list names the start, then the end.')],
      'It takes pinned, fixed, or a pair such as [fixed, pinned].',
    )
    .optional()
    .describe("The joints at a bar's ends or a plate's edges; a pair is a bar's start, then its end"),
  support: z
    .enum(['fixed', 'pinned', 'soil', 'none'])
    .optional()
    .describe('How the ground holds it; soil is on springs'),
  span: z
    .union(
      [z.enum(['x', 'y', 'two-way']), z.number().min(-360, ANGLE_RANGE).max(360, ANGLE_RANGE)],
      'It takes x, y, two-way, or an angle in degrees.',
    )
    .optional()
    .describe("The way that a slab spans; a number is degrees from the model's x axis"),
  category: z.enum(USE_CATEGORIES).optional().describe("A floor's category of use, which sets its imposed load too"),
  imposed: amount('imposed', 'The imposed load on a floor'),
  finishes: amount('finishes', 'The permanent load on a floor, beyond what is modelled'),
  partitions: amount(
    'partitions',
    'The weight of the movable partitions on a floor, by length of wall',
    ' Give heavier ones as line loads under loads.extra.',
  ),
  warming: amount('warming', 'The greatest rise of its temperature since it was built'),
  cooling: amount('cooling', 'The greatest fall of its temperature since it was built'),
  settlement: amount('settlement', 'How far the ground under it sinks, beyond what the load causes'),
  earthHeight: amount('earthHeight', 'How far above the foot of an outer wall the earth stands; 0 for none'),
  pileCompression: amount('pileCompression', 'The most that a pile may carry'),
  pileTension: amount('pileTension', 'The most that a pile may hold down'),
  pileShear: amount('pileShear', 'The most that a pile may take across its axis'),
  pileMoment: amount('pileMoment', 'The greatest moment that a pile may have'),
  pileStiffness: amount('pileStiffness', "A pile's load over its settlement, without its own shortening"),
  exposure: z.enum(EXPOSURES).optional().describe('The exposure class of its concrete'),
  cover: amount('cover', 'The nominal cover to its outermost bars'),
  durabilityCover: amount('durabilityCover', "cmin,dur of its bars, in place of the annex's table"),
  bars: writtenBarsSchema.optional().describe("The bars to check, in place of the model's or a design's"),
  corbelBars: corbelBarsSchema.optional().describe('The bars to check in each of its corbels'),
  analysis: z.enum(FLOOR_METHODS).optional().describe('How the deflection of a concrete slab or beam is found'),
  limit: z.boolean().optional().describe('Whether a concrete wall or slab gets its collapse load by limit analysis'),
  joints: ownJointsSchema.optional().describe('The joints of a precast wall, in its limit analysis'),
  modelBars: z
    .enum(['checked', 'ignored'])
    .optional()
    .describe('Whether the bars that the model draws in it are checked'),
  fR1: amount('fR1', 'fR,1k of concrete with steel fibres: its residual strength at a crack of 0.5 mm'),
  fR3: amount('fR3', 'fR,3k: likewise at 2.5 mm'),
  precast: z.boolean().optional().describe('Whether its concrete is precast, for its joints and its tolerances'),
  product: z
    .enum(PRODUCT_TYPES.filter((type) => !isCastInPlace(type)))
    .optional()
    .describe('The precast product whose tolerances apply; it makes the element precast'),
  finish: z.enum(['structural', 'architectural']).optional().describe('The tolerance class of a precast piece'),
  exposed: z.boolean().optional().describe('Whether the faces and joints of a precast piece are seen'),
  topping: z.enum(TOPPINGS).optional().describe('How a precast floor or roof unit is finished'),
  camber: amount('camber', 'The camber that it is designed to have, in place of the drawn one'),
  prestressed: z.boolean().optional().describe('Whether a beam or a floor unit is pretensioned'),
  strands: strandRows.optional().describe('Its rows of straight strands; they make it prestressed'),
  transferStrength: amount('transferStrength', "Its concrete's characteristic strength when the strands are released"),
  cores: coresSchema.optional().describe('The cores of a hollow-core slab that is drawn solid'),
  thermalCoefficient: z
    .number()
    .min(0, SHARE_RANGE)
    .max(1, SHARE_RANGE)
    .optional()
    .describe('Ct of a glazed roof that melts its snow'),
  glazing: glazingSchema.optional().describe('Norway: what Ct of a transparent roof is found from'),
  firePeriod: amount('firePeriod', 'AS 3600: the fire resistance period that it must have; 0 for none'),
  fireLoadLevel: z
    .number()
    .min(0.05, LEVEL_RANGE)
    .max(0.7, LEVEL_RANGE)
    .optional()
    .describe("AS 3600: a column's or a wall's load in a fire, over its strength"),
  fireSeparating: z.boolean().optional().describe('AS 3600: whether a wall must keep a fire on one side of it'),
  bucklingLengthY: amount('bucklingLengthY', 'The buckling length of a steel bar about its strong axis; 0 for none'),
  bucklingLengthZ: amount('bucklingLengthZ', 'The same about its weak axis'),
  lateralLength: amount('lateralLength', 'Its effective length for lateral-torsional and torsional buckling'),
  C1: z.number().min(0.5, C1_RANGE).max(3, C1_RANGE).optional().describe('C1 of its critical moment'),
  Cm: z.number().min(0.4, CM_RANGE).max(1, CM_RANGE).optional().describe('Cm of all its moment diagrams'),
  webStiffeners: z.boolean().optional().describe('Whether its web is stiffened where something bears on a flange'),
  anchoredTies: z.boolean().optional().describe('Whether sheeting anchors the purlins, joists or rails that meet it'),
  steelTemperature: amount('steelTemperature', 'The temperature at which a steel bar must stand in a fire'),
  locked: z.boolean().optional().describe('Whether "loadpath size" must leave its size as it is'),
  maxDepth: amount('maxDepth', 'The greatest depth of a beam, side of a column or thickness that sizing may give it'),
  exclude: z.boolean().optional().describe('Leave it out, weight included'),
};

export const overrideSchema = z.strictObject({
  where: whereSchema,
  set: z
    .strictObject(choiceFields)
    .refine(hasValue, { when: isSound, error: `Give one of ${Object.keys(choiceFields).join(', ')}.` })
    .refine(({ fR1, fR3 }) => (fR1 === undefined) === (fR3 === undefined), {
      when: isSound,
      error: 'Fibre concrete needs both fR1 and fR3.',
    })
    .refine(({ strands, prestressed }) => !strands || prestressed !== false, {
      when: isSound,
      error: 'Strands cannot go with prestressed: false.',
    })
    .refine(({ transferStrength = LEAST_AT_TRANSFER }) => transferStrength >= LEAST_AT_TRANSFER, {
      when: isSound,
      error: `The transferStrength must be at least ${LEAST_AT_TRANSFER} MPa.`,
    })
    .refine(({ product, precast }) => !product || precast !== false, {
      when: isSound,
      error: 'A product is precast, so it cannot go with precast: false.',
    }),
});

type OverrideInput = z.infer<typeof overrideSchema>;

function spanOf(span: OverrideInput['set']['span']): Choices['span'] {
  if (typeof span === 'number') return [Math.cos(span * DEGREES), Math.sin(span * DEGREES), 0];
  if (span === 'x') return [1, 0, 0];
  return span === 'y' ? [0, 1, 0] : span;
}

export function resolveOverride(
  { where, set }: OverrideInput,
  place: string,
  imposedOf = IMPOSED_BY_CATEGORY,
): Override {
  const [start, end = start] = [set.ends ?? []].flat();
  const imposed = set.imposed ?? (set.category && imposedOf[set.category]);
  const amounts = mapAmounts({ ...set, imposed }, (value, { size }) => Number((value * size).toPrecision(12)));
  const precast = set.precast ?? (set.product && true);
  const strands = set.strands?.map(resolveStrandRow);
  const choices: Choices = {
    ...set,
    ...amounts,
    strands,
    cores: set.cores && resolveCores(set.cores),
    joints: set.joints && resolveJoints(set.joints),
    precast,
    ends: start && [start, end],
    span: spanOf(set.span),
  };
  return {
    where: Object.fromEntries(definedEntries(where).map(([selector, given]) => [selector, [given].flat()])),
    set: Object.fromEntries(definedEntries({ ...choices })),
    place,
  };
}
